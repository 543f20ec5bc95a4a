using System.Runtime.CompilerServices;

namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Describes a glyph by numbers that change little from font to font. The model is trained on these very numbers, so
/// any change here or in <see cref="Edges"/> needs a new model.
/// </summary>
/// <remarks>
/// <code>
///   0  512  the edges of all the ink
/// 512   16  where the ink lies in its cell
/// 528  112  the top and bottom of the ink, pixel by pixel, for accents that touch their letter
/// 640  144  the coarse edges of the body alone, and where it lies
/// 784  144  the same for the marks above the body, or zeros
/// 928  144  the same for the marks below the body, or zeros
/// </code>
/// An accent is a few dots of a whole glyph. Measured apart, it counts as much as its letter does, and the letter's
/// numbers are the same under every accent.
/// </remarks>
internal static class Features
{
    /// <summary>The count without those that serve accents, which tell nothing about a kanji.</summary>
    public const int ShapeCount = Edges.Count + PlaceCount;

    public const int Count = ShapeCount + EndsCount + (3 * PartCount);

    // These two are rounded up to a multiple of 16, for the vector loops.
    private const int PlaceCount = 16;
    private const int EndsCount = 112;

    private const int PartCount = Edges.CoarseCount + PlaceCount;

    /// <summary>The features of a cell that is not blank.</summary>
    public static float[] Of(Ink cell)
    {
        float[] features = new float[Count];
        Box whole = cell.FindBounds();
        float[] wholeEdges = Edges.Measure(cell, whole);
        Describe(cell, whole, wholeEdges, features);
        SampleEnds(cell, whole, features.AsSpan(ShapeCount));

        (Box body, Box above, Box below) = cell.FindParts();
        int start = ShapeCount + EndsCount;
        foreach (Box part in (Box[])[body, above, below])
        {
            if (!part.IsEmpty)
            {
                float[] edges = part == whole ? wholeEdges : Edges.Measure(cell, part);
                Describe(cell, part, Edges.Coarsen(edges), features.AsSpan(start));
            }

            start += PartCount;
        }

        return features;
    }

    /// <summary>Writes the edges of a box, as square roots so that faint ones count, and then its place.</summary>
    [MethodImpl(Platform.Hot)]
    private static void Describe(Ink cell, Box box, float[] edges, Span<float> features)
    {
        for (int i = 0; i < edges.Length; i++)
        {
            features[i] = (float)Math.Sqrt(edges[i]);
        }

        Vectors.ScaleToUnitLength(features[..edges.Length]);
        Place(cell, box).CopyTo(features[edges.Length..]);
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
