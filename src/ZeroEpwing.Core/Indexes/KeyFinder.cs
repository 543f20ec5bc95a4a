using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Finds the records for one word, for one thread. It asks what libeb asks and then, since keys can contradict their
/// flags, for the other forms that the word's key may have. Where the flags are true, those match nothing more.
/// </summary>
internal sealed class KeyFinder(IndexWalker walker, RawTextReader headings, ComponentTable components, ProblemLog log)
{
    private const int CaseOffset = 'a' - 'A';

    private readonly Dialect _dialect = headings.Dialect;
    private readonly HeadingEvidence _evidence = new(headings, components);
    private readonly List<IndexQuery> _asked = [];
    private List<Hit> _hits = [];

    private KeyTable KeyTable => field ??= new KeyTable(headings.Content, components, log);

    /// <summary>The hits in index order, with their keys in reading order.</summary>
    /// <param name="typed">The word as it was given.</param>
    /// <param name="word">The word as the book would spell it.</param>
    /// <param name="targets">Where to look.</param>
    [MethodImpl(Platform.Hot)]
    public List<Hit> Find(string typed, string word, SearchTarget[] targets)
    {
        _hits = [];
        _asked.Clear();
        byte[]? spelled = KeyBytes.Encode(word, _dialect);
        byte[]? listed = KeyBytes.EncodeAsListed(typed, _dialect);
        foreach (SearchTarget target in targets)
        {
            IndexQuery? query = Plan(target, Fold(word, target.Folding), spelled);
            Add(Match(query is null || !target.IsKana ? query : query with { IgnoresScript = _dialect.HasPairs }));
            Add(Match(Plan(target, listed, listed)));
            if (HasOtherCodes(target))
            {
                AddOtherCodes(query);
            }
        }

        if (_hits.Count == 0)
        {
            foreach (SearchTarget target in targets)
            {
                Guess(target, word, spelled);
            }
        }

        return _hits;
    }

    /// <summary>The hits whose keys print as exactly this text, with a marker for each gaiji.</summary>
    public List<Hit> FindAsListed(string text, SearchTarget[] targets)
    {
        _asked.Clear();
        byte[]? listed = KeyBytes.EncodeAsListed(text, _dialect);
        return [.. targets.SelectMany(target => Match(Plan(target, listed, listed)))];
    }

    private bool HasOtherCodes(SearchTarget target) => _dialect.HasChinese || FreePwing.Wrote(target.Index);

    private void Guess(SearchTarget target, string word, byte[]? spelled)
    {
        if (_dialect.IsUtf8)
        {
            byte[]? plain = Fold(word.Normalize(NormalizationForm.FormKC), target.Folding);
            Add(Match(Plan(target, plain, plain)));
            return;
        }

        // Keys that are folded less than the flags say can only have been made from this word.
        foreach (KeyFolding usual in KeyFolding.Usual)
        {
            if (target.Folding.Within(usual) is { } milder)
            {
                Add(Match(Plan(target, Fold(word, milder), spelled)));
            }
        }

        if (!_dialect.HasPairs || spelled is null)
        {
            return;
        }

        if (!HasOtherCodes(target))
        {
            AddOtherCodes(Plan(target, Fold(word, target.Folding), spelled));
        }

        // Keys that are folded more may have been made from another.
        byte[]? folded = Fold(word, KeyFolding.Everything);
        List<Hit> alike = Match(Plan(target, folded, spelled));
        alike.AddRange(target.IsKana ? Match(Plan(target, folded, folded)) : []);
        Add(alike.FindAll(hit => hit.Key.AsSpan().IndexOf(spelled) >= 0 || _evidence.Spells(hit.Heading, spelled)));
    }

    /// <summary>
    /// Tries each code that a character may have in a key. Going from left to right and keeping only the beginnings
    /// that some key has bounds the number of spellings.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private void AddOtherCodes(IndexQuery? query)
    {
        if (query is null || !_dialect.HasPairs)
        {
            return;
        }

        List<byte[]>? spellings = null;
        for (int at = 0; at < query.Folded.Length && spellings is not []; at += 2)
        {
            if (OtherCodesOf(Fields.U16(query.Folded, at), query.Target.Folding) is { Length: > 0 } others)
            {
                spellings = Branch(query.Target, spellings ?? [query.Folded], at, others);
            }
        }

        foreach (byte[] spelling in spellings ?? [])
        {
            AddUnlessDigits(Match(query with { Folded = spelling }), query, spelling);
        }
    }

