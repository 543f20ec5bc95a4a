using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Layout.Cutting;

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
    /// <summary>The counts of a whole read, once it has ended.</summary>
    public CuttingTally? Tally { get; private set; }

    /// <summary>Positions in the entries that are wanted, in the order wanted; null for all the entries.</summary>
    public IReadOnlyList<long>? Selection { get; init; }

    /// <summary>As <see cref="Read"/>, for all the entries with their keys, and with reports of the progress.</summary>
    public static IEnumerable<T> ReadAll<T>(
        SubbookSource source,
        ProblemLog log,
        Action<double> onProgress,
        Func<Func<CutBatch, T>> newWorker
    )
    {
        onProgress(0);
        var reader = new BookOrderReader(source, source.Headwords.Read(withKeys: true, log), log);
        foreach ((T made, double progress) in reader.Read(() => WithProgress(newWorker())))
        {
            onProgress(progress);
            yield return made;
        }

        static Func<CutBatch, Tuple<T, double>> WithProgress(Func<CutBatch, T> work) =>
            batch => new(work(batch), batch.Progress);
    }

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

    private static Func<CutBatch, T> Handling<T>(Func<CutBatch, T> work) =>
        batch =>
        {
            T result = work(batch);
            batch.Return();
            return result;
        };

    private IEnumerable<CutBatch> Walk(CancellationToken stop)
    {
        EntryWalker walker = source.NewWalker(headwords, menus: null, log, stop);
        foreach (CutBatch batch in walker.Walk())
        {
            yield return batch;
        }

        Tally = walker.Tally;
        if (Tally.FindDoubt(source.StopCode != 0) is { } doubt)
        {
            string remedy =
                source.StopCode != 0
                    ? "Leave the stop code out, or try another, such as 1F090001"
                    : "If so, give -StopCode or --stop-code the escape that opens articles, such as 1F090001";
            log.Warning(
                source.Files.Text.Path,
                $"the entries may be cut wrongly: {doubt.Reason}",
                doubt.Position,
                remedy
            );
        }
    }

    private IEnumerable<CutBatch> Select(IReadOnlyList<long> positions, CancellationToken stop)
    {
        EntryFinder finder = source.NewFinder(log);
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
            EntryBounds entry = finder.Locate(position);
            if (taken.Add(entry.Position))
            {
                batch.Add(entry, finder.Read(entry).Text);
            }
        }
        catch (EpwingException damage)
        {
            log.Error(damage, lostEntry: position);
        }
    }
}
