using System.Collections;
using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>A cmdlet whose output can hold gaiji.</summary>
public abstract class GaijiCommand : BookCommand
{
    private GaijiMap? _gaijiMap;
    private Appendix? _appendix;

    /// <summary>EBWin .map files, folders of them, and hashtables from markers to text. The later counts.</summary>
    [Parameter]
    [ValidateNotNull]
    [SupportsWildcards]
    public object? GaijiMap { get; set; }

    /// <summary>The folder of an EB Library appendix.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Appendix { get; set; }

    /// <summary>Tells gaiji that no map has by their shapes.</summary>
    [Parameter]
    public SwitchParameter RecognizeGaiji { get; set; }

    internal override ReadOptions ReadOptions =>
        base.ReadOptions with
        {
            GaijiMap = _gaijiMap,
            Appendix = _appendix,
            RecognizeGaiji = RecognizeGaiji,
        };

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        IEnumerable<GaijiMap> maps = Arguments.Items(GaijiMap).Select(Load);
        Require(GaijiMap, () => _gaijiMap = GaijiMap is null ? null : ZeroEpwing.GaijiMap.Combine([.. maps]));
        Require(Appendix, () => _appendix = Appendix is null ? null : ZeroEpwing.Appendix.Open(RequirePath(Appendix)));
    }

    private GaijiMap Load(object? value) =>
        Arguments.Unwrap(value) switch
        {
            GaijiMap map => map,
            IDictionary table => ZeroEpwing.GaijiMap.From(
                table.Keys.Cast<object>().Select(key => new KeyValuePair<string, string>($"{key}", $"{table[key]}"))
            ),
            FileSystemInfo item => ZeroEpwing.GaijiMap.Load(item.FullName, WriteWarning),
            (string or PathInfo) and object path => ZeroEpwing.GaijiMap.LoadMatches(
                [.. new PathResolver(SessionState, ThrowTerminatingError).Expand($"{path}")],
                WriteWarning
            ),
            _ => throw new FormatException("-GaijiMap takes .map files, folders of them, and hashtables."),
        };
}
