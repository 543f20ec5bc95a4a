using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

internal enum ElementKind
{
    Line,
    Keyword,
    Emphasis,
    Italic,
    Bold,
    Subscript,
    Superscript,
    NoWrap,
    Link,
}

/// <summary>A node of rendered text. The value is a line's indent or a link's target.</summary>
internal readonly record struct Element(ElementKind Kind, long Value = 0);

/// <summary>
/// Turns escapes, which books do not always balance, into a tree of lines and spans. An end without a beginning is
/// dropped; a span that crosses another's end, or a line's, is closed there and opened again; whatever is open at the
/// end is closed.
/// </summary>
internal abstract class TreeRenderer(CharacterDecoder decoder) : TextRenderer(decoder)
{
    /// <summary>A greater value of an indent is the code of a section, and no depth.</summary>
    public const int DeepestIndent = 15;

    /// <summary>
    /// More bytes than this in the span of a sound or a movie are text of its own, and no mere caption.
    /// </summary>
    private const int LongestCaption = 48;

    private readonly ByteBuffer _characters = new();

    // The elements in effect, outermost first. They are opened in the output only when they get content: the first few
    // have been.
    private readonly List<Element> _elements = [];

    // What each style that has not ended began. An unknown one, or one that was in effect already, began nothing.
    private readonly Stack<ElementKind?> _styles = [];
    private int _opened;
    private int _indent;
    private long _lineStart;
    private long _position;
    private bool _hasDroppedMedia;

    protected ByteBuffer Output { get; private set; } = new(0);

    /// <summary>While a line is opened: the positions from the last line's end up to its first content.</summary>
    protected Extent LineOpening => new(_lineStart, _position + 1);

    /// <summary>While text, a gaiji or media is written: where it is in the book.</summary>
    protected Extent Source { get; private set; }

    /// <summary>Whether <see cref="Source"/> is in a half-width span.</summary>
    protected bool IsNarrow { get; private set; }

    /// <summary>While a line is opened: whether it has had a keyword.</summary>
    protected bool LineHasKeyword { get; private set; }

    public override void Render(RawText passage, ByteBuffer output) => Render(passage, output, hasLines: true);

    public override void RenderHeading(RawText passage, ByteBuffer output) => Render(passage, output, hasLines: false);

    protected abstract void Open(Element element);

    protected abstract void Close(Element element);

    protected abstract void WriteText(ReadOnlySpan<byte> text);

    protected abstract void WriteBlankLine();

    protected abstract void WriteGaiji(GaijiCode gaiji);

    /// <summary>
    /// Whether the output can have a picture, sound or movie. If not, a sound's or a movie's caption goes too.
    /// </summary>
    protected virtual bool CanShow(MediaLink media) => true;

    protected abstract void WriteMedia(MediaLink media);

    private static ElementKind? StyleOf(ReadOnlySpan<byte> decoration) =>
        (decoration.Length > 2 ? decoration.U16(2) : 0) switch
        {
            0x0001 or 0x1103 => ElementKind.Italic,
            0x0003 or 0x1101 => ElementKind.Bold,
            0x0004 => ElementKind.Emphasis,
            0x0005 => ElementKind.Subscript,
            0x0006 => ElementKind.Superscript,
            _ => null,
        };

    /// <summary>
    /// Where the caption ends that a token begins; 0 if it is too long for one, or holds a line's structure.
    /// </summary>
    private static int FindCaptionEnd(Tokenizer token)
    {
        (TokenKind closer, int start) = (token.Kind + 1, token.End);
        while (token.MoveNext() && token.Start - start <= LongestCaption)
        {
            if (token.Kind is TokenKind.NewLine or TokenKind.BeginKeyword || token.Kind == closer)
            {
                return token.Kind == closer ? token.Start : 0;
            }
        }

        return 0;
    }

    private static ElementKind? SpanBegunBy(TokenKind kind) =>
        kind switch
        {
            TokenKind.BeginKeyword => ElementKind.Keyword,
            TokenKind.BeginEmphasis => ElementKind.Emphasis,
            TokenKind.BeginSubscript => ElementKind.Subscript,
            TokenKind.BeginSuperscript => ElementKind.Superscript,
            TokenKind.BeginNoWrap => ElementKind.NoWrap,
            _ => null,
        };

