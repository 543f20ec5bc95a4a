using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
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
        List<List<Hit>>? found = null;
        for (int i = 0; i < words.Length; i++)
        {
            string typed = words[i] ?? "";
            string word = _planner.Clean(typed);
            if (word.Length == 0 || (fields is not null && !IsSearchable(fields[i], i)))
            {
                continue;
            }

            SearchTarget[] targets = fields is null ? _planner.Plan(word, method) : QueryPlanner.Plan(fields[i]);
            List<List<Hit>> entries = GroupByEntry(Find(typed, word, targets));
            if (found is null)
            {
                found = entries;
            }
            else if (method < SearchMethod.Keyword)
            {
                found.AddRange(entries);
            }
            else
            {
                found = Intersect(found, entries);
            }
        }

        return found ?? [];
    }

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

    private static List<List<Hit>> Intersect(List<List<Hit>> first, List<List<Hit>> second)
    {
        Dictionary<long, List<Hit>> others = second.ToDictionary(hits => hits[0].Text);
        return
        [
            .. first
                .Where(hits => others.ContainsKey(hits[0].Text))
                .Select(hits => hits.Concat(others[hits[0].Text]).ToList()),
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

    private List<List<Hit>> GroupByEntry(List<Hit> hits)
    {
        if (hits.Count == 1)
        {
            return [hits];
        }

        long[] positions = new long[hits.Count];
        for (int i = 0; i < positions.Length; i++)
        {
            positions[i] = hits[i].Text;
        }

        // Indexes may point at the indent, the keyword or the first character of one line.
        Array.Sort(positions);
        Dictionary<long, List<Hit>> byText = [];
        for (int i = 0; i < positions.Length; i++)
        {
            bool isSame = i > 0 && Entries.MeanOneLine(positions[i - 1], positions[i]);
            byText[positions[i]] = isSame ? byText[positions[i - 1]] : [];
        }

        List<List<Hit>> entries = [];
        foreach (Hit hit in hits)
        {
            List<Hit> entry = byText[hit.Text];
            entry.Add(hit);
            if (entry.Count == 1)
            {
                entries.Add(entry);
            }
        }

        return entries;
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
