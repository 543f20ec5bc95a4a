namespace ZeroEpwing.Trainer;

/// <summary>Draws what books also keep among their gaiji, and no character stands for.</summary>
/// <param name="signs">Draws letters.</param>
/// <param name="wideText">Draws any kanji or label, to be cut up.</param>
/// <param name="random">Makes every choice.</param>
internal sealed class PictureArtist(SignArtist signs, Func<int, Ink?> wideText, Random random)
{
    private const string Emblems = "←↑→↓↔↕⇄⇒⇔▲▼▶◀★☆♪♠♣♥♦☎☀☂☞✓";

    /// <summary>Hebrew, Arabic, Devanagari, Thai, block elements, dingbats and Hangul.</summary>
    private static readonly (int First, int Last)[] Foreign =
    [
        (0x5D0, 0x5EA),
        (0x621, 0x64A),
        (0x905, 0x939),
        (0xE01, 0xE2E),
        (0x2591, 0x259F),
        (0x2722, 0x274B),
        (0xAC00, 0xD7A3),
    ];

    /// <summary>A cell that holds no text, or null if this try failed.</summary>
    public Ink? Draw(int height)
    {
        bool isWide = random.Happens(0.6);
        int width = isWide ? height : height / 2;
        (int first, int last) = random.Pick(Foreign);
        return random.Next(10) switch
        {
            0 => Noise(width, height),
            1 => signs.Draw(
                $"{(char)random.Next('a', 'z' + 1)}{(char)random.Next('a', 'z' + 1)}",
                isWide: true,
                height
            ),
            2 or 3 => signs.Draw(((char)random.Next(first, last + 1)).ToString(), isWide, height),
            4 or 5 => wideText(height) is { } whole ? Half(whole, isWide) : null,
            _ => isWide && random.Happens(0.06) ? Sliver(width, height) : Scribble(width, height),
        };
    }

    public Ink Noise(int width, int height)
    {
        (double density, int grain) = (random.Between(0.08, 0.9), random.Pick([1, 1, 2, 3]));
        int period = random.Happens(0.3) ? random.Next(3, 6) : height;
        Ink tile = Ink.Draw(period, period, (_, _) => random.Happens(density));
        return Ink.Draw(width, height, (x, y) => tile[x / grain % period, y / grain % period]);
    }

    /// <summary>What a frame may hold that is no text: a small picture, or one or two arrows or shapes.</summary>
    public Ink? DrawEmblem(int height)
    {
        Stamp? DrawSign() =>
            signs.Draw($"{random.Pick([.. Emblems])}", isWide: true, 16) is { } sign ? Stamp.Of(sign, 0) : null;

        Stamp? emblem =
            random.Happens(0.3) ? Stamp.Of(Scribble(height, height), 0)
            : random.Happens(0.7) ? DrawSign()
            : DrawSign() is { } second ? DrawSign()?.With(second, random.Next(4, 10), 0)
            : null;
        int room = (int)(height * random.Between(0.45, 0.75));
        emblem = emblem?.Squeeze(room, room, random);
        return emblem?.PrintOn(
            new Ink(height, height),
            random.Centre(emblem.Width, height),
            random.Centre(emblem.Height, height)
        );
    }

    /// <summary>What sticks out of the picture in the next cell.</summary>
    private Ink Sliver(int width, int height)
    {
        (int thickness, int top, int length) = (random.Next(1, 3), random.Next(height), random.Next(1, height / 2));
        int left = random.Happens(0.75) ? width - thickness : 0;
        return Ink.Draw(width, height, (x, y) => x >= left && x < left + thickness && y >= top && y < top + length);
    }

    /// <summary>Long labels and ornaments are often spread over two gaiji.</summary>
    private Ink Half(Ink whole, bool isWide)
    {
        (int start, int scale) = (random.Next(2) * whole.Width / 2, isWide ? 2 : 1);
        return Ink.Draw(whole.Width / 2 * scale, whole.Height, (x, y) => whole[start + (x / scale), y]);
    }

    /// <summary>Ovals, boxes and strokes on top of each other, as in an icon.</summary>
    private Ink Scribble(int width, int height)
    {
        var cell = new Ink(width, height);
        for (int count = random.Next(3, 8); count > 0; count--)
        {
            (double left, double top) = (width * random.Between(0.15, 0.85), height * random.Between(0.15, 0.85));
            (double length, double breadth) = (height * random.Between(0.1, 0.5), height * random.Between(0.03, 0.4));
            (double sin, double cos) = Math.SinCos(random.Happens(0.4) ? 0 : random.Between(0, Math.PI));
            (bool isOval, bool isFilled) = (random.Happens(0.6), random.Happens(0.3));
            Ink shape = Ink.Draw(
                width,
                height,
                (x, y) =>
                {
                    double along = Math.Abs(((x - left) * cos) + ((y - top) * sin)) / length;
                    double across = Math.Abs(((y - top) * cos) - ((x - left) * sin)) / breadth;
                    return (isOval ? double.Hypot(along, across) : Math.Max(along, across)) <= 1;
                }
            );
            Ink below = cell;
            cell = Ink.Draw(
                width,
                height,
                (x, y) =>
                    shape[x, y]
                        ? isFilled || !(shape[x - 1, y] && shape[x + 1, y] && shape[x, y - 1] && shape[x, y + 1])
                        : below[x, y]
            );
        }

        return random.Happens(0.4) ? Ink.Draw(width, height, (x, y) => cell[Math.Min(x, width - 1 - x), y]) : cell;
    }
}
