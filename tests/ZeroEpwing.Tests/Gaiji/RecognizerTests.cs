using System.Text;
using ZeroEpwing.Gaiji.Recognition;

namespace ZeroEpwing.Tests;

/// <summary>The parts of the recogniser.</summary>
public class RecognizerTests
{
    [Fact]
    public void Framed_text_is_its_unicode_character_or_else_in_brackets()
    {
        Assert.Equal(
            ["⓴", "㊿", "[51]", "[21]", "㊀", "🈩", "[名]", "㊔", "[1]", "a"],
            [
                Frame.FilledCircle.Around("20"),
                Frame.Circle.Around("50"),
                Frame.Circle.Around("51"),
                Frame.FilledCircle.Around("21"),
                Frame.Circle.Around("一"),
                Frame.Box.Around("一"),
                Frame.Box.Around("名"),
                Frame.Circle.Around("名"),
                Frame.Diamond.Around("1"),
                Frame.None.Around("a"),
            ]
        );

        // Unicode itself says what each outlined character holds.
        Assert.All(
            Frames.Characters.Where(item => !item.Key.Frame.IsFilled),
            item => Assert.Equal(item.Key.Text, item.Value.Normalize(NormalizationForm.FormKC))
        );
    }

    [Theory]
    [InlineData(false, 16)]
    [InlineData(true, 16)]
    [InlineData(false, 48)]
    public void A_frame_comes_off_and_leaves_the_whole_text(bool isFilled, int height)
    {
        Ink label = InkOf(GlyphArt.Noun, height);
        int line = height / 16;
        Ink text = Ink.Draw(
            height,
            height,
            (x, y) => label[x, y] && Math.Min(x, y) >= line && Math.Max(x, y) < height - line
        );
        Ink cell = isFilled ? Ink.Draw(height, height, (x, y) => !text[x, y]) : label;

        Assert.Equal(Features.Of(text), Features.Of(FrameRemover.InsideOf(cell, isFilled)));
    }

    [Fact]
    public void A_broken_circle_comes_off_too()
    {
        Ink cell = InkOf(GlyphArt.CircledA, 16);
        cell[0, 7] = cell[14, 6] = false;

        Assert.Equal(new Box(3, 4, 9, 8), FrameRemover.InsideOf(cell, isFilled: false).FindBounds());
    }

    [Fact]
    public void Two_thin_digits_in_a_swollen_circle_are_a_circled_number() =>
        Assert.Equal("㉞", ReadAlone(GlyphArt.Circled34).Candidates[0]);

    [Fact]
    public void A_framed_kanji_that_looks_like_a_katakana_is_not_sure_by_itself()
    {
        GlyphVerdict verdict = ReadAlone(GlyphArt.CircledEight);

        Assert.Equal(["㊇", "㋩"], verdict.Candidates.Take(2).Order(StringComparer.Ordinal));
        Assert.InRange(verdict.Chance, 0.4, 0.9);
    }

    [Fact]
    public void Neighbours_settle_a_doubt_but_do_not_overrule_a_clear_glyph()
    {
        static List<Guess> Circled(params (string Text, double Chance)[] guesses) =>
            [.. guesses.Select(guess => new Guess(guess.Text, guess.Chance, Frame.Circle))];
        List<Guess>[] row = Neighbours.Weigh([
            Circled(("17", 0.9)),
            Circled(("16", 0.6), ("18", 0.3)),
            Circled(("19", 0.5), ("13", 0.5)),
            Circled(("1", 0.999), ("20", 0.001)),
            Circled(("エ", 0.4), ("工", 0.6)),
            Circled(("オ", 0.4), ("才", 0.6)),
            [new Guess("力", 0.6, Frame.Box), new Guess("カ", 0.4, Frame.Box)],
        ]);

        Assert.Equal(
            ["17", "18", "19", "1", "エ", "オ", "力"],
            row.Select(guesses => guesses.MaxBy(guess => guess.Chance)!.Label)
        );
        Assert.InRange(row[1][1].Chance, 0.99, 1);
    }

    [Fact]
    public void With_no_text_the_other_letters_of_a_font_make_a_twin_doubtful()
    {
        static double ChanceOfLatin(string other) => new Homoglyphs([
                [new Guess(other, 1)],
            ]).Of(new Guess("ë\tё", 1), null).First().Chance;

        Assert.InRange(ChanceOfLatin("ß"), 0.98, 1);
        Assert.InRange(ChanceOfLatin("ж"), 0.5, 0.8);
    }

    [Fact]
    public void A_guess_has_the_prior_of_its_class() =>
        Assert.Equal(
            1e-3,
            Model
                .Shipped.Read([
                    [InkOf(GlyphArt.Diaeresis, 16)],
                ])[0]
                .MaxBy(guess => guess.Chance)!
                .Prior,
            4
        );

