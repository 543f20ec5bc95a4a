using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>Arithmetic on rows of numbers, in vector instructions. Lengths are multiples of 16.</summary>
internal static class Vectors
{
    /// <summary>Adds <paramref name="row"/> times <paramref name="factor"/> to <paramref name="sum"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<float> sum, ReadOnlySpan<float> row, float factor)
    {
        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(sum);
        ReadOnlySpan<Vector<float>> terms = Of(row);
        for (int i = 0; i < terms.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        ReadOnlySpan<Vector<float>> left = Of(first);
        ReadOnlySpan<Vector<float>> right = Of(second)[..left.Length];
        Vector<float> sum = default;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return Vector.Dot(sum, Vector<float>.One);
    }

    /// <summary>The dot products of <paramref name="input"/> with the first four rows of a matrix.</summary>
    [MethodImpl(Platform.Hot)]
    public static Vector4 DotFour(ReadOnlySpan<float> input, ReadOnlySpan<float> matrix)
    {
        ReadOnlySpan<Vector<float>> values = Of(input);
        ReadOnlySpan<Vector<float>> rows = Of(matrix);
        int length = values.Length;
        ReadOnlySpan<Vector<float>> first = rows.Slice(0, length);
        ReadOnlySpan<Vector<float>> second = rows.Slice(length, length);
        ReadOnlySpan<Vector<float>> third = rows.Slice(2 * length, length);
        ReadOnlySpan<Vector<float>> fourth = rows.Slice(3 * length, length);
        Vector<float> a = default,
            b = default,
            c = default,
            d = default;
        for (int i = 0; i < values.Length; i++)
        {
            Vector<float> value = values[i];
            a += value * first[i];
            b += value * second[i];
            c += value * third[i];
            d += value * fourth[i];
        }

        Vector<float> one = Vector<float>.One;
        return new Vector4(Vector.Dot(a, one), Vector.Dot(b, one), Vector.Dot(c, one), Vector.Dot(d, one));
    }

    [MethodImpl(Platform.Hot)]
    public static void ScaleToUnitLength(Span<float> row)
    {
        float squares = float.Epsilon;
        foreach (float value in row)
        {
            squares += value * value;
        }

        float factor = 1 / (float)Math.Sqrt(squares);
        foreach (ref float value in row)
        {
            value *= factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector<float>> Of(ReadOnlySpan<float> row) =>
        MemoryMarshal.Cast<float, Vector<float>>(row);
}
