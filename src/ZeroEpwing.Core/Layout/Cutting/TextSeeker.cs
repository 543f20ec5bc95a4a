using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Finds where text starts again after an end mark, for one thread. What lies between two texts, such as padding or the
/// pixels of a picture, is passed over.
/// </summary>
internal sealed class TextSeeker(TextCutter cutter, CancellationToken cancellation)
{
    private readonly RawTextReader _reader = cutter.Probe;
    private readonly Dialect _dialect = cutter.Probe.Dialect;

    /// <summary>The first line of the first text that starts in an extent of one region, or null.</summary>
    /// <param name="extent">Where to look.</param>
    /// <param name="isAfterEnd">Whether it starts where a text may start unannounced, and not after damage.</param>
    /// <param name="log">Gets the damage, which is passed over.</param>
    public Line? FindText(Extent extent, bool isAfterEnd, ProblemLog log)
    {
        Region region = cutter.RegionOf(extent.Start);
        long end = Math.Min(Math.Min(extent.End, region.Extent.End), _reader.Content.Length);
        bool isBlank = isAfterEnd;
        for (long position = extent.Start; position < end;)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                bool isPageStart = Pages.OffsetOf(position) == 0;
                if (isBlank && isPageStart && position >= region.SureUntil && position > region.Extent.Start)
                {
                    return null;
                }

                ReadOnlySpan<byte> bytes = _reader.Peek(new Extent(position, Pages.Next(position)), 1).Bytes;
                int skipped = isBlank ? CountZeros(bytes) : CountUpToEscape(bytes);
                if (skipped > 0)
                {
                    position += skipped;
                    isBlank |= Pages.OffsetOf(position) == 0 && Region.EndsInZeros(bytes);
                }
                else if (TryStartAt(position, region, isBlank) is Line line)
                {
                    return line;
                }
                else
                {
                    // A second end mark, or an empty text, leaves things as they were.
                    bool isMark = bytes.StartsWith("\x1F\x02"u8) || bytes.StartsWith("\x1F\x03"u8);
                    (position, isBlank) = (position + (isMark ? 2 : _dialect.Step), isBlank && isMark);
                }
            }
            catch (EpwingException damage)
            {
                log.Error(damage);
                (position, isBlank) = (_reader.Content.Resume(position, damage), false);
            }
        }

        return null;
    }

    /// <summary>The line that a text would start with at a position, whatever is there.</summary>
    public Line LineAt(long position) => ReadFirstLine(position, out _) ?? Line.Within(position);

    /// <summary>Whether what follows a position reads as text, up to the end of its first line.</summary>
    public bool IsText(long position)
    {
        bool hasEscape = false;
        RawText text = _reader.PeekAny(new Extent(position, position + Line.LongestOpening));
        for (Tokenizer token = text.Tokens(_dialect); token.MoveNext();)
        {
            if (token.Kind is TokenKind.NewLine or TokenKind.EndOfText)
            {
                break;
            }

            hasEscape |= token.Kind is not (TokenKind.Characters or TokenKind.Unknown);
            ReadOnlySpan<byte> run = token.Kind == TokenKind.Characters ? token.Bytes : default;
            int length = CountCharacters(run);
            if (length < run.Length)
            {
                // A text without an end mark is followed by its padding.
                bool isPadded = token.End == text.Bytes.Length && LineScanner.IsPadding(run[length..]);
                return isPadded && (hasEscape || length > 0);
            }
        }

        return true;
    }

    private Line? TryStartAt(long position, Region region, bool isBlank)
    {
        if (ReadFirstLine(position, out TokenKind first) is not Line line)
        {
            return null;
        }

        bool isAnnounced = first == TokenKind.StartOfText;
        if (!isBlank && !isAnnounced)
        {
            line = line with { IsMarked = false };
            return first is TokenKind.Indent or TokenKind.BeginKeyword && cutter.Opens(line, region) ? line : null;
        }

        return (isBlank && isAnnounced) || IsText(position) || cutter.Opens(line, region) ? line : null;
    }

    /// <summary>Null if the text ends before it shows anything.</summary>
    private Line? ReadFirstLine(long position, out TokenKind first)
    {
        RawText text = _reader.PeekAny(new Extent(position, position + Line.LongestOpening));
        Tokenizer token = text.Tokens(_dialect);
        first = token.MoveNext() ? token.Kind : TokenKind.Unknown;
        var lines = new LineScanner(text, _dialect, Before.Mark);
        if (lines.MoveNext() && !lines.IsAtEnd)
        {
            return lines.Line;
        }

        // A page of an image menu shows something, though it has no line.
        long start = position + (first == TokenKind.StartOfText ? 2 : 0);
        return lines.HasLinks || lines.HasMedia ? new Line(position, start, start, 0, 0, IsMarked: true) : null;
    }

    private int CountZeros(ReadOnlySpan<byte> bytes)
    {
        int count = 0;
        while (count < bytes.Length && bytes[count] == 0)
        {
            count++;
        }

        return count == bytes.Length ? count : count - (count % _dialect.Step);
    }

    private int CountUpToEscape(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf(Tokenizer.EscapeByte) is >= 0 and int at ? at + (at % _dialect.Step) : bytes.Length;

    /// <summary>How many bytes a run starts with that characters or gaiji can have.</summary>
    private int CountCharacters(ReadOnlySpan<byte> run)
    {
        int count = 0;
        while (count < run.Length && run[count] is not (0 or 0xFF) && (run[count] > ' ' || !_dialect.HasPairs))
        {
            count++;
        }

        return count;
    }
}
