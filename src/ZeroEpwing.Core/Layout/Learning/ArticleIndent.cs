namespace ZeroEpwing.Layout.Learning;

/// <summary>Finds the indent at which a subbook's articles open.</summary>
internal static class ArticleIndent
{
    /// <summary>More subentries than an average article can be thought to have.</summary>
    public const int Crowd = 64;

    /// <summary>
    /// So many headwords are a dictionary, and no longer the subentries of a preface or of a divider.
    /// </summary>
    private const int Several = 8;

    /// <summary>
    /// The shallowest common indent, if the lines at it are followed by deeper ones; otherwise null. A rare indent
    /// above it is that of a preface, or of the dividers between letters.
    /// </summary>
    public static int? Find(SeenText evidence)
    {
        List<SeenLine> heads = evidence.Lines.FindAll(seen => seen.IsHead);
        List<List<SeenLine>> levels = SeenText.Group(
            evidence.Lines.FindAll(seen => seen.Line.Indent != 0),
            seen => seen.Line.Depth
        );
        int keywords = heads.FindAll(seen => seen.Line.Keyword != 0).Count;

        // Only a damaged book has more indents than this, and each costs a pass over the lines.
        for (int i = 0; i < Math.Min(levels.Count, Several); i++)
        {
            List<SeenLine> level = levels[i];
            if (level.Count <= 2 && keywords >= Several + level.Count)
            {
                continue;
            }

            bool opens = LooksLikeOpenings(level, heads);
            if (opens && !levels.Skip(i + 1).Any(deeper => Outnumbers(deeper, level)))
            {
                return level[0].Line.Depth;
            }

            if (!opens && level.Count * 4 > (heads.Count > 0 ? heads.Count : evidence.Lines.Count / Several))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>The shallowest indent in effect on many headwords' lines; -1 if none is.</summary>
    public static int OfHeads(List<SeenLine> heads) =>
        SeenText
            .Group(heads, seen => seen.DepthInEffect)
            .Find(level => !IsRare(level.Count, heads.Count - level.Count))
            ?[0].DepthInEffect ?? -1;

    /// <summary>
    /// Whether a line is followed by text of its own or, as a stub is, straight by the next headword.
    /// </summary>
    public static bool LooksLikeOpening(SeenLine seen) =>
        seen.Next is { } next
        && (
            next.Line.Depth > seen.Line.Depth
                ? seen.IsHead || !next.IsHead || next.Line.Indent == 0
                : seen.IsHead && next.IsHead
        );

    /// <summary>
    /// Most lines at the indent must look like openings, and so must most headwords: where the line after each
    /// headword is no deeper, the indent is that of the text. Nor does an indent mark anything if it is set once, and
    /// then holds for the keywords that follow.
    /// </summary>
    private static bool LooksLikeOpenings(List<SeenLine> level, List<SeenLine> heads)
    {
        (int lineVotes, int headVotes, int depth) = (0, 0, level[0].Line.Depth);
        foreach (SeenLine seen in level)
        {
            int vote = seen.Next is null ? 0 : LooksLikeOpening(seen) ? 1 : -1;
            (lineVotes, headVotes) = (lineVotes + vote, headVotes + (seen.IsHead ? vote : 0));
        }

        // A deeper headword with text at this indent after it may be the end of an article, unless no headword is here.
        bool hasHeads = level.Exists(seen => seen.IsHead);
        headVotes -= heads
            .FindAll(seen => seen.Line.Indent == 0 || (!hasHeads && seen.Line.Keyword != 0))
            .FindAll(seen => seen.Next is { IsHead: false } next && next.Line.Depth <= depth)
            .Count;
        int labels = level.FindAll(seen => seen is { Line.Keyword: 0, Next.Line: { Indent: 0, Keyword: not 0 } }).Count;
        int inheriting = heads
            .FindAll(seen => seen.Line is { Indent: 0, Keyword: not 0 } && seen.DepthInEffect == depth)
            .Count;
        return lineVotes > 0 && headVotes >= 0 && inheriting - labels < level.Count;
    }

    private static bool Outnumbers(List<SeenLine> deeper, List<SeenLine> level)
    {
        int openings = deeper.FindAll(LooksLikeOpening).Count;
        bool hasHeads = deeper.Exists(seen => seen.IsHead);
        return 2 * openings > deeper.Count
            && (hasHeads || !level.Exists(seen => seen.IsHead))
            && (
                IsRare(level.Count, openings)
                || (hasHeads && !level.Exists(seen => seen.IsHead) && openings > Several * level.Count)
            );
    }

    /// <summary>Whether some lines are as few, beside others, as dividers or a preface and an afterword are.</summary>
    private static bool IsRare(int count, int others) => others > Crowd * count || (count <= 2 && others >= Several);
}
