using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;

namespace ZeroEpwing.Text;

/// <summary>Reads passages from a text file, for one thread. A passage is valid until the next read.</summary>
internal sealed class PassageReader(ContentWindow window, Dialect dialect)
{
    private readonly long _fileLength = window.Content.Length;

    public Content Content => window.Content;

    public Dialect Dialect => dialect;

    /// <summary>Reads the heading at a position.</summary>
    /// <exception cref="EpwingException">It is damaged, or has no end.</exception>
    [MethodImpl(Platform.Hot)]
    public Passage ReadHeading(long start)
    {
        var extent = new Extent(start, start + Limits.HeadingBytes);
        for (int minimum = 1; ;)
        {
            Passage text = Peek(extent, minimum);
            for (Tokenizer token = text.Tokens(dialect); token.MoveNext();)
            {
                switch (token.Kind)
                {
                    case TokenKind.NewLine or TokenKind.EndOfText:
                        return text.Slice(0, token.Start);
                    case TokenKind.FinalPagedReference or TokenKind.EndImagePage:
                        return text.Slice(0, token.End);
                }
            }

            if (text.End == _fileLength)
            {
                return text;
            }

            minimum = text.End < extent.End
                ? text.Bytes.Length + 1
                : throw Content.Excess($"a heading runs on past the limit of {Limits.HeadingBytes >> 10} KiB", start);
        }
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

    /// <summary>
    /// Whether a text is whole at the end of the file: padding or a lone 1F shows that it was not cut.
    /// </summary>
    public bool EndsFile(Passage text) => text.End == _fileLength && text.Bytes is [.., 0 or Tokenizer.EscapeByte];

    public EpwingException TooLong(Passage soFar) =>
        Content.Excess($"a text runs on past the limit of {Limits.EntryBytes >> 20} MiB", soFar.End);
}
