using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the links of an entry, or of all the entries of books.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingReference", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingMenuItem))]
public sealed class GetEpwingReferenceCommand : GaijiCommand
{
    private readonly OpenSubbooks _open;

    /// <summary>Makes the cmdlet.</summary>
    public GetEpwingReferenceCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of an entry.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>The offset within <see cref="Page"/>.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(0, int.MaxValue)]
    public int? Offset { get; set; }

    /// <inheritdoc cref="TextCommand.StopCode"/>
    [Parameter]
    [StopCodeTransformation]
    public StopCode? StopCode { get; set; }

    internal override ReadOptions ReadOptions => base.ReadOptions with { StopCode = StopCode };

    /// <inheritdoc/>
    protected override void ProcessRecord() =>
        _open.Write(
            this.BooksAt(Page, Offset),
            (subbook, page, offset) => subbook.ReadReferences(page, offset),
            subbook =>
                subbook
                    .ReadEntries()
                    .Where(entry => entry.Kind != "Subentry") // Its article holds its links too.
                    .SelectMany(entry => subbook.ReadReferences(entry.Page, entry.Offset))
        );
}
