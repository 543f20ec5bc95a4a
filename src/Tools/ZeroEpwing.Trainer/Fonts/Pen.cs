namespace ZeroEpwing.Trainer;

/// <summary>The ways in which a publisher may have got from an outline to dots.</summary>
internal enum Raster
{
    /// <summary>With strokes moved onto the grid.</summary>
    Hinted,

    /// <summary>By the centres of the pixels, without losing thin strokes.</summary>
    Mono,

    /// <summary>By the darkness of each pixel.</summary>
    Threshold,

    /// <summary>
    /// Along the darkest pixels of each stroke, which gives the thin lines of a font drawn dot by dot.
    /// </summary>
    Ridge,
}

/// <summary>One way to draw an outline.</summary>
/// <param name="Width">The em's width in pixels.</param>
/// <param name="Height">The em's height in pixels.</param>
/// <param name="Raster">How it becomes dots.</param>
/// <param name="Darkness">The grey, out of 255, from which a pixel is ink.</param>
/// <param name="Warp">Two shifts, and the strengths of six waves that stand for another designer's proportions.</param>
internal readonly record struct Pen(double Width, double Height, Raster Raster, int Darkness, double[] Warp)
{
    /// <summary>The hairlines of a small Mincho are no darker than this, and no publisher would lose them.</summary>
    private const int Faintest = 30;

    public static Pen Choose(Random random, double width, double height)
    {
        Raster raster = random.Pick([Raster.Hinted, Raster.Mono, Raster.Threshold, Raster.Ridge]);
        double[] waves = [.. Enumerable.Range(0, 6).Select(_ => random.Between(-0.025, 0.025))];
        return new Pen(
            width,
            height,
            raster,
            random.Next(70, 135),
            [random.NextDouble(), random.NextDouble(), .. waves]
        );
    }

    public (double X, double Y) Bend(double x, double y)
    {
        (double u, double v) = (x / Width, y / Height);
        (double archU, double archV) = (4 * u * (1 - u), 4 * v * (1 - v));
        return (
            x + Warp[0] + (Width * archU * (Warp[2] + (Warp[3] * (2 - (4 * u))) + (Warp[4] * (1 - (2 * v))))),
            y + Warp[1] + (Height * archV * (Warp[5] + (Warp[6] * (2 - (4 * v))) + (Warp[7] * (1 - (2 * u)))))
        );
    }

    public bool IsInk(Func<int, int, int> grey, int x, int y)
    {
        int here = grey(x, y);
        return here >= Darkness + (Raster == Raster.Ridge ? 110 : 0)
            || (here >= Faintest && (IsPeak(grey(x - 1, y), grey(x + 1, y)) || IsPeak(grey(x, y - 1), grey(x, y + 1))));

        bool IsPeak(int before, int after) => here >= before && here > after && 3 * here > 2 * (before + after);
    }
}
