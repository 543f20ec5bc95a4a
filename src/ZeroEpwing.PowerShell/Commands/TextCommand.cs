using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>A cmdlet that reads entries.</summary>
public abstract class TextCommand : GaijiCommand
{
    /// <summary>The format of headings and text.</summary>
    [Parameter]
    public TextFormat TextFormat { get; set; }

    /// <summary>The escape before which every entry ends.</summary>
    [Parameter]
    [StopCodeTransformation]
    public StopCode? StopCode { get; set; }

    internal override ReadOptions ReadOptions =>
        base.ReadOptions with
        {
            TextFormat = TextFormat,
            StopCode = StopCode,
        };
}