    private int[] OtherCodesOf(int code, KeyFolding folding) =>
        !FreePwing.IsCapital(code) ? CharacterSets.OtherCodesOf(code, _dialect.HasChinese)
        : folding.FoldsCase ? [FreePwing.Lower(code), code + CaseOffset]
        : [FreePwing.Lower(code)];

    private List<byte[]> Branch(SearchTarget target, List<byte[]> spellings, int at, int[] others)
    {
        IEnumerable<byte[]> Branches(byte[] word) =>
            others.Select(
                byte[] (code) => [.. word.AsSpan(0, at), (byte)(code >> 8), (byte)code, .. word.AsSpan(at + 2)]
            );

        bool IsBegun(byte[] word)
        {
            var probe = new PrefixProbe(word.AsSpan(0, at + 2).ToArray(), target.Layout);
            walker.Walk(target.Index, probe.Prefix, probe);
            return probe.IsFound;
        }

        return [.. spellings.SelectMany(word => Branches(word).Prepend(word)).Where(IsBegun)];
    }

    /// <summary>Where a digit was sought for a capital, leaves out the keys in which it is a digit.</summary>
    private void AddUnlessDigits(List<Hit> hits, IndexQuery query, byte[] spelling)
    {
        bool HasCapitals(Hit hit)
        {
            byte[] key = query.Target.IsReversed ? KeyBytes.Reverse(hit.Key, _dialect) : hit.Key;
            for (int i = 0; i < spelling.Length && i + 1 < key.Length; i += 2)
            {
                if (FreePwing.IsDigit(Fields.U16(key, i)) && FreePwing.IsCapital(Fields.U16(query.Folded, i)))
                {
                    return false;
                }
            }

            return true;
        }

        Add(
            hits.FindAll(hit =>
                HasCapitals(hit)
                || (FreePwing.HasLoweredLetter(spelling) && _evidence.Respell(hit.Key, hit.Heading) is null)
            )
        );
    }

    private byte[]? Fold(string word, KeyFolding folding) =>
        KeyBytes.Encode(
            _dialect.HasPairs ? folding.Fold(word)
                : _dialect.IsLatin ? folding.FoldLatin(word)
                : KeyTable.Fold(word),
            _dialect
        );

    /// <summary>Returns null if the book cannot hold the word, or nothing is left of it.</summary>
    private IndexQuery? Plan(SearchTarget target, byte[]? folded, byte[]? spelled) =>
        folded is not { Length: > 0 } || spelled is null ? null
        : target.IsReversed
            ? new IndexQuery(target, KeyBytes.Reverse(folded, _dialect), KeyBytes.Reverse(spelled, _dialect))
        : new IndexQuery(target, folded, spelled);

    /// <summary>The hits of a query; none if it has been asked already.</summary>
    [MethodImpl(Platform.Hot)]
    private List<Hit> Match(IndexQuery? query)
    {
        if (query is null || _asked.Exists(query.IsSameAs))
        {
            return [];
        }

        _asked.Add(query);
        var matcher = new LeafMatcher(query, headings, log);
        walker.Walk(query.Target.Index, query.Folded, matcher);
        List<Hit> hits = matcher.Hits;
        for (int i = 0; i < hits.Count; i++)
        {
            byte[] key = query.Target.IsReversed ? KeyBytes.Reverse(hits[i].Key, _dialect) : hits[i].Key;
            ReadOnlySpan<byte> restored = _evidence.RestoreCapitals(key, hits[i].Heading);
            key = restored == key ? key : restored.ToArray();
            hits[i] = key == hits[i].Key ? hits[i] : hits[i] with { Key = key };
        }

        return hits;
    }

    private void Add(List<Hit> hits)
    {
        if (_hits.Count == 0)
        {
            _hits = hits;
        }
        else if (hits.Count > 0)
        {
            ILookup<long, Hit> known = _hits.ToLookup(hit => hit.Text);
            _hits.AddRange(hits.Where(hit => !known[hit.Text].Any(hit.IsSameAs)));
        }
    }

    /// <summary>Finds out whether some key starts with certain bytes.</summary>
    private sealed class PrefixProbe(byte[] prefix, GroupLayout layout) : ILeafVisitor
    {
        public byte[] Prefix => prefix;

        public bool IsFound { get; private set; }

        [MethodImpl(Platform.Hot)]
        public bool Visit(IndexPage leaf)
        {
            while (leaf.NextLeaf(layout))
            {
                if (leaf.Kind != RecordKind.Member && leaf.Key.SequenceCompareTo(prefix) >= 0)
                {
                    IsFound = leaf.Key.StartsWith(prefix);
                    return false;
                }
            }

            return true;
        }
    }
}
