using ZeroEpwing.Entries;
using ZeroEpwing.Entries.Classic;
using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>
/// An open subbook. Any number of threads may read from it at once. Sequences are read as they are enumerated, and
/// damage is reported at their end, as <see cref="ReadOptions.OnError"/> describes.
/// </summary>
public sealed partial class SubbookReader : IDisposable
{
    private readonly TextFormat _format;
    private readonly bool _hasExamples;
    private readonly SubbookName _name;

    internal SubbookReader(EpwingBook book, int index, SubbookSource? source, ReadOptions options, Reporter reporter)
    {
        (Book, Index, Title, Source, Reporter) = (book, index, book.Titles[index], source, reporter);
        (_format, _hasExamples) = (options.TextFormat, !options.NoExamples);
        _name = new SubbookName(book.Path, index, Title);
        reporter.Layout = source?.Layout;
    }

    /// <summary>The book that the subbook is in.</summary>
    public EpwingBook Book { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int Index { get; }

    /// <summary>The subbook's title.</summary>
    public string Title { get; }

    /// <summary>Null if the subbook has no text.</summary>
    internal SubbookSource? Source { get; }

    internal Reporter Reporter { get; }

    /// <summary>Reads the copyright and finds out which searches and fonts there are.</summary>
    public EpwingSubbook Describe() =>
        Source is not { } source
            ? new EpwingSubbook(Book, Index)
            : Reporter.Run(log =>
            {
                MultiSearch[] multiSearches = log.Attempt(() =>
                    MultiSearch.ReadAll(source.Files.CachedText, source.Components)
                ) ?? [];
                CharacterDecoder decoder = source.NewDecoder(log);
                return new EpwingSubbook(Book, Index)
                {
                    Copyright = ReadCopyright(_format, log),
                    Compression = source.Files.Text.Compression,
                    SearchMethods = Array.ConvertAll(Searcher.MethodsOf(source), method => method.ToString()),
                    FontHeights = source.ReadFonts(log).Select(font => font.Height).Distinct().ToArray(),
                    MultiTitles = multiSearches
                        .Select(
                            (search, i) =>
                                search.Title.Length > 0 ? decoder.DecodeField(search.Title) : $"Multi search {i}"
                        )
                        .ToArray(),
                    MultiFields = Array.ConvertAll(multiSearches, search =>
                        string.Join(", ", search.Fields.Select(field => decoder.DecodeField(field.Label)))
                    ),
                };
            });

    /// <summary>Reads every entry, in book order.</summary>
    public IEnumerable<EpwingEntry> ReadEntries() => ReadEntries(sought: null);

    /// <summary>Closes the subbook's files.</summary>
    public void Dispose()
    {
        Source?.Files.Dispose();
        Source?.Headwords.Clear();
        _wordList = null;
    }

    /// <summary>The copyright notice, or null if there is none or it is damaged.</summary>
    internal string? ReadCopyright(TextFormat format, ProblemLog log, bool isClassic = false) =>
        (isClassic ? Source?.Classic : Source) is { } source && source.Components[ComponentId.Copyright] is { } notice
            ? log.Attempt(() =>
                source.NewRenderer(format, log).RenderToString(source.NewFinder(log).FindBlock(notice.Start).Text)
            )
            : null;

    /// <summary>
    /// The positions of those locations that are in this subbook; null if none is. Bad ones are logged.
    /// </summary>
    internal List<long>? Select(IReadOnlyList<EntryLocation>? locations, ProblemLog log)
    {
        List<long>? positions = null;
        foreach (EntryLocation location in (locations ?? []).Where(location => location.SubbookIndex == Index))
        {
            List<long> found = positions ??= [];
            log.Attempt(() =>
            {
                found.Add(RequirePosition(location.Page, location.Offset));
                return found;
            });
        }

        return positions;
    }

    /// <summary>
    /// Reads all entries, or those at some positions, or those whose text holds the sought words, on other threads and
    /// a little ahead of the caller, and reports the progress. A batch is valid until the next.
    /// </summary>
    internal IEnumerable<EntryBatch> ReadBatches(
        bool isClassic,
        bool withKeys,
        ProblemLog log,
        IReadOnlyList<long>? selection = null,
        string[]? sought = null
    )
    {
        if (Source is not { } source)
        {
            yield break;
        }

        IEnumerable<EntryBatch> ReadInBookOrder()
        {
            HeadwordTable headwords = source.Headwords.Read(withKeys, log);
            return new BookOrderReader(source, headwords, log) { Selection = selection }.Read<EntryBatch>(() =>
            {
                var composer = new EntryComposer(source, source.NewRenderer(_format, log), log);
                TextSearch? search = sought is null ? null : new TextSearch(source, sought);
                return cuts => composer.Compose(cuts, headwords, search);
            });
        }

        Reporter.Progress(0);
        IEnumerable<EntryBatch> batches = isClassic
            ? ClassicReader.Read(source.Classic, _format, withKeys, log)
            : ReadInBookOrder();
        foreach (EntryBatch batch in batches)
        {
            Reporter.Progress(batch.Progress);
            yield return batch;
            batch.Return();
        }
    }

    private IEnumerable<EpwingEntry> ReadEntries(string[]? sought)
    {
        foreach (
            EntryBatch batch in Reporter.Stream(log =>
                ReadBatches(isClassic: false, withKeys: true, log, sought: sought)
            )
        )
        {
            for (int i = 0; i < batch.Count; i++)
            {
                yield return new EpwingEntry(batch, i, _name);
            }
        }
    }

    private long RequirePosition(int page, int offset) =>
        offset >= 0 && Source is not null && Source.Files.Text.Contains(Pages.At(page, offset))
            ? Pages.At(page, offset)
            : throw new EpwingException(
                EpwingError.InvalidPosition,
                Source?.Files.Text.Path ?? Book.Path,
                $"page {page}, offset {offset} is outside subbook {Index}, "
                    + $"which has {Pages.PageOf((Source?.Files.Text.Length ?? 0) - 1)} pages"
            );
}
