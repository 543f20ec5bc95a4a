namespace ZeroEpwing.BookBuilder;

/// <summary>Glyphs of 16 dots that were drawn for the tests, and so are in no font that the model has seen.</summary>
public static class GlyphArt
{
    /// <summary>𠮟, which is outside the basic plane.</summary>
    public const string Scold = """
        .........#......
        .........#......
        #####....#......
        #...#....#......
        #...#....#...###
        #...#....####...
        #...#.####......
        #...#....#......
        #...#....#......
        #...#....#......
        #####....#......
        #...#....#.....#
        .........#.....#
        .........#.....#
        ..........#####.
        ................
        """;

    /// <summary>鷗.</summary>
    public const string Gull = """
        ...........#....
        #######...#.....
        #........######.
        #.####...#....#.
        #.#..#...######.
        #.####...#....#.
        #........######.
        #........#......
        #######..#######
        ##.##.#..#......
        ##.##.#..#######
        #######........#
        #.......#.#.#..#
        #######.#.#.#..#
        .......#.......#
        .............##.
        """;

    /// <summary>名 in a box.</summary>
    public const string Noun = """
        ################
        #..............#
        #.....#........#
        #....#######...#
        #...#......#...#
        #.##.#....#....#
        #.....#..#.....#
        #......##......#
        #....########..#
        #.####......#..#
        #....#......#..#
        #....#......#..#
        #....########..#
        #....#......#..#
        #..............#
        ################
        """;

    /// <summary>㊇, or ㋩.</summary>
    public const string CircledEight = """
        .....#####......
        ...##.....##....
        ..#.........#...
        .#...........#..
        .#...#..#....#..
        #....#..#.....#.
        #....#...#....#.
        #....#...#....#.
        #...#.....#...#.
        #...#.....#...#.
        .#.#.......#.#..
        .#...........#..
        ..#.........#...
        ...##.....##....
        .....#####......
        ................
        """;

    /// <summary>㉞, in a circle that is swollen to make room.</summary>
    public const string Circled34 = """
        ....########....
        ..##........##..
        .#............#.
        .#............#.
        #..###...#..#..#
        #.....#..#..#..#
        #.....#..#..#..#
        #...##...#..#..#
        #.....#..#####.#
        #.....#.....#..#
        #..###......#..#
        .#............#.
        .#............#.
        ..##........##..
        ....########....
        ................
        """;

    /// <summary>㋐.</summary>
    public const string CircledA = """
        .....#####......
        ...##.....##....
        ..#.........#...
        .#...........#..
        .#.#########.#..
        #..........#..#.
        #......#..#...#.
        #......#.#....#.
        #......#......#.
        #......#......#.
        .#....#......#..
        .#...#.......#..
        ..#.........#...
        ...##.....##....
        .....#####......
        ................
        """;

    public const string Fish = """
        ................
        ................
        .....###........
        ....#...##......
        ...########....#
        .##........##.##
        #..##..#.#...#.#
        #..##.#.#.#....#
        ##.....#.#...#.#
        .##........##.##
        ...########....#
        .....#..#.......
        ......###.......
        ................
        ................
        ................
        """;

    /// <summary>ë, or Cyrillic ё.</summary>
    public const string Diaeresis = """
        ........
        ........
        ........
        ..#..#..
        ..#..#..
        ........
        ..####..
        .#....#.
        .#....#.
        .######.
        .#......
        .#......
        .#....#.
        ..####..
        ........
        ........
        """;

    public const string Acute = """
        ........
        .....##.
        ....##..
        ...#....
        """;

    /// <summary>A wide font of kanji, each with a few dots changed, to measure recognition with.</summary>
    public static FontPlan ManyKanji(int count)
    {
        var random = new Random(count);
        string Smudge(string picture) =>
            string.Concat(picture.Select(dot => dot == '#' && random.Next(30) == 0 ? '.' : dot));
        return Font(16, [.. Enumerable.Range(0, count).Select(i => Smudge(i % 4 == 0 ? Scold : Gull))]);
    }

    /// <summary>A font of the pictures, enlarged to a height and padded as discs pad them.</summary>
    public static FontPlan Font(int height, params string[] pictures)
    {
        bool isWide = pictures[0].IndexOf('\n') > 8;
        int width = ((isWide ? height : height / 2) + 7) / 8 * 8;
        return new FontPlan(isWide, height, isWide ? 0xB121 : 0xA121, Array.ConvertAll(pictures, Enlarge));

        byte[] Enlarge(string picture)
        {
            string[] rows = picture.Split('\n');
            return SampleArt.Pixels(width, height, (x, y) =>
                rows.ElementAtOrDefault(y * 16 / height)?.ElementAtOrDefault(x * 16 / height) == '#'
            );
        }
    }
}
