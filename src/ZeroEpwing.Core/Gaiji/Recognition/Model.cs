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

    private static readonly Dictionary<string, Frame> FramesByLabel = Frames.All.ToDictionary(LabelOf);

    // These numbers were chosen on the held-out fonts, which the trainer's score step reads.
    private readonly Lazy<Classifier> _signs = new(() => new Classifier(open("signs.model"), 24, 0.2));
    private readonly Lazy<Classifier> _kanji = new(() => new Classifier(open("kanji.model"), 60, 0.6));
    private readonly Lazy<Classifier> _insides = new(() => new Classifier(open("insides.model"), 24, 0.15));

    /// <summary>The model that is embedded in this assembly.</summary>
    public static Model Shipped { get; } = new(name => typeof(Model).Assembly.GetManifestResourceStream(name)!);

    /// <summary>The class of signs that stands for anything in a frame.</summary>
    public static string LabelOf(Frame frame) => $"<{frame}>";

    public static string ToFullWidth(char ascii) => ((char)(ascii - '!' + '！')).ToString();

    /// <summary>What a glyph may be by its shape alone, in no order. A blank, white or black, has no guesses.</summary>
    /// <param name="cells">The glyph in each font that has it.</param>
    public List<Guess> Read(IReadOnlyList<Ink> cells)
    {
        Ink[] drawn = [.. cells.Where(cell => !cell.IsBlank && !cell.IsSolid)];
        float[][] features = Array.ConvertAll(drawn, Features.Of);
        List<Guess> guesses = [];
        foreach (Guess sign in drawn.Length > 0 ? _signs.Value.Classify(features) : [])
        {
            bool isFramed = FramesByLabel.TryGetValue(sign.Label, out Frame frame);
            if (!isFramed && sign.Label != AnyKanji)
            {
                // The book's own digits and punctuation print at full width in a wide cell, and so do these.
                bool isWidened = drawn[0].IsWide && sign.Label is [<= '~' and var ascii] && !char.IsLetter(ascii);
                guesses.Add(isWidened ? sign with { Label = ToFullWidth(sign.Label[0]) } : sign);
            }
            else if (sign.Chance >= WorthFollowing)
            {
                guesses.AddRange(
                    from guess in isFramed ? ReadInside(drawn, frame) : _kanji.Value.Classify(features)
                    select new Guess(guess.Label, sign.Chance * guess.Chance, frame)
                );
            }
        }

        guesses.RemoveAll(guess => guess.Label == NoText);
        return guesses;
    }

    private Guess[] ReadInside(Ink[] cells, Frame frame)
    {
        Ink[] insides = [.. cells.Select(cell => Inside.Of(cell, frame.IsFilled)).Where(inside => !inside.IsBlank)];
        return insides.Length > 0 ? _insides.Value.Classify(insides.Select(Features.Of)) : [];
    }
}
