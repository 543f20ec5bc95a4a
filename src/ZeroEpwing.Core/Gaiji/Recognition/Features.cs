using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Describes a glyph by numbers that change little from font to font. The model is trained on these very numbers, so
/// any change here needs a new model.
/// </summary>
/// <remarks>
/// <code>
///   0  512  how much edge runs in each of 8 directions, around each point of an 8 by 8 grid over the ink
/// 512   16  where the ink lies in its cell
/// 528  112  the top and bottom of the ink, pixel by pixel, where accents are
/// </code>
/// </remarks>
internal static class Features
{
    /// <summary>The count without the accents' pixels, which tell nothing about a kanji.</summary>
    public const int ShapeCount = EdgeCount + 16;

    public const int Count = ShapeCount + 112;

    private const int Directions = 8;
    private const int Grid = 8;
    private const int EdgeCount = Grid * Grid * Directions;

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

    /// <summary>The features of a cell that is not blank.</summary>
    public static float[] Of(Ink cell)
    {
        float[] features = new float[Count];
        Box box = cell.FindBounds();
        PoolEdges(Blur(Stretch(cell, box)), features.AsSpan(0, EdgeCount));
        Place(cell, box).CopyTo(features, EdgeCount);
        SampleEnds(cell, box, features.AsSpan(ShapeCount));
        return features;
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
    private static void PoolEdges(float[] blurred, Span<float> edges)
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

        foreach (ref float edge in edges)
        {
            edge = (float)Math.Sqrt(edge);
        }

        Vectors.ScaleToUnitLength(edges);
    }

    /// <summary>Measures are in heights, because cells are padded to whole bytes on the right.</summary>
    private static float[] Place(Ink cell, Box box)
    {
        float unit = 0.25f / cell.Height;
        return
        [
            box.Top * unit,
            (box.Top + box.Height) * unit,
            box.Height * unit,
            box.Width * unit,
            (box.Left + (box.Width / 2f)) * unit,
            (float)Math.Log((double)box.Width / box.Height) / 16,
            cell.IsWide ? 0.05f : 0,
            4 * unit,
        ];
    }

    /// <summary>
    /// Takes six rows from the top of the ink and five from its bottom, as a 16-dot font would have them.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private static void SampleEnds(Ink cell, Box box, Span<float> pixels)
    {
        const int Columns = 10;
        const int TopRows = 6;
        const int Rows = 11;
        float dot = cell.Height / 16f;
        float left = box.Left + (box.Width / 2f) - (Columns / 2 * dot);
        for (int i = 0; i < Rows * Columns; i++)
        {
            int row = Math.DivRem(i, Columns, out int column);
            float top = row < TopRows ? box.Top + (row * dot) : box.Top + box.Height - ((Rows - row) * dot);
            for (int quarter = 0; quarter < 4; quarter++)
            {
                float x = left + ((column + 0.25f + (quarter % 2 / 2f)) * dot);
                float y = top + ((0.25f + (quarter / 2 / 2f)) * dot);
                pixels[i] += x >= 0 && y >= 0 && cell[(int)x, (int)y] ? 0.01f : 0;
            }
        }
    }
}
