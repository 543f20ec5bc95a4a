using System.Globalization;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Gaiji.Recognition;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Gives a subbook's table of gaiji what their bitmaps say. It always reads all the fonts and all the text, so that a
/// gaiji is the same character whatever is then asked for.
/// </summary>
internal static class GaijiRecognition
{
    private const long BytesOfGaiji = 512;

    /// <summary>
    /// If the user asked for it, makes the sure gaiji print as text, and says in a warning how many they are. Otherwise
    /// they only spell headwords, at no cost until a headword needs one.
    /// </summary>
    public static void Apply(SubbookSource source, bool isAsked, ProblemLog log, Action<double> onProgress)
    {
        if (!isAsked)
        {
            source.Gaiji.AdoptForHeadwords(() => Read(source, _ => { }, out _));
            return;
        }

        source.Gaiji.Adopt(Read(source, onProgress, out Dictionary<GaijiCode, GaijiUse> uses));
        int[] sure = [.. from use in uses where source.Gaiji.IsRecognized(use.Key) select use.Value.Count];
        int[] left = [.. from use in uses where source.Gaiji.Find(use.Key) is null select use.Value.Count];
        if (sure.Length + left.Length > 0)
        {
            log.Warning(
                source.Files.Text.Path,
                $"gaiji recognised: {Describe(sure)}; left as they are: {Describe(left)}"
            );
        }
    }

    private static Dictionary<GaijiCode, GlyphVerdict> Read(
        SubbookSource source,
        Action<double> onProgress,
        out Dictionary<GaijiCode, GaijiUse> uses
    )
    {
        // Damage is left to the read that needs those bytes, which reports it after all that can be read.
        List<Font> fonts = source.ReadFonts(new ProblemLog());
        CacheScope cache = fonts.Aggregate(source.WordCache, (scope, font) => scope.OfFile(font.Path));
        (Dictionary<GaijiCode, GlyphVerdict> verdicts, uses) = cache
            .Recall("gaiji", Recognize, found => BytesOfGaiji * (found.Item1.Count + found.Item2.Count))
            .Value;
        return verdicts;

        (Dictionary<GaijiCode, GlyphVerdict>, Dictionary<GaijiCode, GaijiUse>) Recognize(ProblemLog log)
        {
            Dictionary<GaijiCode, GaijiUse> counted =
                log.Attempt(() => GaijiUsage.Count(source, log, onProgress)) ?? [];
            Surroundings? Around(GaijiCode gaiji) => counted.GetValueOrDefault(gaiji)?.Surroundings;
            return (new Recognizer(Model.Shipped, source.Cancellation).Read(fonts, Around, log), counted);
        }
    }

    private static string Describe(int[] counts) =>
        counts.Sum(count => (long)count) switch
        {
            0 => "none",
            1 => "1, used once",
            long total => string.Format(
                CultureInfo.InvariantCulture,
                "{0:N0}, used {1:N0} times",
                counts.Length,
                total
            ),
        };
}
