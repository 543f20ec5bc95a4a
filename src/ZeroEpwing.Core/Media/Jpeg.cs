using ZeroEpwing.Storage;

namespace ZeroEpwing.Media;

/// <summary>Measures a JPEG file: scans, and segments that start with FF, a kind and a length.</summary>
internal static class Jpeg
{
    private const byte Marker = 0xFF;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;
    private const byte QuantizationTable = 0xDB;

    /// <summary>
    /// The position after the end marker of a picture that is stored without its length. Segments are skipped whole,
    /// since a thumbnail in one has its own.
    /// </summary>
    /// <exception cref="EpwingException">The file ends first.</exception>
    public static long FindEnd(Content file, long start)
    {
        var window = new ContentWindow(file, ContentWindow.Sequential);
        long position = start;
        while (position - start <= Limits.PictureBytes)
        {
            ReadOnlySpan<byte> bytes = window.Peek(position, 2);
            if (bytes is [Marker, EndOfImage, ..])
            {
                return position + 2;
            }

            position += Step(bytes is [Marker, not Marker, ..] ? window.Peek(position, 4) : bytes);
        }

        return position;
    }

    /// <summary>
    /// The width and height, or null if the file is cut short or is not of the three kinds that browsers decode:
    /// baseline, extended and progressive, with Huffman codes and 8 bits.
    /// </summary>
    public static (int Width, int Height)? Measure(ReadOnlySpan<byte> file)
    {
        (int Width, int Height)? size = null;
        (bool hasTable, bool hasScan) = (false, false);
        while (file is not [Marker, EndOfImage, ..])
        {
            if (Step(file) > file.Length)
            {
                return null;
            }

            if (size is null && file is [Marker, 0xC0 or 0xC1 or 0xC2, _, _, 8, _, _, _, _, 1 or 3 or 4, ..])
            {
                size = (file.U16(7), file.U16(5));
            }

            hasTable |= file is [Marker, QuantizationTable, ..];
            hasScan |= file is [Marker, StartOfScan, ..] && size is not null && hasTable;
            file = file[Step(file)..];
        }

        return hasScan ? size : null;
    }

    /// <summary>The distance to the next place where a marker may be. It is past a header that is cut off.</summary>
    private static int Step(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [not Marker, ..] => bytes.IndexOf(Marker) is >= 0 and int distance ? distance : bytes.Length,
            [_, Marker, ..] => 1,

            // A stuffed zero, a restart and the start of the picture have no length.
            [_, 0x00 or 0x01 or (>= 0xD0 and <= 0xD8), ..] => 2,
            [_, _, _, _, ..] => 2 + bytes.U16(2),
            _ => 4,
        };
}
