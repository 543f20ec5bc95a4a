using ZeroEpwing.Gaiji;
using ZeroEpwing.Indexes;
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
    public ComponentTable Components => Files.Components;

    public PassageReader NewSequentialReader() =>
        new(new ContentWindow(Files.Text, ContentWindow.Sequential), Components, Dialect);

    public PassageReader NewScatteredReader() =>
        new(new ContentWindow(Files.CachedText, ContentWindow.Scattered), Components, Dialect);

    public CharacterDecoder NewDecoder(ProblemLog log) =>
        new(Dialect, Gaiji, position =>
            log.Warning(Files.Text.Path, "a character has no Unicode mapping, and is written as U+FFFD", position)
        );

    public TextRenderer NewRenderer(TextFormat format, ProblemLog log) =>
        format switch
        {
            TextFormat.Markup => new MarkupRenderer(NewDecoder(log)),
            TextFormat.Html => new HtmlRenderer(NewDecoder(log), NameAssets(ReadFonts(log))),
            _ => new PlainRenderer(NewDecoder(log)),
        };

    public List<Font> ReadFonts(ProblemLog log) => Font.ReadAll(Files, Dialect, log);

    public AssetNames NameAssets(IReadOnlyList<Font> fonts) => new(ExportFolder, fonts);

    public HeadwordTable ReadHeadwords(bool withKeys, ProblemLog log) =>
        HeadwordTable.Read(Files.Text, Components.Find(HeadwordTable.EntryIndexes), withKeys, log, Cancellation);

    /// <summary>
    /// The main text, as far as the file has it. Without component 00, it is the stretch around the first indexed entry
    /// or, if there is none, the one after the component table.
    /// </summary>
    public Extent FindMainText(Func<HeadwordTable> headwords, ProblemLog log)
    {
        long length = Files.Text.Length;
        Extent text =
            Components[ComponentId.MainText] is { Extent.Length: > 0 } listed ? listed.Extent
            : headwords() is { Count: > 0 } table ? Components.Around(table[0], length)
            : FirstUnlistedStretch();
        if (text.End - length >= Pages.Size)
        {
            log.Error(Files.Text.Missing(length));
        }

        return text with
        {
            End = Math.Min(text.End, length),
        };
    }

    private Extent FirstUnlistedStretch()
    {
        long position = Components.Own.End;
        while (Components.IsListed(position))
        {
            position = Components.Around(position, Files.Text.Length).End;
        }

        return Files.Text.Contains(position) ? Components.Around(position, Files.Text.Length) : default;
    }
}
