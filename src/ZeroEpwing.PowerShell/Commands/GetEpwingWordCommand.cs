using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets all the words of books, or those of the entry at a position.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingWord", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingWord))]
public sealed class GetEpwingWordCommand : EntryCommand
{
    /// <summary>Leaves the examples out.</summary>
    [Parameter]
    public SwitchParameter NoExamples { get; set; }

    internal override ReadOptions ReadOptions => base.ReadOptions with { NoExamples = NoExamples };

    private protected override IEnumerable<object> ReadAt(SubbookReader subbook, int page, int offset) =>
        subbook.ReadWords(page, offset);

    private protected override IEnumerable<object> ReadAll(SubbookReader subbook) => subbook.ReadWords();
}
