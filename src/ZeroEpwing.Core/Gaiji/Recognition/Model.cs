namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>
/// The three classifiers, each loaded when a glyph first needs it. Every glyph is first sorted as a sign, and some of
/// those classes hand it on: to the kanji, or to the insides of frames.
/// </summary>
/// <param name="open">Opens a classifier's file by its name.</param>
internal sealed class Model(Func<string, Stream> open)
{
    /// <summary>The class of signs that stands for all kanji.</summary>
    public const string AnyKanji = "<kanji>";

    /// <summary>The class of pictures, noise and parts of characters.</summary>
    public const string NoText = "<picture>";

    /// <summary>A class that is less likely than this hands nothing on.</summary>
    private const double WorthFollowing = 0.002;

    /// <summary>In pairs: a kanji, and the katakana that so few dots do not tell from it.</summary>
    private const string Twins = "二ニ八ハ力カ工エ口ロ夕タ卜ト";

    private const double TwinsShare = 0.1;

    private static readonly Dictionary<string, Frame> FramesByLabel = Frames.All.ToDictionary(LabelOf);

    // These numbers were chosen on the held-out fonts, which the trainer's score step reads.
    private readonly Lazy<Classifier> _signs = new(() => new Classifier(open("signs.model"), 24, 0.2));
    private readonly Lazy<Classifier> _kanji = new(() => new Classifier(open("kanji.model"), 60, 0.62));
    private readonly Lazy<Classifier> _insides = new(() => new Classifier(open("insides.model"), 24, 0.15));

    /// <summary>The model that ships with the product.</summary>
    public static Model Shipped { get; } = new(name => ModelFiles.Open(name));

    /// <summary>The class of signs that stands for anything in a frame.</summary>
    public static string LabelOf(Frame frame) => $"<{frame}>";

    public static string ToFullWidth(char ascii) => ((char)(ascii - '!' + '！')).ToString();

    /// <summary>
    /// What each glyph may be by its shape alone, in no order. A blank, white or black, has no guesses. A few dozen
    /// glyphs at once are much quicker than one by one, because the model does not fit in the processor's cache.
    /// </summary>
    /// <param name="glyphs">Each glyph's cell in each font that has it.</param>
    public List<Guess>[] Read(IEnumerable<IReadOnlyList<Ink>> glyphs)
    {
        Ink[][] drawn = [.. glyphs.Select(Prepare)];
        float[][][] features = Array.ConvertAll(drawn, Describe);
        Guess[][] signs = Classify(_signs, features, i => drawn[i].Length > 0);
        Guess[][] kanji = Classify(
            _kanji,
            features,
            i => signs[i].Any(sign => sign is { Label: AnyKanji, Chance: >= WorthFollowing })
        );
        return [.. signs.Select((guesses, i) => guesses.SelectMany(sign => Follow(sign, drawn[i], kanji[i])).ToList())];
    }

    private static Ink[] Prepare(IReadOnlyList<Ink> cells) =>
        [.. cells.Where(cell => !cell.IsBlank && !cell.IsSolid).Select(cell => cell.WithoutEnlargement())];

    private static float[][] Describe(Ink[] cells) => Array.ConvertAll(cells, Features.Of);

    /// <summary>The glyphs that are not chosen get no guesses, and if none is, the classifier is not loaded.</summary>
    private static Guess[][] Classify(Lazy<Classifier> classifier, float[][][] features, Func<int, bool> isChosen)
    {
        int[] chosen = [.. Enumerable.Range(0, features.Length).Where(isChosen)];
        Guess[][] guesses = chosen.Length > 0 ? classifier.Value.Classify([.. chosen.Select(i => features[i])]) : [];
        return [.. features.Select((_, i) => guesses.ElementAtOrDefault(Array.IndexOf(chosen, i)) ?? [])];
    }

    /// <summary>
    /// A large glyph is drawn clearly, and so lies near some class even if it is a kanji that the model lacks. This
    /// keeps such kanji about as seldom sure at 48 dots as at 16.
    /// </summary>
    private static List<Guess> WithDoubtBySize(Guess[] kanji, Ink[] cells) =>
        Guess.Reweigh([.. kanji], _ => Math.Pow(16.0 / cells.Max(cell => cell.Height), 3));

    /// <summary>Leaves room for a twin, so that only the neighbours in code order can make ㊁ or ㋥ sure.</summary>
    private static Guess[] WithTwin(Guess guess) =>
        guess.Label is [char letter] && Twins.IndexOf(letter) is >= 0 and int at
            ?
            [
                guess with { Chance = guess.Chance * (1 - TwinsShare) },
                new Guess(Twins[at ^ 1].ToString(), guess.Chance * TwinsShare),
            ]
            : [guess];

    /// <summary>The texts that a class of signs leads to.</summary>
    private IEnumerable<Guess> Follow(Guess sign, Ink[] cells, Guess[] kanji)
    {
        if (FramesByLabel.TryGetValue(sign.Label, out Frame frame) || sign.Label == AnyKanji)
        {
            return from guess in frame == Frame.None
                    ? WithDoubtBySize(kanji, cells)
                    : ReadInside(cells, frame, sign.Chance)
                   where guess.Label != NoText
                   select new Guess(guess.Label, sign.Chance * guess.Chance, frame);
        }

        // The book's own digits and punctuation print at full width in a wide cell, and so do these.
        bool isWidened = cells[0].IsWide && sign.Label is [<= '~' and var ascii] && !char.IsLetter(ascii);
        return sign.Label == NoText ? [] : [isWidened ? sign with { Label = ToFullWidth(sign.Label[0]) } : sign];
    }

    private IEnumerable<Guess> ReadInside(Ink[] cells, Frame frame, double chance)
    {
        Ink[] insides =
            chance >= WorthFollowing
                ?
                [
                    .. cells
                        .Select(cell => FrameRemover.InsideOf(cell, frame.IsFilled))
                        .Where(inside => !inside.IsBlank),
                ]
                : [];
        return insides.Length > 0 ? _insides.Value.Classify([Describe(insides)])[0].SelectMany(WithTwin) : [];
    }
}
