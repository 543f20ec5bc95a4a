using ZeroEpwing.Export.Yomitan;

namespace ZeroEpwing.Export;

/// <summary>Writes the subbooks of a book in one format.</summary>
internal interface IBookWriter
{
    /// <summary>Writes what can be read of a subbook, and logs the rest.</summary>
    void Write(SubbookReader subbook, ProblemLog log);

    /// <summary>
    /// Completes the output. An export that fails never gets here, so its output cannot pass for whole.
    /// </summary>
    void Finish();
}

/// <summary>Exports a book as one file. Entries are written as they are read, and never held all at once.</summary>
public static class BookExporter
{
    /// <summary>
    /// Writes to a stream, and leaves it open. With <see cref="ReadOptions.OnError"/> set, the output is valid even if
    /// the book is damaged.
    /// </summary>
    /// <exception cref="ArgumentException">The options do not fit the format.</exception>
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
            ExportFormat.Yomitan => new YomitanWriter(output),
            _ => new JsonDocumentWriter(output, book, options, readOptions.TextFormat),
        };
        foreach (int index in options.Subbooks ?? book.SelectSubbooks())
        {
            // A subbook that cannot be opened is written as an empty one, so that the others keep their numbers.
            var log = new ProblemLog();
            using SubbookReader subbook = log.Attempt(() => book.OpenSubbook(index, readOptions))
                ?? new SubbookReader(book, index, source: null, readOptions.TextFormat, new Reporter(readOptions, ""));
            writer.Write(subbook, log);
            subbook.Reporter.Report(log);
        }

        writer.Finish();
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
    )
    {
        ArgumentNullException.ThrowIfNull(path);
        OutputFile.Write(path, overwrite, output => Write(book, output, options, readOptions));
    }
}
