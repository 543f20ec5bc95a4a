using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>An article or a passage as it was just cut from the text. It is valid until the next is cut.</summary>
internal readonly ref struct Piece
{
    public Passage Text { get; init; }

    /// <summary>The line that it starts with.</summary>
    public Line First { get; init; }

    /// <summary>Whether that line opens an article.</summary>
    public bool IsOpened { get; init; }

    /// <summary>The line that it ends before; null if the text itself ends there.</summary>
    public Line? Next { get; init; }

    /// <summary>The first position that is no longer the piece's.</summary>
    public long Reach { get; init; }

    public bool HasLinks { get; init; }

    /// <summary>Whether it reached the size limit of an entry before its end.</summary>
    public bool IsOverlong { get; init; }
}
