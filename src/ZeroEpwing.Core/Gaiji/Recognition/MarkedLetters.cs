namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Weighs the letters that Unicode has no character for, such as T́ and s̆. Few dictionaries have any, so the model's
/// priors would take 0́ for Ó and s̆ for š. But a dictionary that puts a mark on some consonants, capitals and digits
/// puts it on most of them.
/// </summary>
internal static class MarkedLetters
{
    /// <summary>How much each other such letter in the font, with the same mark, adds to the odds.</summary>
    private const double GainForEach = 2;

    /// <summary>This many make them about as likely as the accented letters of Europe.</summary>
    private const int MostCounted = 10;

    /// <param name="glyphs">The guesses for each glyph of a font.</param>
    public static List<Guess>[] Weigh(List<Guess>[] glyphs)
    {
        ILookup<char?, int> glyphsByMark = (
            from i in Enumerable.Range(0, glyphs.Length)
            from guess in glyphs[i]
            where guess.Chance > 0.5 && MarkOf(guess) is not null
            select (Mark: MarkOf(guess), Glyph: i)
        ).ToLookup(found => found.Mark, found => found.Glyph);
        double GainOf(Guess guess, int glyph) =>
            1 + (GainForEach * glyphsByMark[MarkOf(guess)].Where(other => other != glyph).Take(MostCounted).Count());

        return [.. glyphs.Select((own, i) => Guess.Reweigh(own, k => GainOf(own[k], i)))];
    }

    private static char? MarkOf(Guess guess) =>
        Homoglyphs.Commonest(guess.Label) is [<= '~' or '‐' or '―', char mark] && Homoglyphs.IsCombining(mark)
            ? mark
            : null;
}
