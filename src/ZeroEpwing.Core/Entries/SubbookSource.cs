using ZeroEpwing.Gaiji;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Media;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// A subbook's files with the user's choices for reading them. Threads share it, and each asks it for tools of its own.
/// </summary>
/// <param name="Files">The open files.</param>
/// <param name="Dialect">The kind of text.</param>
/// <param name="Gaiji">What gaiji print as.</param>
/// <param name="StopCode">The stop code of the user or the appendix, or 0.</param>
/// <param name="ExportFolder">The name of the subbook's folder in an export.</param>
/// <param name="Cache">Keeps what is learnt from the text file.</param>
/// <param name="Cancellation">Stops every read.</param>
internal sealed record SubbookSource(
    SubbookFiles Files,
    Dialect Dialect,
    GaijiTable Gaiji,
    uint StopCode,
    string ExportFolder,
    CacheScope Cache,
    CancellationToken Cancellation
)
{
    public ComponentTable Components => Files.Components;

    public SubbookLayout Layout { get; } = new(Files, Dialect, new(Files, Cache, Cancellation), StopCode, Cancellation);

    public HeadwordCache Headwords => Layout.Headwords;

    /// <summary>Keeps what is learnt about words, which also depends on the stop code and on how gaiji print.</summary>
    public CacheScope WordCache =>
        Cache.With($"{StopCode} {string.Concat(Gaiji.Mapped.Select(gaiji => gaiji.Marker + Gaiji[gaiji]))}");

    /// <summary>The subbook with its escapes as libeb reads them.</summary>
    public SubbookSource Classic => this with { Dialect = Dialect.Classic };

    public RawTextReader NewSequentialReader() =>
        new(new ContentWindow(Files.Text, ContentWindow.Sequential), Dialect);

    public RawTextReader NewScatteredReader() =>
        new(new ContentWindow(Files.CachedText, ContentWindow.Scattered), Dialect);

    public CharacterDecoder NewDecoder(ProblemLog log) =>
        new(Dialect, Gaiji, position =>
            log.Warning(Files.Text.Path, "a character has no Unicode mapping, and is written as U+FFFD", position)
        );

    /// <inheritdoc cref="EntryWalker(TextCutter, HeadwordTable, IEnumerable{long}, ProblemLog, CancellationToken)"/>
    public EntryWalker NewWalker(
        HeadwordTable headwords,
        IEnumerable<long>? menus,
        ProblemLog log,
        CancellationToken cancellation
    ) => new(new TextCutter(Layout, NewSequentialReader(), NewProbe(), log), headwords, menus, log, cancellation);

    public EntryFinder NewFinder(ProblemLog log) =>
        new(new TextCutter(Layout, NewScatteredReader(), NewScatteredReader(), log), Cancellation);

    public TextRenderer NewRenderer(TextFormat format, ProblemLog log) =>
        format switch
        {
            TextFormat.Markup => new MarkupRenderer(NewDecoder(log)),
            TextFormat.Html => new HtmlRenderer(NewDecoder(log), NameAssets(ReadFonts(log)), NewFinder(log).IdentityOf),
            _ => new PlainRenderer(NewDecoder(log)),
        };

    public List<Font> ReadFonts(ProblemLog log) => Font.ReadAll(Files, Dialect, log);

    public AssetNames NameAssets(IReadOnlyList<Font> fonts) => new(ExportFolder, fonts, new MediaNames(Files));

    /// <summary>For looking a little around a sequential read, which should not fill the cache.</summary>
    private RawTextReader NewProbe() => new(new ContentWindow(Files.Text, 4 * Pages.Size), Dialect);
}
