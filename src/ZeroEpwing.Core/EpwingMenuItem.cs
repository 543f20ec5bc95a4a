namespace ZeroEpwing;

/// <summary>An item of a menu, which leads to an entry or to another menu.</summary>
public sealed class EpwingMenuItem
{
    internal EpwingMenuItem(string label, string path, int subbookIndex, long target) =>
        (Label, Path, SubbookIndex, Page, Offset) = (
            label,
            path,
            subbookIndex,
            Pages.PageOf(target),
            Pages.OffsetOf(target)
        );

    /// <summary>The item's text. An area of a picture may have none.</summary>
    public string Label { get; }

    /// <summary>The book's folder.</summary>
    public string Path { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex { get; }

    /// <summary>The page that the item leads to.</summary>
    public int Page { get; }

    /// <summary>The offset within that page.</summary>
    public int Offset { get; }

    /// <summary>The label.</summary>
    public override string ToString() => Label;
}
