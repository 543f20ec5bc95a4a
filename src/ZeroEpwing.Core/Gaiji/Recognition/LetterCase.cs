namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Tells Ū from ū, and Í from ɪ́, by the other letters of the font. A capital is shrunk to make room for its accent,
/// and is then as high as another font's small letter, but still higher than those of its own.
/// </summary>
internal static class LetterCase
{
    /// <summary>Small letters that rise no higher than x, and look like no capital.</summary>
    private const string Yardsticks = "aàáâãäāăǎeèéêëēĕěėnñńňəæɛɔʌɑ";

    /// <summary>
    /// Small letters that rise no higher than x, and differ from a capital or a digit mainly in size.
    /// </summary>
    private const string Scaled = "cćĉċčɜɪoòóôõöōŏőǒsśŝšuùúûüũūŭůűǔǖǘǚǜʊvwŵxʏzźżž";

    private const double WrongSize = 0.03;

    /// <summary>
    /// Moves chance from the guesses of the wrong size, if the font's small letters agree on one height.
    /// </summary>
    /// <param name="glyphs">The guesses for each glyph of a font.</param>
    /// <param name="bodyOf">Gives the height of a glyph without its accents, by the glyph's number.</param>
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
            : [.. glyphs.Select((own, i) => own.Exists(IsScaled) ? Weigh(own, isTall: bodyOf(i) > small) : own)];
    }

    /// <summary>
    /// The guesses keep their total, so a letter with no rival stays sure in any size, as a small capital should.
    /// </summary>
    private static List<Guess> Weigh(List<Guess> guesses, bool isTall)
    {
        double Fit(Guess guess) => (isTall ? IsScaled(guess) : IsTall(guess)) ? WrongSize : 1;
        double meanFit = guesses.Sum(guess => guess.Chance * Fit(guess)) / guesses.Sum(guess => guess.Chance);
        return Guess.Reweigh(guesses, k => Fit(guesses[k]) / meanFit);
    }

    private static bool IsScaled(Guess guess) => Scaled.Contains(LetterOf(guess));

    private static bool IsTall(Guess guess) => char.IsUpper(LetterOf(guess)) || char.IsDigit(LetterOf(guess));

    /// <summary>The first character, which combining marks may follow; or a space for framed text.</summary>
    private static char LetterOf(Guess guess) => guess.Frame == Frame.None ? guess.Label[0] : ' ';
}
