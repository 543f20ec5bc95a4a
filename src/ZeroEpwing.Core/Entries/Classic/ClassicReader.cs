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
    private const int MostThreads = 4;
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

        int threads = Math.Min(
            Math.Min(Environment.ProcessorCount, MostThreads),
            (headwords.Count / EntriesWorthAThread) + 1
        );
        int ShareStart(int thread) => (int)((long)headwords.Count * thread / threads);
        int rendered = 0;
        foreach (
            (EntryBatch batch, int texts) in Background.Merge(
                threads,
                (thread, stop) => new ClassicRenderer(plan, ShareStart(thread), ShareStart(thread + 1), stop).Render(),
                source.Cancellation
            )
        )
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
        var parcels = new ByteBuffer();
        int[] places = new int[reorder.SlotsPerBucket];
        for (int bucket = 0; bucket < reorder.BucketCount; bucket++)
        {
            parcels.Length = 0;
            reorder.Take(bucket, parcels);
            Locate(parcels.Span, places);
            for (int rank = 0; rank < places.Length / 2;)
            {
                var batch = EntryBatch.Rent();
                batch.Progress = RenderingShare + ((1 - RenderingShare) * (bucket + 1) / reorder.BucketCount);
                rank = Fill(batch, composer, parcels.Span, places, rank, keys);
                yield return batch;
            }
        }
    }

    /// <summary>Notes where the parcel of each of a bucket's slots is; -1 where damage cost it.</summary>
    [MethodImpl(Platform.Hot)]
    private static void Locate(ReadOnlySpan<byte> parcels, int[] places)
    {
        places.AsSpan().Fill(-1);
        for (int place = 0; place < parcels.Length;)
        {
            var parcel = new Parcel(parcels[place..]);
            places[parcel.Slot % places.Length] = place;
            place += parcel.Bytes.Length;
        }
    }

    [MethodImpl(Platform.Hot)]
    private static int Fill(
        EntryBatch batch,
        EntryComposer composer,
        ReadOnlySpan<byte> parcels,
        int[] places,
        int rank,
        HeadwordTable? keys
    )
    {
        for (; rank < places.Length / 2 && !batch.IsFull; rank++)
        {
            if (places[ClassicRenderer.TextSlot(rank)] is >= 0 and int textPlace)
            {
                Passage text = new Parcel(parcels[textPlace..]).Rendered;
                Passage heading = places[ClassicRenderer.HeadingSlot(rank)] is >= 0 and int place
                    ? new Parcel(parcels[place..]).Rendered
                    : text.Slice(0, 0);
                composer.Compose(batch, text, heading, keys);
            }
        }

        return rank;
    }
}
