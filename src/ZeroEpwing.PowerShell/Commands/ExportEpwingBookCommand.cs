using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports each book as one file.</summary>
[Cmdlet(VerbsData.Export, "EpwingBook", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingBookCommand : TextCommand
{
    private readonly ExportQueue _queue = new();

    /// <summary>The file to write or, for several books, the folder.</summary>
    [Parameter(Position = 1, Mandatory = true)]
    public string Destination { get; set; } = "";

    /// <summary>Overwrites files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The kind of file.</summary>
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

    private ExportOptions Options =>
        new()
        {
            Format = Format,
            Classic = Classic,
            Fonts = Fonts,
            Positions = Positions,
            Pretty = Pretty,
            NoEntries = NoEntries,
        };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        Require(Format, Options.Validate);
    }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(SelectBooks());

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        string destination = RequirePath(Destination);
        bool isFolder = _queue.HasSeveralBooks || Directory.Exists(destination) || Destination[^1] is '/' or '\\';
        foreach (ExportJob job in _queue.Jobs)
        {
            string file = isFolder ? System.IO.Path.Combine(destination, job.Name + Options.Extension) : destination;
            if (
                ShouldProcess(file, $"Export {job.Book.Path} as {Format}")
                && Attempt(() =>
                    BookExporter.WriteFile(
                        job.Book,
                        file,
                        Force,
                        Options with
                        {
                            Subbooks = [.. job.Subbooks],
                        },
                        ReadOptions
                    )
                )
            )
            {
                WriteObject(new FileInfo(file));
            }
        }
    }
}
