using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports pictures, sounds and movies.</summary>
[Cmdlet(VerbsData.Export, "EpwingMedia", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingMediaCommand : BookCommand
{
    private readonly ExportQueue _queue = new();

    /// <summary>The folder to write into.</summary>
    [Parameter(Position = 1, Mandatory = true)]
    public string Destination { get; set; } = "";

    /// <summary>Overwrites files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(SelectBooks());

    /// <inheritdoc/>
    protected override void EndProcessing() =>
        ExportToFolders(_queue, Destination, "the media", (subbook, folder) =>
            MediaExporter.Write(subbook, folder, Force)
        );
}
