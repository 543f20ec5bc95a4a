using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>A cmdlet that reads the text of one entry, or of all.</summary>
public abstract class EntryCommand : TextCommand
{
    private readonly OpenSubbooks _open;

    private protected EntryCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of the entry that a reference, a menu item or a word points at.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>The offset within <see cref="Page"/>.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(0, int.MaxValue)]
    public int? Offset { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => _open.Write(this.BooksAt(Page, Offset), ReadAt, ReadAll);

    private protected abstract IEnumerable<object> ReadAt(SubbookReader subbook, int page, int offset);

    private protected abstract IEnumerable<object> ReadAll(SubbookReader subbook);
}
