using ZeroEpwing.Gaiji;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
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
/// <param name="Cancellation">Stops every read.</param>
internal sealed record SubbookSource(
    SubbookFiles Files,
    Dialect Dialect,
    GaijiTable Gaiji,
    uint StopCode,
    string ExportFolder,
    CancellationToken Cancellation
)
{
    private HeadwordTable? _kept;
    private HeadwordTable? _keptWithKeys;

    public ComponentTable Components => Files.Components;

    public SubbookLayout Layout { get; } = new(Files, Dialect, StopCode, Cancellation);

    /// <summary>
    /// The indexes, perhaps without their keys, read when first needed and then kept. Their damage is left for the
    /// reads that deliver their records to report.
    /// </summary>
    public HeadwordTable IndexedPositions => _kept ??= ReadHeadwords(withKeys: false, new ProblemLog());

    /// <summary>The indexes with their keys, which are then kept. The log of the first call gets the damage.</summary>
    public HeadwordTable KeepHeadwords(ProblemLog log) => _kept = _keptWithKeys ??= ReadHeadwords(withKeys: true, log);

    public PassageReader NewSequentialReader() =>
        new(new ContentWindow(Files.Text, ContentWindow.Sequential), Dialect);

    public PassageReader NewScatteredReader() =>
        new(new ContentWindow(Files.CachedText, ContentWindow.Scattered), Dialect);

    public CharacterDecoder NewDecoder(ProblemLog log) =>
        new(Dialect, Gaiji, position =>
            log.Warning(Files.Text.Path, "a character has no Unicode mapping, and is written as U+FFFD", position)
        );

    public TextCutter NewSequentialCutter(HeadwordTable headwords, ProblemLog log) =>
        new(Layout, NewSequentialReader(), NewProbe(), () => headwords, log);

    /// <param name="log">Gets the warnings.</param>
    /// <param name="headwords">Gives the indexes, if the caller has them; only their records can be found.</param>
    public EntryFinder NewFinder(ProblemLog log, Func<HeadwordTable>? headwords = null)
    {
        headwords ??= () => IndexedPositions;
        return new(new TextCutter(Layout, NewScatteredReader(), NewScatteredReader(), headwords, log), Cancellation);
    }

    /// <inheritdoc cref="NewFinder"/>
    public TextRenderer NewRenderer(TextFormat format, ProblemLog log, Func<HeadwordTable>? headwords = null) =>
        format switch
        {
            TextFormat.Markup => new MarkupRenderer(NewDecoder(log)),
            TextFormat.Html => new HtmlRenderer(
                NewDecoder(log),
                NameAssets(ReadFonts(log)),
                NewFinder(log, headwords).PositionOf
            ),
            _ => new PlainRenderer(NewDecoder(log)),
        };

    public List<Font> ReadFonts(ProblemLog log) => Font.ReadAll(Files, Dialect, log);

    public AssetNames NameAssets(IReadOnlyList<Font> fonts) => new(ExportFolder, fonts, new MediaNames(Files));

    public HeadwordTable ReadHeadwords(bool withKeys, ProblemLog log) =>
        HeadwordTable.Read(Files.Text, Components.Find(HeadwordTable.EntryIndexes), withKeys, log, Cancellation);

    /// <summary>For looking a little around a sequential read, which should not fill the cache.</summary>
    private PassageReader NewProbe() => new(new ContentWindow(Files.Text, 4 * Pages.Size), Dialect);
}
