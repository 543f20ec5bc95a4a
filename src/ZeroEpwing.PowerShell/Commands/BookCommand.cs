using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>
/// What every cmdlet shares: it finds books and their subbooks, reports errors and progress, and can be stopped.
/// </summary>
public abstract class BookCommand : PSCmdlet, IDisposable
{
    private protected const string PathSet = "Path";
    private protected const string LiteralPathSet = "LiteralPath";

    private readonly CancellationTokenSource _stop = new();
    private readonly OpenSubbooks _kept = new();
    private readonly ProgressBar _progress;

    private protected BookCommand() => _progress = new ProgressBar(this);

    /// <summary>A book's folder, its catalog, a subbook's folder or a file in that. It may have wildcards.</summary>
    [Parameter(
        ParameterSetName = PathSet,
        Position = 0,
        Mandatory = true,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    /// <summary>As <see cref="Path"/>, without wildcards.</summary>
    [Parameter(ParameterSetName = LiteralPathSet, Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    /// <summary>Numbers, directories or titles of subbooks.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(SubbookCompleter))]
    public string[] Subbook { get; set; } = [];

    /// <summary>The subbook that a piped subbook or menu item belongs to.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    [Alias("Index")]
    public virtual int? SubbookIndex { get; set; }

    private protected CancellationToken Cancellation => _stop.Token;

    /// <summary>Options that connect a read to this cmdlet's streams.</summary>
    private protected virtual ReadOptions ReadOptions =>
        new()
        {
            OnError = WriteError,
            OnWarning = WriteWarning,
            OnProgress = _progress.Show,
            CancellationToken = Cancellation,
        };

    /// <inheritdoc/>
    public void Dispose()
    {
        _kept.Dispose();
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void EndProcessing() => _kept.Dispose();

    /// <inheritdoc/>
    protected override void StopProcessing() => _stop.Cancel();

    private protected IEnumerable<string> ResolvePaths()
    {
        var resolver = new PathResolver(SessionState, WriteError);
        return Path is null ? LiteralPath!.Select(resolver.Literal).OfType<string>() : Path.SelectMany(resolver.Expand);
    }

    /// <summary>Resolves the path of an option. Without it the cmdlet cannot go on.</summary>
    private protected string RequirePath(string path) =>
        new PathResolver(SessionState, ThrowTerminatingError).Literal(path)!;

    /// <summary>Reads an option that all books depend on, so that a bad one ends the cmdlet.</summary>
    private protected void Require(object? value, Action read)
    {
        try
        {
            read();
        }
        catch (Exception exception) when (exception is EpwingException or FormatException or ArgumentException)
        {
            ThrowTerminatingError(
                exception is EpwingException own ? Errors.From(own) : Errors.BadOption(exception, value)
            );
        }
    }

    /// <summary>For each path, its book and the chosen subbooks, or null after an error.</summary>
    private protected IEnumerable<(EpwingBook Book, IReadOnlyList<int> Subbooks)?> SelectBooks()
    {
        foreach (string path in ResolvePaths())
        {
            (EpwingBook, IReadOnlyList<int>)? selection = null;
            Attempt(() =>
            {
                var book = EpwingBook.Open(path);
                IReadOnlyList<int> chosen = book.SelectSubbooks(Subbook);
                selection = (
                    book,
                    SubbookIndex is int piped ? [.. book.SelectSubbooks($"{piped}").Intersect(chosen)] : chosen
                );
            });
            yield return selection;
        }
    }

    private IEnumerable<(EpwingBook Book, int Index)> SelectSubbooks() =>
        SelectBooks()
            .SelectMany(selection => selection is var (book, subbooks) ? subbooks.Select(index => (book, index)) : []);

    /// <summary>Opens each chosen subbook in turn, and writes what is read from it.</summary>
    private protected void WriteFromEachSubbook(Func<SubbookReader, IEnumerable<object>> read)
    {
        foreach ((EpwingBook book, int index) in SelectSubbooks())
        {
            WriteFrom(book, index, read);
        }
    }

    /// <summary>The chosen subbooks, kept open for the next object in the pipeline.</summary>
    private protected List<SubbookReader> KeepOpen() => _kept.For(Path ?? LiteralPath!, SubbookIndex, readers =>
        {
            foreach ((EpwingBook book, int index) in SelectSubbooks())
            {
                Attempt(() => readers.Add(book.OpenSubbook(index, ReadOptions)));
            }
        });

    /// <summary>Writes what is at -Page and -Offset if they are given, and otherwise everything.</summary>
    private protected void WriteAtPositionOrAll(
        int? page,
        int? offset,
        Func<SubbookReader, int, int, IEnumerable<object>> readAt,
        Func<SubbookReader, IEnumerable<object>> readAll
    )
    {
        if (page is int given)
        {
            KeepOpen().ForEach(subbook => Attempt(() => WriteAll(readAt(subbook, given, offset ?? 0))));
        }
        else if (offset is null)
        {
            WriteFromEachSubbook(readAll);
        }
        else
        {
            ThrowTerminatingError(
                Errors.BadOption(
                    new ArgumentException("-Offset counts from the start of a page. Give -Page too."),
                    offset
                )
            );
        }
    }

    /// <summary>
    /// Exports each queued subbook below the destination, in a folder for its book if there are several.
    /// </summary>
    private protected void ExportToFolders(
        ExportQueue queue,
        string destination,
        string what,
        Func<SubbookReader, string, IEnumerable<string>> export
    )
    {
        destination = RequirePath(destination);
        foreach (ExportJob job in queue.Jobs)
        {
            string folder = queue.HasSeveralBooks ? System.IO.Path.Combine(destination, job.Name) : destination;
            foreach (int index in job.Subbooks)
            {
                if (ShouldProcess(folder, $"Export {what} of {job.Book.Titles[index]} from {job.Book.Path}"))
                {
                    WriteFrom(job.Book, index, subbook => export(subbook, folder).Select(path => new FileInfo(path)));
                }
            }
        }
    }

    private void WriteFrom(EpwingBook book, int index, Func<SubbookReader, IEnumerable<object>> read) =>
        Attempt(() =>
        {
            using SubbookReader subbook = book.OpenSubbook(index, ReadOptions);
            WriteAll(read(subbook));
        });

    private protected void WriteAll(IEnumerable<object> items)
    {
        foreach (object item in items)
        {
            WriteObject(item);
        }
    }

    /// <summary>
    /// Does the work for one book or subbook. If that fails, it writes a non-terminating error and returns false.
    /// </summary>
    private protected bool Attempt(Action work)
    {
        try
        {
            work();
            _progress.Hide();
            return true;
        }
        catch (EpwingException exception)
        {
            _progress.Hide();
            WriteError(exception);
            return false;
        }
        catch (OperationCanceledException) when (_stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private protected void WriteError(EpwingException exception) => WriteError(Errors.From(exception));
}
