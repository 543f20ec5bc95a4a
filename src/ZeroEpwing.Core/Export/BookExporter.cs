using ZeroEpwing.Export.StarDict;
using ZeroEpwing.Export.Yomitan;

namespace ZeroEpwing.Export;

/// <summary>Writes the subbooks of a book in one format.</summary>
internal interface IBookWriter
{
    /// <summary>Whether no entry has been written so far.</summary>
    bool IsEmpty { get; }

    /// <summary>Writes what can be read of a subbook, and logs the rest.</summary>
    void Write(SubbookReader subbook, ProblemLog log);

    /// <summary>
    /// Completes the output. An export that fails never gets here, so its output cannot pass for whole.
    /// </summary>
    void Finish();
}

/// <summary>Exports a book. Entries are written as they are read, and never held all at once.</summary>
public static class BookExporter
{
    /// <summary>
    /// Writes to a stream, and leaves it open. With <see cref="ReadOptions.OnError"/> set, the output is valid even if
    /// the book is damaged.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the format, or that has several files.</exception>
    /// <exception cref="EpwingException">The book is damaged, and there is no handler for that.</exception>
    public static void Write(EpwingBook book, Stream output, ExportOptions options, ReadOptions? readOptions = null)
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        Write(book, output, options, readOptions ?? new ReadOptions(), isFile: false);
    }

    /// <summary>
    /// Writes to a file, which appears only once it is whole. If the export fails, or nothing of the book can be read,
    /// an existing file stays as it was.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the format.</exception>
    /// <exception cref="EpwingException">
    /// The file exists or cannot be written, or the book is damaged and there is no handler for that.
    /// </exception>
    public static void WriteFile(
        EpwingBook book,
        string path,
        bool overwrite,
        ExportOptions options,
        ReadOptions? readOptions = null
    ) => WriteFiles(book, path, overwrite, options, readOptions);

    /// <summary>
    /// As <see cref="WriteFile"/>, and returns the full paths of all that was written, that of
    /// <paramref name="path"/> first. Only StarDict has more than one file.
    /// </summary>
    /// <inheritdoc cref="WriteFile" path="/exception"/>
    public static IReadOnlyList<string> WriteFiles(
        EpwingBook book,
        string path,
        bool overwrite,
        ExportOptions options,
        ReadOptions? readOptions = null
    )
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(options);
        options.Validate();
        readOptions ??= new ReadOptions();
        WarnOfName(path, options, readOptions);
        try
        {
            if (options.Format == ExportFormat.StarDict)
            {
                return WriteStarDict(book, path, overwrite, options, readOptions);
            }

            OutputFile.Write(path, overwrite, output => Write(book, output, options, readOptions, isFile: true));
            return [Path.GetFullPath(path)];
        }
        catch (NothingReadException)
        {
            var failure = new EpwingException(
                EpwingError.DamagedBook,
                book.Path,
                $"nothing could be read, so {path} was not written"
            );
            (readOptions.OnError ?? throw failure)(failure);
            return [];
        }
    }

    /// <summary>
    /// The name of a file chooses its format, so a name of some other format is most likely a mistake.
    /// </summary>
    private static void WarnOfName(string path, ExportOptions options, ReadOptions readOptions)
    {
        const string OtherFormats =
            ".csv .tsv .xls .xlsx .mdx .dsl .html .htm .xml .epub .mobi .azw3 .apkg .db .sqlite .pdf .dict .idx .dz .slob .7z .gz ";
        string ending = Path.GetExtension(path).ToLowerInvariant();
        if (options.Format == ExportFormat.Json && ending.Length > 1 && OtherFormats.Contains(ending + " "))
        {
            readOptions.OnWarning?.Invoke(
                $"{path}: this file gets JSON, since {ending} is no format that can be written. End the name in .zip for Yomitan, "
                    + ".ifo for StarDict or .jsonl for JSON Lines. For a table, pipe Get-EpwingWord to Export-Csv."
            );
        }
    }

    private static void Write(
        EpwingBook book,
        Stream output,
        ExportOptions options,
        ReadOptions readOptions,
        bool isFile
    )
    {
        IBookWriter writer = options.Format switch
        {
            ExportFormat.JsonLines => new JsonLinesWriter(output, options),
            ExportFormat.Yomitan => new YomitanWriter(output, options),
            ExportFormat.StarDict => throw new ArgumentException(
                "A StarDict dictionary has several files, and cannot go to a stream. Name its .ifo file."
            ),
            _ => new JsonDocumentWriter(output, book, options, readOptions.TextFormat),
        };
        Run(writer, book, options, readOptions, isFile);
    }

    private static IReadOnlyList<string> WriteStarDict(
        EpwingBook book,
        string path,
        bool overwrite,
        ExportOptions options,
        ReadOptions readOptions
    )
    {
        if (!Path.GetExtension(path).Equals(options.Extension, StringComparison.OrdinalIgnoreCase))
        {
            throw new EpwingException(
                EpwingError.WriteFailed,
                path,
                "readers find a StarDict dictionary by its .ifo file. Give a name that ends in .ifo"
            );
        }

        return OutputSet.Write(path, overwrite, files =>
        {
            using var writer = new StarDictWriter(files, Path.GetFileName(path), options, readOptions);
            Run(writer, book, options, readOptions, isFile: true);
        });
    }

    /// <exception cref="NothingReadException">Damage has left nothing to write to a file.</exception>
    private static void Run(
        IBookWriter writer,
        EpwingBook book,
        ExportOptions options,
        ReadOptions readOptions,
        bool isFile
    )
    {
        IReadOnlyList<int> subbooks = options.Subbooks ?? book.SelectSubbooks();
        bool isDictionary = options.Format is ExportFormat.Yomitan or ExportFormat.StarDict;
        if (isDictionary && options.Title is null && subbooks.Count(book.HasText) is > 1 and int count)
        {
            readOptions.OnWarning?.Invoke(
                $"{book.Path}: {count} subbooks are merged into one dictionary. For one each, give a folder and -PerSubbook or --per-subbook."
            );
        }

        (bool hasOpened, bool hasLoss) = (false, false);
        foreach (int index in subbooks)
        {
            // A subbook that cannot be opened is written as an empty one, so that the others keep their numbers.
            var log = new ProblemLog();
            using SubbookReader subbook = log.Attempt(() => book.OpenSubbook(index, readOptions))
                ?? new SubbookReader(book, index, source: null, readOptions, new Reporter(readOptions, ""));
            writer.Write(subbook, log);
            hasOpened |= subbook.Source is not null;
            hasLoss |=
                log.Peek().Exists(problem => !problem.IsWarning) || (subbook.Source is null && book.HasText(index));
            subbook.Reporter.Report(log);
        }

        if (isFile && hasLoss && (options.NoEntries ? !hasOpened : writer.IsEmpty))
        {
            throw new NothingReadException();
        }

        writer.Finish();
        if (writer.IsEmpty && !options.NoEntries)
        {
            string hint = options.Classic ? ". The classic order has only the entries of the word indexes" : "";
            readOptions.OnWarning?.Invoke($"{book.Path}: there is nothing to write, so the export is empty{hint}.");
        }
    }

    /// <summary>Leaves an export before its file takes the place of an old one.</summary>
    private sealed class NothingReadException : Exception;
}
