using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Entries;

/// <summary>
/// Runs searches in one subbook, for one thread. A result is a list of entries, each given as the hits that point at
/// it.
/// </summary>
internal sealed class Searcher(SubbookSource source, ProblemLog log)
{
    private readonly QueryPlanner _planner = new(source.Components, source.Dialect);
    private readonly KeyFinder _finder = new(
        new IndexWalker(new ContentWindow(source.Files.CachedText, Pages.Size), log, source.Cancellation),
        source.NewScatteredReader(),
        source.Components,
        log
    );
    private MultiSearch[]? _multiSearches;
    private GaijiSpellings? _gaiji;

    private EntryFinder Entries => field ??= source.NewFinder(log);

    public static SearchMethod[] MethodsOf(SubbookSource source) =>
        [
            .. Enumerable
                .Range(0, (int)SearchMethod.Multi + 1)
                .Cast<SearchMethod>()
                .Where(new QueryPlanner(source.Components, source.Dialect).Supports),
        ];

    /// <summary>
    /// For keyword, cross and multi search, the entries that match all the words; otherwise those of each word in turn.
    /// </summary>
    /// <exception cref="EpwingException">The subbook lacks the search.</exception>
    [MethodImpl(Platform.Hot)]
    public List<List<Hit>> Find(SearchMethod method, string[] words, int multiIndex)
    {
        if (!_planner.Supports(method))
        {
            string present = string.Join(", ", MethodsOf(source));
            string instead = present.Length == 0 ? "It has no index at all" : $"It has: {present}";
            throw NotAvailable($"this subbook has no index for {method} search. {instead}");
        }

        IReadOnlyList<MultiField>? fields = method == SearchMethod.Multi ? FieldsOf(multiIndex, words.Length) : null;
        List<List<Hit>> hitsOfWords = [];
        for (int i = 0; i < words.Length; i++)
        {
            string typed = words[i] ?? "";
            string word = _planner.Clean(typed);
            if (word.Length == 0 || (fields is not null && !IsSearchable(fields[i], i)))
            {
                continue;
            }

            SearchTarget[] targets = fields is null ? _planner.Plan(word, method) : QueryPlanner.Plan(fields[i]);
            hitsOfWords.Add(Find(typed, word, targets));
        }

        return hitsOfWords.Count == 1 ? GroupByEntry(hitsOfWords[0])
            : method < SearchMethod.Keyword ? [.. hitsOfWords.SelectMany(GroupByEntry)]
            : Intersect(hitsOfWords);
    }

    /// <summary>Gathers the hits that point at one entry. Entries come in the order of their first hits.</summary>
    public List<List<Hit>> GroupByEntry(List<Hit> hits)
    {
        if (hits.Count <= 1)
        {
            return hits.Count == 0 ? [] : [hits];
        }

        Dictionary<long, long> entryOf = Identify(hits);
        return [.. hits.GroupBy(hit => entryOf[hit.Text], (_, same) => same.ToList())];
    }

    /// <summary>The hits of one word, by a method other than multi that the subbook has.</summary>
    public List<Hit> FindHits(string typed, SearchMethod method) =>
        _planner.Clean(typed) is { Length: > 0 } word ? Find(typed, word, _planner.Plan(word, method)) : [];

    /// <summary>
    /// The hits of an exact, prefix or suffix search in each index of its family, whatever the word's script. There are
    /// none if the subbook lacks the search.
    /// </summary>
    public List<Hit> FindInEveryIndex(string typed, SearchMethod method)
    {
        string word = _planner.Clean(typed);
        if (word.Length == 0 || !_planner.Supports(method))
        {
            return [];
        }

        SearchTarget[] targets = _planner.Plan(word, method);
        return Find(typed, word, Array.ConvertAll(targets, own => own with { IsExact = targets[0].IsExact }));
    }

    /// <summary>The entries that each word has a hit in, in the order of the first word's hits.</summary>
    private List<List<Hit>> Intersect(List<List<Hit>> hitsOfWords)
    {
        Dictionary<long, long> entryOf = Identify([.. hitsOfWords.SelectMany(hits => hits)]);
        List<ILookup<long, Hit>> words = hitsOfWords.ConvertAll(hits => hits.ToLookup(hit => entryOf[hit.Text]));
        return
        [
            .. from entry in words.Take(1).SelectMany(first => first)
            where words.TrueForAll(word => word.Contains(entry.Key))
            select words.SelectMany(word => word[entry.Key]).ToList(),
        ];
    }

    [MethodImpl(Platform.Hot)]
    private List<Hit> Find(string typed, string word, SearchTarget[] targets)
    {
        List<Hit> hits = _finder.Find(typed, word, targets);
        if (hits.Count == 0)
        {
            _gaiji ??= new GaijiSpellings(source.Gaiji.Mapped, source.Gaiji);
            foreach (string marked in _gaiji.Of(typed).Distinct())
            {
                hits.AddRange(_finder.FindAsListed(marked, targets));
            }
        }

        return hits;
    }

    /// <summary>
    /// For each position that some hits have, a number that is the same for those of one entry. The word indexes point
    /// only into an entry's opening, so the text is read just for such of their hits as lie close together.
    /// </summary>
    private Dictionary<long, long> Identify(List<Hit> hits)
    {
        List<Hit> sorted = [.. hits];
        sorted.Sort((first, second) => first.Text.CompareTo(second.Text));
        Dictionary<long, long> entryOf = [];
        for (int i = 0; i < sorted.Count; i++)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            Hit hit = sorted[i];
            if (entryOf.ContainsKey(hit.Text))
            {
                continue;
            }

            Hit? before = i > 0 && hit.Text - sorted[i - 1].Text <= Line.LongestOpening ? sorted[i - 1] : null;
            entryOf[hit.Text] =
                !hit.IsOfWordIndex ? Entries.IdentityOf(hit.Text)
                : before is not null && Entries.ShareEntry(before, hit) ? entryOf[before.Text]
                : hit.Text;
        }

        return entryOf;
    }

    private IReadOnlyList<MultiField> FieldsOf(int multiIndex, int wordCount)
    {
        _multiSearches ??= MultiSearch.ReadAll(source.Files.CachedText, source.Components);
        IReadOnlyList<MultiField> fields =
            multiIndex >= 0 && multiIndex < _multiSearches.Length
                ? _multiSearches[multiIndex].Fields
                : throw NotAvailable(
                    $"this subbook has no multi search {multiIndex}. It has {_multiSearches.Length}, numbered from 0"
                );
        return wordCount <= fields.Count
            ? fields
            : throw NotAvailable(
                $"multi search {multiIndex} has {fields.Count} fields, but {wordCount} words were given"
            );
    }

    private bool IsSearchable(MultiField field, int number)
    {
        if (field.Index is null)
        {
            log.Warning(
                source.Files.Text.Path,
                $"field {number + 1} of this multi search has no index, so its word is ignored"
            );
        }

        return field.Index is not null;
    }

    private EpwingException NotAvailable(string cause) =>
        new(EpwingError.SearchNotAvailable, source.Files.Text.Path, cause);
}
