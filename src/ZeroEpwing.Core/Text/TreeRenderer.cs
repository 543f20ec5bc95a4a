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
    private const int ItalicStyle = 1;
    private const int BoldStyle = 3;

    private readonly ByteBuffer _characters = new();

    // The elements in effect, outermost first. They are opened in the output only when they get content: the first few
    // have been.
    private readonly List<Element> _elements = [];
    private int _opened;
    private int _indent;

    protected ByteBuffer Output { get; private set; } = new(0);

    public override void Render(Passage passage, ByteBuffer output) => Render(passage, output, hasLines: true);

    public override void RenderHeading(Passage passage, ByteBuffer output) => Render(passage, output, hasLines: false);

    protected abstract void Open(Element element);

    protected abstract void Close(Element element);

    protected abstract void WriteText(ReadOnlySpan<byte> text);

    protected abstract void WriteBlankLine();

    protected abstract void WriteGaiji(GaijiCode gaiji);

    protected abstract void WriteMedia(MediaLink media);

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

    private void Render(Passage passage, ByteBuffer output, bool hasLines)
    {
        (Output, _opened, _indent) = (output, 0, 1);
        _elements.Clear();
        if (hasLines)
        {
            _elements.Add(new Element(ElementKind.Line));
        }

        for (Tokenizer token = passage.Tokens(Decoder.Dialect); token.MoveNext();)
        {
            if (token.IsHidden)
            {
                continue;
            }

            if (token.Kind == TokenKind.Characters)
            {
                WriteCharacters(Decoder.RunOf(token, passage.Start));
            }
            else if (token.Kind != TokenKind.NewLine)
            {
                Apply(token);
            }
            else if (hasLines)
            {
                EndLine();
            }
        }

        CloseDownTo(0);
    }

    private void Apply(in Tokenizer token)
    {
        if (token.Kind == TokenKind.Indent)
        {
            _indent = token.Bytes.U16(2);
        }
        else if (SpanBegunBy(token.Kind) is ElementKind begun)
        {
            Begin(new Element(begun));
        }
        else if (SpanBegunBy(token.Kind - 1) is ElementKind ended)
        {
            End(ended);
        }
        else if (token.Kind == TokenKind.BeginDecoration && token.Bytes is [_, _, 0, ItalicStyle or BoldStyle])
        {
            Begin(new Element(token.Bytes[^1] == ItalicStyle ? ElementKind.Italic : ElementKind.Bold));
        }
        else if (token.Kind == TokenKind.EndDecoration)
        {
            EndAt(_elements.FindLastIndex(element => element.Kind is ElementKind.Italic or ElementKind.Bold));
        }
        else if (MediaLink.From(token) is { } media)
        {
            OpenAll();
            WriteMedia(media);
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

    private void WriteCharacters(CharacterDecoder.Run run)
    {
        for (bool hasMore = true; hasMore;)
        {
            _characters.Length = 0;
            hasMore = Decoder.PrintToGaiji(ref run, _characters, out GaijiCode gaiji);
            if (_characters.Length > 0)
            {
                OpenAll();
                WriteText(_characters.Span);
            }

            if (hasMore)
            {
                OpenAll();
                WriteGaiji(gaiji);
            }
        }
    }

    private void EndLine()
    {
        if (_opened == 0)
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
        int index = _elements.Count - 1;
        while (index >= 0 && _elements[index].Kind != kind)
        {
            index--;
        }

        EndAt(index);
    }

    private void EndAt(int index)
    {
        if (index >= 0)
        {
            CloseDownTo(index);
            _elements.RemoveAt(index);
        }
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
