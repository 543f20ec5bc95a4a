using System.Text;

namespace ZeroEpwing.Trainer;

/// <summary>
/// Scores the recogniser on glyphs drawn from the held-out fonts. All but one paper have no text around them.
/// </summary>
internal sealed class Exam(Model model)
{
    private const int Size = 1000;

    private static readonly FontSet Fonts = FontSet.HeldOut;

    private readonly Random _random = new(2);

    public void Print(TextWriter output)
    {
        output.WriteLine("| glyphs | count | first | in ten | sure | right when sure |\n|---|--:|--:|--:|--:|--:|");
        foreach ((string name, IEnumerable<Question> paper) in Papers())
        {
            (int Rank, bool IsSure)[] marks = [.. paper.GroupBy(item => item.Font).SelectMany(font => Mark([.. font]))];
            string Share(Func<(int Rank, bool IsSure), bool> counts, int total) =>
                total == 0 ? "" : $"{100.0 * marks.Count(counts) / total:F1}%";
            string[] shares =
            [
                Share(mark => mark.Rank == 0, marks.Length),
                Share(mark => mark.Rank >= 0, marks.Length),
                Share(mark => mark.IsSure, marks.Length),
                Share(mark => mark is (0, true), marks.Count(mark => mark.IsSure)),
            ];
            output.WriteLine($"| {name} | {marks.Length} | {string.Join(" | ", shares)} |");
        }
    }

    private static IEnumerable<Question> Ask(Func<(Ink? Cell, string[] Answers)> draw) =>
        Enumerable
            .Range(0, 50 * Size)
            .Select(_ => draw())
            .Where(drawn => drawn.Cell is { IsBlank: false })
            .Select(drawn => new Question(drawn.Cell!, drawn.Answers))
            .Take(Size);

    private IEnumerable<(int Rank, bool IsSure)> Mark(Question[] questions) =>
        new Recognizer(model, default)
            .Read(questions.Length, i => [questions[i].Cell, .. questions[i].Larger], i => questions[i].Around)
            .Zip(questions, (verdict, question) => (question.RankIn(verdict), verdict.IsSure));

