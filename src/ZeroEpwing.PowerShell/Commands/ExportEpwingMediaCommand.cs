using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports pictures, sounds and movies.</summary>
[Cmdlet(VerbsData.Export, "EpwingMedia", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingMediaCommand : BookCommand, IDynamicParameters
{
    private readonly BookQueue _queue;

    /// <summary>Makes the cmdlet.</summary>
    public ExportEpwingMediaCommand() => _queue = new BookQueue(this);

    /// <summary>The folder to write into.</summary>
    [Parameter(Position = 1, Mandatory = true)]
    public string Destination { get; set; } = "";

    /// <summary>Overwrites files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The page of a piped entry or word.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Page { get; set; }

    /// <summary>Its offset.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Offset { get; set; }

    object? IDynamicParameters.GetDynamicParameters() => RequireNamedDestination(Destination);

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(this.BooksAt(Page, Offset));

    /// <inheritdoc/>
    protected override void EndProcessing() =>
        new ExportTargets(this, _queue, Destination).ExportToFolders("the media", (subbook, folder, book) =>
            MediaExporter.Write(subbook, folder, Force, book.EntriesOf(subbook.Index))
        );
}
