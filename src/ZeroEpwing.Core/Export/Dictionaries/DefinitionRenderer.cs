using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>
/// Tells a format's writer what an entry is made of, for one thread: the role of each line, where links lead, and
/// which glyphs and media can be shown.
/// </summary>
/// <param name="dictionary">The subbook.</param>
/// <param name="links">Follows links.</param>
/// <param name="writer">Writes the format.</param>
/// <param name="depth">How many passages the text stands within.</param>
internal sealed class DefinitionRenderer(
    DictionaryReader dictionary,
    LinkTargets links,
    IDefinitionWriter writer,
    int depth = 0
) : TreeRenderer(dictionary.Source.NewDecoder(dictionary.Log))
{
    private const int DeepestPassage = 3;
    private const int DeepestLevel = 4;
    private const int OrdinaryIndent = 2;

    private DefinitionRenderer? _inner;
    private LinkTarget? _link;
    private bool _awaitsHeadword;
    private bool _hasSubentries;

    [MethodImpl(Platform.Hot)]
    public void RenderEntry(in RawEntry entry, ByteBuffer output)
    {
        long afterOwn = (entry.Records.IsEmpty ? entry.Position : entry.Records[^1].Position) + 1;
        _hasSubentries = dictionary.Headwords.HasAny(new Extent(afterOwn, entry.Text.End));
        _awaitsHeadword = true;
        links.BeginDefinition();
        writer.BeginDefinition(output);
        Render(entry.Text, output);
        writer.End();
    }

    [MethodImpl(Platform.Hot)]
    protected override void Open(Element element)
    {
        if (element.Kind == ElementKind.Line)
        {
            bool isDeep = !_awaitsHeadword && element.Value is > OrdinaryIndent and <= DeepestIndent;
            writer.BeginLine(RoleOfLine(), isDeep ? Math.Min((int)element.Value - OrdinaryIndent, DeepestLevel) : 0);
            _awaitsHeadword = false;
        }
        else if (element.Kind == ElementKind.Link)
        {
            OpenLink(element.Value);
        }
        else
        {
            writer.BeginSpan(element.Kind);
        }
    }

    [MethodImpl(Platform.Hot)]
    protected override void Close(Element element)
    {
        if (element.Kind != ElementKind.Link || _link is not null)
        {
            writer.End();
        }

        if (element.Kind == ElementKind.Link && _link is LinkTarget.Inset passage)
        {
            (_inner ??= new DefinitionRenderer(dictionary, links, writer, depth + 1)).Render(passage.Text, Output);
            writer.End();
        }
    }

    protected override void WriteText(ReadOnlySpan<byte> text) => writer.Text(text);

    protected override void WriteBlankLine() => writer.BlankLine();

    protected override void WriteGaiji(GaijiCode gaiji)
    {
        if (writer.HasPictures && dictionary.Assets.Find(gaiji) is { } glyph)
        {
            writer.Glyph(glyph, gaiji.Marker);
        }
        else
        {
            writer.Text(Encoding.UTF8.GetBytes(gaiji.Marker));
        }
    }

    protected override bool CanShow(MediaLink media) =>
        (media.IsPicture ? writer.HasPictures : media.Kind == MediaKind.Sound && writer.HasSounds)
        && dictionary.Assets.Find(media) is not null;

    protected override void WriteMedia(MediaLink media) =>
        writer.Media(dictionary.Assets.Find(media)!, !media.IsPicture);

    private LineRole RoleOfLine() =>
        _awaitsHeadword ? LineRole.Headword
        : !_hasSubentries || !dictionary.Headwords.HasAny(LineOpening) ? LineRoles.OfText(LineText)
        : LineHasKeyword ? LineRole.Subentry
        : LineRole.Example;

    /// <summary>A link that leads nowhere leaves its label as text.</summary>
    private void OpenLink(long target)
    {
        _link = links.Follow(target);
        _link = _link is LinkTarget.Entry || depth < DeepestPassage ? _link : null;
        if (_link is LinkTarget.Entry entry)
        {
            writer.BeginLink(entry.Term);
        }
        else if (_link is not null)
        {
            writer.BeginPassage();
            writer.BeginLabel();
        }
    }
}
