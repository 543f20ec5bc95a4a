using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports each book as one file, or as one StarDict dictionary.</summary>
[Cmdlet(VerbsData.Export, "EpwingBook", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingBookCommand : TextCommand
{
    private readonly BookQueue _queue;

    /// <summary>Makes the cmdlet.</summary>
    public ExportEpwingBookCommand() => _queue = new BookQueue(this);

    /// <summary>The file to write or, for several books, the folder.</summary>
    [Parameter(Position = 1, Mandatory = true)]
    public string Destination { get; set; } = "";

    /// <summary>Overwrites files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The kind of file; by default, the one that the destination's name ends in.</summary>
    [Parameter]
    public ExportFormat Format { get; set; }

    /// <summary>Uses zero-epwing's choice of entries, order, headings and ends.</summary>
    [Parameter]
    public SwitchParameter Classic { get; set; }

    /// <summary>Adds the gaiji fonts.</summary>
    [Parameter]
    public SwitchParameter Fonts { get; set; }

    /// <summary>Adds the page and offset of each heading and text.</summary>
    [Parameter]
    public SwitchParameter Positions { get; set; }

    /// <summary>Indents the JSON.</summary>
    [Parameter]
    public SwitchParameter Pretty { get; set; }

    /// <summary>Leaves the entries out.</summary>
    [Parameter]
    public SwitchParameter NoEntries { get; set; }

    /// <summary>The dictionary's name, for Yomitan and StarDict.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    /// <summary>Writes definitions as strings.</summary>
    [Parameter]
    public SwitchParameter PlainDefinitions { get; set; }

    /// <summary>Leaves the examples out.</summary>
    [Parameter]
    public SwitchParameter NoExamples { get; set; }

    /// <summary>The page of a piped entry or word.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Page { get; set; }

    /// <summary>Its offset.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Offset { get; set; }

    private ExportOptions Options =>
        new()
        {
            Format = Format,
            Classic = Classic,
            Fonts = Fonts,
            Positions = Positions,
            Pretty = Pretty,
            NoEntries = NoEntries,
            Title = Title,
            PlainDefinitions = PlainDefinitions,
            NoExamples = NoExamples,
        };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (!MyInvocation.BoundParameters.ContainsKey(nameof(Format)))
        {
            Format = ExportFormats.FromFileName(Destination);
        }

        Require(Format, Options.Validate);
    }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(this.BooksAt(Page, Offset));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        var targets = new ExportTargets(this, _queue, Destination);
        bool isFolder = targets.HasSeveralBooks || Directory.Exists(targets.Root) || Destination[^1] is '/' or '\\';
        foreach ((QueuedBook queued, string name) in targets.NameBooks())
        {
            string file = isFolder ? FileIn(targets.Root, name) : targets.Root;
            if (ShouldProcess(file, $"Export {queued.Book.Path} as {Format}"))
            {
                Attempt(() => WriteAll(targets.ToItems(Export(queued, file))));
            }
        }
    }

    /// <summary>StarDict dictionaries in one folder would share its res folder, so each gets its own.</summary>
    private string FileIn(string folder, string name) =>
        System.IO.Path.Combine(folder, Format == ExportFormat.StarDict ? name : "", name + Options.Extension);

    private IReadOnlyList<string> Export(QueuedBook queued, string file)
    {
        ExportOptions options = Options with
        {
            Subbooks = queued.Subbooks,
            Entries = [.. queued.Subbooks.SelectMany(index => queued.EntriesOf(index) ?? [])],
        };
        Require(Format, options.Validate);
        return BookExporter.WriteFiles(queued.Book, file, Force, options, ReadOptions);
    }
}
