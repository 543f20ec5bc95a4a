using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the links of an entry, or of all the entries of books.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingReference", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingMenuItem))]
public sealed class GetEpwingReferenceCommand : LinkCommand
{
    /// <inheritdoc cref="TextCommand.StopCode"/>
    [Parameter]
    [StopCodeTransformation]
    public StopCode? StopCode { get; set; }

    internal override ReadOptions ReadOptions => base.ReadOptions with { StopCode = StopCode };

    private protected override IEnumerable<EpwingMenuItem> ReadAt(SubbookReader subbook, int page, int offset) =>
        subbook.ReadReferences(page, offset);

    private protected override IEnumerable<EpwingMenuItem> ReadAll(SubbookReader subbook) =>
        subbook
            .ReadEntries()
            .Where(entry => entry.Kind != "Subentry") // Its article has its links too.
            .SelectMany(entry => subbook.ReadReferences(entry.Page, entry.Offset));
}
