namespace ZeroEpwing.BookBuilder;

/// <summary>The glyphs, the picture and the sound of the sample book.</summary>
public static class SampleArt
{
    /// <summary>Wide gaiji B121 to B124: ❶, ❷, ❸ and ☞.</summary>
    public static FontPlan WideFont =>
        new(
            IsWide: true,
            16,
            0xB121,
            [
                Disc("..##..", ".###..", "..##..", "..##..", "..##..", "..##..", "..##..", ".####."),
                Disc(".####.", "##..##", "....##", "...##.", "..##..", ".##...", "##....", "######"),
                Disc(".####.", "##..##", "....##", "..###.", "....##", "....##", "##..##", ".####."),
                Glyph(
                    16,
                    top: 3,
                    "....###.........",
                    "...#...#........",
                    "###...#########.",
                    "#.#............#",
                    "#.#.....#######.",
                    "#.#........#....",
                    "#.#.....###.....",
                    "#.#.......#.....",
                    "##########......"
                ),
            ]
        );

    /// <summary>Narrow gaiji A121 and A122: ō and ū.</summary>
    public static FontPlan NarrowFont =>
        new(
            IsWide: false,
            16,
            0xA121,
            [
                Glyph(
                    8,
                    top: 3,
                    ".######.",
                    "........",
                    "........",
                    "..####..",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    "..####.."
                ),
                Glyph(
                    8,
                    top: 3,
                    ".######.",
                    "........",
                    "........",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    ".#....#.",
                    ".#...##.",
                    "..###.#."
                ),
            ]
        );

    /// <summary>A BMP of a snow-capped mountain against the sky.</summary>
    public static byte[] Mountain()
    {
        const int Width = 64,
            Height = 32;
        static byte[] Colour(int x, int y) =>
            y > 26 || Math.Abs(x - 32) > 32 - (1.05 * y) ? [250, 220, 170]
            : y > 18 + (x % 4 / 2) ? [255, 255, 255]
            : [150, 90, 60];
        byte[] pixels = [.. Enumerable.Range(0, Width * Height).SelectMany(i => Colour(i % Width, i / Width))];
        return
        [
            .. "BM"u8,
            .. Fields(54 + pixels.Length, 0, 54, 40, Width, Height, (24 << 16) | 1, 0, pixels.Length, 0, 0, 0, 0),
            .. pixels,
        ];
    }

    /// <summary>A WAV of a short tone that dies away.</summary>
    public static byte[] Chime()
    {
        const int Rate = 8000,
            Length = 1600;
        byte[] samples =
        [
            .. Enumerable
                .Range(0, Length)
                .Select(i => (byte)(128 + ((Math.Abs((i % 8) - 4) - 2) * 50 * (Length - i) / Length))),
        ];
        return
        [
            .. "RIFF"u8,
            .. Fields(36 + Length),
            .. "WAVEfmt "u8,
            .. Fields(16, (1 << 16) | 1, Rate, Rate, (8 << 16) | 1),
            .. "data"u8,
            .. Fields(Length),
            .. samples,
        ];
    }

    /// <summary>A glyph as a font stores it. The width is a multiple of 8.</summary>
    public static byte[] Pixels(int width, int height, Func<int, int, bool> isInk) =>
        [
            .. Enumerable
                .Range(0, width * height)
                .Chunk(8)
                .Select(pixels =>
                    (byte)pixels.Aggregate(0, (bits, i) => (bits << 1) | (isInk(i % width, i / width) ? 1 : 0))
                ),
        ];

    private static IEnumerable<byte> Fields(params int[] values) => values.SelectMany(BitConverter.GetBytes);

    private static byte[] Glyph(int width, int top, params string[] rows) =>
        Pixels(width, 16, (x, y) => rows.ElementAtOrDefault(y - top)?[x] == '#');

    /// <summary>A black disc with a white figure in it.</summary>
    private static byte[] Disc(params string[] figure) =>
        Pixels(16, 16, (x, y) =>
            ((x - 7.5) * (x - 7.5)) + ((y - 7.5) * (y - 7.5)) < 56
            && figure.ElementAtOrDefault(y - 4)?.ElementAtOrDefault(x - 5) != '#'
        );
}
