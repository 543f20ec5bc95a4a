using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

internal enum RegionKind
{
    /// <summary>The main text. Only there do articles open.</summary>
    Articles,

    /// <summary>The menu or the copyright.</summary>
    Menu,

    /// <summary>A menu of pictures, which runs on over all its pages.</summary>
    ImageMenu,

    /// <summary>Headings, indexes, fonts and media.</summary>
    Data,

    /// <summary>Pages that the table does not list, or lists for no known purpose. They may hold linked text.</summary>
    Other,
}

/// <summary>A stretch of the text file that no text runs out of.</summary>
/// <param name="Kind">What it holds.</param>
/// <param name="Extent">Where it is. Its end may lie past that of a file that is cut short.</param>
/// <param name="SureUntil">
/// How far the table can be believed. From there on, the text ends on the first page that it does not fill.
/// </param>
internal sealed record Region(RegionKind Kind, Extent Extent, long SureUntil)
{
    private const int PaddingBytes = 6;

    public static Region None { get; } = new(RegionKind.Other, default, 0);

    public bool IsMenu => Kind is RegionKind.Menu or RegionKind.ImageMenu;

    /// <summary>Whether bytes that end with a page end in zeros.</summary>
    public static bool EndsInZeros(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= PaddingBytes && LineScanner.IsPadding(bytes[^PaddingBytes..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSureOf(long position) => position >= Extent.Start && position < SureUntil;

    /// <summary>
    /// The end of the first page that a text does not fill, of those that the table does not vouch for.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long? FindPadding(RawText text, Dialect dialect) => text.End > SureUntil ? SeekPadding(text, dialect) : null;

    private long? SeekPadding(RawText text, Dialect dialect)
    {
        // Zeros in an escape are no padding, so a page that ends in zeros is tokenized to be sure.
        Tokenizer token = text.Tokens(dialect);
        for (long end = Math.Max(Pages.Next(text.Start), SureUntil); end <= text.End; end += Pages.Size)
        {
            bool hasMore = EndsInZeros(text.UpTo(end).Bytes);
            while (hasMore && text.Start + token.End < end)
            {
                hasMore = token.MoveNext();
            }

            if (hasMore && token.Kind == TokenKind.Characters && text.Start + token.Start <= end - PaddingBytes)
            {
                return end;
            }
        }

        return null;
    }
}
