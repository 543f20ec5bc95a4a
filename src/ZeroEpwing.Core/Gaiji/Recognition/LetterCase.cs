namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Tells Ū from ū by the other letters of the font. A capital is shrunk to make room for its accent, and is then as
/// high as another font's small letter, but still higher than those of its own.
/// </summary>
internal static class LetterCase
{
    /// <summary>Small letters that rise no higher than x, and look like no capital.</summary>
    private const string Yardsticks = "aàáâãäāăǎeèéêëēĕěėnñńňəæɛɔʌɑ";

    /// <summary>Small letters that differ from their capitals only in size.</summary>
    private const string Scaled = "cćĉċčoòóôõöōŏőǒsśŝšuùúûüũūŭůűǔǖǘǚǜvwŵxzźżž";

    private const double WrongSize = 0.03;

    /// <summary>The height of a glyph without its accents: its longest run of rows with ink.</summary>
    public static int MeasureBody(Ink cell)
    {
        (int longest, int run) = (0, 0);
        for (int y = 0; y < cell.Height; y++)
        {
            run = Enumerable.Range(0, cell.Width).Any(x => cell[x, y]) ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }

    /// <summary>Lowers the guesses of the wrong size, if the font's small letters agree on one height.</summary>
    /// <param name="glyphs">The guesses for each glyph of a font.</param>
    /// <param name="bodyOf">Measures a glyph's body, by its number.</param>
    public static List<Guess>[] Weigh(List<Guess>[] glyphs, Func<int, int> bodyOf)
    {
        int[] bodies =
        [
            .. from i in Enumerable.Range(0, glyphs.Length)
            where glyphs[i].Any(guess => guess.Chance > 0.5 && Yardsticks.Contains(LetterOf(guess)))
            select bodyOf(i) into body
            orderby body
            select body,
        ];
        int small = bodies.ElementAtOrDefault(bodies.Length / 2);
        return bodies.Count(body => body == small) < Math.Max(3, 0.7 * bodies.Length)
            ? glyphs
            : [.. glyphs.Select((own, i) => own.Exists(IsScaled) ? Weigh(own, isCapital: bodyOf(i) > small) : own)];
    }

    private static List<Guess> Weigh(List<Guess> guesses, bool isCapital) =>
        Guess.Reweigh(
            guesses,
            k => IsScaled(guesses[k]) && char.IsUpper(LetterOf(guesses[k])) != isCapital ? WrongSize : 1
        );

    private static bool IsScaled(Guess guess) => Scaled.Contains(char.ToLowerInvariant(LetterOf(guess)));

    private static char LetterOf(Guess guess) =>
        guess.Frame == Frame.None && Homoglyphs.Commonest(guess.Label) is [char letter] ? letter : ' ';
}
