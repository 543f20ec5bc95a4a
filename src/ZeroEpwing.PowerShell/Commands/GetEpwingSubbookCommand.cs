using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the subbooks of books.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingSubbook", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingSubbook))]
public sealed class GetEpwingSubbookCommand : GaijiCommand
{
    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (BookArgument argument in Books)
        {
            WriteFromEachSubbook(argument, subbook => [subbook.Describe()]);
        }
    }
}
