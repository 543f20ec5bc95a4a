using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ZeroEpwing.Layout;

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

    private static readonly ConcurrentStack<EntryBatch> Spares = new();

    private readonly List<int> _bounds = [0];
    private BatchedEntry[] _entries = new BatchedEntry[capacity / 128];

    /// <summary>Append a string here, then call <see cref="EndString"/>.</summary>
    public ByteBuffer Bytes { get; } = new(capacity);

    public int Count { get; private set; }

    public int StringCount => _bounds.Count - 1;

    public bool IsFull => Bytes.Length >= FullAt;

    /// <summary>How much of the read is done with this batch, from 0 to 1.</summary>
    public double Progress { get; set; }

    public ReadOnlySpan<BatchedEntry> Entries => _entries.AsSpan(0, Count);

    /// <summary>The bytes appended since the last string ended.</summary>
    public ReadOnlySpan<byte> Pending => Bytes.Span[_bounds[^1]..];

    public ReadOnlySpan<byte> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes.Span[_bounds[number].._bounds[number + 1]];
    }

    /// <summary>An empty batch, a used one if there is any: touching fresh memory costs more than filling it.</summary>
    public static EntryBatch Rent() => Spares.TryPop(out EntryBatch? spare) ? spare : new EntryBatch();

    /// <summary>Gives the batch up for <see cref="Rent"/>, unless a huge entry has blown it up.</summary>
    public void Return()
    {
        if (Bytes.Length <= LargestSpare)
        {
            Clear();
            Spares.Push(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string GetString(int number) => Bytes.GetString(_bounds[number], _bounds[number + 1] - _bounds[number]);

    [MethodImpl(Platform.Hot)]
    public string[] GetStrings(int first, int count)
    {
        string[] strings = count == 0 ? [] : new string[count];
        for (int i = 0; i < count; i++)
        {
            strings[i] = GetString(first + i);
        }

        return strings;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndString() => _bounds.Add(Bytes.Length);

    public void DropPending() => Bytes.Length = _bounds[^1];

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

    public void Clear()
    {
        _bounds.RemoveRange(1, StringCount);
        (Bytes.Length, Count) = (0, 0);
    }
}
