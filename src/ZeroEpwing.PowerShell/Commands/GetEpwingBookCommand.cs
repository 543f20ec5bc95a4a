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

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        if (!Recurse)
        {
            WriteAll(SelectBooks().Select(selection => selection?.Book).OfType<EpwingBook>());
            return;
        }

        foreach (string path in ResolvePaths())
        {
            Attempt(() => WriteAll(EpwingBook.FindAll(path, WriteError, Cancellation).Where(HasSubbook)));
        }
    }

    /// <summary>In a search for books, one without the subbook is not an error.</summary>
    private bool HasSubbook(EpwingBook book)
    {
        try
        {
            return book.SelectSubbooks(Subbook).Count > 0;
        }
        catch (EpwingException)
        {
            return false;
        }
    }
}
