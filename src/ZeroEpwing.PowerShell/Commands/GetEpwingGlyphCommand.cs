using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the glyphs of gaiji.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingGlyph", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingGlyph), typeof(EpwingUsedGlyph))]
public sealed class GetEpwingGlyphCommand : GaijiCommand
{
    /// <summary>Names such as w_45345; by default, all.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Marker { get; set; }

    /// <summary>The heights of the fonts; by default, all.</summary>
    [Parameter]
    [ValidateSet("16", "24", "30", "48")]
    public int[]? Height { get; set; }

    /// <summary>Gets only the glyphs that the text uses, most used first.</summary>
    [Parameter]
    public SwitchParameter Used { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        GlyphFilter? filter = null;
        Require(Marker, () => filter = new GlyphFilter(Marker, Height));
        WriteFromEachSubbook(subbook => Used ? subbook.ReadUsedGlyphs(filter) : subbook.ReadGlyphs(filter));
    }
}
