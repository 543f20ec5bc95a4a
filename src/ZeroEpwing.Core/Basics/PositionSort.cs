using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>
/// Sorts millions of positions on every core. They are dealt into piles by their top digit, and each pile is then
/// radix-sorted while it is in the processor's cache.
/// </summary>
internal static class PositionSort
{
    private const int DigitBits = 10;
    private const int Digits = 1 << DigitBits;
    private const int PositionsWorthAThread = 64 << 10;

    /// <summary>Numbers the positions of some lists from 0, and sorts them. Equal ones keep their order.</summary>
    /// <param name="lists">Positions that are all below <paramref name="limit"/>.</param>
    /// <param name="limit">The length of the file.</param>
    public static TaggedPosition[] Sort(ChunkedList<long>[] lists, long limit)
    {
        int lowBits = 0;
        while (limit >> lowBits >= Digits)
        {
            lowBits++;
        }

        List<ReadOnlyMemory<long>> chunks = [.. lists.SelectMany(list => list.Chunks)];
        int count = lists.Sum(list => list.Count);
        int threads = Math.Min(Background.Threads, (count / PositionsWorthAThread) + 1);
        var dealers = new Dealer[threads];
        Background.For(threads, thread =>
        {
            (int start, int end) = Background.Share(chunks.Count, thread, threads);
            dealers[thread] = new Dealer(chunks, start, end, lowBits);
        });

        int[] piles = PlacePiles(dealers);
        TaggedPosition[] items = Platform.Allocate<TaggedPosition>(count);
        Background.For(threads, thread => dealers[thread].Deal(items));
        Background.For(threads, thread =>
        {
            TaggedPosition[] spare = [];
            for (int pile = thread; pile < Digits; pile += threads)
            {
                SortPile(items.AsSpan(piles[pile], piles[pile + 1] - piles[pile]), ref spare, lowBits);
            }
        });
        return items;
    }

    /// <summary>Gives each dealer its stretch of each pile, and returns the bounds of the piles.</summary>
    private static int[] PlacePiles(Dealer[] dealers)
    {
        int[] starts = new int[Digits + 1];
        for (int pile = 0, next = 0; pile < Digits; starts[++pile] = next)
        {
            foreach (Dealer dealer in dealers)
            {
                (dealer.Places[pile], next) = (next, next + dealer.Places[pile]);
            }
        }

        return starts;
    }

    [MethodImpl(Platform.Hot)]
    private static void SortPile(Span<TaggedPosition> pile, ref TaggedPosition[] spare, int bits)
    {
        Span<TaggedPosition> sorted = spare = spare.Length < pile.Length ? new TaggedPosition[2 * pile.Length] : spare;
        Span<int> places = stackalloc int[Digits];
        for (int shift = 0; shift < bits && pile.Length > 1; shift += DigitBits)
        {
            places.Clear();
            foreach (TaggedPosition item in pile)
            {
                places[(int)(item.Position >> shift) & (Digits - 1)]++;
            }

            for (int digit = 0, next = 0; digit < Digits; digit++)
            {
                (places[digit], next) = (next, next + places[digit]);
            }

            foreach (TaggedPosition item in pile)
            {
                sorted[places[(int)(item.Position >> shift) & (Digits - 1)]++] = item;
            }

            sorted[..pile.Length].CopyTo(pile);
        }
    }

    /// <summary>Counts one thread's share of the positions, and then deals it.</summary>
    private sealed class Dealer
    {
        private readonly List<ReadOnlyMemory<long>> _chunks;
        private readonly int _firstTag;
        private readonly int _lowBits;

        [MethodImpl(Platform.Hot)]
        public Dealer(List<ReadOnlyMemory<long>> chunks, int start, int end, int lowBits)
        {
            (_chunks, _lowBits) = (chunks.GetRange(start, end - start), lowBits);
            _firstTag = chunks.Take(start).Sum(chunk => chunk.Length);
            int[] counts = Places;
            foreach (ReadOnlyMemory<long> chunk in _chunks)
            {
                foreach (long position in chunk.Span)
                {
                    counts[position >> lowBits]++;
                }
            }
        }

        /// <summary>For each pile, first how many positions it gets, and then where the next goes.</summary>
        public int[] Places { get; } = new int[Digits];

        [MethodImpl(Platform.Hot)]
        public void Deal(TaggedPosition[] items)
        {
            (int[] places, int tag, int lowBits) = (Places, _firstTag, _lowBits);
            foreach (ReadOnlyMemory<long> chunk in _chunks)
            {
                foreach (long position in chunk.Span)
                {
                    items[places[position >> lowBits]++] = new TaggedPosition(position, tag++);
                }
            }
        }
    }
}
