namespace ZeroEpwing.Media;

/// <summary>
/// Checks a BMP file: a 14-byte header, an information header that starts with its own size, a palette, and the pixels.
/// Numbers are little-endian.
/// </summary>
internal static class Bmp
{
    private const int PixelsAt = 10;
    private const int InfoAt = 14;
    private const int Os2InfoSize = 12;
    private const int LongestSide = ushort.MaxValue;

    private enum Compression : uint
    {
        None,
        Rle8,
        Rle4,
        BitFields,
    }

    /// <summary>The width and height, or null if the file is cut short or of a kind that browsers lack.</summary>
    public static (int Width, int Height)? Measure(ReadOnlySpan<byte> file)
    {
        uint infoSize = file.Length < InfoAt + Os2InfoSize ? 0 : file.LittleU32(InfoAt);
        long pixelsAt = infoSize == 0 ? 0 : file.LittleU32(PixelsAt);
        if (
            infoSize is not (Os2InfoSize or 40 or 52 or 56 or 64 or 108 or 124)
            || pixelsAt < InfoAt + infoSize
            || pixelsAt > file.Length
        )
        {
            return null;
        }

        // A negative height means that rows run top down.
        ReadOnlySpan<byte> info = file[InfoAt..];
        (long width, long height, int bits, Compression compression) =
            infoSize == Os2InfoSize
                ? (info.LittleU16(4), info.LittleU16(6), info.LittleU16(10), Compression.None)
                : (
                    (int)info.LittleU32(4),
                    (long)(int)info.LittleU32(8),
                    info.LittleU16(14),
                    (Compression)info.LittleU32(16)
                );
        long rows = Math.Abs(height);
        ReadOnlySpan<byte> pixels = file[(int)pixelsAt..];
        bool isWhole =
            width is > 0 and <= LongestSide
            && rows <= LongestSide
            && (compression, bits) switch
            {
                (Compression.None, 1 or 4 or 8 or 16 or 24 or 32) or (Compression.BitFields, 16 or 32) =>
                    pixels.Length >= ((width * bits) + 31) / 32 * 4 * rows,
                (Compression.Rle8, 8) or (Compression.Rle4, 4) => height > 0 && HasAllRuns(pixels, bits, rows),
                _ => false,
            };
        return isWhole ? ((int)width, (int)rows) : null;
    }

    /// <summary>
    /// Runs are a count and a colour. After a count of 0, 0 ends the row, 1 the picture, 2 moves by the next two bytes,
    /// and any other is a number of pixels that follow as they are, padded to two bytes.
    /// </summary>
    private static bool HasAllRuns(ReadOnlySpan<byte> runs, int bits, long rows)
    {
        while (rows > 0 && runs is not [0, 1, ..])
        {
            (int size, int down) = runs switch
            {
                [0, 0, ..] => (2, 1),
                [0, 2, _, byte moved, ..] => (4, moved),
                [0, byte count, ..] => (2 + (((count * bits) + 15) / 16 * 2), 0),
                _ => (2, 0),
            };
            if (size > runs.Length)
            {
                return false;
            }

            runs = runs[size..];
            rows -= down;
        }

        return true;
    }
}
