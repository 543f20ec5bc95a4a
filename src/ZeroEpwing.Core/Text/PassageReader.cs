using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Text;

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

        return heading.End == _fileLength
            ? heading
            : throw Content.Excess($"a heading runs on past the limit of {Limits.HeadingBytes >> 10} KiB", start);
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

    /// <summary>As much of an extent as is at hand, and at least <paramref name="minimum"/> bytes.</summary>
    /// <exception cref="EpwingException">Some of those bytes are damaged or missing.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage Peek(Extent extent, int minimum)
    {
        ReadOnlySpan<byte> bytes = window.Peek(extent.Start, minimum);
        return new Passage(extent.Start, bytes.Length > extent.Length ? bytes[..(int)extent.Length] : bytes);
    }

    /// <summary>An extent up to the end of the file or the first damage, which is left for others to report.</summary>
    [MethodImpl(Platform.Hot)]
    public Passage PeekAny(Extent extent)
    {
        for (long length = Math.Min(extent.End, _fileLength) - extent.Start; extent.Start >= 0 && length > 0;)
        {
            try
            {
                return Peek(extent, (int)length);
            }
            catch (EpwingException damage)
            {
                length = Math.Min(length - 1, (damage.Position ?? 0) - extent.Start);
            }
        }

        return new Passage(extent.Start, default);
    }

    /// <summary>
    /// The text that leads up to a position, from <paramref name="from"/> or else the last damage on, and as much as
    /// can be read of some bytes after it.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public Passage PeekBefore(long position, long from, int ahead = 0)
    {
        while (true)
        {
            Passage text = PeekAny(new Extent(from, position + ahead));
            if (text.End >= position)
            {
                return text;
            }

            from = Math.Min(position, Pages.Next(text.End));
        }
    }

    /// <summary>Whether a text is whole at the end of the file: padding or a lone 1F shows that it was not cut.</summary>
    public bool EndsFile(Passage text) => text.End == _fileLength && text.Bytes is [.., 0 or Tokenizer.EscapeByte];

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
