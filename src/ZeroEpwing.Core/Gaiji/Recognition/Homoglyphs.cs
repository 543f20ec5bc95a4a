using System.Globalization;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Chooses among texts that look the same, such as Latin ë and Cyrillic ё, or a combining accent and one that stands
/// alone. The text around a gaiji decides, and failing that the other letters of its font. Neither ever overrules a
/// shape.
/// </summary>
internal sealed class Homoglyphs
{
    public const char Separator = '\t';

    private const double RarerLetter = 0.01;
    private const double RarerSign = 0.3;
    private const double Decisive = 200;

    /// <summary>What is usual counts for this many letters beside the gaiji.</summary>
    private const double UsualInLetters = 0.05;

    private readonly Dictionary<Alphabet, double> _fontShares;

    /// <param name="glyphs">The guesses for each glyph of a font.</param>
    public Homoglyphs(IEnumerable<List<Guess>> glyphs)
    {
        Alphabet[] letters =
        [
            .. from guesses in glyphs
            from guess in guesses
            where guess is { Chance: > 0.5, Frame: Frame.None } && !guess.Label.Contains(Separator)
            select Surroundings.AlphabetOf(guess.Label[0]) into alphabet
            where alphabet != Alphabet.None
            select alphabet,
        ];
        _fontShares = letters
            .GroupBy(alphabet => alphabet)
            .ToDictionary(group => group.Key, group => (double)group.Count() / letters.Length);
    }

    public static string Commonest(string label) => label.IndexOf(Separator) is > 0 and int end ? label[..end] : label;

    public static bool IsCombining(char character) =>
        CharUnicodeInfo.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark;

    /// <summary>Shares a guess's chance among the texts that it can be written as.</summary>
    public IEnumerable<(string Text, double Chance)> Of(Guess guess, Surroundings? around)
    {
        string[] texts = guess.Label.Split(Separator);
        if (texts.Length == 1)
        {
            return [(guess.Frame.Around(guess.Label), guess.Chance)];
        }

        around ??= new Surroundings();
        double[] weights =
        [
            .. texts.Select(
                (text, rank) =>
                    IsCombining(texts[0][0]) ? WeighAccent(text, around)
                    : Surroundings.AlphabetOf(text[0]) != Alphabet.None ? WeighLetter(texts, rank, around)
                    : rank == 0 ? 1
                    : RarerSign
            ),
        ];
        return texts.Zip(weights, (text, weight) => (text, guess.Chance * weight / weights.Sum()));
    }

    /// <summary>
    /// An accent that always follows a vowel sits on it. One that seldom follows a letter sits on nothing.
    /// </summary>
    private static double WeighAccent(string text, Surroundings around) =>
        IsCombining(text[0]) ? (around.AfterVowel > 0.8 * around.AfterAnything ? Decisive : 1)
        : around.AfterLetter < 0.2 * around.AfterAnything ? Decisive
        : RarerSign;

    /// <summary>The letters around a gaiji tell alphabets apart, but not ə from ǝ, which are both Latin.</summary>
    private double WeighLetter(string[] texts, int rank, Surroundings around)
    {
        Alphabet alphabet = Surroundings.AlphabetOf(texts[rank][0]);
        bool isRarerOfItsAlphabet = texts.Take(rank).Any(text => Surroundings.AlphabetOf(text[0]) == alphabet);
        double usual = rank == 0 ? 1 : RarerLetter + (_fontShares.GetValueOrDefault(alphabet) / 2);
        return ((UsualInLetters * usual) + around.Beside(alphabet)) * (isRarerOfItsAlphabet ? RarerLetter : 1);
    }
}
