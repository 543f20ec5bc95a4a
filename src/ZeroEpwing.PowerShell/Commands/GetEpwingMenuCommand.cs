using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the items of a menu.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingMenu", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingMenuItem))]
public sealed class GetEpwingMenuCommand : LinkCommand
{
    private protected override IEnumerable<EpwingMenuItem> ReadAt(SubbookReader subbook, int page, int offset) =>
        subbook.ReadMenu(page, offset);

    private protected override IEnumerable<EpwingMenuItem> ReadAll(SubbookReader subbook) => subbook.ReadMenu();
}
