using ZeroEpwing.Indexes;

namespace ZeroEpwing.Layout;

/// <summary>
/// Tells from evidence which kinds of line open articles. A kind opens entries if its lines are indexed. One that is
/// interleaved with an earlier opener marks subentries, and one that takes over from it opens another dictionary.
/// </summary>
internal sealed class OpenerChoice
{
    /// <summary>With less than one line in this many indexed, a kind has nothing to do with the indexes.</summary>
    private const int Sparse = 8;

    /// <summary>More subentries than an average article can be thought to have.</summary>
    private const int Crowd = 64;

    /// <summary>As many lines as a preface and an afterword have.</summary>
    private const int Handful = 4;

    private const int MostKinds = 256;

    private readonly HeadwordTable? _headwords;

    /// <param name="evidence">The lines.</param>
    /// <param name="headwords">
    /// All indexed positions, if the evidence is whole stretches of text judged by them.
    /// </param>
    /// <param name="sampled">What a sample has already settled.</param>
    public OpenerChoice(Evidence evidence, HeadwordTable? headwords, Findings? sampled)
    {
        _headwords = headwords;
        List<Opener> candidates = [];
        foreach (LineKind kind in evidence.Kinds)
        {
            LineKind? twin = evidence.Find(kind.Code, !kind.IsMarked);
            if ((twin is null || !kind.IsMarked) && CandidateOf(kind, twin) is { } candidate)
            {
                candidates.Add(candidate);
            }
        }

        // Indented kinds come last, since a preface may use the code of the subentries before any article has opened.
        candidates.Sort((first, second) => RankOf(first.Kind).CompareTo(RankOf(second.Kind)));
        Openers = [.. sampled?.Openers ?? []];
        foreach (Opener candidate in candidates)
        {
            if (Openers.Count < MostKinds && !Openers.Exists(opener => opener.Kind.Code == candidate.Kind.Code))
            {
                // The evidence may start within the last article that the sample saw, and so with a subentry.
                bool isInner =
                    sampled?.IsAmongArticles(candidate.Kind.Code, candidate.Kind.IsMarked) == true
                    || Openers.Exists(opener => Holds(opener.Kind, candidate.Kind));
                (isInner ? Inner : Openers).Add(candidate);
            }
        }
    }

    public List<Opener> Openers { get; }

    /// <summary>The kinds that mark subentries.</summary>
    public List<Opener> Inner { get; } = [];

    private static long RankOf(LineKind kind) => kind.Range.Start + (kind.IsIndented ? Limits.FileBytes : 0);

    /// <summary>Whether the lines of a kind are subentries of the articles that an earlier kind opens.</summary>
    private static bool Holds(LineKind opener, LineKind kind)
    {
        (int articles, int lines) = (opener.Places.Count, kind.Places.Count);
        if (!kind.HasPlaceIn(opener.Range))
        {
            // The last article may be the only one that has subentries.
            return kind.IsIndented
                && !opener.IsIndented
                && !kind.StartsText
                && kind.Range.Start > opener.Range.Start
                && (!kind.IsKeyword || lines <= Crowd);
        }

        // Dividers between letters, or a preface and an afterword of one kind, stand around articles and hold none.
        bool isDivided = lines > Crowd * articles;
        bool isFramed = articles <= Handful && lines > Handful && !opener.HasPlaceIn(kind.Range);
        return !kind.IsKeyword || kind.IsIndented || !(isDivided || isFramed);
    }

    /// <summary>Whether each article is a text of its own, and uses its opening code again inside.</summary>
    private static bool AreClosed(LineKind marked, LineKind unmarked) =>
        marked.IsMostlyIndexed
        && (
            (unmarked.IsIndented && !marked.IsIndented && marked.Indexed > 1)
            || (unmarked.IndexedShare < 0.75 && marked.Indexed > 1 && 2 * marked.Indexed >= unmarked.Indexed)
        );

    private Opener? CandidateOf(LineKind kind, LineKind? marked)
    {
        if (marked is not null && (AreClosed(marked, kind) || CandidateOf(kind, null) is null))
        {
            return CandidateOf(marked, null);
        }

        bool opensAlways = kind.IsMostlyIndexed || IsBeyondIndexes(kind);
        return opensAlways || kind.IndexedShare * Sparse >= 1
            ? new Opener(marked is null ? kind : kind.With(marked), NeedsIndex: !opensAlways)
            : null;
    }

    /// <summary>
    /// Where the indexes are missing or damaged, or leave a whole dictionary out, keywords are believed.
    /// </summary>
    private bool IsBeyondIndexes(LineKind kind)
    {
        if (_headwords is not { } table || !kind.IsKeyword)
        {
            return false;
        }

        int indexedAmong = table.Search(kind.Range.End) - table.Search(kind.Range.Start);
        return table.Count == 0
            || (table.IsDamaged && kind.Indexed > 0)
            || (kind.Places.Count >= Sparse && indexedAmong * Sparse < kind.Places.Count);
    }
}
