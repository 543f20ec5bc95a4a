using System.Runtime.CompilerServices;

namespace ZeroEpwing.Layout.Cutting;

internal enum EntryKind : byte
{
    Article,
    Subentry,
    Passage,
}

/// <summary>Where an entry lies. Every way of reaching an entry gives the same bounds.</summary>
/// <param name="Kind">What the entry is.</param>
/// <param name="Position">Its identity, which users see as its page and offset.</param>
/// <param name="Opening">The positions at which an index record is the entry's own.</param>
/// <param name="Text">Its text.</param>
/// <param name="IsNarrow">Whether its text starts within a half-width span.</param>
/// <param name="Holder">Where the text starts of the article or the passage that it is, or is a subentry of.</param>
internal readonly record struct EntryBounds(
    EntryKind Kind,
    long Position,
    Extent Opening,
    Extent Text,
    bool IsNarrow,
    long Holder
)
{
    /// <summary>All of a block. An indexed block is an article even if nothing in the text opens it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EntryBounds Of(in TextBlock block, Extent opening, long? indexed) =>
        new(
            block.IsOpened || indexed is not null ? EntryKind.Article : EntryKind.Passage,
            indexed ?? block.Text.Start,
            opening,
            new Extent(block.Text.Start, block.Text.End),
            block.Text.IsNarrow,
            block.Text.Start
        );
}
