using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Measures how much of a shape's outline runs in each of 8 directions, around each point of a grid over the shape.
/// The result hardly depends on the shape's size, or on the thickness of its strokes.
/// </summary>
internal static class Edges
{
    public const int Count = Grid * Grid * Directions;
    public const int CoarseCount = Count / 4;

    private const int Directions = 8;
    private const int Grid = 8;

    // The ink is stretched to Span, with room around it for the filters.
    private const int Span = 32;
    private const int Side = 36;
    private const int Stride = 48;

    /// <summary>For each line of the grid, the Gaussian weight of each line of the picture.</summary>
    private static readonly float[] Pooling =
    [
        .. from line in Enumerable.Range(0, Grid)
        from pixel in Enumerable.Range(0, Side)
        let distance = pixel - 3.5 - (line * Span / Grid)
        select Math.Abs(distance) < 5 ? (float)Math.Exp(-distance * distance / 8) : 0,
    ];

    /// <summary>The edges of the ink in a box, on a grid of 8 by 8.</summary>
    public static float[] Measure(Ink cell, Box box) => Pool(Blur(Stretch(cell, box)));

    /// <summary>The same edges on a grid of 4 by 4.</summary>
    [MethodImpl(Platform.Hot)]
    public static float[] Coarsen(float[] edges)
    {
        float[] coarse = new float[CoarseCount];
        for (int i = 0; i < edges.Length; i++)
        {
            (int row, int column) = (i / Directions / Grid, i / Directions % Grid);
            coarse[(((row / 2 * (Grid / 2)) + (column / 2)) * Directions) + (i % Directions)] += edges[i];
        }

        return coarse;
    }

    /// <summary>Scales the ink to the middle of a square, giving more room to the parts with more strokes.</summary>
    [MethodImpl(Platform.Hot)]
    private static float[] Stretch(Ink cell, Box box)
    {
        float[] columnCrossings = new float[box.Width];
        float[] rowCrossings = new float[box.Height];
        for (int y = 0; y < box.Height; y++)
        {
            for (int x = 0; x < box.Width; x++)
            {
                (int left, int top) = (box.Left + x, box.Top + y);
                if (cell[left, top])
                {
                    columnCrossings[x] += (cell[left - 1, top] ? 0 : 1) + (cell[left + 1, top] ? 0 : 1);
                    rowCrossings[y] += (cell[left, top - 1] ? 0 : 1) + (cell[left, top + 1] ? 0 : 1);
                }
            }
        }

        double longer = Math.Max(box.Width, box.Height);
        float[] columns = Spread(columnCrossings, (float)(Span * Math.Sqrt(box.Width / longer)));
        float[] rows = Spread(rowCrossings, (float)(Span * Math.Sqrt(box.Height / longer)));
        float[] picture = new float[Side * Stride];
        Span<float> line = stackalloc float[Stride];
        for (int y = 0; y < box.Height; y++)
        {
            line.Clear();
            for (int x = 0; x < box.Width; x++)
            {
                for (int to = (int)columns[x]; to < columns[x + 1] && cell[box.Left + x, box.Top + y]; to++)
                {
                    line[to] += Overlap(to, columns[x], columns[x + 1]);
                }
            }

            for (int to = (int)rows[y]; to < rows[y + 1]; to++)
            {
                Vectors.Add(picture.AsSpan(to * Stride), line, Overlap(to, rows[y], rows[y + 1]));
            }
        }

        return picture;
    }

    /// <summary>The borders of lines that share a length: half of it equally, and half by their crossings.</summary>
    [MethodImpl(Platform.Hot)]
    private static float[] Spread(float[] crossings, float length)
    {
        float total = crossings.Sum();
        float[] borders = new float[crossings.Length + 1];
        borders[0] = (Side - length) / 2;
        for (int i = 0; i < crossings.Length; i++)
        {
            borders[i + 1] = borders[i] + (length / 2 * ((1f / crossings.Length) + (crossings[i] / total)));
        }

        return borders;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Overlap(int pixel, float start, float end) =>
        (end < pixel + 1 ? end : pixel + 1) - (start > pixel ? start : pixel);

    /// <summary>Blurs by [1 2 1] both ways. The result has a blank line added on every side.</summary>
    [MethodImpl(Platform.Hot)]
    private static float[] Blur(float[] picture)
    {
        float[] blurred = new float[(Side + 4) * Stride];
        for (int y = 0; y < 3; y++)
        {
            for (int x = 0; x < 3; x++)
            {
                Vectors.Add(blurred.AsSpan((y * Stride) + x), picture, (y == 1 ? 2 : 1) * (x == 1 ? 2 : 1));
            }
        }

        return blurred;
    }

    /// <summary>Splits each Sobel gradient between an axis and a diagonal, and sums those up around the grid.</summary>
    [MethodImpl(Platform.Hot)]
    private static float[] Pool(float[] blurred)
    {
        const int LineLength = Side * Directions;
        const float Root2 = 1.4142135f;
        float[] bands = new float[Grid * LineLength];
        Span<float> line = stackalloc float[LineLength];
        for (int y = 0; y < Side; y++)
        {
            line.Clear();
            for (int x = 0; x < Side; x++)
            {
                int at = ((y + 1) * Stride) + x + 1;
                float falling = blurred[at + Stride + 1] - blurred[at - Stride - 1];
                float rising = blurred[at - Stride + 1] - blurred[at + Stride - 1];
                float across = falling + rising + (2 * (blurred[at + 1] - blurred[at - 1]));
                float down = falling - rising + (2 * (blurred[at + Stride] - blurred[at - Stride]));
                (int west, int north) = (across < 0 ? 1 : 0, down < 0 ? 1 : 0);
                (across, down) = (Math.Abs(across), Math.Abs(down));
                line[(x * Directions) + (across > down ? west : 2 + north)] = Math.Abs(across - down);
                line[(x * Directions) + 4 + west + (2 * north)] = Root2 * (across < down ? across : down);
            }

            for (int row = 0; row < Grid; row++)
            {
                if (Pooling[(row * Side) + y] is > 0 and float weight)
                {
                    Vectors.Add(bands.AsSpan(row * LineLength), line, weight);
                }
            }
        }

        float[] edges = new float[Count];
        for (int point = 0; point < Grid * Grid; point++)
        {
            for (int x = 0; x < Side; x++)
            {
                float weight = Pooling[(point % Grid * Side) + x];
                for (int direction = 0; weight > 0 && direction < Directions; direction++)
                {
                    edges[(point * Directions) + direction] +=
                        weight * bands[(point / Grid * LineLength) + (x * Directions) + direction];
                }
            }
        }

        return edges;
    }
}
