namespace ZeroEpwing;

/// <summary>What one subbook is and what it offers.</summary>
public sealed class EpwingSubbook
{
    internal EpwingSubbook(EpwingBook book, int index) =>
        (Path, Index, Title, Directory) = (book.Path, index, book.Titles[index], book.GetDirectory(index));

    /// <summary>The book's folder.</summary>
    public string Path { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int Index { get; }

    /// <summary>The title in the catalog.</summary>
    public string Title { get; }

    /// <summary>The subbook's directory, as the catalog spells it.</summary>
    public string Directory { get; }

    /// <summary>The copyright notice, or null if there is none.</summary>
    public string? Copyright { get; internal init; }

    /// <summary>How the text is stored: None, Ebzip0 to Ebzip5, EpwingV4, EpwingV6 or SEbxa.</summary>
    public string Compression { get; internal init; } = "None";

    /// <summary>The names of the <see cref="SearchMethod"/> values that the subbook has an index for.</summary>
    public IReadOnlyList<string> SearchMethods { get; internal init; } = [];

    /// <summary>The heights in pixels of the gaiji fonts.</summary>
    public IReadOnlyList<int> FontHeights { get; internal init; } = [];

    /// <summary>The title of each multi search.</summary>
    public IReadOnlyList<string> MultiTitles { get; internal init; } = [];

    /// <summary>The field labels of each multi search, in order, joined by commas.</summary>
    public IReadOnlyList<string> MultiFields { get; internal init; } = [];

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
