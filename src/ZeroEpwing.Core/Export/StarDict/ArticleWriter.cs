using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.StarDict;

/// <summary>Writes a definition as the HTML of a StarDict article, well-formed as XML too.</summary>
/// <param name="folder">The dictionary's own folder in res.</param>
/// <param name="language">The language by which a reader chooses the shapes of kanji.</param>
internal sealed class ArticleWriter(string folder, string language) : IDefinitionWriter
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
        $"<div class=\"epwing\" lang=\"{language}\"><link rel=\"stylesheet\" href=\"{folder}/{Stylesheet}\"/>"
    );
    private readonly Stack<byte[]> _ends = [];
    private ByteBuffer _output = new(0);
    private bool _hasSound;

    public bool HasMarkup => true;

    public bool HasSounds => true;

    public void BeginDefinition(ByteBuffer output)
    {
        (_output, _hasSound) = (output, false);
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

    /// <summary>
    /// Readers take the word in a link as it stands, so only the signs at which GoldenDict would cut it are encoded.
    /// </summary>
    public void BeginLink(Term target)
    {
        Begin("<a href=\"bword://"u8, SpanEnds[(int)ElementKind.Link]);
        ReadOnlySpan<byte> word = KeyList.Shorten(Encoding.UTF8.GetBytes(target.Word));
        for (int sign; (sign = word.IndexOfAny("'#?:%"u8)) >= 0; word = word[(sign + 1)..])
        {
            Text(word[..sign]);
            _output.Append(word[sign] == '\'' ? "&apos;" : $"%{word[sign]:X2}");
        }

        Text(word);
        _output.Append("\">"u8);
    }

    public void BeginPassage() => Begin("<details>"u8, PassageEnd);

    public void BeginLabel() => Begin("<summary>"u8, LabelEnd);

    public void End() => _output.Append(_ends.Pop());

    public void Text(ReadOnlySpan<byte> text) => HtmlRenderer.AppendEscaped(text, _output);

    public void BlankLine() => _output.Append("<br/>"u8);

    public void Glyph(Asset glyph, string marker) =>
        _output.Append($"<img class=\"gaiji\" src=\"{folder}/{glyph.Path}\" alt=\"{marker}\"/>");

    /// <summary>
    /// GoldenDict plays an audio element only if it has no other attribute, and takes all from an article's first to
    /// its last for one. So a later sound is a link in GoldenDict's own scheme.
    /// </summary>
    public void Media(Asset media, bool isSound)
    {
        _output.Append(
            !isSound ? $"<img src=\"{folder}/{media.Path}\" alt=\"\"/>"
            : _hasSound ? $"<a class=\"sound\" href=\"gdau://search/{folder}/{media.Path}\">♪</a>"
            : $"<audio src=\"{folder}/{media.Path}\"></audio>"
        );
        _hasSound |= isSound;
    }

    private void Begin(ReadOnlySpan<byte> start, byte[] end)
    {
        _output.Append(start);
        _ends.Push(end);
    }
}
