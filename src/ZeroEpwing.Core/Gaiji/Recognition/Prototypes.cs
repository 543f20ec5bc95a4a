using System.Buffers;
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
    private const float Middle = 7.5f;

    private static readonly float[] Levels = [.. Enumerable.Range(0, 16).Select(level => level - Middle)];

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

    /// <summary>A few hundred classes around a direction of unit length, in no order, with their cosines.</summary>
    [MethodImpl(Platform.Hot)]
    public List<(int Class, float Cosine)> FindNear(float[] direction)
    {
        Signs wanted = Signs.Of(direction);
        Signs[] signs = _signs;
        byte[] distances = ArrayPool<byte>.Shared.Rent(signs.Length);
        Span<int> counts = stackalloc int[Dimensions + 1];
        for (int i = 0; i < signs.Length; i++)
        {
            counts[distances[i] = signs[i].DistanceTo(wanted)]++;
        }

        int limit = 0;
        for (int found = 0; found < ShortlistLength && limit < counts.Length; limit++)
        {
            found += counts[limit];
        }

        List<(int, float)> near = new(2 * ShortlistLength);
        for (int i = 0; i < signs.Length; i++)
        {
            if (distances[i] < limit)
            {
                near.Add((i, Cosine(direction, _packed.AsSpan(i * PackedSize, PackedSize))));
            }
        }

        ArrayPool<byte>.Shared.Return(distances);
        return near;
    }

    [MethodImpl(Platform.Hot)]
    private static float Cosine(float[] direction, ReadOnlySpan<byte> packed)
    {
        float[] levels = Levels;
        (float product, float squares) = (0, 0);
        for (int i = 0; i < packed.Length; i++)
        {
            (float low, float high) = (levels[packed[i] & 15], levels[packed[i] >> 4]);
            product += (low * direction[2 * i]) + (high * direction[(2 * i) + 1]);
            squares += (low * low) + (high * high);
        }

        return product / (float)Math.Sqrt(squares);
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
        public byte DistanceTo(in Signs other) =>
            (byte)(
                Platform.PopCount(_first ^ other._first)
                + Platform.PopCount(_second ^ other._second)
                + Platform.PopCount(_third ^ other._third)
            );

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
