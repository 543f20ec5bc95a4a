using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// An article with its subentries, or a passage, as it was just cut from the text. Blocks follow one another and never
/// overlap. A block is valid until the next is cut.
/// </summary>
internal readonly ref struct TextBlock
{
    public RawText Text { get; init; }

    /// <summary>The line that the block starts with.</summary>
    public Line First { get; init; }

    /// <summary>Whether that line opens an article.</summary>
    public bool IsOpened { get; init; }

    /// <summary>The line that the next block starts with; null if the text itself ends with this block.</summary>
    public Line? Next { get; init; }

    /// <summary>The first position that is no longer the block's.</summary>
    public long Reach { get; init; }

    public bool HasLinks { get; init; }

    /// <summary>Whether the block reached the size limit of an entry before its end.</summary>
    public bool IsOverlong { get; init; }
}
