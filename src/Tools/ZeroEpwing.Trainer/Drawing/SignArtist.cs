using System.Text;

namespace ZeroEpwing.Trainer;

/// <summary>
/// Draws letters and symbols as gaiji. Where a font lacks an accented letter, and often where it has one, the letter
/// gets an accent from any font.
/// </summary>
/// <param name="fonts">The fonts to choose from.</param>
/// <param name="random">Makes every choice.</param>
/// <param name="isVaried">Whether to change the fonts' drawings, as is done for training.</param>
internal sealed class SignArtist(Typeface[] fonts, Random random, bool isVaried)
{
    private const string MarksBelow =
        "\u0323\u0324\u0325\u0326\u0327\u0328\u0329\u032A\u032C\u032D\u032E\u032F\u0330\u0331";
    private const string AttachedMarks = "\u0327\u0328";

    /// <summary>In pairs: a letter of the IPA, and the letter that printers turn upside down to make it.</summary>
    private const string Turned = "əeɔcʌvɐaɹrɯmʍwɒɑɜεɛз";

    private const char DottedCircle = '◌';

    private readonly Dictionary<int, Typeface[]> _fontsWith = [];

    /// <summary>A cell with the text, or null if this try found no way to draw it.</summary>
    public Ink? Draw(string text, bool isWide, int height)
    {
        int width = isWide ? height : height * random.Pick([3, 3, 3, height > 16 ? 4 : 3]) / 6;
        if (Compose(text, width, height) is not { } stamp)
        {
            return null;
        }

        stamp = stamp.Squeeze(width, height, random);
        int baseline = (int)Math.Round(height * random.Between(0.76, 0.89));
        int top = Math.Clamp(baseline - stamp.Ascent, 0, height - stamp.Height);
        bool isAnywhere = Homoglyphs.IsCombining(text[0])
            ? random.Happens(0.6)
            : isWide && random.Happens(stamp.Width < width / 2 ? 0.4 : 0.1);
        int left = isAnywhere ? random.Next(width - stamp.Width + 1) : random.Centre(stamp.Width, width);
        return stamp.PrintOn(new Ink(width, height), left, top);
    }

    private Typeface[] FontsWith(int character) =>
        _fontsWith.GetValueOrDefault(character)
        ?? (_fontsWith[character] = Array.FindAll(fonts, font => font.Has(character)));

    /// <summary>Marks that stand above or below their letter, and so can be moved to another.</summary>
    private static bool IsLoose(char mark) => mark is >= '\u0300' and <= '\u0311' || MarksBelow.Contains(mark);

    /// <summary>Without serifs, ɪ under an accent would be an i.</summary>
    private static bool HasSerifs(Stamp letter) =>
        letter.Width >= 3 && letter.Ink[0, 0] && letter.Ink[letter.Width - 1, 0];

    private Stamp? Compose(string text, int width, int height)
    {
        if (Homoglyphs.IsCombining(text[0]))
        {
            // In a narrower cell, the dots of the circle would run together into an o.
            bool isCarried = width >= 16 && random.Happens(0.2);
            return isCarried && DrawCharacter(DottedCircle, width, height * 3 / 4) is { } circle
                ? AddMark(circle, text[0], height)
                : DrawLoneMark(text[0], height);
        }

        if (char.IsSurrogate(text[0]))
        {
            return DrawCharacter(char.ConvertToUtf32(text, 0), width, height);
        }

        string parts = text.Normalize(NormalizationForm.FormD);
        if (parts.Length > 1 && parts.Skip(1).All(IsLoose) && (text.Length > 1 || (isVaried && random.Happens(0.6))))
        {
            Stamp? letter = DrawCharacter(parts[0], width, height);
            bool losesDot = "ijɨ".Contains(parts[0]) && parts.Skip(1).Any(mark => !MarksBelow.Contains(mark));
            letter = losesDot ? letter?.Split()?.Lower : letter;
            return parts
                .Skip(1)
                .Aggregate(letter, (stamp, mark) => stamp is null ? null : AddMark(stamp, mark, height));
        }

        return text.Length == 1 ? DrawCharacter(text[0], width, height) : DrawPair(text, width, height);
    }

    private Stamp? DrawPair(string text, int width, int height) =>
        PickFont(text[0], height) is { } font
        && font.Has(text[1])
        && ChoosePen(height) is var pen
        && font.DrawWithin(text[0], pen, width / 2, height, random) is { } first
        && font.DrawWithin(text[1], pen, width / 2, height, random) is { } second
            ? first.Then(second, random.Next(1, 3))
            : null;

    /// <summary>
    /// Few bitmap fonts have the IPA, so half the time its letters are made from those that all fonts have.
    /// </summary>
    private Stamp? DrawCharacter(int character, int width, int height) =>
        character switch
        {
            < 0x300 when Turned.IndexOf((char)character) is int at && at % 2 == 0 && random.Happens(0.5) =>
                DrawFromFont(Turned[at + 1], width, height)?.UpsideDown(),
            'ɪ' when random.Happens(0.5) && DrawFromFont('I', width, height) is { } capital && HasSerifs(capital) =>
                capital.Squeeze(width, (int)Math.Round(0.72 * capital.Height), random),
            _ => DrawFromFont(character, width, height),
        };

