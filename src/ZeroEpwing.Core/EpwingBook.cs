using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>A disc, or a copy of one. It holds what the catalog says and no open file.</summary>
public sealed class EpwingBook
{
    private readonly Catalog _catalog;
    private readonly Dialect _dialect;
    private readonly string? _subbookFolder;

    private EpwingBook(Catalog catalog, string? subbookFolder)
    {
        (_catalog, _subbookFolder) = (catalog, subbookFolder);
        CharacterCode code = CodeEvidence.Find(catalog);
        _dialect = new Dialect(catalog.Disc, code);
        CharCode = code switch
        {
            CharacterCode.Latin1 => "iso8859-1",
            CharacterCode.Jis => "jisx0208",
            CharacterCode.Utf8 => "utf-8",
            _ => "jisx0208/gb2312",
        };
        var decoder = new CharacterDecoder(_dialect);
        Titles = Array.AsReadOnly([.. catalog.Subbooks.Select(subbook => decoder.DecodeField(subbook.Title))]);
    }

    /// <summary>The folder that holds the catalog.</summary>
    public string Path => _catalog.Folder.Path;

    /// <summary>epwing or eb.</summary>
    public string DiscCode => _catalog.Disc == DiscKind.Eb ? "eb" : "epwing";

    /// <summary>jisx0208, iso8859-1, jisx0208/gb2312 or utf-8.</summary>
    public string CharCode { get; }

    /// <summary>The number of subbooks. They are numbered from 0.</summary>
    public int SubbookCount => Titles.Count;

    /// <summary>The title of each subbook.</summary>
    public IReadOnlyList<string> Titles { get; }

