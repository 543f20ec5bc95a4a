using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>The direction of each class, and the search for those nearest to a glyph's.</summary>
/// <remarks>
/// Stored as their count, then 80 bytes for each: 160 values of four bits, the low half of a byte first, from which 7.5
/// is to be taken. Comparing only the signs takes three instructions a class, and leaves few to be compared in full.
/// </remarks>
internal sealed class Prototypes
{
    private const int Dimensions = 160;
    private const int PackedSize = Dimensions / 2;
    private const int ShortlistLength = 300;
    private const int ClassesInCache = 1024;
    private const float Middle = 7.5f;

    /// <summary>The two values that each byte stands for.</summary>
    private static readonly Vector2[] Levels =
    [
        .. Enumerable.Range(0, 256).Select(both => new Vector2((both & 15) - Middle, (both >> 4) - Middle)),
    ];

    private readonly byte[] _packed;
    private readonly Signs[] _signs;

    [MethodImpl(Platform.Hot)]
    public Prototypes(BinaryReader model)
    {
        _signs = new Signs[model.ReadInt32()];
        _packed = model.ReadBytes(Count * PackedSize);
        for (int i = 0; i < _signs.Length; i++)
        {
            _signs[i] = Signs.Of(_packed.AsSpan(i * PackedSize, PackedSize));
        }
    }

    public int Count => _signs.Length;

    /// <summary>For each direction, a few hundred classes around it, with their cosines.</summary>
    public IEnumerable<List<(int Class, float Cosine)>> FindNear(float[][] directions)
    {
        Shortlist[] shortlists = Array.ConvertAll(directions, direction => new Shortlist(_signs, Signs.Of(direction)));
        for (int start = 0; start < Count; start += ClassesInCache)
        {
            foreach (Shortlist shortlist in shortlists)
            {
                shortlist.Scan(start, Math.Min(Count, start + ClassesInCache));
            }
        }

        return directions.Zip(shortlists, Compare);
    }

    [MethodImpl(Platform.Hot)]
    private List<(int, float)> Compare(float[] direction, Shortlist shortlist)
    {
        float[] values = new float[Dimensions];

        // Two values are copied at once, as one double.
        Span<double> pairs = MemoryMarshal.Cast<float, double>(values.AsSpan());
        ReadOnlySpan<double> levels = MemoryMarshal.Cast<Vector2, double>(Levels.AsSpan());
        List<(int, float)> near = new(2 * ShortlistLength);
        foreach (int index in shortlist.Finish())
        {
            ReadOnlySpan<byte> packed = _packed.AsSpan(index * PackedSize, pairs.Length);
            for (int i = 0; i < pairs.Length; i++)
            {
                pairs[i] = levels[packed[i]];
            }

            near.Add((index, Vectors.Dot(values, direction) / (float)Math.Sqrt(Vectors.Dot(values, values))));
        }

        return near;
    }

    /// <summary>The classes whose signs differ least from those wanted. The limit tightens as they turn up.</summary>
    private sealed class Shortlist(Signs[] signs, Signs wanted)
    {
        private readonly List<int> _passed = new(8 * ShortlistLength);
        private readonly int[] _counts = new int[Dimensions + 1];
        private int _limit = Dimensions;
        private int _withinLimit;

        [MethodImpl(Platform.Hot)]
        public void Scan(int start, int end)
        {
            ReadOnlySpan<Signs> block = signs.AsSpan(start, end - start);
            Signs sought = wanted;
            for (int i = 0; i < block.Length; i++)
            {
                int distance = block[i].DistanceTo(sought);
                if (distance <= _limit)
                {
                    Pass(start + i, distance);
                }
            }
        }

        public List<int> Finish() => _passed.FindAll(index => signs[index].DistanceTo(wanted) <= _limit);

        [MethodImpl(Platform.Hot | MethodImplOptions.NoInlining)]
        private void Pass(int index, int distance)
        {
            _passed.Add(index);
            _counts[distance]++;
            for (_withinLimit++; _withinLimit - _counts[_limit] >= ShortlistLength; _limit--)
            {
                _withinLimit -= _counts[_limit];
            }
        }
    }

    /// <summary>
    /// A bit for each dimension, set if it is positive. Their order is whatever is quickest to gather.
    /// </summary>
    private readonly struct Signs(ulong first, ulong second, ulong third)
    {
        private readonly ulong _first = first;
        private readonly ulong _second = second;
        private readonly ulong _third = third;

        public static Signs Of(float[] direction)
        {
            byte[] packed = new byte[PackedSize];
            for (int i = 0; i < Dimensions; i++)
            {
                packed[i / 2] |= (byte)(direction[i] > 0 ? 8 << (i % 2 * 4) : 0);
            }

            return Of(packed);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Signs Of(ReadOnlySpan<byte> packed)
        {
            ReadOnlySpan<ulong> words = MemoryMarshal.Cast<byte, ulong>(packed);
            return new Signs(Gather(words[..4]), Gather(words[4..8]), Gather(words[8..]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int DistanceTo(Signs other) =>
            Platform.PopCount(_first ^ other._first)
            + Platform.PopCount(_second ^ other._second)
            + Platform.PopCount(_third ^ other._third);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong Gather(ReadOnlySpan<ulong> words)
        {
            ulong bits = 0;
            foreach (ulong word in words)
            {
                bits = (bits >> 1) | (word & 0x8888_8888_8888_8888);
            }

            return bits;
        }
    }
}
