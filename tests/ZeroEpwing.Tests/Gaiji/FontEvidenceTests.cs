using ZeroEpwing.Gaiji.Recognition;

namespace ZeroEpwing.Tests;

/// <summary>How a font's other letters weigh the guesses for a glyph.</summary>
public class FontEvidenceTests
{
    [Theory]
    [InlineData("ū", 7, 7, 7, 7)]
    [InlineData("Ū", 7, 7, 7, 9)]
    [InlineData("ū", 6, 7, 8, 9)]
    public void A_letter_is_a_capital_if_it_is_higher_than_small_letters_that_agree(
        string expected,
        params int[] bodies
    )
    {
        List<Guess>[] font =
        [
            [new("é", 1)],
            [new("ñ", 1)],
            [new("ə", 1)],
            [new("ū", 0.8), new("Ū", 0.2)],
        ];

        Assert.Equal(expected, LetterCase.Weigh(font, i => bodies[i])[3].MaxBy(guess => guess.Chance)!.Label);
    }

    [Theory]
    [InlineData("Í", "ɪ\u0301", 7)]
    [InlineData("3\u0300", "ɜ\u0300", 7)]
    [InlineData("v\u0301", "V\u0301", 10)]
    [InlineData("ʊ", "U", 10)]
    public void Size_also_tells_a_letter_of_the_ipa_from_a_capital_or_a_digit(string wrong, string right, int body)
    {
        List<Guess>[] font = [[new("é", 1)], [new("ñ", 1)], [new("ə", 1)], [new(wrong, 0.7), new(right, 0.28)]];
        List<Guess> weighed = LetterCase.Weigh(font, i => i < 3 ? 7 : body)[3];

        Assert.InRange(weighed[1].Chance, 0.9, 0.95);
        Assert.Equal(0.98, weighed.Sum(guess => guess.Chance), 6);
    }

    [Theory]
    [InlineData("\u0301", 0, 0.1)]
    [InlineData("\u0301", 4, 0.5)]
    [InlineData("\u0301", 20, 0.7)]
    [InlineData("\u0304", 20, 0.1)]
    public void A_stressed_digit_gains_from_the_fonts_other_letters_with_that_mark(
        string mark,
        int count,
        double chance
    )
    {
        List<Guess>[] font =
        [
            [new("0\u0301", 0.1), new("Ó", 0.9)],
            .. Enumerable.Range('A', count).Select(letter => (List<Guess>)[new((char)letter + mark, 0.9)]),
        ];

        Assert.Equal(chance, MarkedLetters.Weigh(font)[0][0].Chance, 2);
    }

    [Fact]
    public void A_marked_letter_gains_nothing_from_itself()
    {
        List<Guess> alone = [new("s\u0306", 0.6), new("š", 0.4)];

        Assert.Equal(alone, MarkedLetters.Weigh([alone])[0]);
    }
}
