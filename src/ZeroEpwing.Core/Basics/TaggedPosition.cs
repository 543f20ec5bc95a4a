using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>
/// A position and the number of whatever points at it, packed into eight bytes so that millions sort quickly.
/// </summary>
internal readonly struct TaggedPosition(long position, int tag)
{
    private const int TagBits = 64 - Limits.PositionBits;
    private const int DigitBits = 10;
    private const int DigitMask = (1 << DigitBits) - 1;

    private readonly ulong _packed = ((ulong)position << TagBits) | (uint)tag;

    public long Position => (long)(_packed >> TagBits);

    public int Tag => (int)_packed & ((1 << TagBits) - 1);

    /// <summary>
    /// Numbers the positions of some lists from 0, and sorts them; equal ones keep their order. They are dealt out by
    /// their top digit, and each share is then radix-sorted while it is in the processor's cache.
    /// </summary>
    /// <param name="lists">Positions that are all below <paramref name="limit"/>.</param>
    /// <param name="limit">The length of the file.</param>
    [MethodImpl(Platform.Hot)]
    public static TaggedPosition[] Sort(ChunkedList<long>[] lists, long limit)
    {
        int lowBits = 0;
        while (limit >> lowBits > DigitMask)
        {
            lowBits++;
        }

        int[] ends = new int[DigitMask + 2];
        foreach (ChunkedList<long> list in lists)
        {
            for (int i = 0; i < list.Count; i++)
            {
                ends[(list[i] >> lowBits) + 1]++;
            }
        }

        var spare = new TaggedPosition[ends.Max()];
        Accumulate(ends);
        var items = new TaggedPosition[ends[^1]];
        int tag = 0;
        foreach (ChunkedList<long> list in lists)
        {
            for (int i = 0; i < list.Count; i++)
            {
                items[ends[list[i] >> lowBits]++] = new TaggedPosition(list[i], tag++);
            }
        }

        for (int digit = 0, start = 0; start < items.Length; start = ends[digit++])
        {
            SortShare(items.AsSpan(start, ends[digit] - start), spare, lowBits);
        }

        return items;
    }

    [MethodImpl(Platform.Hot)]
    private static void SortShare(Span<TaggedPosition> items, Span<TaggedPosition> spare, int bits)
    {
        Span<int> starts = stackalloc int[DigitMask + 2];
        for (int shift = 0; shift < bits && items.Length > 1; shift += DigitBits)
        {
            starts.Clear();
            foreach (TaggedPosition item in items)
            {
                starts[(int)((item.Position >> shift) & DigitMask) + 1]++;
            }

            Accumulate(starts);
            foreach (TaggedPosition item in items)
            {
                spare[starts[(int)(item.Position >> shift) & DigitMask]++] = item;
            }

            spare[..items.Length].CopyTo(items);
        }
    }

    [MethodImpl(Platform.Hot)]
    private static void Accumulate(Span<int> counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }
}
