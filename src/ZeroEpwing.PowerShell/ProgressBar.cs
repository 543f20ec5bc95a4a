using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>A cmdlet's own progress bar, apart from those of other cmdlets and of the user's script.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    private bool _isShown;

    /// <summary>
    /// The subbook is named by its directory: the console breaks a bar that has full-width characters in it.
    /// </summary>
    public void Show(string directory, int percent)
    {
        _isShown = true;
        ProgressRecord record = NewRecord($"{percent}% of {directory}");
        record.PercentComplete = percent;
        cmdlet.WriteProgress(record);
    }

    public void Hide()
    {
        if (_isShown)
        {
            _isShown = false;
            ProgressRecord record = NewRecord("Done");
            record.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(record);
        }
    }

    private ProgressRecord NewRecord(string status) =>
        new(GetHashCode() & int.MaxValue, cmdlet.MyInvocation.MyCommand.Name, status);
}
