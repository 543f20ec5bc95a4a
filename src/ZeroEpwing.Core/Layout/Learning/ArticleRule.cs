using System.Runtime.CompilerServices;

namespace ZeroEpwing.Layout.Learning;

/// <summary>What an <see cref="ArticleRule"/> may have to ask about a line. Either answer may cost a read.</summary>
internal interface ILineContext
{
    bool IsIndexed(in Line line);

    /// <summary>The next line of the same text, or null.</summary>
    Line? LineAfter(in Line line);
}

/// <summary>What tells the lines that open a subbook's articles from the others.</summary>
internal enum ArticleSign
{
    /// <summary>Nothing does. Each indexed position starts an article.</summary>
    None,

    /// <summary>They stand at an indent that the other lines are deeper than.</summary>
    Indent,

    /// <summary>Other lines stand at their indent too, so they are known by a keyword or by being indexed.</summary>
    KeywordOrIndex,
}

/// <summary>
/// Says which lines of a subbook open articles. <see cref="RuleChoice"/> makes it, and docs/entries.md has the rule in
/// words. Once made, it never changes, so every way of reading the subbook cuts it alike.
/// </summary>
internal sealed class ArticleRule
{
    public ArticleSign Sign { get; init; }

    /// <summary>The indent at which articles open; -1 if their lines have none.</summary>
    public int Depth { get; init; } = -1;

    /// <summary>Whether each article is a text of its own, so that only a line after a mark opens one.</summary>
    public bool NeedsMark { get; set; }

    /// <summary>Whether lines at the articles' indent are told to be idioms by their signs.</summary>
    public bool HasIdiomSigns { get; set; }

    /// <summary>The keywords that articles were seen with. 0 stands for none.</summary>
    public HashSet<long> Keywords { get; } = [];

    /// <summary>The keywords that, at the articles' indent, mark idioms or subheadings.</summary>
    public HashSet<long> InnerKeywords { get; } = [];

    /// <summary>Indents shallower than the articles' that running text, such as a preface, is set at.</summary>
    public HashSet<long> ProseDepths { get; } = [];

    /// <summary>
    /// Deeper indents at which a keyword of the articles marks something inside one. At any other, such a line may be
    /// an article whose indent is a section code, and the line after it decides.
    /// </summary>
    public HashSet<long> InnerDepths { get; } = [];

    /// <summary>Whether indents were seen to be section codes.</summary>
    public bool HasSectionCodes { get; set; }

    /// <summary>
    /// Further kinds of line, by <see cref="KindOf"/>, that open articles: always if they have a keyword, and
    /// otherwise where they are indexed.
    /// </summary>
    public HashSet<long> OtherKinds { get; } = [];

    /// <summary>Positions that count as indexed, besides those of the word indexes.</summary>
    public OtherTargets? OtherTargets { get; set; }

    /// <summary>Whether a line without an indent, a keyword or a mark may open an article.</summary>
    public bool MayOpenPlainLines => OtherKinds.Count > 0 && OtherKinds.Contains(KindOf(default));

    /// <summary>
    /// A line's indent and keyword, as one number. Shallower indents sort first, and none before them.
    /// </summary>
    public static long KindOf(in Line line) => ((long)line.Indent << 32) | line.Keyword;

    /// <summary>Whether a line is no deeper than those that open articles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAtLevel(in Line line) => line.Depth <= Depth || (line.Indent == 0 && Sign != ArticleSign.Indent);

    [MethodImpl(Platform.Hot)]
    public bool Opens(in Line line, ILineContext context)
    {
        if (Sign == ArticleSign.None || (NeedsMark && !line.IsMarked))
        {
            return false;
        }

        if (!IsAtLevel(line))
        {
            return (line.Keyword != 0 && OpensUnderSectionCode(line, context)) || IsOfOtherKind(line, context);
        }

        if (ReadsAsIdiom(line))
        {
            return false;
        }

        return line.Keyword != 0
            || (Sign == ArticleSign.Indent && (line.Depth == Depth || !ProseDepths.Contains(line.Depth)))
            || IsOfOtherKind(line, context);
    }

    /// <summary>Whether a line at the articles' indent belongs to the article before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool ReadsAsIdiom(in Line line) =>
        (line.Sign != IdiomSign.None || InnerKeywords.Count > 0)
        && !line.IsMarked
        && (
            InnerKeywords.Contains(line.Keyword)
            || (HasIdiomSigns && line.Sign == IdiomSign.Dash)
            || (HasIdiomSigns && line.Sign == IdiomSign.Mark && !Keywords.Contains(line.Keyword))
        );

    /// <summary>The rule in a few words, with escapes as a stop code has them.</summary>
    public override string ToString()
    {
        List<long> keywords = [.. Keywords.Where(keyword => keyword != 0)];
        keywords.Sort();
        string named = string.Join(" or ", keywords.Take(4).Select(keyword => StopCode.Describe((uint)keyword)));
        string indent = StopCode.Describe((StopCode.Indent << 16) | (ushort)Depth);
        string opening =
            Sign == ArticleSign.None ? "at each indexed position"
            : Sign == ArticleSign.Indent ? $"at the indent {indent}" + (named.Length > 0 ? $", with {named}" : "")
            : named.Length > 0 ? $"with the keyword {named}"
            : "at indexed lines" + (Depth < 0 ? "" : $" with the indent {indent}");
        return $"articles open {opening}"
            + (NeedsMark ? ", only after a mark" : "")
            + (HasSectionCodes ? ", also under section codes" : "")
            + (named.Length > 0 && OtherKinds.Count > 0 ? ", and in other ways" : "");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOfOtherKind(in Line line, ILineContext context) =>
        OtherKinds.Count > 0
        && OtherKinds.Contains(KindOf(line))
        && (line.Keyword != 0 || NeedsMark || OtherTargets?.HasAny(line.Opening) == true || context.IsIndexed(line));

    /// <summary>A subentry's text is deeper than its first line. Under a section code, an article's is not.</summary>
    private bool OpensUnderSectionCode(in Line line, ILineContext context) =>
        line.Indent != 0
        && Keywords.Contains(line.Keyword)
        && !InnerDepths.Contains(line.Depth)
        && !ReadsAsIdiom(line)
        && (
            context.LineAfter(line) is not { Indent: not 0 } next
            || next.Depth <= line.Depth
            || Keywords.Contains(next.Keyword) && next.Keyword != 0
        );
}
