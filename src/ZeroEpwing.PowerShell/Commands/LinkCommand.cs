using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>A cmdlet that reads links. Their labels are always plain text.</summary>
public abstract class LinkCommand : GaijiCommand
{
    private readonly OpenSubbooks _open;

    private protected LinkCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of the entry or submenu that has the links.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>The offset within <see cref="Page"/>.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(0, int.MaxValue)]
    public int? Offset { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _open.Write(this.BooksAt(Page, Offset), ReadAt, ReadAll);

    private protected abstract IEnumerable<EpwingMenuItem> ReadAt(SubbookReader subbook, int page, int offset);

    private protected abstract IEnumerable<EpwingMenuItem> ReadAll(SubbookReader subbook);
}
