using System.Runtime.CompilerServices;

namespace ZeroEpwing.Layout;

/// <summary>What some evidence says of a subbook's lines. That of a sample leaves some lines open.</summary>
internal sealed class Findings
{
    private const int KindsNamed = 4;

    private readonly Opener[] _openers;
    private readonly List<Opener> _inner;
    private readonly Evidence _evidence;
    private readonly bool _isComplete;

    public Findings(List<Opener> openers, List<Opener> inner, Evidence evidence, bool isComplete)
    {
        (_openers, _inner, _evidence, _isComplete) = ([.. openers], inner, evidence, isComplete);
        Line plain = default;
        RulesOutPlainLines = OpenerOf(plain) is null && RulesOutAnywhere(plain);
    }

    public IReadOnlyList<Opener> Openers => _openers;

    /// <summary>Whether a line without an indent, a keyword or a mark opens nothing, wherever it is.</summary>
    public bool RulesOutPlainLines { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Opener? OpenerOf(in Line line)
    {
        foreach (Opener opener in _openers)
        {
            if (opener.Fits(line))
            {
                return opener;
            }
        }

        return null;
    }

    /// <summary>Whether a line that fits no opener is known to open nothing.</summary>
    [MethodImpl(Platform.Hot)]
    public bool RulesOut(in Line line)
    {
        foreach (Opener opener in _openers)
        {
            if ((line.Keyword == 0 || line.Depth > opener.Kind.Deepest) && opener.Range.Contains(line.Text))
            {
                return true;
            }
        }

        return RulesOutAnywhere(line);
    }

    /// <summary>Whether lines of a kind were seen where an opener is in use.</summary>
    public bool IsAmongArticles(uint code, bool isMarked) =>
        _evidence.Find(code, isMarked) is { } kind && Array.Exists(_openers, opener => kind.WasSeenIn(opener.Range));

    /// <summary>The parts of a text in which no opener was seen to be in use.</summary>
    public IEnumerable<Extent> Gaps(Extent text)
    {
        foreach (Extent range in _openers.Select(opener => opener.Range).OrderBy(range => range.Start))
        {
            yield return text with { End = Math.Min(text.End, range.Start) };
            text = text with { Start = Math.Max(text.Start, range.End - 1) };
        }

        yield return text;
    }

    public override string ToString()
    {
        string articles = _openers.Length > 0 ? $"with {Name(_openers)}" : "at each indexed position";
        string subentries = _inner.Count > 0 ? $", and subentries with {Name(_inner)}" : "";
        string method = _isComplete ? "all" : "a sample of";
        return FormattableString.Invariant(
            $"articles open {articles}{subentries} (from {method} {_evidence.LineCount:N0} lines)"
        );
    }

    private static string Name(IReadOnlyList<Opener> kinds) =>
        string.Join(" or ", kinds.Take(KindsNamed)) + (kinds.Count > KindsNamed ? " or others" : "");

    private bool RulesOutAnywhere(in Line line) => _isComplete || IsAmongArticles(line.Code, line.IsMarked);
}
