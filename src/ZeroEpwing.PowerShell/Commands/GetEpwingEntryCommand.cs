using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets all the entries of books, or the one at a position.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingEntry", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingEntry))]
public sealed class GetEpwingEntryCommand : TextCommand
{
    private readonly OpenSubbooks _open;

    /// <summary>Makes the cmdlet.</summary>
    public GetEpwingEntryCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of the entry that a reference or menu item points at.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>The offset within <see cref="Page"/>.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(0, int.MaxValue)]
    public int? Offset { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() =>
        _open.Write(
            this.BooksAt(Page, Offset),
            (subbook, page, offset) => [subbook.ReadEntry(page, offset)],
            subbook => subbook.ReadEntries()
        );
}
