using ZeroEpwing.Storage;

namespace ZeroEpwing.Media;

/// <summary>Measures a PNG file: a signature, then chunks of a u32 length, a type, the data and a checksum.</summary>
internal static class Png
{
    private const int ChunkOverhead = 12;
    private const int HeaderSize = 13;
    private const int PaletteColours = 3;

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>The position after the last chunk of a picture that is stored without its length.</summary>
    /// <exception cref="EpwingException">The file ends first.</exception>
    public static long FindEnd(Content file, long start)
    {
        var window = new ContentWindow(file, ContentWindow.Sequential);
        long position = start + Signature.Length;
        for (bool isLast = false; !isLast && position - start <= Limits.PictureBytes;)
        {
            ReadOnlySpan<byte> chunk = window.Peek(position, ChunkOverhead);
            isLast = chunk[4..].StartsWith("IEND"u8);
            position += ChunkOverhead + (long)chunk.U32(0);
        }

        return position;
    }

    /// <summary>The width and height, or null if a chunk that a decoder needs is missing or damaged.</summary>
    public static (int Width, int Height)? Measure(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> header = default;
        (bool hasPalette, bool hasPixels) = (false, false);
        file = file[Signature.Length..];
        while (file.Length >= ChunkOverhead && file.U32(0) <= file.Length - ChunkOverhead)
        {
            ReadOnlySpan<byte> chunk = file.Slice(4, 4 + (int)file.U32(0));
            bool isCritical = chunk[0] < 'a';
            bool isInOrder = header.IsEmpty == chunk.StartsWith("IHDR"u8);
            if (!isInOrder || (isCritical && Crc32.Of(chunk) != file.U32(4 + chunk.Length)))
            {
                return null;
            }

            if (chunk.StartsWith("IEND"u8))
            {
                return hasPixels && IsKnown(header[4..], hasPalette) ? ((int)header.U32(4), (int)header.U32(8)) : null;
            }

            header = header.IsEmpty ? chunk : header;
            hasPalette |= chunk.StartsWith("PLTE"u8);
            hasPixels |= chunk.StartsWith("IDAT"u8);
            file = file[(chunk.Length + 8)..];
        }

        return null;
    }

    /// <summary>After the size come the bits, the kind of colour, and the methods, of which few are defined.</summary>
    private static bool IsKnown(ReadOnlySpan<byte> header, bool hasPalette) =>
        header is { Length: HeaderSize } and [.., byte bits, byte colours, 0, 0, 0 or 1]
        && colours switch
        {
            0 => bits is 1 or 2 or 4 or 8 or 16,
            PaletteColours => bits is 1 or 2 or 4 or 8 && hasPalette,
            2 or 4 or 6 => bits is 8 or 16,
            _ => false,
        };
}
