using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>
/// What every cmdlet shares: it finds books and their subbooks, reports errors and progress, and can be stopped.
/// </summary>
public abstract class BookCommand : PSCmdlet, IDisposable
{
    private protected const string PathSet = "Path";
    private protected const string LiteralPathSet = "LiteralPath";

    /// <summary>Serves all the commands of the process, in every runspace.</summary>
    private static readonly SubbookCache Cache = new();

    private readonly CancellationTokenSource _stop = new();
    private readonly List<IDisposable> _owned = [];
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
    [BookTransformation]
    public virtual string[]? Path { get; set; }

    /// <summary>As <see cref="Path"/>, without wildcards.</summary>
    [Parameter(ParameterSetName = LiteralPathSet, Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath")]
    [BookTransformation]
    public virtual string[]? LiteralPath { get; set; }

    /// <summary>Numbers, directories or titles of subbooks.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(SubbookCompleter))]
    public string[] Subbook { get; set; } = [];

    /// <summary>The subbook that a piped object belongs to.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    [Alias("Index")]
    public virtual int? SubbookIndex { get; set; }

    /// <summary>Options that connect a read to this cmdlet's streams.</summary>
    internal virtual ReadOptions ReadOptions =>
        new()
        {
            Cache = Cache,
            OnError = WriteError,
            OnWarning = WriteWarning,
            OnVerbose = WriteVerbose,
            OnProgress = _progress.Show,
            CancellationToken = _stop.Token,
        };

    /// <summary>The paths, each with the subbook that it or the piped object names.</summary>
    internal IEnumerable<BookArgument> Books =>
        (Path ?? LiteralPath ?? [])
            .Select(BookArgument.Unpack)
            .Select(book => SubbookIndex is null ? book : book with { SubbookIndex = SubbookIndex });

    /// <inheritdoc/>
    public void Dispose()
    {
        CloseFiles();
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The paths in the file system that one of <see cref="Books"/> stands for.</summary>
    internal IEnumerable<string> Resolve(BookArgument argument)
    {
        var resolver = new PathResolver(SessionState, WriteError);
        return LiteralPath is null ? resolver.Expand(argument.Path)
            : resolver.Literal(argument.Path) is { } path ? [path]
            : [];
    }

    /// <summary>For each of an argument's paths, its book and the chosen subbooks, or null after an error.</summary>
    internal IEnumerable<Selection?> Select(BookArgument argument)
    {
        foreach (string path in Resolve(argument))
        {
            Selection? selection = null;
            Attempt(() => selection = Selection.Of(EpwingBook.Open(path), Subbook, argument.SubbookIndex));
            yield return selection;
        }
    }

    /// <summary>Opens a subbook, writes what is read from it, and closes it.</summary>
    internal void WriteFrom(EpwingBook book, int index, Func<SubbookReader, IEnumerable<object>> read) =>
        Attempt(() =>
        {
            using SubbookReader subbook = book.OpenSubbook(index, ReadOptions);
            WriteAll(read(subbook));
        });

    internal void WriteFromEachSubbook(BookArgument argument, Func<SubbookReader, IEnumerable<object>> read)
    {
        foreach (Selection selection in Select(argument).OfType<Selection>())
        {
            foreach (int index in selection.Subbooks)
            {
                WriteFrom(selection.Book, index, read);
            }
        }
    }

    /// <summary>Writes items as they come, and returns their number.</summary>
    internal int WriteAll(IEnumerable<object> items)
    {
        int count = 0;
        foreach (object item in items)
        {
            WriteObject(item);
            count++;
        }

        return count;
    }

    /// <summary>
    /// Does the work for one book or subbook. If that fails, it writes a non-terminating error and returns false.
    /// </summary>
    internal bool Attempt(Action work)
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

    internal void WriteError(EpwingException exception) => WriteError(Errors.From(exception));

    /// <summary>Resolves the path of an option. Without it the cmdlet cannot go on.</summary>
    internal string RequirePath(string path) => new PathResolver(SessionState, ThrowTerminatingError).Literal(path)!;

    /// <inheritdoc/>
    protected override void EndProcessing() => CloseFiles();

    /// <inheritdoc/>
    protected override void StopProcessing() => _stop.Cancel();

    /// <summary>Closes something when the pipeline ends, however it does.</summary>
    private protected T Own<T>(T files)
        where T : IDisposable
    {
        _owned.Add(files);
        return files;
    }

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

    /// <summary>
    /// For the exports, between the binding of arguments and the prompt for a missing destination. In
    /// <c>Get-EpwingBook x | Export-EpwingBook y.zip</c>, y.zip has been taken for the book.
    /// </summary>
    private protected object? RequireNamedDestination(string destination) =>
        MyInvocation.ExpectingInput && destination.Length == 0 && Path is [string taken]
            ? throw new ArgumentException(
                $"With piped input, name the destination: {MyInvocation.InvocationName} -Destination '{taken}'"
            )
            : null;

    private void CloseFiles() => _owned.ForEach(files => files.Dispose());
}
