using System.Management.Automation;
using ZeroEpwing.Export;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Exports gaiji as pictures, with a sheet for mapping them.</summary>
[Cmdlet(VerbsData.Export, "EpwingFont", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportEpwingFontCommand : GaijiCommand, IDynamicParameters
{
    private readonly BookQueue _queue;

    /// <summary>Makes the cmdlet.</summary>
    public ExportEpwingFontCommand() => _queue = new BookQueue(this);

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

    /// <summary>Names such as w_45345, or those of piped glyphs; by default, all.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateNotNullOrEmpty]
    public string[]? Marker { get; set; }

    /// <summary>The page of a piped entry or word.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Page { get; set; }

    /// <summary>Its offset.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Offset { get; set; }

    object? IDynamicParameters.GetDynamicParameters() => RequireNamedDestination(Destination);

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        Require(Marker, () => _ = new GlyphFilter(Marker, Height));
        _queue.Add(this.BooksAt(Page, Offset), Marker);
    }

    /// <inheritdoc/>
    protected override void EndProcessing() =>
        new ExportTargets(this, _queue, Destination).ExportToFolders("the fonts", Export);

    private IEnumerable<string> Export(SubbookReader subbook, string folder, QueuedBook book)
    {
        IReadOnlyList<EntryLocation>? entries = book.EntriesOf(subbook.Index);
        HashSet<string>? markers = entries is null ? null : EntryGaiji.Find(this, subbook, entries);
        if (book.MarkersOf(subbook.Index) is { } named)
        {
            markers = [.. named];
        }

        if (markers is { Count: 0 })
        {
            WriteWarning($"{subbook.Title}: these entries have no gaiji, so there is nothing to write.");
            return [];
        }

        return FontExporter.Write(subbook, folder, Force, new GlyphFilter(markers, Height));
    }
}
