using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>An entry with its bytes, before it is rendered.</summary>
/// <param name="kind">What it is.</param>
/// <param name="position">Its identity: where an index points or, if none does, where it starts.</param>
/// <param name="text">Its text.</param>
/// <param name="records">The records of the headword table that point at it. A search hit comes without.</param>
internal readonly ref struct RawEntry(EntryKind kind, long position, RawText text, ReadOnlySpan<TaggedPosition> records)
{
    public EntryKind Kind { get; } = kind;

    public long Position { get; } = position;

    public RawText Text { get; } = text;

    public ReadOnlySpan<TaggedPosition> Records { get; } = records;

    /// <summary>Where the text starts of the article or the passage that this is, or is a subentry of.</summary>
    public long Holder { get; init; }
}
