using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// Reads the entries that zero-epwing prints, in its order. That order jumps about the file, and following it would
/// unpack a slice for each entry. So entries are rendered in file order, on every core, and then sorted into place.
/// </summary>
internal static class ClassicReader
{
    private const int EntriesWorthAThread = 4096;
    private const double RenderingShare = 0.7;

    public static IEnumerable<EntryBatch> Read(SubbookSource source, TextFormat format, bool withKeys, ProblemLog log)
    {
        Component[] indexes = source.Components.Find(
            ComponentId.WordAlphabet,
            ComponentId.WordKana,
            ComponentId.WordAsWritten
        );
        var headwords = HeadwordTable.Read(source.Files.Text, indexes, withKeys, log, source.Cancellation);
        var plan = new ClassicPlan(source, format, headwords, new ClassicOrder(headwords), log);
        using var reorder = new ReorderBuffer(2 * headwords.Count);

        int threads = Math.Min(Background.Threads, (headwords.Count / EntriesWorthAThread) + 1);
        IEnumerable<(EntryBatch, int)> RenderShare(int thread, CancellationToken stop)
        {
            (int start, int end) = Background.Share(headwords.Count, thread, threads);
            return new ClassicRenderer(plan, start, end, stop).Render();
        }

        int rendered = 0;
        foreach ((EntryBatch batch, int texts) in Background.Merge(threads, RenderShare, source.Cancellation))
        {
            // The batch has no entries yet. It only tells the caller of the progress.
            reorder.Add(batch.Bytes.Span);
            batch.Progress = RenderingShare * (rendered += texts) / headwords.Count;
            yield return batch;
        }

        var composer = new EntryComposer(source, source.NewRenderer(TextFormat.Plain, log), log);
        foreach (
            EntryBatch batch in Background.Run(
                _ => Collect(reorder, composer, withKeys ? headwords : null),
                source.Cancellation
            )
        )
        {
            yield return batch;
        }
    }

    private static IEnumerable<EntryBatch> Collect(ReorderBuffer reorder, EntryComposer composer, HeadwordTable? keys)
    {
        for (int bucket = 0, rank = 0; bucket < reorder.BucketCount; bucket++)
        {
            reorder.Open(bucket);
            for (int end = rank + (reorder.SlotsPerBucket / 2); rank < end;)
            {
                var batch = EntryBatch.Rent();
                batch.Progress = RenderingShare + ((1 - RenderingShare) * (bucket + 1) / reorder.BucketCount);
                rank = Fill(batch, composer, reorder, rank, end, keys);
                yield return batch;
            }
        }
    }

    /// <summary>Damage may have cost an entry its text, and with that its place, or only its heading.</summary>
    [MethodImpl(Platform.Hot)]
    private static int Fill(
        EntryBatch batch,
        EntryComposer composer,
        ReorderBuffer reorder,
        int rank,
        int end,
        HeadwordTable? keys
    )
    {
        for (; rank < end && !batch.IsFull; rank++)
        {
            if (reorder.TryGet(ClassicRenderer.TextSlot(rank), out RawText text))
            {
                bool hasHeading = reorder.TryGet(ClassicRenderer.HeadingSlot(rank), out RawText heading);
                composer.Compose(batch, text, hasHeading ? heading : text.Slice(0, 0), keys);
            }
        }

        return rank;
    }
}
