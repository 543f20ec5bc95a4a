using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads many entries of a subbook on every core. The text is cut in file order, so each compressed slice is unpacked
/// about once, and the threads then work on a batch each.
/// </summary>
/// <param name="source">The subbook.</param>
/// <param name="headwords">Its indexes.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class BookOrderReader(SubbookSource source, HeadwordTable headwords, ProblemLog log)
{
    /// <summary>Positions in the entries that are wanted, in the order wanted; null for all the entries.</summary>
    public IReadOnlyList<long>? Selection { get; init; }

    /// <summary>Yields what the workers make of each batch, in order, and a little ahead of the caller.</summary>
    /// <param name="newWorker">Is called once on each thread. A batch is valid only while its worker has it.</param>
    public IEnumerable<T> Read<T>(Func<Func<CutBatch, T>> newWorker)
        where T : class
    {
        bool isSmall = source.Files.Text.Length <= SubbookLayout.SmallFileBytes;
        return Pipeline.Map<CutBatch, T>(
            stop => Numbered(Selection is null ? Walk(stop) : Select(Selection, stop)),
            isSmall ? 1 : Background.Threads,
            () => Handling(newWorker()),
            source.Cancellation
        );
    }

    private static IEnumerable<CutBatch> Numbered(IEnumerable<CutBatch> batches)
    {
        int count = 0;
        foreach (CutBatch batch in batches)
        {
            (batch.Before, count) = (count, count + batch.Count);
            yield return batch;
        }
    }

    private Func<CutBatch, T> Handling<T>(Func<CutBatch, T> work) =>
        batch =>
        {
            if (Selection is null)
            {
                batch.FetchRecords();
            }

            T result = work(batch);
            batch.Return();
            return result;
        };

    private IEnumerable<CutBatch> Walk(CancellationToken stop) =>
        new EntryWalker(source.NewSequentialCutter(headwords, log), menus: null, log, stop).Walk();

    private IEnumerable<CutBatch> Select(IReadOnlyList<long> positions, CancellationToken stop)
    {
        EntryFinder finder = source.NewFinder(log, () => headwords);
        HashSet<long> taken = [];
        for (int next = 0; next < positions.Count;)
        {
            var batch = CutBatch.Rent(headwords);
            while (next < positions.Count && !batch.IsFull)
            {
                stop.ThrowIfCancellationRequested();
                Add(batch, finder, positions[next++], taken);
            }

            batch.Progress = (double)next / positions.Count;
            yield return batch;
        }
    }

    private void Add(CutBatch batch, EntryFinder finder, long position, HashSet<long> taken)
    {
        try
        {
            RawEntry entry = finder.FindHolder(position);
            if (taken.Add(entry.Position))
            {
                batch.Add(entry);
            }
        }
        catch (EpwingException damage)
        {
            log.Error(damage, lostEntry: position);
        }
    }
}