    [MethodImpl(Platform.Hot)]
    private void Render(RawText passage, ByteBuffer output, bool hasLines)
    {
        (Output, _opened, _indent) = (output, 0, 1);
        _elements.Clear();
        _styles.Clear();
        BeginLine(passage.Start);
        if (hasLines)
        {
            _elements.Add(new Element(ElementKind.Line));
        }

        int captionEnd = 0;
        for (Tokenizer token = passage.Tokens(Decoder.Dialect); token.MoveNext();)
        {
            (_position, IsNarrow) = (passage.Start + token.Start, token.IsNarrow);
            Source = new Extent(_position, passage.Start + token.End);
            switch (token.IsHidden ? TokenKind.Ignored : token.Kind)
            {
                case TokenKind.Characters when token.Start >= captionEnd:
                    WriteCharacters(Decoder.RunOf(token, passage.Start));
                    break;
                case TokenKind.NewLine when hasLines:
                    EndLine();
                    BeginLine(passage.Start + token.End);
                    break;
                case TokenKind.Indent:
                    _indent = token.Bytes.U16(2);
                    break;
                case TokenKind.Characters or TokenKind.Ignored or TokenKind.BeginNarrow or TokenKind.EndNarrow:
                    break;
                default:
                    Apply(token, ref captionEnd);
                    break;
            }
        }

        CloseDownTo(0);
    }

    private void Apply(in Tokenizer token, ref int captionEnd)
    {
        if (SpanBegunBy(token.Kind) is ElementKind begun)
        {
            Begin(new Element(begun));
            LineHasKeyword |= begun == ElementKind.Keyword;
        }
        else if (SpanBegunBy(token.Kind - 1) is ElementKind ended)
        {
            End(ended);
        }
        else if (token.Kind == TokenKind.BeginDecoration)
        {
            BeginStyle(StyleOf(token.Bytes));
        }
        else if (token.Kind == TokenKind.EndDecoration && _styles.Count > 0 && _styles.Pop() is ElementKind style)
        {
            End(style);
        }
        else if (MediaLink.From(token) is { } media)
        {
            captionEnd = Math.Max(captionEnd, Show(media, token));
        }
        else if (Links.TargetOf(token) is long target)
        {
            // A link without a label still carries its target.
            Begin(new Element(ElementKind.Link, target));
            OpenAll();
        }

        if (Links.EndsLink(token.Kind))
        {
            End(ElementKind.Link);
        }
    }

    private void BeginStyle(ElementKind? style)
    {
        _styles.Push(style is ElementKind kind && IndexOf(kind) < 0 ? kind : null);
        if (_styles.Peek() is ElementKind begun)
        {
            Begin(new Element(begun));
        }
    }

    /// <summary>Returns where the caption ends if that is to be dropped, and otherwise 0.</summary>
    private int Show(MediaLink media, in Tokenizer token)
    {
        if (CanShow(media))
        {
            OpenAll();
            WriteMedia(media);
            return 0;
        }

        _hasDroppedMedia = true;
        return media.IsPicture || IndexOf(ElementKind.Keyword) >= 0 ? 0 : FindCaptionEnd(token);
    }

    [MethodImpl(Platform.Hot)]
    private void WriteCharacters(CharacterDecoder.Run run)
    {
        for (bool hasMore = true; hasMore;)
        {
            _characters.Length = 0;
            long start = run.End!.Value - run.Bytes.Length;
            hasMore = Decoder.PrintToGaiji(ref run, _characters, out GaijiCode gaiji);
            long end = run.End!.Value - (hasMore ? run.Bytes.Length : 0);
            Source = new Extent(start, end - (!hasMore ? 0 : Decoder.Dialect.IsUtf8 ? Dialect.GaijiEscapeSize : 2));
            if (_characters.Length > 0)
            {
                OpenAll();
                WriteText(_characters.Span);
            }

            if (hasMore)
            {
                Source = new Extent(Source.End, end);
                OpenAll();
                WriteGaiji(gaiji);
            }
        }
    }

    private void BeginLine(long start) =>
        (_lineStart, LineHasKeyword, _hasDroppedMedia) = (start, false, false);

    private void EndLine()
    {
        if (_opened == 0 && !_hasDroppedMedia)
        {
            OpenUpTo(1);
            WriteBlankLine();
        }

        CloseDownTo(0);
    }

    /// <summary>A span replaces one of its own kind, which bounds the depth of the tree.</summary>
    private void Begin(Element element)
    {
        End(element.Kind);
        _elements.Add(element);
    }

    private void End(ElementKind kind)
    {
        if (IndexOf(kind) is >= 0 and int index)
        {
            CloseDownTo(index);
            _elements.RemoveAt(index);
        }
    }

    private int IndexOf(ElementKind kind)
    {
        int index = _elements.Count - 1;
        while (index >= 0 && _elements[index].Kind != kind)
        {
            index--;
        }

        return index;
    }

    private void OpenAll() => OpenUpTo(_elements.Count);

    private void OpenUpTo(int count)
    {
        for (; _opened < count; _opened++)
        {
            Element element = _elements[_opened];
            Open(element.Kind == ElementKind.Line ? element with { Value = _indent } : element);
        }
    }

    private void CloseDownTo(int count)
    {
        while (_opened > count)
        {
            Close(_elements[--_opened]);
        }
    }
}
