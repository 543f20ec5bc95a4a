namespace ZeroEpwing.Layout.Learning;

/// <summary>Makes the <see cref="ArticleRule"/> that fits some evidence.</summary>
/// <remarks>
/// Indents decide first, since nine in ten real subbooks open their articles at one. Here the shallowest common indent
/// is 1, and deeper lines follow it, so each line at it opens an article, whatever its keyword:
/// <code>
/// indent 1, keyword 0160   あい【愛】          an article
/// indent 2                   いつくしむ心。
/// indent 2, keyword 0160     愛する            deeper, so inside
/// indent 1, keyword 0170   ――を誓う           reads as an idiom, so inside
/// indent 1, no keyword     あいこ →あいご      an article
/// </code>
/// Where no indent is like that, a keyword opens an article, or else a line that is indexed. The steps after that
/// each look for one exception. Whatever the evidence leaves unclear opens an article: an idiom on its own harms
/// nobody, and a word buried in its neighbour does.
/// </remarks>
internal sealed class RuleChoice : ILineContext
{
    /// <summary>With one line in this many, a kind of line is still a usual one.</summary>
    private const int Sparse = 8;

    /// <summary>Text of this size in which no article opens is another dictionary, and no long article.</summary>
    private const int DictionaryBytes = 64 << 10;

    private readonly SeenText _evidence;
    private readonly ArticleRule _rule;
    private readonly List<SeenLine> _heads;

    private RuleChoice(SeenText evidence)
    {
        (_evidence, _heads) = (evidence, evidence.Lines.FindAll(seen => seen.IsHead));
        _rule = ArticleIndent.Find(evidence) is int depth
            ? new ArticleRule { Sign = ArticleSign.Indent, Depth = depth }
            : new ArticleRule { Sign = ArticleSign.KeywordOrIndex, Depth = ArticleIndent.OfHeads(_heads) };
    }

    /// <param name="evidence">The lines.</param>
    /// <param name="indexedPositions">How many positions the indexes have, if that is known.</param>
    public static ArticleRule Choose(SeenText evidence, int indexedPositions)
    {
        var choice = new RuleChoice(evidence);
        ArticleRule rule = choice._rule;
        List<SeenLine> level = evidence.Lines.FindAll(seen => rule.IsAtLevel(seen.Line));
        choice.FindProse(level);
        choice.FindKeywords(rule.Sign == ArticleSign.Indent ? level : level.FindAll(seen => seen.IsHead));
        level.RemoveAll(seen => rule.ReadsAsIdiom(seen.Line));
        choice.FindSectionCodes(
            rule.Sign == ArticleSign.Indent ? level.Count : level.FindAll(seen => seen.IsHead).Count
        );
        choice.FindClosedArticles([.. level.Union(choice.FindOpeners())]);
        choice.FindIndexedLines(level);
        choice.FindOtherDictionaries();
        return choice.ShowsAnything(indexedPositions) ? rule : new ArticleRule();
    }

    bool ILineContext.IsIndexed(in Line line) => _evidence.LineAt(line.Text)!.IsIndexed;

    Line? ILineContext.LineAfter(in Line line) => _evidence.LineAt(line.Text)!.Next?.Line;

    private static bool AreMostly(List<SeenLine> lines, Predicate<SeenLine> test) =>
        2 * lines.FindAll(test).Count > lines.Count;

    private static double IndexedShare(List<SeenLine> lines) =>
        (double)lines.FindAll(seen => seen.IsIndexed).Count / Math.Max(1, lines.Count);

    /// <summary>Whether any of some lines lies between the first and the last of others.</summary>
    private static bool AreAmong(List<SeenLine> lines, List<SeenLine> others) =>
        SeenText.Search(lines, others[0].Line.Text) < SeenText.Search(lines, others[^1].Line.Text);