    /// <summary>Opens a book by its folder, its catalog, a subbook's folder or a file in that.</summary>
    /// <exception cref="EpwingException">
    /// The path is not a book, or the catalog is damaged. The message says what the path is instead.
    /// </exception>
    public static EpwingBook Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        (Catalog catalog, string? subbookFolder) = BookLocator.Locate(path);
        return catalog.IsAppendix
            ? throw WrongPaths.NotABook(
                catalog.Folder.Path,
                "this is an appendix, not a book. Give the book as the path, and this folder as its appendix",
                PathContent.Appendix
            )
            : new EpwingBook(catalog, subbookFolder);
    }

    /// <summary>Opens every book at or below a folder, in name order. Appendices are passed over.</summary>
    /// <param name="path">A folder, or anything that <see cref="Open(string)"/> takes.</param>
    /// <param name="onError">
    /// Gets each folder or book that cannot be read, or the reason why there is no book at all.
    /// </param>
    /// <param name="cancellationToken">Stops the search.</param>
    public static IEnumerable<EpwingBook> FindAll(
        string path,
        Action<EpwingException> onError,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(onError);
        IEnumerable<string> folders = Directory.Exists(path)
            ? BookLocator.FindCatalogFolders(path, onError, cancellationToken)
            : [];
        return folders.DefaultIfEmpty(path).Select(TryOpen).OfType<EpwingBook>();

        EpwingBook? TryOpen(string folder)
        {
            try
            {
                return Open(folder);
            }
            catch (EpwingException exception)
            {
                // Below the given path, only an appendix has a catalog and is not a book.
                if (exception.Error != EpwingError.NotABook || folder == path)
                {
                    onError(exception);
                }

                return null;
            }
        }
    }

    /// <summary>The directory of a subbook, as the catalog spells it.</summary>
    /// <exception cref="EpwingException">There is no such subbook.</exception>
    public string GetDirectory(int index) => RecordOf(index).Directory;

    /// <summary>
    /// The numbers of the subbooks that some patterns name, in book order; with none, those that the book was opened
    /// by.
    /// </summary>
    /// <param name="patterns">
    /// Numbers, directories or titles. They match in any case and width, with the wildcards *, ? and [...].
    /// </param>
    /// <exception cref="EpwingException">
    /// A pattern matches no subbook. The message lists those that there are.
    /// </exception>
    public IReadOnlyList<int> SelectSubbooks(params string[] patterns)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        int[] all =
        [
            .. Enumerable
                .Range(0, SubbookCount)
                .Where(index => _subbookFolder is null || DiscFolder.IsNamed(_subbookFolder, GetDirectory(index))),
        ];
        return patterns.Length == 0 ? all : [.. patterns.SelectMany(Matching).Distinct().OrderBy(index => index)];

        int[] Matching(string pattern) =>
            SubbookPattern.Select(pattern, all, index => [GetDirectory(index), Titles[index]]) is { Length: > 0 } found
                ? found
                : throw NoSubbook($"'{pattern}'", all);
    }

    /// <summary>Opens a subbook's files. A subbook without text opens as an empty one.</summary>
    /// <exception cref="EpwingException">
    /// There is no such subbook, or its text file, gaiji map or appendix is damaged.
    /// </exception>
    public SubbookReader OpenSubbook(int index, ReadOptions? options = null)
    {
        var log = new ProblemLog();
        return Open(index, options ?? new ReadOptions(), log, reporter => reporter.Report(log));
    }

    /// <summary>
    /// Reads all of some subbooks, holds each against itself, and gives a report for each as it is enumerated. Damage
    /// and warnings are in the report, and after it they go to the handlers, as in every read.
    /// </summary>
    /// <param name="subbooks">Their numbers; by default, those that the book was opened by.</param>
    /// <param name="options">How to read them.</param>
    /// <exception cref="EpwingException">There is no such subbook, or damage and no handler for it.</exception>
    public IEnumerable<EpwingReport> Check(IReadOnlyList<int>? subbooks = null, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        foreach (int index in subbooks ?? SelectSubbooks())
        {
            // Of the warnings at opening, only that of an empty subbook is about the book, and not about the options.
            (var opening, var log) = (new ProblemLog(), new ProblemLog());
            using SubbookReader? subbook = log.Attempt(() => Open(index, options, opening, _ => { }));
            if (subbook?.Source is null)
            {
                log.Add(opening);
            }
            else
            {
                subbook.Reporter.Report(opening);
            }

            yield return EpwingReport.Make(this, index, subbook, log);
            new Reporter(options, "").Report(log);
        }
    }

    /// <summary>The book's path.</summary>
    public override string ToString() => Path;

    /// <summary>Whether the catalog says that a subbook has text. One of fonts or pictures alone has none.</summary>
    internal bool HasText(int index) => RecordOf(index) is { TablePage: not 0 } or { Damage: not null };

    /// <summary>Opens a subbook. If that fails, or what is done once it is open, no file stays open.</summary>
    private SubbookReader Open(int index, ReadOptions options, ProblemLog log, Action<Reporter> onOpen)
    {
        SubbookRecord record = RecordOf(index);
        var reporter = new Reporter(options, FileNames.Portable(record.Directory));
        SubbookFiles? files = SubbookFiles.Open(_catalog, record, log);
        try
        {
            SubbookSource? source = files is null ? null : NewSource(files, index, options, log);
            if (source is not null)
            {
                GaijiRecognition.Apply(source, options.RecognizeGaiji, log, reporter.Progress);
            }

            onOpen(reporter);
            return new SubbookReader(this, index, source, options, reporter);
        }
        catch
        {
            files?.Dispose();
            throw;
        }
    }

    private SubbookSource NewSource(SubbookFiles files, int index, ReadOptions options, ProblemLog log)
    {
        string directory = GetDirectory(index);
        (IEnumerable<KeyValuePair<GaijiCode, string>> standIns, uint? appendixStopCode) = options.Appendix?.For(
            directory,
            log
        ) ?? ([], null);
        var gaiji = new GaijiTable(standIns, options.GaijiMap?.For(directory) ?? []);

        // Subbooks that share a directory may still have different fonts and files.
        bool isShared = _catalog
            .Subbooks.Take(index)
            .Any(other => other.Directory.Equals(directory, StringComparison.OrdinalIgnoreCase));
        string exportFolder = FileNames.Portable(directory) + (isShared ? $".{index}" : "");
        return new SubbookSource(
            files,
            _dialect,
            gaiji,
            options.StopCode?.Value ?? appendixStopCode ?? 0,
            exportFolder,
            new CacheScope(options.Cache, $"{index} {DiscCode} {CharCode}").OfFile(files.Text.Path),
            options.CancellationToken
        );
    }

    private SubbookRecord RecordOf(int index) =>
        index >= 0 && index < SubbookCount
            ? _catalog.Subbooks[index]
            : throw NoSubbook($"{index}", Enumerable.Range(0, SubbookCount));

    private EpwingException NoSubbook(string wanted, IEnumerable<int> present)
    {
        string list = string.Join("; ", present.Select(index => $"{index} {GetDirectory(index)} {Titles[index]}"));
        return new EpwingException(
            EpwingError.SubbookNotFound,
            Path,
            $"no subbook matches {wanted}. There are: {list}"
        );
    }
}
