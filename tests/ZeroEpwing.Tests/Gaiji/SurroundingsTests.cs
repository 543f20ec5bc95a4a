using ZeroEpwing.Gaiji.Recognition;

namespace ZeroEpwing.Tests;

/// <summary>How the text around a gaiji weighs the guesses for its glyph.</summary>
public class SurroundingsTests
{
    [Theory]
    [InlineData('k', "Ō", "ō", "ō")]
    [InlineData('\n', "Ō", "ō", "Ō")]
    [InlineData('k', "ί", "í", "í")]
    [InlineData('κ', "í", "ί", "ί")]
    [InlineData('k', "3\u0301", "ɜ\u0301", "ɜ\u0301")]
    [InlineData('k', "θ", "ɵ", "θ")]
    public void The_text_lowers_a_letter_that_is_out_of_place_but_makes_no_runner_up_sure(
        char before,
        string first,
        string second,
        string expected
    )
    {
        var around = new Surroundings();
        around.NoteBefore(before);
        Guess best = around.Weigh([new Guess(first, 0.51), new Guess(second, 0.49)]).MaxBy(guess => guess.Chance)!;

        Assert.Equal((expected, false), (best.Label, new GlyphVerdict([best.Label], best.Chance).IsSure));
    }

    [Fact]
    public void Inside_words_a_letter_gains_on_a_kanji_a_label_and_a_picture()
    {
        var around = new Surroundings();
        around.NoteBefore('t');
        List<Guess> guesses = [new("ə", 0.25), new("亠", 0.25), new("a", 0.25, Frame.Circle)];

        Assert.Equal([0.625, 0.125, 0.125], around.Weigh(guesses).Select(guess => guess.Chance));
        Assert.Equal(guesses, new Surroundings().Weigh(guesses));
    }

    [Theory]
    [InlineData('t', 100, 10_000, 5)]
    [InlineData('t', 100, 100_000, 1)]
    [InlineData('t', 3, 3, 1)]
    [InlineData('語', 100, 10_000, 1)]
    public void A_common_letter_gains_on_a_rare_one_if_the_gaiji_is_much_used_in_words(
        char before,
        int own,
        int all,
        double gain
    )
    {
        var around = new Surroundings();
        around.NoteBefore(before);
        around.NoteUses(own, all);
        List<Guess> weighed = around.Weigh([new("ɚ", 0.5) { Prior = 1e-3 }, new("ɝ", 0.5) { Prior = 3e-4 }]);

        Assert.Equal(gain, weighed[0].Chance / weighed[1].Chance, 6);
    }
}
