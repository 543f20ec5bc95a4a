using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Text;

/// <summary>Whether a token is the one that is sought.</summary>
internal delegate bool TokenTest(in Tokenizer token);

/// <summary>Reads passages from a text file, for one thread. A passage is valid until the next read.</summary>
internal sealed class PassageReader(ContentWindow window, ComponentTable components, Dialect dialect)
{
    private readonly long _fileLength = window.Content.Length;

    public Content Content => window.Content;

    public Dialect Dialect => dialect;

    /// <summary>Reads the heading at a position.</summary>
    /// <exception cref="EpwingException">It is damaged, or has no end.</exception>
    [MethodImpl(Platform.Hot)]
    public Passage ReadHeading(long start)
    {
        if (TryRead(start, Math.Min(start + Limits.HeadingBytes, _fileLength), EndRule.Heading, out Passage heading))
        {
            return heading;
        }

        throw heading.End == _fileLength
            ? Content.Missing(_fileLength)
            : Content.Excess($"a heading runs on past the limit of {Limits.HeadingBytes >> 10} KiB", start);
    }

    /// <summary>Reads a passage up to where the rule or its component ends it.</summary>
    /// <exception cref="EpwingException">It is damaged, or longer than an entry may be.</exception>
    public Passage Read(long start, EndRule rule) =>
        TryReadText(start, long.MaxValue, rule, out Passage passage) ? passage : throw TooLong(passage);

    /// <summary>
    /// Reads a passage up to where the rule or its component ends it. Returns false, with the passage so far, on
    /// reaching <paramref name="limit"/> or the size limit of an entry.
    /// </summary>
    /// <exception cref="EpwingException">The passage is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public bool TryReadText(long start, long limit, EndRule rule, out Passage passage)
    {
        limit = Math.Min(limit, start + Limits.EntryBytes);
        long end = components.Around(start, _fileLength).End;
        while (!TryRead(start, Math.Min(end, limit), rule, out passage))
        {
            if (end > limit)
            {
                return false;
            }

            // Text that fills its component to the last byte goes on into unlisted pages: the table's page count is too
            // low.
            if (end >= _fileLength || passage.Bytes[^1] == 0 || components.IsListed(end))
            {
                passage = components.IsListed(start) ? passage : UpToPadding(passage);
                break;
            }

            end = components.Around(end, _fileLength).End;
        }

        return true;
    }

    /// <summary>
    /// The position of the first token that starts in <paramref name="extent"/> and passes the test, or -1. Damage is
    /// logged and passed over.
    /// </summary>
    public long Seek(Extent extent, TokenTest test, ProblemLog log, CancellationToken cancellation)
    {
        for (long position = extent.Start; position < Math.Min(extent.End, _fileLength);)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                var token = new Tokenizer(
                    window.Peek(position, (int)Math.Min(Tokenizer.LongestEscape, _fileLength - position)),
                    dialect
                );
                while (token.MoveNext() && position + token.Start < extent.End)
                {
                    if (test(token))
                    {
                        return position + token.Start;
                    }
                }

                position += Math.Max(1, token.Start);
            }
            catch (EpwingException damage)
            {
                log.Error(damage);
                position = Content.Resume(position, damage);
            }
        }

        return -1;
    }

    /// <summary>Whether an indent escape starts at a position. An unreadable one is none.</summary>
    public bool HasIndentAt(long position)
    {
        try
        {
            return window.Peek(position, sizeof(uint)).U16(0) == StopCode.Indent;
        }
        catch (EpwingException)
        {
            return false;
        }
    }

    public EpwingException TooLong(Passage soFar) =>
        Content.Excess($"a text runs on past the limit of {Limits.EntryBytes >> 20} MiB", soFar.End);

    /// <summary>
    /// With neither a component nor an end mark to go by, a text ends on the first page that it does not fill.
    /// </summary>
    private static Passage UpToPadding(Passage passage)
    {
        int length = (int)(Pages.Next(passage.Start) - passage.Start);
        while (length < passage.Bytes.Length && passage.Bytes[..length] is not [.., 0, 0, 0, 0, 0, 0])
        {
            length += Pages.Size;
        }

        return passage.Slice(0, Math.Min(length, passage.Bytes.Length));
    }

    [MethodImpl(Platform.Hot)]
    private bool TryRead(long start, long limit, EndRule rule, out Passage passage)
    {
        for (int minimum = 1; ;)
        {
            ReadOnlySpan<byte> text = window.Peek(start, minimum);
            bool reachesLimit = text.Length >= limit - start;
            text = reachesLimit ? text[..(int)(limit - start)] : text;
            int length = rule.Measure(text, dialect);
            if (length >= 0 || reachesLimit)
            {
                passage = new Passage(start, length >= 0 ? text[..length] : text);
                return length >= 0;
            }

            minimum = text.Length + 1;
        }
    }
}
