namespace ZeroEpwing.Trainer;

/// <summary>A drawing cropped to its ink.</summary>
/// <param name="Ink">The pixels.</param>
/// <param name="Ascent">How many rows its top is above the baseline.</param>
internal sealed record Stamp(Ink Ink, int Ascent)
{
    public int Width => Ink.Width;

    public int Height => Ink.Height;

    /// <summary>Crops a picture, or gives null if it is blank.</summary>
    public static Stamp? Of(Ink ink, int ascent)
    {
        if (ink.IsBlank)
        {
            return null;
        }

        Box box = ink.FindBounds();
        return new Stamp(Ink.Draw(box.Width, box.Height, (x, y) => ink[box.Left + x, box.Top + y]), ascent - box.Top);
    }

    public Ink PrintOn(Ink cell, int left, int top, bool isInk = true)
    {
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                if (Ink[x, y])
                {
                    cell[left + x, top + y] = isInk;
                }
            }
        }

        return cell;
    }

    /// <summary>Adds another drawing, at a place measured from this one's top left corner.</summary>
    public Stamp With(Stamp other, int left, int top)
    {
        (int x, int y) = (Math.Max(0, -left), Math.Max(0, -top));
        var both = new Ink(x + Math.Max(Width, left + other.Width), y + Math.Max(Height, top + other.Height));
        return new Stamp(other.PrintOn(PrintOn(both, x, y), x + left, y + top), Ascent + y);
    }

    /// <summary>Adds another drawing to the right, on the same baseline.</summary>
    public Stamp Then(Stamp next, int gap) => With(next, Width + gap, Ascent - next.Ascent);

    /// <summary>Splits the drawing at its first blank row, or gives null if it has none.</summary>
    public (Stamp Upper, Stamp Lower)? Split()
    {
        int gap = Enumerable.Range(0, Height).FirstOrDefault(y => Enumerable.Range(0, Width).All(x => !Ink[x, y]));
        return gap == 0 ? null : (Rows(0, gap), Rows(gap, Height));

        Stamp Rows(int start, int end) =>
            Of(Ink.Draw(Width, end - start, (x, y) => Ink[x, start + y]), Ascent - start)!;
    }

    public Stamp Bold() => With(this, 1, 0);

    public Stamp UpsideDown() =>
        this with
        {
            Ink = Ink.Draw(Width, Height, (x, y) => Ink[Width - 1 - x, Height - 1 - y]),
        };

    /// <summary>Whether another drawing, placed as for <see cref="With"/>, would touch this one.</summary>
    public bool Touches(Stamp other, int left, int top) =>
        (
            from y in Enumerable.Range(0, other.Height)
            from x in Enumerable.Range(0, other.Width)
            where other.Ink[x, y]
            from near in Enumerable.Range(0, 9)
            select Ink[left + x + (near % 3) - 1, top + y + (near / 3) - 1]
        ).Contains(true);

    /// <summary>
    /// Leaves out the lines that say least until the drawing fits a box, as a designer of dots would.
    /// </summary>
    public Stamp Squeeze(int width, int height, Random random)
    {
        Stamp stamp = this;
        while (stamp.Width > width)
        {
            stamp = stamp.ChangeColumn(random, -1);
        }

        while (stamp.Height > height)
        {
            stamp = stamp.ChangeRow(random, -1);
        }

        return stamp;
    }

    /// <summary>Repeats or leaves out a few lines, which makes another drawing in the same style.</summary>
    public Stamp Vary(Random random)
    {
        Stamp stamp = this;
        while (random.Happens(0.5))
        {
            int change = random.Pick([-1, 1]);
            stamp =
                random.Happens(0.5) ? (stamp.Width > 4 ? stamp.ChangeColumn(random, change) : stamp)
                : stamp.Height > 6 ? stamp.ChangeRow(random, change)
                : stamp;
        }

        return stamp;
    }

    /// <summary>Finds a column that is much like the next, and repeats it (+1) or merges the two (-1).</summary>
    private static Ink Change(Ink ink, Random random, int change)
    {
        int at = Enumerable
            .Range(0, ink.Width - 1)
            .MinBy(x =>
                Enumerable.Range(0, ink.Height).Count(y => ink[x, y] != ink[x + 1, y]) + random.Between(0, 2.5)
            );
        return Ink.Draw(
            ink.Width + change,
            ink.Height,
            (x, y) =>
                x < at ? ink[x, y]
                : x > at + Math.Max(0, change) ? ink[x - change, y]
                : change < 0 ? ink[at, y] || ink[at + 1, y]
                : x == at ? ink[at, y]
                : ink[at, y] && (ink[at + 1, y] || ink[at + 1, y - 1] || ink[at + 1, y + 1])
        );
    }

    private static Ink Transpose(Ink ink) => Ink.Draw(ink.Height, ink.Width, (x, y) => ink[y, x]);

    private Stamp ChangeColumn(Random random, int change) => this with { Ink = Change(Ink, random, change) };

    private Stamp ChangeRow(Random random, int change) =>
        new(Transpose(Change(Transpose(Ink), random, change)), Ascent + change);
}
