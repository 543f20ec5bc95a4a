using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words.Lookup;

/// <summary>Finds the index records of words and patterns in one subbook, for one thread.</summary>
internal sealed class KeySearch(SubbookSource source, ProblemLog log)
{
    private readonly QueryPlanner _planner = new(source.Components, source.Dialect);
    private readonly Searcher _searcher = new(source, log);
    private readonly LineReader _keys = new(new CharacterDecoder(source.Dialect, source.Gaiji));

    public string TextOf(Hit hit) => _keys.Key(hit.Key);

    /// <inheritdoc cref="Searcher.GroupByEntry"/>
    public List<List<Hit>> GroupByEntry(List<Hit> hits) => _searcher.GroupByEntry(hits);

    /// <summary>The records whose keys are a word, in any word index.</summary>
    public List<Hit> Exact(string word) => _searcher.FindInEveryIndex(word, SearchMethod.Exact);

    /// <summary>
    /// The records whose keys may match a pattern; folding lets some through that do not. The longer of its fixed
    /// ends is sought in the word or the endword indexes. Only a pattern with neither is tried on every key.
    /// </summary>
    /// <param name="text">The pattern as it was typed.</param>
    public List<Hit> Matching(string text)
    {
        string[] parts = TypedWord.ForJis(text).Split('＊', '？');
        (string start, string end) = (parts[0], _planner.Supports(SearchMethod.Suffix) ? parts[^1] : "");
        start = _planner.Supports(SearchMethod.Prefix) ? start : "";

        // An index may write ー as a vowel, or drop it.
        string pattern = WordQuery
            .Plain(text, keepsWildcards: true)
            .Map(letter => Wildcard.IsWild(letter) ? letter : letter == Kana.LongVowelMark ? '*' : Loose.Fold(letter));
        bool Matches(Hit hit) => Wildcard.Matches(pattern, TextOf(hit).Map(Loose.Fold));

        if (!start.Has(~Scripts.None) && !end.Has(~Scripts.None))
        {
            return Scan(Matches);
        }

        SearchMethod method = start.Length >= end.Length ? SearchMethod.Prefix : SearchMethod.Suffix;
        List<string> ends = WordQuery.Simplifications(WordQuery.Narrowed(start.Length >= end.Length ? start : end));
        if (ends[0].IsKana())
        {
            ends = [.. ends.Union([ends[0].Map(Kana.ToHiragana), ends[0].Map(Kana.ToKatakana)])];
        }

        return [.. ends.SelectMany(word => _searcher.FindInEveryIndex(word, method)).Where(Matches)];
    }

    private List<Hit> Scan(Predicate<Hit> isWanted)
    {
        List<Hit> hits = [];
        var window = new ContentWindow(source.Files.Text, ContentWindow.Sequential);
        var walker = new IndexWalker(window, log, source.Cancellation);
        foreach (Component index in source.Components.Find(HeadwordTable.WordIndexes))
        {
            walker.Walk(index, word: default, new KeyFilter(index.Id, isWanted, hits));
        }

        return hits;
    }

    private sealed class KeyFilter(ComponentId index, Predicate<Hit> isWanted, List<Hit> hits) : ILeafVisitor
    {
        public bool Visit(IndexPage leaf)
        {
            while (leaf.NextLeaf(GroupLayout.Word))
            {
                if (leaf.Kind != RecordKind.Head && Hit.Of(leaf, index) is var hit && isWanted(hit))
                {
                    hits.Add(hit);
                }
            }

            return true;
        }
    }
}
