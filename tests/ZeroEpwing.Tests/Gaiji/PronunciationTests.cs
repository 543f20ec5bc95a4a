using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji.Recognition;

namespace ZeroEpwing.Tests;

/// <summary>The gaiji of an English dictionary, in a font that was drawn for this test.</summary>
public class PronunciationTests : BookTest
{
    // Each drawing lists its rows from the top. A letter ends on the baseline.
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

    [Fact]
    public void A_stressed_consonant_is_likelier_in_a_font_that_has_others()
    {
        string[] consonants =
        [
            ".######. .#...... .#...... .#####.. .#...... .#...... .#...... .#...... .#......",
            "#######. ...#.... ...#.... ...#.... ...#.... ...#.... ...#.... ...#.... ...#....",
            ".#....#. .#....#. .#....#. .#....#. .######. .#....#. .#....#. .#....#. .#....#.",
        ];
        string above = Blank(1) + Rows(Marks["\u0301"]) + Blank(1);
        Ink[] cells = Array.ConvertAll(consonants, letter => RecognizerTests.InkOf(above + Rows(letter), 16));
        GlyphVerdict[] Read(int count) =>
            new Recognizer(Model.Shipped, default).Read(count, i => [cells[i]], _ => null);

        Assert.Equal(["F\u0301", "T\u0301", "H\u0301"], Read(3).Select(verdict => verdict.Candidates[0]));
        Assert.True(Read(3)[0].Chance > Read(1)[0].Chance);
    }

    [Fact]
    public void Only_the_much_used_gaiji_of_a_book_favour_a_common_letter()
    {
        string body = string.Concat(Enumerable.Repeat("ｂ⟦B121⟧ｔ\n", 30)) + "ｂ⟦B122⟧ｔ\n";
        using SubbookReader subbook = Open(Write(new SubbookPlan([new Article("語", body, "語")])), Options);
        List<Guess> guesses = [new("ɚ", 0.4) { Prior = 1e-3 }, new("ɝ", 0.6) { Prior = 3e-4 }];

        Assert.Equal(
            ["ɚ", "ɝ"],
            from use in GaijiUsage.Count(subbook.Source!, new ProblemLog(), _ => { })
            orderby use.Key.Code
            select use.Value.Surroundings.Weigh(guesses).MaxBy(guess => guess.Chance)!.Label
        );
    }

    private static string Blank(int rows) => string.Concat(Enumerable.Repeat("........\n", rows));

    private static string Rows(string drawing) => drawing.Replace(' ', '\n') + "\n";
}
