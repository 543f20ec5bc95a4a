using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Entries that are cut but not yet rendered, with a copy of their text, so that another thread can take them. A
/// subentry comes after its article, and shares its bytes.
/// </summary>
internal sealed class CutBatch
{
    private const int FullAt = 24 << 10;
    private const int LargestSpare = 2 << 20;

    private static readonly Pool<CutBatch> Spares = new(() => new CutBatch());

    private readonly ByteBuffer _bytes = new(2 * FullAt);
    private Slot[] _slots = new Slot[256];
    private HeadwordTable? _headwords;

    // What to add to a position in the last text that was copied, to get its place in the bytes.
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
            var text = new RawText(slot.Start, _bytes.Span.Slice(slot.Place, slot.Length), slot.IsNarrow);
            ReadOnlySpan<TaggedPosition> records = _headwords!.RecordsOf(slot.FirstIndexed, slot.EndIndexed);
            return new RawEntry(slot.Kind, slot.Position, text, records) { Holder = slot.Holder };
        }
    }

    /// <summary>An empty batch.</summary>
    public static CutBatch Rent(HeadwordTable headwords)
    {
        CutBatch batch = Spares.Rent();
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

    /// <summary>Copies the text that the entries which are added next lie in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddText(RawText text)
    {
        _shift = _bytes.Length - text.Start;
        _bytes.Append(text.Bytes);
    }

    /// <summary>
    /// Adds an entry, with the numbers of its first indexed position and of the first that is not its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in EntryBounds entry, int firstIndexed, int endIndexed)
    {
        if (Count == _slots.Length)
        {
            Array.Resize(ref _slots, 2 * Count);
        }

        _slots[Count++] = new Slot(
            entry.Position,
            entry.Text.Start,
            entry.Holder,
            (int)(entry.Text.Start + _shift),
            (int)entry.Text.Length,
            firstIndexed,
            endIndexed,
            entry.Kind,
            entry.IsNarrow
        );
    }

    /// <summary>Adds an entry that was found by itself, with its text.</summary>
    public void Add(in EntryBounds entry, RawText text)
    {
        AddText(text);
        Add(entry, _headwords!.Search(entry.Opening.Start), _headwords.Search(entry.Opening.End));
    }

    private readonly record struct Slot(
        long Position,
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
