namespace ZeroEpwing.Trainer;

/// <summary>Draws sense numbers and labels: text in a frame.</summary>
internal sealed class FrameArtist(Typeface[] fonts, Random random)
{
    private readonly Dictionary<string, Typeface[]> _fontsWith = [];
    private readonly DigitArtist _digits = new(random);

    /// <summary>A cell with a font's own character for the framed text, or null if this try found none.</summary>
    public Ink? DrawCharacter(Frame frame, string text, int height)
    {
        if (
            Frames.Characters.GetValueOrDefault((frame, text)) is not { } character
            || random.PickFont(FontsWith(character).Where(font => font.IsOutline || font.Size >= 14)) is not { } font
        )
        {
            return null;
        }

        // Some fonts have these at half width, too small to read.
        Ink? cell = new KanjiArtist(random).Draw(font, char.ConvertToUtf32(character, 0), height, isVaried: false);
        return cell?.FindBounds().Width > 0.7 * cell?.Height ? cell : null;
    }

    /// <summary>A cell with a frame drawn around the text, or null if this try found no font to fit.</summary>
    public Ink? Compose(Frame frame, string text, int height)
    {
        bool isBox = frame is Frame.Box or Frame.FilledBox;
        bool isNarrow = isBox && text is [< '\u0080'] && random.Happens(0.15);
        var cell = new Ink(isNarrow ? height / 2 : height, height);
        int rows = height - (random.Pick([0, 0, 1, 1, 1, 2, text[0] < 0x80 ? 3 : 1]) * height / 16);

        // A circle is often swollen towards a box, to make room for two digits.
        bool isSwollen = frame is Frame.Circle or Frame.FilledCircle && random.Happens(text.Length > 1 ? 0.35 : 0.1);
        int columns =
            isNarrow ? cell.Width
            : isBox ? rows - random.Pick([0, 0, 0, 1, text[0] < 0x80 ? 3 : 0])
            : isSwollen ? Math.Min(height, rows + random.Next(2))
            : rows;
        int line = Math.Max(1, (int)(height / 16.0 * random.Between(0.6, 1.5)));
        double share =
            isBox ? 1
            : frame is Frame.Circle or Frame.FilledCircle ? random.Between(0.76, 0.92)
            : 0.66;
        int Room(int side) => (int)Math.Round((side - (2 * line)) * share) - (isBox ? random.Pick([1, 2, 2, 2]) : 0);
        if (DrawText(text, Room(columns), Room(rows)) is not { } stamp)
        {
            return null;
        }

        (int left, int top) = (random.Centre(columns, cell.Width), random.Centre(rows, height));
        Stamp.Of(DrawFrame(frame, columns, rows, line, isSwollen), 0)!.PrintOn(cell, left, top);
        return stamp.PrintOn(
            cell,
            left + ((columns - stamp.Width + random.Next(2)) / 2),
            top + ((rows - stamp.Height + random.Next(2)) / 2),
            isInk: !frame.IsFilled
        );
    }

    private Ink DrawFrame(Frame frame, int columns, int rows, int line, bool isSwollen)
    {
        double roundness =
            frame is Frame.Box or Frame.FilledBox ? random.Pick([0, 0, 0, 0.12, 0.12, 0.2])
            : isSwollen ? random.Between(0.32, 0.45)
            : 0.5;
        double radius = rows * roundness;
        double slack = random.Between(-0.2, 0.35);
        Ink shape = Ink.Draw(
            columns,
            rows,
            (x, y) =>
            {
                (double across, double down) = (Math.Abs(x + 0.5 - (columns / 2.0)), Math.Abs(y + 0.5 - (rows / 2.0)));
                return frame is Frame.Diamond or Frame.FilledDiamond
                    ? across + down <= radius + 0.5
                    : double.Hypot(
                        Math.Max(0, across - (columns / 2.0) + radius),
                        Math.Max(0, down - (rows / 2.0) + radius)
                    )
                        <= radius + (radius > rows / 3.0 ? slack : 0);
            }
        );
        int shadow = line + (frame == Frame.Box && random.Happens(0.1) ? 1 : 0);
        bool isHeavy = random.Happens(0.15);
        return Ink.Draw(
            columns,
            rows,
            (x, y) =>
                shape[x, y]
                && (
                    frame.IsFilled
                    || !(shape[x - line, y] && shape[x + shadow, y] && shape[x, y - line] && shape[x, y + shadow])
                    || (
                        isHeavy
                        && !(shape[x - 1, y - 1] && shape[x + 1, y - 1] && shape[x - 1, y + 1] && shape[x + 1, y + 1])
                    )
                )
        );
    }

    private Stamp? DrawText(string text, int width, int height)
    {
        if (char.IsAsciiDigit(text[0]) && height <= DigitArtist.Tallest && random.Happens(text.Length > 1 ? 0.3 : 0.1))
        {
            return _digits.Draw(text, width, height);
        }

        // Digits and letters fill about two thirds of their font's height, and kanji all of it.
        bool isSmall = text[0] < 0x80;
        height = isSmall ? (int)Math.Round(height * random.Between(0.72, 1)) : height;
        double size = isSmall ? height * 1.4 : height * 1.08;
        Typeface[] all = FontsWith(text);
        Typeface? dotted = random.PickFont(all.Where(font => font.Size > size * 0.8 && font.Size < size * 1.22));
        if (
            ((random.Happens(0.6) ? dotted : null) ?? random.PickFont(all.Where(font => font.IsOutline)))
            is not { } font
        )
        {
            return null;
        }

        Pen pen = Pen.Choose(random, size * random.Between(0.9, 1.1), size);
        Stamp? stamp = font.DrawWithin(text[0], pen, text.Length > 1 ? (width + 1) / 2 : width, height, random);
        if (text.Length > 1 && font.DrawWithin(text[1], pen, (width + 1) / 2, height, random) is var second)
        {
            stamp = second is null ? null : stamp?.Then(second, random.Pick([1, 1, 1, 2]));
        }

        stamp = isSmall && stamp?.Width < width && random.Happens(text.Length > 1 ? 0.03 : 0.2) ? stamp.Bold() : stamp;
        return stamp?.Squeeze(width, height, random);
    }

    private Typeface[] FontsWith(string text) =>
        _fontsWith.GetValueOrDefault(text)
        ?? (_fontsWith[text] = Array.FindAll(fonts, font => font.Has(char.ConvertToUtf32(text, 0))));
}
