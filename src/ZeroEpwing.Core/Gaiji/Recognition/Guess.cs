namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>Something that a glyph may be.</summary>
/// <param name="Label">The text, or several that look the same with tabs between them, the commonest first.</param>
/// <param name="Chance">How likely it is, from 0 to 1.</param>
/// <param name="Frame">What is drawn around the text.</param>
internal sealed record Guess(string Label, double Chance, Frame Frame = Frame.None)
{
    /// <summary>
    /// How common its class is as a gaiji, which the chance already allows for. See the trainer's Repertoire.
    /// </summary>
    public double Prior { get; init; }

    /// <summary>Multiplies the odds of each guess. The chance that none is right keeps its odds.</summary>
    public static List<Guess> Reweigh(List<Guess> guesses, Func<int, double> factor)
    {
        double total = 1 + guesses.Select((guess, k) => guess.Chance * (factor(k) - 1)).Sum();
        return [.. guesses.Select((guess, k) => guess with { Chance = guess.Chance * factor(k) / total })];
    }
}
