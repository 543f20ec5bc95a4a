using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Senses;

/// <summary>Renders parts of an entry in a text format, as if the rest were not there. It serves one thread.</summary>
internal sealed class Excerpts(EntryBody body, TextRenderer renderer)
{
    private readonly List<TextRange> _kept = [];
    private readonly StringBuilder _plain = new();
    private readonly ByteBuffer _source = new();
    private readonly ByteBuffer _rendered = new();

    private StyledText Text => body.Text;

    /// <summary>A range without the examples in it, and without a hole such as the number of a sense.</summary>
    /// <param name="entry">The text that the body was read from.</param>
    /// <param name="range">The range.</param>
    /// <param name="hole">The hole, or an empty range at its start.</param>
    /// <param name="example">The number of the first example that is not before the range. It is moved past it.</param>
    public string WithoutExamples(RawText entry, TextRange range, TextRange hole, ref int example)
    {
        _kept.Clear();
        Keep(range.Start, hole.Start);
        int at = hole.Length == 0 ? hole.End : Text.SkipSpaces(new(hole.End, range.End));
        for (; example < body.Examples.Count && body.Examples[example].Whole.Start < range.End; example++)
        {
            // A line that had only examples goes with its line feed.
            TextRange whole = body.Examples[example].Whole;
            Keep(at, whole.Start);
            bool isAtLineStart = _kept.Count == 0 || Text.Characters[_kept[^1].End - 1] == '\n';
            at = Math.Max(at, whole.End + (isAtLineStart && Text.Characters[whole.End] == '\n' ? 1 : 0));
        }

        Keep(at, range.End);
        return renderer is PlainRenderer ? RenderPlain() : RenderSource(entry);
    }

    /// <summary>A range as plain text, whatever the format.</summary>
    public string Plain(TextRange range)
    {
        _plain.Clear();
        Text.AppendPlain(range, _plain);
        return _plain.ToString();
    }

    private void Keep(int start, int end)
    {
        if (end > start)
        {
            _kept.Add(new TextRange(start, end));
        }
    }

    private string RenderPlain()
    {
        _plain.Clear();
        _kept.ForEach(range => Text.AppendPlain(range, _plain));
        return _plain.ToString().Trim();
    }

    /// <summary>Copies the book's own bytes for what is kept, with the width that each part starts in.</summary>
    private string RenderSource(RawText entry)
    {
        _source.Length = _rendered.Length = 0;
        bool isNarrow = false;
        foreach (TextRange range in _kept)
        {
            (long start, bool startsNarrow) = Locate(range.Start, entry, isEnd: false);
            (long end, _) = Locate(range.End, entry, isEnd: true);
            var part = new RawText(
                start,
                entry.Bytes[(int)(start - entry.Start)..(int)(Math.Max(start, end) - entry.Start)],
                startsNarrow
            );
            _source.Append(
                startsNarrow == isNarrow
                    ? []
                    : [Tokenizer.EscapeByte, startsNarrow ? Dialect.BeginNarrow : Dialect.EndNarrow]
            );
            _source.Append(part.Bytes);
            Tokenizer token = part.Tokens(renderer.Decoder.Dialect);
            while (token.MoveNext()) { }

            isNarrow = token.IsNarrow;
        }

        bool showsAnything = _kept.Exists(range => !Text[range].Trim().IsEmpty);
        renderer.Render(new RawText(entry.Start, showsAnything ? _source.Span : default), _rendered);
        return _rendered.ToString().Trim();
    }

    /// <summary>
    /// The position in the book of the gap before a character, and the width there. The escapes in a gap go with the
    /// character after them if they begin a span, and else with the one before.
    /// </summary>
    public (long Position, bool IsNarrow) Locate(int index, RawText entry, bool isEnd)
    {
        int number = Text.RunAt(index);
        if (number < Text.Runs.Count && Text.Runs[number].Start < index)
        {
            return (Text.SourceOf(Text.Runs[number], index, entry), Text.Runs[number].IsNarrow);
        }

        if (number == 0 || (isEnd && index == Text.Length))
        {
            return number == 0 && index < Text.Length ? (entry.Start, entry.IsNarrow) : (entry.End, false);
        }

        StyledRun last = Text.Runs[number - 1];
        int lineFeeds = index - last.End;
        var gap = new RawText(last.Source.End, entry.Bytes[(int)(last.Source.End - entry.Start)..], last.IsNarrow);
        (long position, bool isNarrow) = (gap.Start, gap.IsNarrow);
        for (Tokenizer token = gap.Tokens(renderer.Decoder.Dialect); token.MoveNext();)
        {
            bool isPassed = lineFeeds > 0 ? token.Kind != TokenKind.Characters || token.IsHidden : token.EndsSpan;
            if (!isPassed)
            {
                break;
            }

            (position, isNarrow) = (gap.Start + token.End, token.IsNarrow);
            if (token.Kind == TokenKind.NewLine && --lineFeeds == 0)
            {
                break;
            }
        }

        return (position, isNarrow);
    }
}
