namespace ZeroEpwing.Trainer;

/// <summary>A drawing to learn from.</summary>
/// <param name="Cell">What the classifier is shown.</param>
/// <param name="Family">The family of its font, where that matters to the training.</param>
internal sealed record Sample(Ink Cell, string Family = "");

/// <summary>What one classifier is taught.</summary>
/// <param name="Classes">What it can answer.</param>
/// <param name="FeatureCount">How many of the features it takes.</param>
/// <param name="Draw">Draws the samples of a class.</param>
internal sealed record Lesson(Class[] Classes, int FeatureCount, Func<Class, IEnumerable<Sample>> Draw);

/// <summary>Draws the samples for each classifier. A seed always gives the same ones.</summary>
internal sealed class Lessons
{
    /// <summary>How many kanji from outlines lose thin strokes.</summary>
    private const double CarelessShare = 0.15;

    private readonly FontSet _fonts;
    private readonly Random _random;
    private readonly KanjiArtist _kanji;
    private readonly SignArtist _signs;
    private readonly FrameArtist _frames;
    private readonly PictureArtist _pictures;
    private readonly Class[] _insides = Repertoire.Insides();
    private readonly Class[] _usualInsides;

    public Lessons(FontSet fonts, int seed)
    {
        (_fonts, _random) = (fonts, new Random(seed));
        _kanji = new KanjiArtist(_random);
        _signs = new SignArtist(fonts.Signs, _random, isVaried: true);
        _frames = new FrameArtist(fonts.Signs, _random);
        _pictures = new PictureArtist(_signs, DrawWideText, _random);
        _usualInsides = Array.FindAll(_insides, inside => inside.Prior >= 0.002 && inside.Label != Model.NoText);
    }

    public static IReadOnlyList<string> Names { get; } = ["signs", "insides", "kanji"];

    /// <summary>Tries to draw a number of cells, and gives up on what no font can draw.</summary>
    public static IEnumerable<Ink> Repeat(double count, Func<Ink?> draw) =>
        Enumerable
            .Range(0, 20 * (int)count)
            .Select(_ => draw())
            .OfType<Ink>()
            .Where(cell => !cell.IsBlank)
            .Take((int)count);

    /// <summary>Letters are mostly narrow gaiji, and symbols mostly wide.</summary>
    private static double ChanceOfWide(string text) =>
        text.Length > 1 && char.IsDigit(text[1]) ? 1
        : text[0] < 0x2000 && char.IsLetter(text[0]) ? 0.2
        : text[0] < 0x2190 ? 0.5
        : 0.85;

    public Lesson For(string name) =>
        name switch
        {
            "signs" => new Lesson(
                Repertoire.Signs(),
                Features.Count,
                sign => DrawSigns(sign).Select(cell => new Sample(cell))
            ),
            "insides" => new Lesson(
                _insides,
                Features.ShapeCount,
                inside => DrawInsides(inside).Select(cell => new Sample(cell))
            ),
            _ => new Lesson(Repertoire.Kanji(_fonts), Features.ShapeCount, DrawKanji),
        };

    /// <summary>
    /// Each font gets its share of the samples exactly, because their mean becomes the class's prototype.
    /// </summary>
    private IEnumerable<Sample> DrawKanji(Class kanji)
    {
        int character = char.ConvertToUtf32(kanji.Label, 0);
        Typeface[] fonts = Array.FindAll(_fonts.Kanji, font => font.Has(character));
        int count =
            kanji.Prior >= 0.05 ? 36
            : kanji.Prior >= 0.01 ? 26
            : kanji.Prior >= 0.003 ? 18
            : 14;
        double samplesPerWeight = count / fonts.Sum(font => font.Weight);
        double due = _random.NextDouble();
        foreach (Typeface font in fonts)
        {
            due += font.Weight * samplesPerWeight;
            for (int drawn = 0; due >= 1; drawn++, due--)
            {
                if (DrawKanji(font, character, _random.PickHeight(), isVaried: drawn > 0) is { } cell)
                {
                    yield return new Sample(cell, font.Family);
                }
            }
        }
    }

    private Ink? DrawKanji(Typeface font, int character, int height, bool isVaried) =>
        font.IsOutline && _random.Happens(CarelessShare)
            ? _random.DrawCarelessly(height, large => _kanji.Draw(font, character, large, isVaried))
            : _kanji.Draw(font, character, height, isVaried);

    private IEnumerable<Ink> DrawSigns(Class sign)
    {
        if (Frames.All.FirstOrDefault(frame => Model.LabelOf(frame) == sign.Label) is not Frame.None and var frame)
        {
            return Repeat(
                frame >= Frame.Diamond ? 2500 : 9000,
                () => DrawFramed(frame, PickInside(), _random.PickHeight())
            );
        }

        return sign.Label switch
        {
            Model.AnyKanji => Repeat(45000, () => DrawAnyKanji(_random.PickHeight())),
            Model.NoText => Repeat(30000, () => _pictures.Draw(_random.PickHeight())),
            _ => Repeat(9000 * Math.Cbrt(sign.Prior), () => DrawSign(_random.Pick(sign.Texts))),
        };
    }

    private IEnumerable<Ink> DrawInsides(Class inside)
    {
        Ink? DrawInside()
        {
            Frame frame = _random.Happens(0.94) ? _random.Pick(Frames.All.Take(4).ToArray()) : _random.Pick(Frames.All);
            Ink? cell = DrawFramed(frame, inside.Label, _random.PickHeight());
            return cell is null ? null : FrameRemover.InsideOf(cell, frame.IsFilled);
        }

        Ink? DrawNoText() =>
            _random.Happens(0.4) ? _pictures.DrawEmblem(_random.PickHeight())
            : _pictures.Draw(_random.PickHeight()) is { IsBlank: false } picture
                ? FrameRemover.InsideOf(picture, _random.Happens(0.5))
            : null;

        return inside.Label == Model.NoText
            ? Repeat(10000, DrawNoText)
            : Repeat(6500 * Math.Sqrt(inside.Prior), DrawInside);
    }

    private Ink? DrawSign(string text)
    {
        bool isWide = _random.Happens(ChanceOfWide(text));
        text = isWide && text is [> ' ' and <= '~'] && _random.Happens(0.5) ? Model.ToFullWidth(text[0]) : text;
        return _signs.Draw(text, isWide, _random.PickHeight());
    }

    private Ink? DrawFramed(Frame frame, string text, int height) =>
        _random.Happens(CarelessShare / 2)
            ? _random.DrawCarelessly(height, large => DrawFramedWhole(frame, text, large))
            : DrawFramedWhole(frame, text, height);

    private Ink? DrawFramedWhole(Frame frame, string text, int height) =>
        (_random.Happens(0.35) ? _frames.DrawCharacter(frame, text, height) : null)
        ?? _frames.Compose(frame, text, height);

    private string PickInside() => _random.Happens(0.35) ? $"{_random.Next(1, 31)}" : _random.Pick(_usualInsides).Label;

    private Ink? DrawAnyKanji(int height)
    {
        int character = _random.Happens(0.85) ? _random.Next(0x4E00, 0x9FA6) : _random.Next(0x3400, 0x4DB6);
        return _random.PickFont(_fonts.Kanji.Where(font => font.Has(character))) is { } chosen
            ? DrawKanji(chosen, character, height, isVaried: true)
            : null;
    }

    private Ink? DrawWideText(int height) =>
        _random.Happens(0.5) ? DrawAnyKanji(height) : DrawFramed(_random.Pick(Frames.All), PickInside(), height);
}
