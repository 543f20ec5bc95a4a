namespace ZeroEpwing.Tests;

/// <summary>The gaiji of an English dictionary, in a font that was drawn for this test.</summary>
public class PronunciationTests : BookTest
{
    // Each drawing lists its rows from the top. A letter ends on the baseline, unless it has a tail.
    private static readonly Dictionary<string, string> Letters = new()
    {
        ["ə"] = "..###... .#...#.. ......#. .######. .#....#. .#...#.. ..###...",
        ["ɔ"] = "..###... .#...#.. ......#. ......#. ......#. .#...#.. ..###...",
        ["ɛ"] = "..####.. .#....#. .#...... ..###... .#...... .#....#. ..####..",
        ["ʌ"] = "...#.... ...#.... ..#.#... ..#.#... .#...#.. .#...#.. ###.###.",
        ["ɪ"] = "..###... ...#.... ...#.... ...#.... ...#.... ...#.... ..###...",
        ["ʊ"] = "###.###. ..#.#... .#...#.. #.....#. #.....#. .#...#.. ..###...",
    };

    private static readonly Dictionary<string, string> Marks = new()
    {
        [""] = "........ ........",
        ["\u0301"] = "....##.. ..##....",
        ["\u0300"] = "..##.... ....##..",
    };

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Vowels_with_and_without_stress_are_sure_between_letters_however_high_the_mark(int gap)
    {
        (string Text, string Picture)[] glyphs =
        [
            .. from letter in Letters
            from mark in Marks
            select (letter.Key + mark.Key, Blank(4 - gap) + Rows(mark.Value) + Blank(gap) + Rows(letter.Value)),
        ];
        string body = string.Concat(glyphs.Select((_, i) => $"⟦1F04⟧ｂ⟦{0xA121 + i:X}⟧ｔ⟦1F05⟧\n"));
        string book = Write(
            new SubbookPlan([new Article("語", body, "語")])
            {
                Fonts = [GlyphArt.Font(16, [.. glyphs.Select(glyph => glyph.Picture)])],
            }
        );

        Assert.Contains(
            string.Concat(glyphs.Select(glyph => $"b{glyph.Text}t\n")),
            Texts(book, Options with { RecognizeGaiji = true })[0],
            StringComparison.Ordinal
        );
    }

    private static string Blank(int rows) => string.Concat(Enumerable.Repeat("........\n", rows));

    private static string Rows(string drawing) => drawing.Replace(' ', '\n') + "\n";
}
