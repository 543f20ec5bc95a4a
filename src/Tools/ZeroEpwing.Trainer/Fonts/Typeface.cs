namespace ZeroEpwing.Trainer;

/// <summary>One font, which is opened when it is first used.</summary>
/// <param name="Package">The Debian package that has it.</param>
/// <param name="Family">Fonts that were copied from one another have the same family.</param>
/// <param name="File">Its path below /usr/share/fonts.</param>
/// <param name="Size">The height in dots of a bitmap font, or 0 for outlines.</param>
internal sealed record Typeface(string Package, string Family, string File, int Size)
{
    private Face? _face;

    /// <summary>The font's codes, if they are not Unicode.</summary>
    public Dictionary<int, int>? Codes { get; init; }

    /// <summary>Its number in a collection.</summary>
    public int Index { get; init; }

    /// <summary>How often it is drawn from, against the other fonts that have a character.</summary>
    public double Weight { get; init; } = 1;

    public bool IsOutline => Size == 0;

    private Face Face => _face ??= new Face("/usr/share/fonts/" + File, Index);

    public bool Has(int character) => (Codes?.ContainsKey(character) ?? true) && Face.Has(CodeOf(character));

    /// <summary>Draws a character that the font has, or gives null for a blank. Bitmap fonts ignore the pen.</summary>
    public Stamp? Draw(int character, Pen pen) =>
        IsOutline ? Face.Render(CodeOf(character), pen) : Face.ReadBitmap(CodeOf(character));

    /// <summary>Draws a character no larger than a box, with a smaller pen or by leaving out lines.</summary>
    public Stamp? DrawWithin(int character, Pen pen, int width, int height, Random random)
    {
        Stamp? stamp = Draw(character, pen);
        if (IsOutline && stamp is not null && (stamp.Width > width || stamp.Height > height))
        {
            double across = Math.Min(1, (width - 0.3) / stamp.Width);
            double down = Math.Min(1, (height - 0.3) / stamp.Height);
            stamp = Draw(character, pen with { Width = pen.Width * across, Height = pen.Height * down });
        }

        return stamp?.Squeeze(width, height, random);
    }

    private int CodeOf(int character) => Codes?[character] ?? character;
}
