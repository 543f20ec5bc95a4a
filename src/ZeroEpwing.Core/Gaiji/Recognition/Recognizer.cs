using System.Diagnostics;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>What a gaiji was read as.</summary>
/// <param name="Candidates">Up to ten texts, best first.</param>
/// <param name="Chance">How likely the first is to be right.</param>
internal sealed record GlyphVerdict(IReadOnlyList<string> Candidates, double Chance)
{
    /// <summary>A wrong character in a dictionary is worse than a marker, so this is high.</summary>
    private const double SureChance = 0.95;

    public static GlyphVerdict None { get; } = new([], 0);

    public bool IsSure => Chance >= SureChance;
}

/// <summary>Reads the gaiji of a subbook from their bitmaps, their order and the text around them.</summary>
/// <remarks>
/// The <see cref="Model"/> gives each glyph guesses by its shape alone, such as ⑱ at 50% and ⑬ at 40%. The rest is the
/// chance that it is something else. Each later step multiplies the odds of some guesses: <see cref="Surroundings"/> by
/// the letters beside the gaiji, <see cref="LetterCase"/> by the size of the font's other letters,
/// <see cref="MarkedLetters"/> by their marks, and <see cref="Neighbours"/> by the code order. Between ⑰ and ⑲, the ⑱
/// ends above 99% and is sure. Last, <see cref="Homoglyphs"/> chooses among characters that look the same.
/// </remarks>
internal sealed class Recognizer(Model model, CancellationToken cancellation)
{
    private const int CandidatesKept = 10;
    private const int BatchSize = 32;

    /// <summary>Reads every gaiji that the fonts have, from all its heights at once. Damage goes to the log.</summary>
    /// <param name="fonts">The subbook's fonts.</param>
    /// <param name="surroundings">What stands around a gaiji, or null if the text does not use it.</param>
    /// <param name="log">Gets the glyphs that cannot be read.</param>
    public Dictionary<GaijiCode, GlyphVerdict> Read(
        IEnumerable<Font> fonts,
        Func<GaijiCode, Surroundings?> surroundings,
        ProblemLog log
    )
    {
        Dictionary<GaijiCode, GlyphVerdict> verdicts = [];
        foreach (IEnumerable<Font> sameWidth in fonts.GroupBy(font => font.Kind))
        {
            IGrouping<GaijiCode, MonoBitmap>[] glyphs =
            [
                .. sameWidth
                    .SelectMany(font => font.ReadGlyphs(log))
                    .GroupBy(glyph => glyph.Gaiji, glyph => glyph.Bitmap)
                    .OrderBy(glyph => glyph.Key.Code),
            ];
            GlyphVerdict[] row = Read(
                glyphs.Length,
                i => [.. glyphs[i].Select(Ink.From)],
                i => surroundings(glyphs[i].Key)
            );
            for (int i = 0; i < row.Length; i++)
            {
                verdicts[glyphs[i].Key] = row[i];
            }
        }

        return verdicts;
    }

    /// <summary>Reads a row of glyphs of one width, in code order, on all cores.</summary>
    public GlyphVerdict[] Read(int count, Func<int, IReadOnlyList<Ink>> cells, Func<int, Surroundings?> surroundings)
    {
        var shapes = new List<Guess>[count];
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.For(0, (count + BatchSize - 1) / BatchSize, options, batch => ReadBatch(batch * BatchSize));
        List<Guess>[] sized = LetterCase.Weigh(shapes, i => cells(i)[0].FindParts().Body.Height);
        List<Guess>[] weighed = Neighbours.Weigh(MarkedLetters.Weigh(sized));
        var homoglyphs = new Homoglyphs(weighed);
        return
        [
            .. weighed.Select((guesses, i) => Rank(guesses.SelectMany(guess => homoglyphs.Of(guess, surroundings(i))))),
        ];

        void ReadBatch(int start)
        {
            List<Guess>[] batch = model.Read(Enumerable.Range(start, Math.Min(BatchSize, count - start)).Select(cells));
            for (int i = 0; i < batch.Length; i++)
            {
                shapes[start + i] = surroundings(start + i)?.Weigh(batch[i]) ?? batch[i];
            }
        }
    }

    /// <summary>Several frames may lead to one text, and their chances then add up.</summary>
    private static GlyphVerdict Rank(IEnumerable<(string Text, double Chance)> texts)
    {
        Dictionary<string, double> chances = [];
        foreach ((string text, double chance) in texts)
        {
            chances[text] = chances.GetValueOrDefault(text) + chance;
        }

        Debug.Assert(chances.Values.Sum() < 1.001, "The guesses for a glyph exclude one another.");
        string[] best = [.. chances.Keys.OrderByDescending(text => chances[text]).Take(CandidatesKept)];
        return best.Length > 0 ? new GlyphVerdict(best, chances[best[0]]) : GlyphVerdict.None;
    }
}
