using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>A position and the number of whatever points at it, packed into eight bytes so that millions sort quickly.</summary>
internal readonly struct TaggedPosition(long position, int tag)
{
    private const int TagBits = 64 - Limits.PositionBits;
    private const int DigitBits = 10;
    private const int DigitMask = (1 << DigitBits) - 1;

    private readonly ulong _packed = ((ulong)position << TagBits) | (uint)tag;

    public long Position => (long)(_packed >> TagBits);

    public int Tag => (int)_packed & ((1 << TagBits) - 1);

    /// <summary>A stable radix sort by position. It overwrites <paramref name="items"/>; only the result is meaningful.</summary>
    [MethodImpl(Platform.Hot)]
    public static TaggedPosition[] Sort(TaggedPosition[] items)
    {
        long bitsInUse = 0;
        foreach (TaggedPosition item in items)
        {
            bitsInUse |= item.Position;
        }

        var spare = new TaggedPosition[items.Length];
        for (int shift = 0; bitsInUse >> shift != 0; shift += DigitBits)
        {
            int[] starts = new int[DigitMask + 2];
            foreach (TaggedPosition item in items)
            {
                starts[((item.Position >> shift) & DigitMask) + 1]++;
            }

            for (int digit = 1; digit < starts.Length; digit++)
            {
                starts[digit] += starts[digit - 1];
            }

            foreach (TaggedPosition item in items)
            {
                spare[starts[(item.Position >> shift) & DigitMask]++] = item;
            }

            (items, spare) = (spare, items);
        }

        return items;
    }
}
