using System.Management.Automation;

namespace ZeroEpwing.PowerShell.Commands;

/// <summary>Gets the glyphs of gaiji.</summary>
[Cmdlet(VerbsCommon.Get, "EpwingGlyph", DefaultParameterSetName = PathSet)]
[OutputType(typeof(EpwingGlyph), typeof(EpwingUsedGlyph))]
public sealed class GetEpwingGlyphCommand : GaijiCommand
{
    private readonly BookQueue _entries;
    private GlyphFilter? _filter;

    /// <summary>Makes the cmdlet.</summary>
    public GetEpwingGlyphCommand() => _entries = new BookQueue(this);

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

    /// <summary>The page of a piped entry or word.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Page { get; set; }

    /// <summary>Its offset.</summary>
    [Parameter(ValueFromPipelineByPropertyName = true, DontShow = true)]
    public int? Offset { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing()
    {
        base.BeginProcessing();
        Require(Marker, () => _filter = new GlyphFilter(Marker, Height));
    }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (BookArgument argument in this.BooksAt(Page, Offset))
        {
            if (argument.Page is null)
            {
                WriteFromEachSubbook(argument, Read);
            }
            else
            {
                _entries.Add([argument]);
            }
        }
    }

    /// <summary>Writes the glyphs that the given entries use, each once.</summary>
    protected override void EndProcessing()
    {
        foreach (QueuedBook queued in _entries.Books)
        {
            foreach (int index in queued.Subbooks)
            {
                WriteFrom(queued.Book, index, subbook =>
                {
                    HashSet<string> markers = EntryGaiji.Find(this, subbook, queued.EntriesOf(index)!);
                    return Read(subbook).Where(glyph => markers.Contains(glyph.Marker));
                });
            }
        }
    }

    private IEnumerable<EpwingGlyph> Read(SubbookReader subbook) =>
        Used ? subbook.ReadUsedGlyphs(_filter) : subbook.ReadGlyphs(_filter);
}