    private IEnumerable<(string, IEnumerable<Question>)> Papers()
    {
        int[] added =
        [
            .. Charset
                .Jis0213Plane1.Keys.Union(Charset.Jis0213Plane2.Keys)
                .Except(Charset.Jis0208.Keys)
                .Where(code => code is (>= 0x3400 and < 0xFB00) or >= 0x20000),
        ];
        int[] others =
        [
            .. Enumerable
                .Range(0x3400, 0xA000 - 0x3400)
                .Except(Enumerable.Range(0x4DC0, 64))
                .Except(added)
                .Except(Charset.Jis0208.Keys),
        ];
        int[] extensionB =
        [
            .. Enumerable.Range(0x20000, 0xA6E0).Except(added).Where(code => Fonts.Kanji.Any(font => font.Has(code))),
        ];
        yield return ("kanji of JIS X 0213, 16-dot bitmaps", Kanji(added, 16, isOutline: false));
        yield return ("kanji of JIS X 0213, outlines at 16 dots", Kanji(added, 16, isOutline: true));
        yield return ("kanji of JIS X 0213, outlines at 24 dots", Kanji(added, 24, isOutline: true));
        yield return ("kanji of JIS X 0213, outlines at 48 dots", Kanji(added, 48, isOutline: true));
        yield return ("other kanji of the basic plane, 16-dot bitmaps", Kanji(others, 16, isOutline: false));
        yield return ("other kanji of the basic plane, outlines at 24 dots", Kanji(others, 24, isOutline: true));
        yield return ("kanji of Extension B, outlines at 24 dots", Kanji(extensionB, 24, isOutline: true));
        yield return ("kanji of JIS X 0213, 16 dots with thin strokes lost", Careless(added));
        yield return ("kanji of JIS X 0213, at three heights", AtThreeHeights(added, Fonts.Kanji));

        // No held-out font has Extension C, so these come from a font of the training.
        int[] strangers = [.. Enumerable.Range(0x2A700, 0x1000)];
        yield return (
            "kanji outside the repertoire, at 16 dots",
            Kanji(strangers, 16, isOutline: true, FontSet.Training)
        );
        yield return ("the same at 48 dots", Kanji(strangers, 48, isOutline: true, FontSet.Training));
        yield return ("the same at three heights", AtThreeHeights(strangers, FontSet.Training.Kanji));

        Class[] signs = [.. Repertoire.Signs().Where(sign => sign.Label is not ['<', _, ..])];
        Class[] letters = Array.FindAll(
            signs,
            sign => sign.Label[0] < 0x2000 && sign.Label[0] is not (>= '\u0300' and < '\u0370')
        );
        yield return ("usual narrow letters, whole 16-dot fonts", Alphabets(letters));
        var inWords = new Surroundings();
        inWords.NoteBefore('t');
        inWords.NoteAfter('n');
        yield return (
            "the IPA of English in those fonts, between letters",
            Alphabets(Array.FindAll(letters, sign => "əɔɛɑʌæɪʊɚɝʃʒŋθð".Contains(sign.Label[0])))
                .Select(question => question with { Around = inWords })
        );
        yield return (
            "consonants, capitals and digits with a stress mark",
            Signs(
                Array.FindAll(letters, sign => sign.Label is [<= 'z' and not '~', '\u0300' or '\u0301']),
                isWide: false
            )
        );
        yield return ("narrow letters, outlines", Signs(letters, isWide: false, outlinesOnly: true));
        yield return ("wide symbols", Signs(Array.FindAll(signs, sign => sign.Label[0] >= 0x2000), isWide: true));
        yield return (
            "lone accents",
            Signs(Array.FindAll(signs, sign => sign.Label[0] is >= '\u0300' and < '\u0370'), isWide: false)
        );

        var frames = new FrameArtist(Fonts.Signs, _random);
        (Frame, string)[] numbers = [.. Frames.Characters.Keys.Where(key => char.IsDigit(key.Text[0]))];
        (Frame, string)[] circled =
        [
            .. Frames.Characters.Keys.Where(key => key.Frame == Frame.Circle && !char.IsDigit(key.Text[0])),
        ];
        (Frame, string)[] Boxed(IEnumerable<string> texts) =>
            [.. texts.SelectMany(text => (Frame[])[Frame.Box, Frame.FilledBox], (text, frame) => (frame, text))];
        yield return ("the fonts' circled numbers to 50, shuffled", Framed(numbers, frames.DrawCharacter));
        yield return (
            "the same with thin strokes lost",
            Framed(
                numbers,
                (frame, text, _) => _random.DrawCarelessly(16, large => frames.DrawCharacter(frame, text, large))
            )
        );
        yield return ("the fonts' circled numbers in code order", InOrder(numbers));
        yield return ("the fonts' circled letters, kana and kanji", Framed(circled, frames.DrawCharacter));
        yield return (
            "usual labels, boxed by the trainer",
            Framed(Boxed(Frames.Each(Repertoire.LabelKanji)), frames.Compose)
        );
        yield return (
            "any common kanji, boxed by the trainer",
            Framed(
                Boxed(Repertoire.Insides().Select(inside => inside.Label).Where(text => text[0] >= 0x4E00)),
                frames.Compose
            )
        );
        yield return ("pictures and noise", Pictures());
    }

    private IEnumerable<Question> Kanji(int[] characters, int height, bool isOutline, FontSet? fonts = null) =>
        Ask(() =>
        {
            int character = _random.Pick(characters);
            Typeface? font = _random.PickFont(
                (fonts ?? Fonts).Kanji.Where(font => font.IsOutline == isOutline && font.Has(character))
            );
            return (
                font is null ? null : new KanjiArtist(_random).Draw(font, character, height, isVaried: false),
                [char.ConvertFromUtf32(character)]
            );
        });

    private IEnumerable<Question> Careless(int[] characters) =>
        Ask(() =>
            _random.Pick(characters) is var character
                ? (
                    _random.DrawCarelessly(16, large => DrawOutline(Fonts.Kanji, character, large)?[0]),
                    [char.ConvertFromUtf32(character)]
                )
                : default
        );

    private IEnumerable<Question> AtThreeHeights(int[] characters, Typeface[] fonts) =>
        (
            from character in _random.GetItems(characters, 5 * Size)
            let cells = DrawOutline(fonts, character, 16, 24, 30)
            where cells?.Length == 3
            select new Question(cells[0], [char.ConvertFromUtf32(character)]) { Larger = cells[1..] }
        ).Take(Size);

