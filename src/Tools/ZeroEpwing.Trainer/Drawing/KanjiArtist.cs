namespace ZeroEpwing.Trainer;

/// <summary>Draws kanji as wide gaiji.</summary>
internal sealed class KanjiArtist(Random random)
{
    /// <summary>A cell with a kanji that the font has, or null if that is blank.</summary>
    /// <param name="font">A bitmap font is drawn at its own size, or at 16 dots if it is smaller.</param>
    /// <param name="character">The code point.</param>
    /// <param name="height">The height for an outline font.</param>
    /// <param name="isVaried">Whether to change the drawing of a bitmap font a little.</param>
    public Ink? Draw(Typeface font, int character, int height, bool isVaried)
    {
        height = font.IsOutline ? height : Math.Max(16, font.Size);
        var pen = Pen.Choose(random, height * random.Between(0.92, 1.08), height * random.Between(0.92, 1.08));
        if (font.Draw(character, pen) is not { } stamp)
        {
            return null;
        }

        stamp = (isVaried && !font.IsOutline ? stamp.Vary(random) : stamp).Squeeze(height, height, random);
        return stamp.PrintOn(
            new Ink(height, height),
            random.Centre(stamp.Width, height),
            random.Centre(stamp.Height, height)
        );
    }
}
