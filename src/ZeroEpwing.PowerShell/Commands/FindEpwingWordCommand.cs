using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Looks words up as people type them, in all the books of a shelf.</summary>
[Cmdlet(VerbsCommon.Find, "EpwingWord", DefaultParameterSetName = PipedWordSet)]
[OutputType(typeof(EpwingWord))]
public sealed class FindEpwingWordCommand : TextCommand
{
    // The pipeline has either words or books. Both may be strings, and a word has a Path, so the sets keep them apart.
    private const string PipedWordSet = "PipedWord";

    private readonly Shelf _shelf;
    private bool _takesBooks;

    /// <summary>Makes the cmdlet.</summary>
    public FindEpwingWordCommand() => _shelf = Own(new Shelf(this));

    /// <summary>The words to look up, in any form, with wildcards.</summary>
    [Parameter(ParameterSetName = PathSet, Position = 0, Mandatory = true)]
    [Parameter(
        ParameterSetName = PipedWordSet,
        Position = 0,
        Mandatory = true,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [Parameter(
        ParameterSetName = LiteralPathSet,
        Position = 0,
        Mandatory = true,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [AllowEmptyString]
    [SupportsWildcards]
    public string[] Word { get; set; } = [];

    /// <summary>Books, or folders of them at any depth; by default, those in EPWING_PATH.</summary>
    [Parameter(
        ParameterSetName = PathSet,
        Position = 1,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true
    )]
    [Parameter(ParameterSetName = PipedWordSet, Position = 1)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [BookTransformation]
    public override string[]? Path { get; set; }

    /// <summary>Not from the pipeline, where each line from Get-Content has the PSPath of its file.</summary>
    [Parameter(ParameterSetName = LiteralPathSet, Mandatory = true)]
    [Alias("PSPath")]
    [BookTransformation]
    public override string[]? LiteralPath { get; set; }

    /// <summary>Not from the pipeline either: a piped subbook brings its number along with its path.</summary>
    [Parameter(DontShow = true)]
    [Alias("Index")]
    public override int? SubbookIndex { get; set; }

    /// <summary>Leaves the examples out.</summary>
    [Parameter]
    public SwitchParameter NoExamples { get; set; }

    /// <summary>The most words to give for each query or, with -Scan, for each place in it.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int First { get; set; } = int.MaxValue;

    /// <summary>Takes each query as running text, and finds the longest word at each place.</summary>
    [Parameter]
    public SwitchParameter Scan { get; set; }

    internal override ReadOptions ReadOptions => base.ReadOptions with { NoExamples = NoExamples };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        bool hasPath = Path is not null || LiteralPath is not null;
        bool hasWords = MyInvocation.BoundParameters.ContainsKey(nameof(Word));
        _takesBooks = MyInvocation.ExpectingInput && hasWords && !hasPath;
        if (!_takesBooks && !ArgumentMixup.Report(this, Word, isWordFirst: true))
        {
            _shelf.Add(hasPath ? Books : DefaultShelf.Read(this));
            _shelf.ExplainIfEmpty();
        }
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        if (_takesBooks)
        {
            _shelf.Add(Books);
        }
        else
        {
            Array.ForEach(Word, LookUp);
        }
    }

    /// <summary>With piped books, only now is it known which has the best match, or that none has any.</summary>
    protected override void EndProcessing()
    {
        if (_takesBooks)
        {
            _shelf.ExplainIfEmpty();
            Array.ForEach(Word, LookUp);
        }

        base.EndProcessing();
    }

    private void LookUp(string word)
    {
        if (string.IsNullOrWhiteSpace(word) || _shelf.Subbooks.Count == 0)
        {
            return;
        }

        Attempt(() =>
        {
            IEnumerable<EpwingWord> found = Scan
                ? SubbookReader.ScanWords(_shelf.Subbooks, word).SelectMany(place => place.Take(First))
                : SubbookReader.FindWords(_shelf.Subbooks, word).Take(First);
            if (WriteAll(found) == 0)
            {
                WriteError(Errors.NoSuchWord(word, _shelf.Subbooks, Scan));
            }
        });
    }
}
