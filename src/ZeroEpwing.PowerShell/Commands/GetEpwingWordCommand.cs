using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets all the words of books, or those of the entry at a position.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingWord", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingWord))]
public sealed class GetEpwingWordCommand : TextCommand
{
    private readonly OpenSubbooks _open;

    /// <summary>Makes the cmdlet.</summary>
    public GetEpwingWordCommand() => _open = Own(new OpenSubbooks(this));

    /// <summary>The page of an entry.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>The offset within <see cref="Page"/>.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ValidateRange(0, int.MaxValue)]
    public int? Offset { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() =>
        _open.Write(
            this.BooksAt(Page, Offset),
            (subbook, page, offset) => subbook.ReadWords(page, offset),
            subbook => subbook.ReadWords()
        );
}
