using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

internal enum EntryKind : byte
{
    Article,
    Subentry,
    Passage,
}

/// <summary>Where an entry lies.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Opening">The positions that mean it. The indexed ones among them are its own.</param>
/// <param name="Text">Its text.</param>
/// <param name="IsNarrow">Whether that starts within a half-width span.</param>
internal readonly record struct Cut(EntryKind Kind, Extent Opening, Extent Text, bool IsNarrow)
{
    /// <summary>All of a piece. An indexed one is an article even if nothing in the text opens it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cut Of(in Piece piece, bool isIndexed) =>
        new(
            piece.IsOpened || isIndexed ? EntryKind.Article : EntryKind.Passage,
            piece.First.Opening,
            new Extent(piece.Text.Start, piece.Text.End),
            piece.Text.IsNarrow
        );

    /// <summary>The entry's part of a text that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage TextIn(Passage whole) =>
        new(Text.Start, whole.Bytes.Slice((int)(Text.Start - whole.Start), (int)Text.Length), IsNarrow);
}
