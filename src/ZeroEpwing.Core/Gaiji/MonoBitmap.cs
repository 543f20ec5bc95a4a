using System.Buffers.Binary;
using System.Text;

namespace ZeroEpwing;

/// <summary>
/// A picture of one bit a pixel. Rows run top down and are padded to a byte; the high bit is the left pixel, and 1 is
/// ink.
/// </summary>
internal sealed record MonoBitmap(int Width, int Height, byte[] Rows)
{
    private const byte PaletteColours = 3;

    private int Stride => StrideOf(Width);

    public static int StrideOf(int width) => (width + 7) / 8;

    /// <summary>Draws the picture in block characters, two rows of pixels to a line.</summary>
    public string Draw()
    {
        var drawing = new StringBuilder();
        for (int y = 0; y < Height; y += 2)
        {
            drawing.Append(y > 0 ? "\n" : "");
            for (int x = 0; x < Width; x++)
            {
                drawing.Append(" ▀▄█"[Ink(x, y) + (2 * Ink(x, y + 1))]);
            }
        }

        return drawing.ToString();
    }

    /// <summary>Encodes the picture as a PNG in black on white, or on nothing.</summary>
    public byte[] ToPng(bool isTransparent)
    {
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 1, PaletteColours, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), Height);

        // Each row starts with a byte that says it is not filtered.
        byte[] scanlines = new byte[(Stride + 1) * Height];
        for (int y = 0; y < Height; y++)
        {
            Array.Copy(Rows, y * Stride, scanlines, (y * (Stride + 1)) + 1, Stride);
        }

        return
        [
            0x89,
            .. "PNG\r\n\x1A\n"u8,
            .. Chunk("IHDR"u8, header),
            .. Chunk("PLTE"u8, [255, 255, 255, 0, 0, 0]),
            .. isTransparent ? Chunk("tRNS"u8, [0]) : [],
            .. Chunk("IDAT"u8, Platform.Deflate(scanlines)),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        uint crc = Crc32.Of(chunk.AsSpan(4, type.Length + data.Length));
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(chunk.Length - 4), crc);
        return chunk;
    }

    private int Ink(int x, int y) => y < Height ? (Rows[(y * Stride) + (x / 8)] >> (7 - (x % 8))) & 1 : 0;
}
