using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.StarDict;

/// <summary>Writes a definition as the HTML of a StarDict article, well-formed as XML too.</summary>
/// <param name="folder">The dictionary's own folder in res.</param>
internal sealed class ArticleWriter(string folder) : IDefinitionWriter
{
    public const string Stylesheet = "style.css";

    private static readonly byte[][] SpanEnds =
    [
        .. Enumerable
            .Range(0, (int)ElementKind.Link + 1)
            .Select(kind => (byte[])[.. "</"u8, .. HtmlRenderer.TagOf((ElementKind)kind), (byte)'>']),
    ];

    private static readonly byte[] ListEnd = [.. "</ol>"u8];
    private static readonly byte[] ItemEnd = [.. "</li>"u8];
    private static readonly byte[] PassageEnd = [.. "</details>"u8];
    private static readonly byte[] LabelEnd = [.. "</summary>"u8];

    // GoldenDict finds a stylesheet only by a link in the article.
    private readonly byte[] _opening = Encoding.UTF8.GetBytes(
        $"<div class=\"epwing\"><link rel=\"stylesheet\" href=\"{folder}/{Stylesheet}\"/>"
    );
    private readonly Stack<byte[]> _ends = [];
    private ByteBuffer _output = new(0);

    public bool HasMarkup => true;

    public bool HasSounds => true;

    public void BeginDefinition(ByteBuffer output)
    {
        _output = output;
        Begin(_opening, SpanEnds[(int)ElementKind.Line]);
    }

    [MethodImpl(Platform.Hot)]
    public void BeginLine(Part part, int level)
    {
        Begin(part == Part.None && level == 0 ? "<div"u8 : "<div class=\""u8, SpanEnds[(int)ElementKind.Line]);
        _output.Append(Parts.NameOf(part));
        if (level > 0)
        {
            _output.Append(part == Part.None ? "level"u8 : " level"u8);
            _output.AppendNumber(level);
        }

        _output.Append(part == Part.None && level == 0 ? ">"u8 : "\">"u8);
    }

    /// <summary>
    /// The style stands inline, or a converter that drops the stylesheet would number each sense twice.
    /// </summary>
    public void BeginList() => Begin("<ol class=\"senses\" style=\"list-style:none\">"u8, ListEnd);

    public void BeginItem() => Begin("<li>"u8, ItemEnd);

    public void BeginPart(Part part)
    {
        Begin("<span class=\""u8, SpanEnds[(int)ElementKind.NoWrap]);
        _output.Append(Parts.NameOf(part));
        _output.Append("\">"u8);
    }

    public void BeginSpan(ElementKind kind)
    {
        Begin("<"u8, SpanEnds[(int)kind]);
        _output.Append(HtmlRenderer.TagOf(kind));
        _output.Append(kind == ElementKind.NoWrap ? " class=\"nowrap\">"u8 : ">"u8);
    }

    /// <summary>Readers take the word in a link as it stands, so it is not percent-encoded.</summary>
    public void BeginLink(Term target)
    {
        Begin("<a href=\"bword://"u8, SpanEnds[(int)ElementKind.Link]);
        Text(KeyList.Shorten(Encoding.UTF8.GetBytes(target.Word)));
        _output.Append("\">"u8);
    }

    public void BeginPassage() => Begin("<details>"u8, PassageEnd);

    public void BeginLabel() => Begin("<summary>"u8, LabelEnd);

    public void End() => _output.Append(_ends.Pop());

    public void Text(ReadOnlySpan<byte> text) => HtmlRenderer.AppendEscaped(text, _output);

    public void BlankLine() => _output.Append("<br/>"u8);

    public void Glyph(Asset glyph, string marker) =>
        _output.Append($"<img class=\"gaiji\" src=\"{folder}/{glyph.Path}\" alt=\"{marker}\"/>");

    public void Media(Asset media, bool isSound) =>
        _output.Append(
            isSound
                ? $"<audio controls=\"\" preload=\"none\" src=\"{folder}/{media.Path}\"></audio>"
                : $"<img src=\"{folder}/{media.Path}\" alt=\"\"/>"
        );

    private void Begin(ReadOnlySpan<byte> start, byte[] end)
    {
        _output.Append(start);
        _ends.Push(end);
    }
}
