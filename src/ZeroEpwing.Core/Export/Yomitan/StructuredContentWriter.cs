using System.Runtime.CompilerServices;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// Writes a definition as Yomitan's structured content, in its shortest form: adjacent strings are one, and a node with
/// one child has no array.
/// </summary>
internal sealed class StructuredContentWriter : IDefinitionWriter
{
    /// <summary>
    /// A picture that is wider or higher than this would fill the pop-up, and is shown smaller. A collapsed one would
    /// reach an Anki card as a bare link.
    /// </summary>
    private const int LargestShown = 240;

    /// <summary>
    /// The stylesheet scales so many pixels to 1 em. JL drops an image that says that it is 1 em high.
    /// </summary>
    private const int GlyphHeight = 16;

    private readonly Stack<(int Start, int Count)> _outer = [];
    private ByteBuffer _output = new(0);

    // Where the content of the innermost node starts, how many children it has, and whether the last is an open string.
    private int _start;
    private int _count;
    private bool _isInString;

    public bool HasMarkup => true;

    public bool HasSounds => false;

    public void BeginDefinition(ByteBuffer output)
    {
        (_output, _isInString) = (output, false);
        _output.Append("{\"type\":\"structured-content\""u8);
        BeginContent();
    }

    [MethodImpl(Platform.Hot)]
    public void BeginLine(Part part, int level)
    {
        BeginChild("{\"tag\":\"div\""u8);
        if (part != Part.None)
        {
            _output.Append(",\"data\":{\"content\":\""u8);
            _output.Append(Parts.NameOf(part));
        }

        if (level > 0)
        {
            _output.Append(part == Part.None ? ",\"data\":{\"level\":\""u8 : "\",\"level\":\""u8);
            _output.AppendNumber(level);
        }

        _output.Append(part != Part.None || level > 0 ? "\"}"u8 : default);
        BeginContent();
    }

    public void BeginList()
    {
        BeginChild("""{"tag":"ol","data":{"content":"senses"},"style":{"listStyleType":"none"}"""u8);
        BeginContent();
    }

    public void BeginItem()
    {
        BeginChild("{\"tag\":\"li\""u8);
        BeginContent();
    }

    public void BeginPart(Part part)
    {
        BeginChild("{\"tag\":\"span\",\"data\":{\"content\":\""u8);
        _output.Append(Parts.NameOf(part));
        _output.Append("\"}"u8);
        BeginContent();
    }

    public void BeginSpan(ElementKind kind)
    {
        // Styles stand inline, so that they also reach flashcards and converters that have no stylesheet.
        BeginChild("{\"tag\":\"span\",\"style\":"u8);
        _output.Append(
            kind switch
            {
                ElementKind.Keyword or ElementKind.Bold => """{"fontWeight":"bold"}"""u8,
                ElementKind.Emphasis => """{"fontWeight":"bold"},"data":{"content":"emphasis"}"""u8,
                ElementKind.Italic => """{"fontStyle":"italic"}"""u8,
                ElementKind.Subscript => """{"verticalAlign":"sub","fontSize":"0.7em"}"""u8,
                ElementKind.Superscript => """{"verticalAlign":"super","fontSize":"0.7em"}"""u8,
                _ => """{"whiteSpace":"nowrap"}"""u8,
            }
        );
        BeginContent();
    }

    public void BeginLink(Term target)
    {
        BeginChild("{\"tag\":\"a\",\"href\":\"?query="u8);
        _output.Append(Uri.EscapeDataString(target.Word));
        _output.Append("&wildcards=off"u8);
        if (!target.IsForeign)
        {
            _output.Append("&primary_reading="u8);
            _output.Append(Uri.EscapeDataString(target.ReadingOrWord));
        }

        _output.Append((byte)'"');
        BeginContent();
    }

    public void BeginPassage()
    {
        BeginChild("""{"tag":"details","data":{"content":"passage"}"""u8);
        BeginContent();
    }

    public void BeginLabel()
    {
        BeginChild("{\"tag\":\"summary\""u8);
        BeginContent();
    }

    [MethodImpl(Platform.Hot)]
    public void End()
    {
        EndString();
        _output.Append(
            _count switch
            {
                0 => "\"\"}"u8,
                1 => "}"u8,
                _ => "]}"u8,
            }
        );
        (_start, _count) = _outer.Pop();
    }

    [MethodImpl(Platform.Hot)]
    public void Text(ReadOnlySpan<byte> text)
    {
        if (!_isInString)
        {
            BeginChild("\""u8);
            _isInString = true;
        }

        JsonWriter.AppendEscaped(text, _output);
    }

    public void BlankLine() => BeginChild("""{"tag":"br"}"""u8);

    public void Glyph(Asset glyph, string marker)
    {
        BeginImage(glyph);
        AppendSize(glyph, (double)GlyphHeight / glyph.Height);
        _output.Append(""","appearance":"monochrome","background":false,"collapsible":false"""u8);
        _output.Append($",\"alt\":\"{marker}\"}}");
    }

    public void Media(Asset media, bool isSound)
    {
        BeginImage(media);
        AppendSize(media, Math.Min(1, (double)LargestShown / Math.Max(media.Width, media.Height)));
        _output.Append(""","collapsible":false}"""u8);
    }

    private void AppendSize(Asset image, double scale) =>
        _output.Append(
            FormattableString.Invariant($",\"width\":{image.Width * scale:0.##},\"height\":{image.Height * scale:0.##}")
        );

    private void BeginImage(Asset image)
    {
        BeginChild("{\"tag\":\"img\",\"path\":\""u8);
        _output.Append(image.Path);
        _output.Append((byte)'"');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginContent()
    {
        _output.Append(",\"content\":"u8);
        _outer.Push((_start, _count));
        (_start, _count) = (_output.Length, 0);
    }

    [MethodImpl(Platform.Hot)]
    private void BeginChild(ReadOnlySpan<byte> start)
    {
        EndString();
        if (++_count == 2)
        {
            // Only now is it known that the content is an array.
            _output.Append((byte)0);
            Span<byte> content = _output.Written[_start..];
            content[..^1].CopyTo(content[1..]);
            content[0] = (byte)'[';
        }

        if (_count > 1)
        {
            _output.Append((byte)',');
        }

        _output.Append(start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndString()
    {
        if (_isInString)
        {
            _output.Append((byte)'"');
            _isInString = false;
        }
    }
}
