namespace ZeroEpwing.Trainer;

/// <summary>
/// The damage of a font that was scaled down with no care: strokes thinner than a dot break up or vanish.
/// </summary>
internal static class Scaling
{
    /// <summary>Draws a cell two or three times too large, and keeps one dot of each square.</summary>
    public static Ink? DrawCarelessly(this Random random, int height, Func<int, Ink?> draw)
    {
        int large = Math.Min(48, height * random.Pick([2, 3, 3]));
        if (draw(large) is not { } cell || cell.Height != large)
        {
            return null;
        }

        (double step, double left, double top) = ((double)large / height, random.NextDouble(), random.NextDouble());
        return
            Ink.Draw(
                cell.Width * height / large,
                height,
                (x, y) => cell[(int)((x + left) * step), (int)((y + top) * step)]
            )
                is { IsBlank: false } small
            ? small
            : null;
    }
}
