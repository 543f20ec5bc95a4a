using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Words;

namespace ZeroEpwing.Checking;

/// <summary>
/// Reads every entry of a subbook on every core, looks each of its keys up, and finds its words as an export would.
/// </summary>
internal sealed class EntryCheck(SubbookSource source, Habits habits, ProblemLog log)
{
    private readonly HeadwordTable _table = source.Headwords.Read(withKeys: true, log);
    private int _keys;

    public CheckTally LostKeys { get; } =
        new("keys that do not find their entry", "Find those entries with Get-EpwingEntry, and report the book");

    public CheckTally WordlessEntries { get; } =
        new("articles with no word that can be typed", "Give a gaiji map that has the gaiji of their headings");

    /// <summary>How many keys were looked up.</summary>
    public int Keys => _keys;

    public CuttingTally Run(Action<double> onProgress)
    {
        var reader = new BookOrderReader(source, _table, log);
        foreach (EntryBatch batch in reader.Read<EntryBatch>(() => new Worker(this, source, habits, log).Check))
        {
            onProgress(batch.Progress);
            batch.Return();
        }

        return reader.Tally!;
    }

    private sealed class Worker(EntryCheck check, SubbookSource source, Habits habits, ProblemLog log)
    {
        /// <summary>
        /// The hits of a key that so many entries share are kept, or each of them would seek them all.
        /// </summary>
        private const int ManyHits = 64;

        private readonly EntryComposer _composer = new(source, source.NewRenderer(TextFormat.Plain, log), log);
        private readonly EntryAnalyzer _analyzer = new(source, habits, source.Gaiji.ForHeadwords, log);
        private readonly Dictionary<string, HashSet<long>> _sharedKeys = [];

        // The table has reported the damage in the indexes, and a search would count it again for each key.
        private readonly Searcher _searcher = new(source, new ProblemLog());

        public EntryBatch Check(CutBatch cuts)
        {
            EntryBatch batch = _composer.Compose(cuts, check._table);
            for (int i = 0; i < cuts.Count; i++)
            {
                (BatchedEntry composed, int keys) = (batch.Entries[i], batch.Entries[i].KeyCount);
                RawEntry entry = cuts[i];
                Interlocked.Add(ref check._keys, keys);
                foreach (string key in batch.Pack(composed.FirstKey, composed.FirstKey + keys).GetRange(0, keys))
                {
                    if (!Finds(key, entry.Records))
                    {
                        check.LostKeys.Add(entry.Position);
                    }
                }

                if (entry.Kind == EntryKind.Article && _analyzer.Analyze(entry).Terms.Count == 0)
                {
                    check.WordlessEntries.Add(entry.Position);
                }
            }

            return batch;
        }

        private bool Finds(string key, ReadOnlySpan<TaggedPosition> records)
        {
            if (!_sharedKeys.TryGetValue(key, out HashSet<long>? found))
            {
                found = [.. _searcher.FindHits(key, SearchMethod.Exact).Select(hit => hit.Text)];
                if (found.Count > ManyHits)
                {
                    _sharedKeys[key] = found;
                }
            }

            foreach (TaggedPosition record in records)
            {
                if (found.Contains(record.Position))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
