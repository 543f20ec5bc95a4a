using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Reads a subbook's word and endword indexes into a <see cref="HeadwordTable"/> when that is first needed, and keeps
/// it. Threads share it.
/// </summary>
internal sealed class HeadwordCache(SubbookFiles files, CacheScope cache, CancellationToken cancellation)
{
    private const long BytesOfRecord = 40;

    private readonly object _reading = new();
    private Kept? _kept;

    public bool IsRead => _kept is not null;

    /// <summary>The table, perhaps without its keys. Its damage is left for the callers of Read to report.</summary>
    public HeadwordTable Positions => (_kept ?? Keep(withKeys: false)).Table;

    /// <summary>The table. The log gets the damage that was met in reading it, whenever that was.</summary>
    public HeadwordTable Read(bool withKeys, ProblemLog log)
    {
        Kept kept = Keep(withKeys);
        log.Add(kept.Problems);
        return kept.Table;
    }

    /// <summary>Frees the table's memory.</summary>
    public void Clear() => _kept = null;

    private Kept Keep(bool withKeys)
    {
        lock (_reading)
        {
            if (_kept is not { } kept || (withKeys && !kept.HasKeys))
            {
                Component[] indexes = files.Components.Find(HeadwordTable.EntryIndexes);
                (HeadwordTable table, ProblemLog problems) = cache.Recall(
                    withKeys ? "keys" : "positions",
                    log => HeadwordTable.Read(files.Text, indexes, withKeys, log, cancellation),
                    read =>
                        (BytesOfRecord * read.RecordCount) + (withKeys ? indexes.Sum(index => index.Extent.Length) : 0)
                );
                _kept = kept = new(table, withKeys, problems);
            }

            return kept;
        }
    }

    private sealed record Kept(HeadwordTable Table, bool HasKeys, ProblemLog Problems);
}