    private void FindProse(List<SeenLine> level)
    {
        foreach (List<SeenLine> lines in SeenText.Group(level, seen => seen.Line.Depth))
        {
            if (AreMostly(lines, seen => !seen.IsHead && seen.Next?.Line.Depth == seen.Line.Depth))
            {
                _rule.ProseDepths.Add(lines[0].Line.Depth);
            }
        }
    }

    /// <summary>
    /// A keyword marks idioms if most of its lines have their signs, unless nearly every headword has such a sign.
    /// Where indents do not decide, a keyword that is hardly ever indexed, among others that are, marks subheadings.
    /// </summary>
    private void FindKeywords(List<SeenLine> level)
    {
        int unsigned = level.FindAll(seen => seen.Line.Sign == IdiomSign.None).Count;
        _rule.HasIdiomSigns = unsigned * Sparse >= level.Count;
        List<SeenLine> indexed = level.FindAll(seen => seen.IsIndexed && seen.Line.Keyword != 0);
        double usualShare = IndexedShare(level.FindAll(seen => seen.Line.Keyword != 0));
        foreach (List<SeenLine> lines in SeenText.Group(level, seen => seen.Line.Keyword))
        {
            uint keyword = lines[0].Line.Keyword;
            bool hasSigns = _rule.HasIdiomSigns && AreMostly(lines, seen => seen.Line.Sign != IdiomSign.None);
            bool isSubheading =
                _rule.Sign != ArticleSign.Indent
                && IndexedShare(lines) * Sparse < usualShare
                && lines.Count * usualShare >= 2
                && AreAmong(indexed, lines);
            if (keyword != 0 && (isSubheading || (hasSigns && lines.Count > 1)))
            {
                _rule.InnerKeywords.Add(keyword);
            }
            else if (!hasSigns)
            {
                _rule.Keywords.Add(keyword);
            }
        }
    }

    /// <summary>Articles are closed if the indexes prefer the lines after marks to other lines like them.</summary>
    private void FindClosedArticles(List<SeenLine> level)
    {
        List<SeenLine> marked = level.FindAll(seen => seen.Line.IsMarked);
        List<SeenLine> indexed = marked.FindAll(seen => seen.IsIndexed);
        bool hasKeywords = AreMostly(indexed, seen => seen.Line.Keyword != 0) && _rule.Sign != ArticleSign.Indent;
        List<SeenLine> others = level.FindAll(seen => !seen.Line.IsMarked && (!hasKeywords || seen.Line.Keyword != 0));
        _rule.NeedsMark =
            indexed.Count >= 2
            && 2 * indexed.Count >= others.FindAll(seen => seen.IsIndexed).Count
            && others.Count > 0
            && IndexedShare(others) < 0.6 * IndexedShare(marked);
    }

    /// <summary>
    /// Where indents do not decide, an indexed line at the articles' indent opens one without a keyword. An indexed
    /// line with no indent at all is an example, if the articles have anything that it lacks.
    /// </summary>
    private void FindIndexedLines(List<SeenLine> level)
    {
        List<SeenLine> heads = level.FindAll(seen => seen.IsHead && (seen.Line.IsMarked || !_rule.NeedsMark));
        bool arePlain = heads.FindAll(seen => ArticleRule.KindOf(seen.Line) != 0).Count * Sparse < heads.Count;
        foreach (SeenLine seen in heads)
        {
            bool opens = seen.Line.Indent != 0 || (arePlain && (_rule.Depth < 0 || seen.Line.IsMarked));
            if (_rule.Sign != ArticleSign.Indent && seen.Line.Keyword == 0 && opens)
            {
                _rule.OtherKinds.Add(ArticleRule.KindOf(seen.Line));
            }
        }
    }

