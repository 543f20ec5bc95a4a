namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// Takes the frame off a circled number or a boxed label. Any convex frame will do, even a broken one.
/// </summary>
internal static class FrameRemover
{
    /// <summary>A ring of pixels with more ink than this belongs to the frame.</summary>
    private const double FrameInk = 0.7;

    /// <summary>What a frame holds, as ink on white, in its place in the cell.</summary>
    /// <param name="cell">A cell that is not blank.</param>
    /// <param name="isFilled">Whether the text is white on a black shape.</param>
    public static Ink InsideOf(Ink cell, bool isFilled)
    {
        Ink within = Shrink(Hull(cell));
        while (!isFilled && Shrink(within) is var next && IsFrame(cell, within, next))
        {
            within = next;
        }

        // Specks that only line the frame are left of it. The text is whatever reaches deeper.
        Ink deeper = Shrink(within);
        var text = new Ink(cell.Width, cell.Height);
        foreach ((int x, int y) in PixelsOf(deeper))
        {
            Trace(x, y);
        }

        return text;

        void Trace(int x, int y)
        {
            if (within[x, y] && cell[x, y] != isFilled && !text[x, y])
            {
                text[x, y] = true;
                for (int i = 0; i < 9; i++)
                {
                    Trace(x + (i % 3) - 1, y + (i / 3) - 1);
                }
            }
        }
    }

    /// <summary>The convex hull of the ink, filled.</summary>
    private static Ink Hull(Ink cell)
    {
        (int Y, int Left, int Right)[] rows =
        [
            .. PixelsOf(cell).GroupBy(pixel => pixel.Y, (y, row) => (y, row.First().X, row.Last().X)),
        ];
        var hull = new Ink(cell.Width, cell.Height);
        for (int first = 0; first < rows.Length; first++)
        {
            foreach ((int bottom, int endLeft, int endRight) in rows.Skip(first))
            {
                (int top, int left, int right) = rows[first];
                for (int y = top; y <= bottom; y++)
                {
                    // Division rounds towards zero, so each border is measured from where that is inwards.
                    (int step, int steps) = (y - top, Math.Max(1, bottom - top));
                    int start = ((left * (steps - step)) + (endLeft * step) + steps - 1) / steps;
                    int end = ((right * (steps - step)) + (endRight * step)) / steps;
                    for (int x = start; x <= end; x++)
                    {
                        hull[x, y] = true;
                    }
                }
            }
        }

        return hull;
    }

    private static Ink Shrink(Ink area) =>
        Ink.Draw(
            area.Width,
            area.Height,
            (x, y) => area[x, y] && area[x - 1, y] && area[x + 1, y] && area[x, y - 1] && area[x, y + 1]
        );

    private static bool IsFrame(Ink cell, Ink area, Ink inner)
    {
        bool[] ring = [.. from pixel in PixelsOf(area) where !inner[pixel.X, pixel.Y] select cell[pixel.X, pixel.Y]];
        return ring.Count(isInk => isInk) > FrameInk * ring.Length;
    }

    private static IEnumerable<(int X, int Y)> PixelsOf(Ink ink)
    {
        for (int y = 0; y < ink.Height; y++)
        {
            for (int x = 0; x < ink.Width; x++)
            {
                if (ink[x, y])
                {
                    yield return (x, y);
                }
            }
        }
    }
}
