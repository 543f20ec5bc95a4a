using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets books.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingBook", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingBook))]
public sealed class GetEpwingBookCommand : BookCommand
{
    /// <summary>Finds every book at or below the path.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>Gets the small book that comes with the module.</summary>
    [Parameter(ParameterSetName = nameof(Sample), Mandatory = true)]
    public SwitchParameter Sample { get; set; }

    /// <summary>The assembly is in out/module/FRAMEWORK, in a checkout and in an installed copy alike.</summary>
    private static string SamplePath =>
        System.IO.Path.Combine(typeof(BookCommand).Assembly.Location, "..", "..", "..", "..", "docs", "sample");

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (BookArgument argument in Sample ? [new BookArgument(SamplePath)] : Books)
        {
            if (Recurse)
            {
                Attempt(() => WriteAll(Resolve(argument).SelectMany(FindBelow)));
            }
            else
            {
                WriteAll(Select(argument).OfType<Selection>().Select(selection => selection.Book));
            }
        }
    }

    private IEnumerable<EpwingBook> FindBelow(string path) =>
        EpwingBook
            .FindAll(path, WriteError, ReadOptions.CancellationToken)
            .Where(book => Selection.Among(book, Subbook, index: null, onNoMatch: _ => { }).Subbooks.Count > 0);
}
