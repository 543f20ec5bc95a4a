using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets all the senses of books, or those of the entry at a position.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingSense", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingSense))]
public sealed class GetEpwingSenseCommand : EntryCommand
{
    private protected override IEnumerable<object> ReadAt(SubbookReader subbook, int page, int offset) =>
        subbook.ReadSenses(page, offset);

    private protected override IEnumerable<object> ReadAll(SubbookReader subbook) => subbook.ReadSenses();
}
