using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;

namespace ZeroEpwing.Text;

/// <summary>Reads stretches of a text file, for one thread. What it returns is valid until the next read.</summary>
internal sealed class RawTextReader(ContentWindow window, Dialect dialect)
{
    private readonly long _fileLength = window.Content.Length;

    public Content Content => window.Content;

    public Dialect Dialect => dialect;

    /// <summary>Reads the heading at a position.</summary>
    /// <exception cref="EpwingException">It is damaged, or has no end.</exception>
    [MethodImpl(Platform.Hot)]
    public RawText ReadHeading(long start)
    {
        var extent = new Extent(start, start + Limits.HeadingBytes);
        for (int minimum = 1; ;)
        {
            RawText text = Peek(extent, minimum);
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
    public RawText Peek(Extent extent, int minimum)
    {
        ReadOnlySpan<byte> bytes = window.Peek(extent.Start, minimum);
        return new RawText(extent.Start, bytes.Length > extent.Length ? bytes[..(int)extent.Length] : bytes);
    }

    /// <summary>An extent up to the end of the file or the first damage, which is left for others to report.</summary>
    [MethodImpl(Platform.Hot)]
    public RawText PeekAny(Extent extent)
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

        return new RawText(extent.Start, default);
    }

    /// <summary>
    /// The text that leads up to a position, from <paramref name="from"/> or else the last damage on, and as much as
    /// can be read of some bytes after it.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public RawText PeekBefore(long position, long from, int ahead = 0)
    {
        while (true)
        {
            RawText text = PeekAny(new Extent(from, position + ahead));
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
    public bool EndsFile(RawText text) => text.End == _fileLength && text.Bytes is [.., 0 or Tokenizer.EscapeByte];

    public EpwingException TooLong(RawText soFar) =>
        Content.Excess($"a text runs on past the limit of {Limits.EntryBytes >> 20} MiB", soFar.End);
}
