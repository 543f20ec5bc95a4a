using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the items of a menu.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingMenu", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingMenuItem))]
public sealed class GetEpwingMenuCommand : GaijiCommand
{
    private readonly OpenSubbooks _open;

    /// <summary>Makes the cmdlet.</summary>
    public GetEpwingMenuCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of a submenu.</summary>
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
            (subbook, page, offset) => subbook.ReadMenu(page, offset),
            subbook => subbook.ReadMenu()
        );
}