    [Fact]
    public void A_glyph_parts_into_its_body_and_the_marks_above_and_below()
    {
        string[] rows = ["..#.", "....", "###.", ".#..", "###.", "....", ".##."];
        Ink Rows(int start, int end) => Ink.Draw(4, 7, (x, y) => y >= start && y < end && rows[y][x] == '#');

        Assert.Equal((new Box(0, 2, 3, 3), new Box(2, 0, 1, 1), new Box(1, 6, 2, 1)), Rows(0, 7).FindParts());
        Assert.Equal((new Box(0, 2, 3, 3), default, default), Rows(1, 6).FindParts());
    }

    [Fact]
    public void A_letter_has_the_same_numbers_under_every_accent()
    {
        Ink marked = InkOf(GlyphArt.Diaeresis, 16);
        int top = marked.FindParts().Body.Top;
        Ink bare = Ink.Draw(marked.Width, marked.Height, (x, y) => y >= top && marked[x, y]);

        Assert.Equal(Features.Of(bare)[640..784], Features.Of(marked)[640..784]);
        Assert.NotEqual(Features.Of(bare)[784..928], Features.Of(marked)[784..928]);
    }

    [Fact]
    public void Only_the_classifiers_that_a_glyph_needs_are_loaded()
    {
        List<string> opened = [];
        var model = new Model(name =>
        {
            opened.Add(name);
            return System.Reflection.Assembly.Load("ZeroEpwing.Model").GetManifestResourceStream(name)!;
        });

        Assert.Empty(model.Read([[new Ink(16, 16)]])[0]);
        Assert.Empty(opened);
        Assert.NotEmpty(model.Read([[InkOf(GlyphArt.Diaeresis, 16)]])[0]);
        Assert.Equal(["signs.model"], opened);
    }

    [Fact]
    public void A_model_of_another_version_is_refused() =>
        Assert.Throws<InvalidDataException>(() =>
            new Classifier(new MemoryStream([.. "ZeroEpwing model 0\n"u8]), 1, 0)
        );

    [Fact]
    public void The_recogniser_weighs_neighbours_and_the_text_around_a_glyph()
    {
        Ink[] numbers = [.. SampleArt.WideFont.Glyphs.Take(3).Select(rows => Ink.From(new MonoBitmap(16, 16, rows)))];
        Ink letter = Ink.From(new MonoBitmap(8, 16, SampleArt.NarrowFont.Glyphs[0]));
        var russian = new Surroundings();
        russian.NoteBefore('ж');

        Assert.True(ChanceOfFirst(numbers) > ChanceOfFirst(numbers[..1]));
        Assert.True(ChanceOfFirst([letter], russian) < ChanceOfFirst([letter]));
    }

    [Fact]
    public void The_same_drawing_at_more_heights_is_no_surer()
    {
        Ink[] cells = [InkOf(GlyphArt.Gull, 16), InkOf(GlyphArt.Gull, 24), InkOf(GlyphArt.Gull, 48)];

        Assert.InRange(
            new Recognizer(Model.Shipped, default).Read(1, _ => cells, _ => null)[0].Chance,
            0,
            cells.Max(cell => ChanceOfFirst([cell])) + 1e-3
        );
    }

    [Fact]
    public void Among_latin_letters_a_schwa_does_not_share_its_chance_with_its_twin()
    {
        var english = new Surroundings();
        english.NoteBefore('b');

        Assert.InRange(new Homoglyphs([]).Of(new Guess("ə\tǝ\tә", 1), english).First().Chance, 0.98, 1);
    }

    [Fact]
    public void Any_bitmap_gets_chances_that_add_up_to_no_more_than_one()
    {
        var random = new Random(2);
        for (int i = 0; i < 200; i++)
        {
            int height = random.GetItems([16, 24, 30, 48], 1)[0];
            (int left, int top, int size) = (random.Next(8), random.Next(height), random.Next(1, height));
            double density = random.NextDouble() * 2;
            var cell = Ink.Draw(
                i % 2 == 0 ? height : height / 2,
                height,
                (x, y) => Math.Abs(x - left) < size && Math.Abs(y - top) < size && random.NextDouble() < density
            );

            Assert.InRange(Model.Shipped.Read([[cell]])[0].Sum(guess => guess.Chance), 0, 1);
            Assert.True(cell.IsBlank || FrameRemover.InsideOf(cell, isFilled: i % 4 < 2).Height == height);
        }
    }

    private static GlyphVerdict ReadAlone(string picture) =>
        new Recognizer(Model.Shipped, default).Read(1, _ => [InkOf(picture, 16)], _ => null)[0];

    internal static Ink InkOf(string picture, int height)
    {
        byte[] rows = GlyphArt.Font(height, picture).Glyphs[0];
        return Ink.From(new MonoBitmap(rows.Length / height * 8, height, rows));
    }

    private static double ChanceOfFirst(Ink[] row, Surroundings? around = null) =>
        new Recognizer(Model.Shipped, default).Read(row.Length, i => [row[i]], _ => around)[0].Chance;
}