    private Ink[]? DrawOutline(Typeface[] fonts, int character, params int[] heights) =>
        _random.PickFont(fonts.Where(font => font.IsOutline && font.Has(character))) is { } chosen
            ?
            [
                .. heights
                    .Select(height => new KanjiArtist(_random).Draw(chosen, character, height, isVaried: false))
                    .OfType<Ink>(),
            ]
            : null;

    /// <summary>
    /// Signs come as often as their priors say. With no text to tell them apart, twins are both right.
    /// </summary>
    private IEnumerable<Question> Signs(Class[] signs, bool isWide, bool outlinesOnly = false)
    {
        var artist = new SignArtist(
            Array.FindAll(Fonts.Signs, font => font.IsOutline || !outlinesOnly),
            _random,
            isVaried: false
        );
        Class[] urn =
        [
            .. signs.SelectMany(sign =>
                Enumerable.Repeat(sign, (int)Math.Round(sign.Prior / signs.Min(other => other.Prior)))
            ),
        ];
        return Ask(() =>
            _random.Pick(urn) is var sign
                ? (artist.Draw(sign.Texts[0], isWide, _random.PickHeight()), sign.Texts)
                : default
        );
    }

    /// <summary>Each font's letters once, in no order.</summary>
    private IEnumerable<Question> Alphabets(Class[] letters) =>
        from font in Fonts.Signs
        where font.Size is 15 or 16
        let artist = new SignArtist([font], _random, isVaried: false)
        from letter in letters.Where(letter => letter.Prior >= Repertoire.Usual).OrderBy(_ => _random.Next())
        let cell = artist.Draw(letter.Texts[0], isWide: false, 16)
        where cell is not null
        select new Question(cell, letter.Texts, font);

    private IEnumerable<Question> Framed((Frame Frame, string Text)[] labels, Func<Frame, string, int, Ink?> draw) =>
        Ask(() =>
            _random.Pick(labels) is var (frame, text)
                ? (draw(frame, text, _random.PickHeight()), [frame.Around(text)])
                : default
        );

    /// <summary>Each font's numbers at each height, as a disc would have them.</summary>
    private IEnumerable<Question> InOrder((Frame Frame, string Text)[] labels) =>
        from font in Fonts.Signs
        from height in font.IsOutline ? [16, 16, 24, 30] : (int[])[font.Size]
        let artist = new FrameArtist([font], _random)
        from label in labels
        let cell = artist.DrawCharacter(label.Frame, label.Text, height)
        where cell is not null
        select new Question(cell, [label.Frame.Around(label.Text)]);

    /// <summary>Unifont's control pictures, technical drawings, chessmen and dingbats, then noise.</summary>
    private IEnumerable<Question> Pictures()
    {
        var artist = new SignArtist([Fonts.Signs[0]], _random, isVaried: false);
        var pictures = new PictureArtist(artist, _ => null, _random);
        string known = string.Concat(Repertoire.Signs().Select(sign => sign.Label));
        return (
            from range in ((int First, int Count)[])
                [(0x2400, 0x27), (0x23E9, 0x17), (0x2654, 12), (0x2668, 0x98), (0x2700, 0x14)]
            from code in Enumerable.Range(range.First, range.Count)
            where !known.Contains((char)code)
            select artist.Draw($"{(char)code}", isWide: true, 16)
        )
            .Concat(Enumerable.Range(0, 200).Select(i => pictures.Noise(i % 2 == 0 ? 8 : 16, 16)))
            .OfType<Ink>()
            .Select(cell => new Question(cell, []));
    }

    /// <summary>Questions of one font, or of none, are read together as a disc's gaiji are.</summary>
    private sealed record Question(Ink Cell, string[] Answers, Typeface? Font = null)
    {
        /// <summary>The same glyph in the disc's larger fonts.</summary>
        public Ink[] Larger { get; init; } = [];

        public Surroundings? Around { get; init; }

        /// <summary>
        /// The place of the first right candidate, or -1. A compatibility kanji equals its unified one.
        /// </summary>
        public int RankIn(GlyphVerdict verdict) =>
            verdict
                .Candidates.ToList()
                .FindIndex(candidate =>
                    Answers.Any(answer =>
                        answer.Normalize(NormalizationForm.FormC) == candidate.Normalize(NormalizationForm.FormC)
                    )
                );
    }
}
