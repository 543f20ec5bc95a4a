using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Searches books by their own indexes.</summary>
[Cmdlet(VerbsCommon.Find, "EpwingEntry", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingEntry))]
public sealed class FindEpwingEntryCommand : TextCommand
{
    /// <summary>The words to look for.</summary>
    [Parameter(Position = 1, Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    public string[] Word { get; set; } = [];

    /// <summary>The kind of search.</summary>
    [Parameter]
    public SearchMethod Method { get; set; }

    /// <summary>Which of a subbook's multi searches to use, from 0.</summary>
    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int MultiIndex { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        if (MyInvocation.BoundParameters.ContainsKey(nameof(MultiIndex)) && !MyInvocation.BoundParameters.ContainsKey(nameof(Method)))
        {
            Method = SearchMethod.Multi;
        }
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        List<SubbookReader> subbooks = KeepOpen();
        for (int i = 0; i < subbooks.Count; i++)
        {
            // A subbook that lacks the search says so once, and not for every piped word. Too many words for a multi search cost only that query.
            SubbookReader subbook = subbooks[i];
            if (!Attempt(() => WriteAll(Method == SearchMethod.Multi ? subbook.FindMulti(MultiIndex, Word) : subbook.Find(Method, Word))) && (Method != SearchMethod.Multi || Word.Length == 1))
            {
                subbook.Dispose();
                subbooks.RemoveAt(i--);
            }
        }
    }
}
