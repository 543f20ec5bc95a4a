using System.Runtime.CompilerServices;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing.Entries;

/// <summary>
/// An entry in a batch. Its strings are numbered from <paramref name="Text"/> on: the text, the headings, then the
/// keys.
/// </summary>
internal readonly record struct BatchedEntry(
    EntryKind Kind,
    long Position,
    long HeadingPosition,
    int Text,
    int HeadingCount,
    int KeyCount
)
{
    public int FirstHeading => Text + 1;

    public int FirstKey => FirstHeading + HeadingCount;
}

/// <summary>
/// Rendered entries, as UTF-8 in one buffer. This is what passes from readers to writers, and between threads.
/// </summary>
internal sealed class EntryBatch(int capacity = EntryBatch.Capacity)
{
    /// <summary>Keeps a batch in the processor's cache and off the large object heap.</summary>
    public const int Capacity = 64 << 10;

    public const int FullAt = Capacity - (8 << 10);

    private const int LargestSpare = 2 << 20;

    private static readonly Pool<EntryBatch> Spares = new(() => new EntryBatch());

    // Where each string starts, and the last ends.
    private int[] _bounds = new int[capacity / 32];
    private BatchedEntry[] _entries = new BatchedEntry[capacity / 128];

    /// <summary>Append a string here, then call <see cref="EndString"/>.</summary>
    public ByteBuffer Bytes { get; } = new(capacity);

    public int Count { get; private set; }

    public int StringCount { get; private set; }

    public bool IsFull => Bytes.Length >= FullAt;

    /// <summary>How much of the read is done with this batch, from 0 to 1.</summary>
    public double Progress { get; set; }

    public ReadOnlySpan<BatchedEntry> Entries => _entries.AsSpan(0, Count);

    /// <summary>The bytes appended since the last string ended.</summary>
    public ReadOnlySpan<byte> Pending
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes.Span[_bounds[StringCount]..];
    }

    public ReadOnlySpan<byte> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes.Span[_bounds[number].._bounds[number + 1]];
    }

    /// <summary>An empty batch.</summary>
    public static EntryBatch Rent() => Spares.Rent();

    /// <summary>Gives the batch up for <see cref="Rent"/>, unless a huge entry has blown it up.</summary>
    public void Return()
    {
        if (Bytes.Length <= LargestSpare)
        {
            Clear();
            Spares.Push(this);
        }
    }

    /// <summary>A string and all those after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> From(int number) => Bytes.Span[_bounds[number]..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LengthOf(int number) => _bounds[number + 1] - _bounds[number];

    /// <summary>A copy of the strings from one number up to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedStrings Pack(int first, int end) => new(Bytes.Span, _bounds.AsSpan(first, end - first + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndString()
    {
        if (++StringCount == _bounds.Length)
        {
            Array.Resize(ref _bounds, 2 * StringCount);
        }

        _bounds[StringCount] = Bytes.Length;
    }

    public void DropPending() => Bytes.Length = _bounds[StringCount];

    /// <summary>Adds an entry whose strings have been ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(BatchedEntry entry)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        _entries[Count++] = entry;
    }

    public void Clear() => (Bytes.Length, Count, StringCount) = (0, 0, 0);
}
