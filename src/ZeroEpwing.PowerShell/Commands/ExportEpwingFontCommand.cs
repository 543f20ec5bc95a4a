using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports gaiji as pictures, with a sheet for mapping them.</summary>
[Cmdlet(VerbsData.Export, "EpwingFont", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingFontCommand : GaijiCommand
{
    private readonly ExportQueue _queue = new();

    /// <summary>The folder to write into.</summary>
    [Parameter(Position = 1, Mandatory = true)]
    public string Destination { get; set; } = "";

    /// <summary>Overwrites files that exist.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The heights of the fonts; by default, all.</summary>
    [Parameter]
    [ValidateSet("16", "24", "30", "48")]
    public int[]? Height { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _queue.Add(SelectBooks());

    /// <inheritdoc/>
    protected override void EndProcessing() =>
        ExportToFolders(_queue, Destination, "the fonts", (subbook, folder) =>
            FontExporter.Write(subbook, folder, Force, new GlyphFilter(heights: Height))
        );
}
