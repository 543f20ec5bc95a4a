using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Entries that are cut but not yet rendered, with a copy of their text, so that another thread can take them. A
/// subentry comes after its article, and shares its bytes.
/// </summary>
internal sealed class CutBatch
{
    private const int FullAt = 24 << 10;
    private const int LargestSpare = 2 << 20;

    private static readonly ConcurrentStack<CutBatch> Spares = new();

    private readonly ByteBuffer _bytes = new(2 * FullAt);
    private Slot[] _slots = new Slot[256];
    private HeadwordTable? _headwords;

    // Where the last text that was copied starts, and what to add to a position in it to get its place in the bytes.
    private long _holder;
    private long _shift;

    public int Count { get; private set; }

    /// <summary>How many entries of the read came before this batch.</summary>
    public int Before { get; set; }

    public bool IsFull => _bytes.Length >= FullAt;

    /// <summary>How much of the read is done with this batch, from 0 to 1.</summary>
    public double Progress { get; set; }

    public RawEntry this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Slot slot = ref _slots[number];
            var text = new Passage(slot.Start, _bytes.Span.Slice(slot.Place, slot.Length), slot.IsNarrow);
            ReadOnlySpan<TaggedPosition> records = _headwords!.RecordsOf(slot.FirstIndexed, slot.EndIndexed);
            long position = records.IsEmpty ? slot.Start : records[0].Position;
            return new RawEntry(slot.Kind, position, text, records) { Holder = slot.Holder };
        }
    }

    /// <summary>An empty batch, a used one if there is any: touching fresh memory costs more than filling it.</summary>
    public static CutBatch Rent(HeadwordTable headwords)
    {
        CutBatch batch = Spares.TryPop(out CutBatch? spare) ? spare : new CutBatch();
        batch._headwords = headwords;
        return batch;
    }

    /// <summary>Gives the batch up for <see cref="Rent"/>, unless a huge entry has blown it up.</summary>
    public void Return()
    {
        if (_bytes.Length <= LargestSpare)
        {
            (_bytes.Length, Count, _headwords) = (0, 0, null);
            Spares.Push(this);
        }
    }

    /// <summary>Makes the records of entries that are in book order quick to get at on this thread.</summary>
    public void FetchRecords()
    {
        if (Count > 0 && _slots[0].FirstIndexed < _slots[Count - 1].EndIndexed)
        {
            _ = _headwords!.Fetch(_headwords.RecordsOf(_slots[0].FirstIndexed, _slots[Count - 1].EndIndexed));
        }
    }

    /// <summary>Copies the text that the entries which are added next lie in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddText(Passage text)
    {
        (_holder, _shift) = (text.Start, _bytes.Length - text.Start);
        _bytes.Append(text.Bytes);
    }

    /// <summary>
    /// Adds an entry, with the numbers of its first indexed position and of the first that is not its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Cut cut, int firstIndexed, int endIndexed)
    {
        if (Count == _slots.Length)
        {
            Array.Resize(ref _slots, 2 * Count);
        }

        (int place, int length) = ((int)(cut.Text.Start + _shift), (int)cut.Text.Length);
        _slots[Count++] = new(cut.Text.Start, _holder, place, length, firstIndexed, endIndexed, cut.Kind, cut.IsNarrow);
    }

    /// <summary>Adds an entry that was found by itself, with its text.</summary>
    public void Add(in RawEntry entry)
    {
        AddText(entry.Text);
        _holder = entry.Holder;
        int first = _headwords!.Search(entry.Position);
        int end = entry.Records.IsEmpty ? first : _headwords.Search(entry.Records[^1].Position + 1);
        var text = new Extent(entry.Text.Start, entry.Text.End);
        Add(new Cut(entry.Kind, Opening: default, text, entry.Text.IsNarrow), first, end);
    }

    private readonly record struct Slot(
        long Start,
        long Holder,
        int Place,
        int Length,
        int FirstIndexed,
        int EndIndexed,
        EntryKind Kind,
        bool IsNarrow
    );
}
