using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Searches books by their own indexes.</summary>
[Cmdlet(VerbsCommon.Find, "EpwingEntry", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingEntry))]
public sealed class FindEpwingEntryCommand : TextCommand
{
    // Piped words have a parameter set of their own. Otherwise PowerShell would search each for a property to bind to
    // -SubbookIndex, which takes as long as looking the word up.
    private const string PipedWordSet = "PipedWord";

    private readonly OpenSubbooks _open;
    private List<SubbookReader>[] _subbooks = [];
    private string[]? _paths;
    private int? _index;

    /// <summary>Makes the cmdlet.</summary>
    public FindEpwingEntryCommand() => _open = Own(new OpenSubbooks(this));

    /// <inheritdoc/>
    [Parameter(
        ParameterSetName = PathSet,
        Position = 0,
        Mandatory = true,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [Parameter(ParameterSetName = PipedWordSet, Position = 0, Mandatory = true)]
    [SupportsWildcards]
    [BookTransformation]
    public override string[]? Path { get; set; }

    /// <inheritdoc/>
    [Parameter(ParameterSetName = PathSet, ValueFromPipelineByPropertyName = true, DontShow = true)]
    [Alias("Index")]
    public override int? SubbookIndex { get; set; }

    /// <summary>The words to look for.</summary>
    [Parameter(ParameterSetName = PathSet, Position = 1, Mandatory = true)]
    [Parameter(ParameterSetName = PipedWordSet, Position = 1, Mandatory = true, ValueFromPipeline = true)]
    [Parameter(ParameterSetName = LiteralPathSet, Position = 1, Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    public string[] Word { get; set; } = [];

    /// <summary>The kind of search.</summary>
    [Parameter]
    public SearchMethod Method { get; set; }

    /// <summary>Which of a subbook's multi searches to use, from 0.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MultiIndex { get; set; }

    /// <summary>That is a fault of the query, and the next may still work.</summary>
    private bool MayHaveTooManyWords => Method == SearchMethod.Multi && Word.Length > 1;

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (
            MyInvocation.BoundParameters.ContainsKey(nameof(MultiIndex))
            && !MyInvocation.BoundParameters.ContainsKey(nameof(Method))
        )
        {
            Method = SearchMethod.Multi;
        }
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        // Piped words share their books, which stay open. Piped books come one after another.
        string[] paths = Path ?? LiteralPath!;
        if (SubbookIndex != _index || (paths != _paths && _paths?.SequenceEqual(paths) != true))
        {
            _open.Dispose();
            (_paths, _index, _subbooks) = (
                paths,
                SubbookIndex,
                ArgumentMixup.Report(this, Word, isWordFirst: false) ? [] : [.. Books.Select(_open.For)]
            );
        }

        foreach (List<SubbookReader> subbooks in _subbooks)
        {
            SearchEach(subbooks);
        }
    }

    private void SearchEach(List<SubbookReader> subbooks)
    {
        for (int i = 0; i < subbooks.Count; i++)
        {
            // A subbook that lacks the search says so once, and not for every piped word.
            if (!Search(subbooks[i]) && !MayHaveTooManyWords)
            {
                subbooks[i].Dispose();
                subbooks.RemoveAt(i--);
            }
        }
    }

    private bool Search(SubbookReader subbook) =>
        Attempt(() =>
            WriteAll(Method == SearchMethod.Multi ? subbook.FindMulti(MultiIndex, Word) : subbook.Find(Method, Word))
        );
}
