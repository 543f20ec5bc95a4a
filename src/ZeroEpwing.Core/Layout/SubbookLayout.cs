using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Learning;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Says which lines of a subbook open articles: those with the stop code, if one is given, or else those that the rule
/// learned from the subbook names. It learns when it is first asked. Threads share it.
/// </summary>
/// <param name="files">The open files.</param>
/// <param name="dialect">The kind of text.</param>
/// <param name="headwords">The word indexes.</param>
/// <param name="stopCode">The opener that the user or an appendix names, or 0.</param>
/// <param name="cancellation">Stops the learning.</param>
internal sealed class SubbookLayout(
    SubbookFiles files,
    Dialect dialect,
    HeadwordCache headwords,
    uint stopCode,
    CancellationToken cancellation
)
{
    /// <summary>A text up to this size is as quick to read as to sample.</summary>
    public const int SmallFileBytes = 128 * Pages.Size;

    /// <summary>The stop code that means "read to the end mark".</summary>
    private const uint EndMarkCode = 0x1F09_FFFF;

    private readonly object _learning = new();
    private Lesson? _lesson;

    public TextRegions Regions => field ??= new TextRegions(files.Text, files.Components);

    public HeadwordCache Headwords => headwords;

    public uint StopCode => stopCode;

    /// <summary>What has been found, in a line; null if nothing has been asked yet.</summary>
    public string? Description =>
        stopCode == EndMarkCode ? "articles open after each end mark, as the stop code says"
        : stopCode != 0 ? $"articles open with {ZeroEpwing.StopCode.Describe(stopCode)}, as the stop code says"
        : _lesson is { } lesson ? $"{lesson.Rule} (from {lesson.Source})"
        : null;

    /// <summary>Whether <see cref="Description"/> has anything to say.</summary>
    public bool IsKnown => stopCode != 0 || _lesson is not null;

    /// <summary>Whether a line without an indent, a keyword or a mark may open an article.</summary>
    public bool MayOpenPlainLines => stopCode == 0 && Learned.Rule.MayOpenPlainLines;

    /// <summary>Whether no line opens an article, so that one starts at each indexed position.</summary>
    public bool OpensNoLine => stopCode == 0 && Learned.Rule.Sign == ArticleSign.None;

    public IndexHabits IndexHabits => Learned.IndexHabits;

    /// <summary>
    /// Whether the headings can lead from a hit to the next entry, and that is quicker than the index.
    /// </summary>
    public bool PrefersHeadingTrail =>
        !headwords.IsRead && files.Text.Length > SmallFileBytes && IndexHabits.HasHeadingsInTextOrder;

    private Lesson Learned
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _lesson ?? Learn();
    }

    /// <summary>Whether a line of the main text opens an article.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OpensArticle(in Line line, ILineContext context) =>
        stopCode == 0 ? Learned.Rule.Opens(line, context)
        : stopCode == EndMarkCode ? line.IsMarked
        : line.Indent == stopCode || line.Keyword == stopCode;

    public HeadingTrail NewHeadingTrail() => new(files, dialect, cancellation);

    private Lesson Learn()
    {
        lock (_learning)
        {
            if (_lesson is null)
            {
                var sample = new TextSample(files, dialect, Regions);
                var learner = new LayoutLearner(files, dialect, headwords, cancellation);
                string amount = sample.IsWhole ? "all" : "a sample of";
                _lesson = new Lesson(
                    stopCode == 0 ? learner.Learn(sample) : new ArticleRule(),
                    new IndexHabits(sample),
                    FormattableString.Invariant($"{amount} {sample.SeenText.Lines.Count:N0} lines")
                );
            }

            return _lesson;
        }
    }

    private sealed record Lesson(ArticleRule Rule, IndexHabits IndexHabits, string Source);
}
