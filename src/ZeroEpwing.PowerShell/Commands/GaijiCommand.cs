using System.Collections;
using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>A cmdlet whose output can hold gaiji.</summary>
public abstract class GaijiCommand : BookCommand
{
    private GaijiMap? _gaijiMap;
    private Appendix? _appendix;

    /// <summary>An EBWin .map file, a folder of them, or a hashtable from markers to text.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? GaijiMap { get; set; }

    /// <summary>The folder of an EB Library appendix.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Appendix { get; set; }

    private protected override ReadOptions ReadOptions =>
        base.ReadOptions with
        {
            GaijiMap = _gaijiMap,
            Appendix = _appendix,
        };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        Require(GaijiMap, () => _gaijiMap = (GaijiMap is PSObject wrapper ? wrapper.BaseObject : GaijiMap) switch
        {
            null => null,
            GaijiMap map => map,
            IDictionary table => ZeroEpwing.GaijiMap.From(
                table.Keys.Cast<object>().Select(key => new KeyValuePair<string, string>($"{key}", $"{table[key]}"))
            ),
            FileSystemInfo item => ZeroEpwing.GaijiMap.Load(item.FullName, WriteWarning),
            (string or PathInfo) and object path => ZeroEpwing.GaijiMap.Load(RequirePath($"{path}"), WriteWarning),
            _ => throw new FormatException("-GaijiMap takes one .map file, one folder of them, or a hashtable."),
        });
        Require(Appendix, () => _appendix = Appendix is null ? null : ZeroEpwing.Appendix.Open(RequirePath(Appendix)));
    }
}