    private Stamp? DrawFromFont(int character, int width, int height)
    {
        if (PickFont(character, height) is not { } font)
        {
            return null;
        }

        // Letters are stretched to fill a wide cell, and narrowed for a narrow one.
        Pen pen = ChoosePen(height);
        pen = pen with { Width = pen.Width * (width >= height ? random.Between(0.9, 1.25) : random.Between(0.7, 1)) };
        int room = width - (width < height ? random.Next(2) : 0);
        Stamp? stamp = font.IsOutline
            ? font.DrawWithin(character, pen, room, height, random)
            : font.Draw(character, pen);
        if (stamp is null || stamp.Width > width * 1.4)
        {
            return null;
        }

        // An accent of a few dots would turn into another.
        bool isAccented = !char.ConvertFromUtf32(character).IsNormalized(NormalizationForm.FormD);
        stamp = isVaried && !font.IsOutline && !isAccented ? stamp.Vary(random) : stamp;
        return (isVaried && stamp.Width < width && random.Happens(0.04) ? stamp.Bold() : stamp).Squeeze(
            room,
            height,
            random
        );
    }

    private Stamp? DrawLoneMark(char mark, int height)
    {
        // With no letter in its way, an accent is often drawn larger.
        Stamp? stamp = DrawMark(mark, (int)(height * random.Pick([1, 1, 1.5, 1.5, 2])));
        double ascent = MarksBelow.Contains(mark) ? random.Between(-0.1, 0) : random.Between(0.62, 0.9);
        return stamp is null ? null : stamp with { Ascent = (int)(height * ascent) };
    }

    private Stamp? AddMark(Stamp letter, char mark, int height)
    {
        if (DrawMark(mark, height) is not { } accent)
        {
            return null;
        }

        int left =
            mark == '\u0328'
                ? letter.Width - accent.Width
                : ((letter.Width - accent.Width + random.Next(2)) / 2) + random.Pick([-1, 0, 0, 0, 0, 0, 0, 1]);
        if (MarksBelow.Contains(mark))
        {
            return letter.With(accent, left, letter.Height + (AttachedMarks.Contains(mark) ? 0 : PickGap(height)));
        }

        // A mark stands well above a dash, and in some fonts as high above every letter as a capital needs it. A tall
        // letter may leave no room for a gap.
        int room = (int)(0.8 * height) - letter.Ascent - accent.Height;
        bool standsHigh = room > 1 && (letter.Height <= height / 4 || random.Happens(0.2));
        bool isTall = letter.Ascent > 0.55 * height;
        int gap =
            standsHigh ? random.Next(1, Math.Min(room + 2, height / 3))
            : isTall && random.Happens(0.2) ? 0
            : PickGap(height);
        int top = -gap - accent.Height;

        // Or the mark sinks beside the stem of a b or a k.
        bool sinks = isTall && random.Happens(0.25);
        left += sinks ? random.Next(-1, 2) : 0;
        while (sinks && top < 0 && !letter.Touches(accent, left, top + 1))
        {
            top++;
        }

        return letter.With(accent, left, top);
    }

    private int PickGap(int height) => random.Pick([1, 1, 1, height / 8]);

    /// <summary>Cuts the accent off a letter that has it, or takes the font's own combining mark.</summary>
    private Stamp? DrawMark(char mark, int height)
    {
        string carrier = $"{random.Pick(['a', 'e', 'o', 'u', 'n', 'z'])}{mark}".Normalize();
        bool isCut = carrier.Length == 1 && !AttachedMarks.Contains(mark) && random.Happens(0.8);
        int character = isCut ? carrier[0] : mark;

        // From a smaller outline, a tilde comes out as a grave accent or a macron.
        Stamp? stamp = PickFont(character, height)?.Draw(character, ChoosePen(Math.Max(height, 20)));
        stamp =
            !isCut ? stamp
            : MarksBelow.Contains(mark) ? stamp?.Split()?.Lower
            : stamp?.Split()?.Upper;
        return stamp?.Height <= height / 3 && stamp.Width <= height / 2 ? stamp : null;
    }

    /// <summary>
    /// At 16 dots an outline's accents run together, and a publisher would have drawn the letter dot by dot.
    /// </summary>
    private Typeface? PickFont(int character, int height)
    {
        Typeface[] fitting = Array.FindAll(
            FontsWith(character),
            font => font.IsOutline || (font.Size > 0.76 * height && font.Size < 1.15 * height)
        );
        bool wantsDots = height == 16 && character < 0x2000 && random.Happens(0.7);
        return (wantsDots ? random.PickFont(fitting.Where(font => !font.IsOutline)) : null) ?? random.PickFont(fitting);
    }

    private Pen ChoosePen(int height)
    {
        double size = height * random.Between(0.85, 1.08);
        Pen pen = Pen.Choose(random, size, size);

        // Small letters need their hints more than kanji do.
        return random.Happens(0.4) ? pen with { Raster = Raster.Hinted } : pen;
    }
}
