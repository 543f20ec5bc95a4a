using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>A record of an index, copied out of its page.</summary>
/// <param name="Text">The position of its text.</param>
/// <param name="Heading">The position of its heading.</param>
/// <param name="Key">Its key in the book's character code, perhaps with padding.</param>
/// <param name="Index">The index that has it.</param>
/// <param name="IsMember">Whether it is a member of a group, where a kana index keeps the true spelling.</param>
internal sealed record Hit(long Text, long Heading, byte[] Key, ComponentId Index, bool IsMember)
{
    /// <summary>
    /// Whether the record is one of those that make entries, and not of a keyword, cross or multi search.
    /// </summary>
    public bool IsOfWordIndex { get; init; } = true;

    /// <summary>The record that the cursor is at, in a leaf of a word or endword index.</summary>
    public static Hit Of(in IndexPage leaf, ComponentId index) =>
        new(leaf.Text, leaf.Heading, leaf.Key.ToArray(), index, leaf.Kind == RecordKind.Member);

    public bool IsSameAs(Hit other) =>
        (Text, Heading, Index) == (other.Text, other.Heading, other.Index) && Key.AsSpan().SequenceEqual(other.Key);
}
