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
        readOptions ??= new ReadOptions();
        IBookWriter writer = options.Format switch
        {
            ExportFormat.JsonLines => new JsonLinesWriter(output, options),
            ExportFormat.Yomitan => new YomitanWriter(output, options),
            ExportFormat.StarDict => throw new ArgumentException(
                "A StarDict dictionary has several files, and cannot go to a stream. Name its .ifo file."
            ),
            _ => new JsonDocumentWriter(output, book, options, readOptions.TextFormat),
        };
        Run(writer, book, options, readOptions);
    }

    /// <summary>
    /// Writes to a file, which appears only once it is whole. If the export fails, an existing file stays as it was.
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
        if (options.Format != ExportFormat.StarDict)
        {
            OutputFile.Write(path, overwrite, output => Write(book, output, options, readOptions));
            return [Path.GetFullPath(path)];
        }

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
            using var writer = new StarDictWriter(files, Path.GetFileName(path), options);
            Run(writer, book, options, readOptions ?? new ReadOptions());
        });
    }

    private static void Run(IBookWriter writer, EpwingBook book, ExportOptions options, ReadOptions readOptions)
    {
        foreach (int index in options.Subbooks ?? book.SelectSubbooks())
        {
            // A subbook that cannot be opened is written as an empty one, so that the others keep their numbers.
            var log = new ProblemLog();
            using SubbookReader subbook = log.Attempt(() => book.OpenSubbook(index, readOptions))
                ?? new SubbookReader(book, index, source: null, readOptions, new Reporter(readOptions, ""));
            writer.Write(subbook, log);
            subbook.Reporter.Report(log);
        }

        writer.Finish();
        if (writer.IsEmpty && !options.NoEntries)
        {
            string hint = options.Classic ? ". The classic order has only the entries of the word indexes" : "";
            readOptions.OnWarning?.Invoke($"{book.Path}: there is nothing to write, so the export is empty{hint}.");
        }
    }
}
