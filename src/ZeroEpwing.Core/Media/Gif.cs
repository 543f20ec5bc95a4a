namespace ZeroEpwing.Media;

/// <summary>Checks a GIF file up to the end of its first image.</summary>
internal static class Gif
{
    private const int WidthAt = 6;
    private const int HeightAt = 8;
    private const int FlagsAt = 10;
    private const int HeaderSize = 13;
    private const int ImageHeaderSize = 10;
    private const byte Extension = 0x21;
    private const byte Image = 0x2C;

    /// <summary>The width and height, or null if there is no whole image.</summary>
    public static (int Width, int Height)? Measure(ReadOnlySpan<byte> file)
    {
        int at = file.Length < HeaderSize ? file.Length : HeaderSize + PaletteSize(file[FlagsAt]);
        while (at < file.Length && file[at] == Extension)
        {
            at = SkipBlocks(file, at + 2);
        }

        // One byte stands between an image's palette and its blocks.
        return
            at + ImageHeaderSize < file.Length
            && file[at] == Image
            && SkipBlocks(file, at + ImageHeaderSize + PaletteSize(file[at + ImageHeaderSize - 1]) + 1) <= file.Length
            ? (file.LittleU16(WidthAt), file.LittleU16(HeightAt))
            : null;
    }

    private static int PaletteSize(byte flags) => flags < 0x80 ? 0 : 3 << ((flags & 7) + 1);

    /// <summary>Each block starts with its length, and the last is empty.</summary>
    private static int SkipBlocks(ReadOnlySpan<byte> file, int at)
    {
        while (at < file.Length && file[at] != 0)
        {
            at += 1 + file[at];
        }

        return at + 1;
    }
}
