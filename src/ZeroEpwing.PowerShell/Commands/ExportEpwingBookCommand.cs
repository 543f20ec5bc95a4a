using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports each book as one file, or as one StarDict dictionary.</summary>
[Cmdlet(VerbsData.Export, "EpwingBook", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingBookCommand : TextCommand, IDynamicParameters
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

    /// <summary>Writes a file for each subbook, named by its title, in the destination folder.</summary>
    [Parameter]
    public SwitchParameter PerSubbook { get; set; }

    /// <summary>Lists inflected forms as synonyms, for StarDict.</summary>
    [Parameter]
    public SwitchParameter Inflections { get; set; }

    /// <summary>Packs the articles of a StarDict dictionary.</summary>
    [Parameter]
    public SwitchParameter Compress { get; set; }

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
            Inflections = Inflections,
            Compress = Compress,
        };

    object? IDynamicParameters.GetDynamicParameters() => RequireNamedDestination(Destination);

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (!MyInvocation.BoundParameters.ContainsKey(nameof(Format)))
        {
            Format = ExportFormats.FromFileName(Destination);
        }

        Require(Format, Options.Validate);
        if (PerSubbook && Title is not null)
        {
            ThrowTerminatingError(
                Errors.BadOption(
                    new ArgumentException("-PerSubbook names each dictionary by its own title. Leave -Title out."),
                    Title
                )
            );
        }
    }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(this.BooksAt(Page, Offset));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        var targets = new ExportTargets(this, _queue, Destination);
        bool isFolder = Directory.Exists(targets.Root) || Destination[^1] is '/' or '\\';
        if (
            !isFolder
            && (PerSubbook || targets.HasSeveralBooks)
            && Destination.EndsWith(Options.Extension, StringComparison.OrdinalIgnoreCase)
        )
        {
            WriteWarning(
                $"{targets.Root}: this becomes a folder, with a file for each {(PerSubbook ? "subbook" : "book")}. "
                    + $"To name the folder otherwise, give -Format {Format} and a name without {Options.Extension}."
            );
        }

        var titles = new ExportNames();
        foreach ((QueuedBook queued, string name) in targets.NameBooks())
        {
            if (!PerSubbook)
            {
                string file = isFolder || targets.HasSeveralBooks ? Options.PathIn(targets.Root, name) : targets.Root;
                Export(queued, queued.Subbooks, file, targets);
                continue;
            }

            foreach (int index in queued.Subbooks)
            {
                if (titles.Take(queued.Book, index) is { } title)
                {
                    Export(queued, [index], Options.PathIn(targets.Root, title), targets);
                }
            }
        }
    }

    private void Export(QueuedBook queued, IReadOnlyList<int> subbooks, string file, ExportTargets targets)
    {
        if (ShouldProcess(file, $"Export {queued.Book.Path} as {Format}"))
        {
            ExportOptions options = Options with
            {
                Subbooks = subbooks,
                Entries = [.. subbooks.SelectMany(index => queued.EntriesOf(index) ?? [])],
            };
            Require(Format, options.Validate);
            Attempt(() =>
                WriteAll(targets.ToItems(BookExporter.WriteFiles(queued.Book, file, Force, options, ReadOptions)))
            );
        }
    }
}
