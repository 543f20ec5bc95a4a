using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets all the entries of books, or the one at a position.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingEntry", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingEntry))]
public sealed class GetEpwingEntryCommand : EntryCommand
{
    private protected override IEnumerable<object> ReadAt(SubbookReader subbook, int page, int offset) =>
        [subbook.ReadEntry(page, offset)];

    private protected override IEnumerable<object> ReadAll(SubbookReader subbook) => subbook.ReadEntries();
}