    /// <summary>An indent is a section code if the text after its headwords is shallower than they are.</summary>
    private void FindSectionCodes(int articles)
    {
        bool IsBeforeShallowerText(SeenLine seen) =>
            seen.Next is { IsHead: false, Line: var next }
            && next.Depth < seen.Line.Depth
            && (_rule.Sign != ArticleSign.Indent || next.Depth > _rule.Depth);

        // Where the articles' indent is itself no depth, their keyword may never have been seen at it.
        List<SeenLine> deeper = _heads.FindAll(seen => seen.Line is { Keyword: not 0, Indent: not 0 });
        deeper.RemoveAll(seen => _rule.IsAtLevel(seen.Line));
        foreach (List<SeenLine> lines in SeenText.Group(deeper, seen => seen.Line.Keyword))
        {
            if (_rule.Sign != ArticleSign.Indent && lines.FindAll(IsBeforeShallowerText).Count > articles / 2)
            {
                _rule.Keywords.Add(lines[0].Line.Keyword);
            }
        }

        int coded = 0;
        deeper.RemoveAll(seen => !_rule.Keywords.Contains(seen.Line.Keyword));
        foreach (List<SeenLine> lines in SeenText.Group(deeper, seen => seen.Line.Depth))
        {
            if (AreMostly(lines, IsBeforeShallowerText))
            {
                coded += lines.Count;
            }
            else
            {
                _rule.InnerDepths.Add(lines[0].Line.Depth);
            }
        }

        // Then articles open under the indents of ordinary text as well.
        _rule.HasSectionCodes = coded > 0 && coded * 2 * Sparse >= articles;
        _rule.InnerDepths.RemoveWhere(_ => _rule.HasSectionCodes);
    }

    /// <summary>
    /// Headwords that the rule leaves inside articles, but among which no article opens, are those of another
    /// dictionary with a layout of its own. The shallowest are taken first, since the deeper are their subentries.
    /// </summary>
    private void FindOtherDictionaries()
    {
        List<SeenLine> openers = FindOpeners();
        List<SeenLine> inner = _heads.FindAll(seen => !_rule.Opens(seen.Line, this) && !_rule.ReadsAsIdiom(seen.Line));
        foreach (List<SeenLine> level in SeenText.Group(inner, seen => seen.Line.Indent).Take(Sparse))
        {
            int known = _rule.OtherKinds.Count;
            foreach (List<SeenLine> lines in SeenText.Group(level, seen => seen.Line.Keyword))
            {
                if (!AreAmong(openers, lines) && IsDictionary(lines, openers))
                {
                    _rule.OtherKinds.Add(ArticleRule.KindOf(lines[0].Line));
                }
            }

            openers = _rule.OtherKinds.Count > known ? FindOpeners() : openers;
        }
    }

    private static bool IsDictionary(List<SeenLine> lines, List<SeenLine> openers)
    {
        int after = SeenText.Search(openers, lines[0].Line.Text);
        bool hasNoArticleBefore = after == 0 || lines[0].Line.IsMarked;
        long extent = lines[^1].Line.Text - lines[0].Line.Text;
        return lines.Count > 1
            && (hasNoArticleBefore || lines.Count > ArticleIndent.Crowd || extent > DictionaryBytes)
            && AreMostly(lines, seen => seen.Next is not { } next || next.Line.Depth >= seen.Line.Depth);
    }

    private List<SeenLine> FindOpeners() => _evidence.Lines.FindAll(seen => _rule.Opens(seen.Line, this));

    /// <summary>
    /// The rule says nothing if it opens no line; if it opens only one, and the indexes point into the middle of
    /// lines; or if it opens just the indexed lines, since then each indexed position may as well start an article.
    /// </summary>
    private bool ShowsAnything(int indexedPositions)
    {
        List<SeenLine> openers = FindOpeners();
        bool isLone = openers.Count == 1 && _heads.Count <= 1 && indexedPositions > 2;
        bool opensIndexedLines =
            !_rule.NeedsMark
            && openers.Count == _heads.Count
            && openers.TrueForAll(seen => ArticleRule.KindOf(seen.Line) == 0);
        return openers.Count > 0 && !isLone && (!opensIndexedLines || indexedPositions * 2 < openers.Count);
    }
}
