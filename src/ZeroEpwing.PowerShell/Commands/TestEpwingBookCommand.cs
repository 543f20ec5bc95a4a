using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Reads all of each subbook, holds it against itself, and gives a report.</summary>
[Cmdlet(VerbsDiagnostic.Test, "EpwingBook", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingReport))]
public sealed class TestEpwingBookCommand : GaijiCommand
{
    /// <summary>The escape that opens articles.</summary>
    [Parameter]
    [StopCodeTransformation]
    public StopCode? StopCode { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (Selection selection in Books.SelectMany(Select).OfType<Selection>())
        {
            ReadOptions options = ReadOptions with { StopCode = StopCode };
            Attempt(() => WriteAll(selection.Book.Check(selection.Subbooks, options)));
        }
    }
}
