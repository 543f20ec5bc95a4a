using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Learning;

/// <summary>
/// Gathers only as much evidence as a subbook's rule needs. A sample of the text and of the word indexes is enough for
/// most. Otherwise the whole of the word indexes says which sampled lines are indexed, and if those are thin, the menu
/// and the other indexes do.
/// </summary>
internal sealed class LayoutLearner(
    SubbookFiles files,
    Dialect dialect,
    HeadwordCache headwords,
    CancellationToken cancellation
)
{
    public ArticleRule Learn(TextSample sample)
    {
        SeenText evidence = sample.SeenText;
        if (!sample.IsWhole && RuleChoice.Choose(evidence, int.MaxValue / 2) is var guess && IsSure(guess, sample))
        {
            return guess;
        }

        HeadwordTable table = headwords.Positions;
        evidence.Lines.ForEach(seen => seen.IsIndexed = table.HasAny(seen.Line.Opening));
        ArticleRule rule = RuleChoice.Choose(evidence, table.Count);
        bool hasOwnSigns = rule.Sign == ArticleSign.Indent || rule.Keywords.Any(keyword => keyword != 0);
        if (hasOwnSigns && evidence.Lines.FindAll(seen => seen.Line.IsMarked && !seen.IsIndexed).Count < 2)
        {
            return rule;
        }

        var others = new OtherTargets(files, dialect, evidence.Text, cancellation);
        if (others.Count <= 2 * table.Count)
        {
            return rule;
        }

        // Keyword indexes also point at senses and examples, so they never overrule an indent or a keyword.
        evidence.Lines.ForEach(seen => seen.IsIndexed |= others.HasAny(seen.Line.Opening));
        ArticleRule informed = RuleChoice.Choose(evidence, table.Count);
        informed.OtherTargets = others;
        return !hasOwnSigns || (informed.NeedsMark && informed.Sign == rule.Sign) ? informed : rule;
    }

    /// <summary>
    /// Whether a rule would be the same if it were known of every sampled line whether it is indexed.
    /// </summary>
    private bool IsSure(ArticleRule rule, TextSample sample) =>
        sample.Records.Count > 0
        && (!rule.NeedsMark || !sample.SeenText.Lines.Exists(seen => IsUnmarkedHeadword(seen, rule)))
        && rule.Sign switch
        {
            ArticleSign.Indent => true,
            ArticleSign.KeywordOrIndex => rule is { Keywords.Count: 1, InnerKeywords.Count: 0, OtherKinds.Count: 0 },
            _ => files.Components.Find(ComponentId.Keyword, ComponentId.Cross, ComponentId.Menu).Length == 0,
        };

    private static bool IsUnmarkedHeadword(SeenLine seen, ArticleRule rule) =>
        seen is { IsIndexed: true, Line.IsMarked: false } && rule.IsAtLevel(seen.Line);
}
