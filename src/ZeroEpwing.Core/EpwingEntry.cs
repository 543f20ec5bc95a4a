using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout;

namespace ZeroEpwing;

/// <summary>One article, subentry or passage of a dictionary.</summary>
public sealed class EpwingEntry
{
    private readonly long _position;
    private readonly EntryKind _kind;

    [MethodImpl(Platform.Hot)]
    internal EpwingEntry(EntryBatch batch, int number, SubbookReader subbook)
    {
        BatchedEntry entry = batch.Entries[number];
        Text = batch.GetString(entry.Text);
        Headings = batch.GetStrings(entry.FirstHeading, entry.HeadingCount);
        Keys = batch.GetStrings(entry.FirstKey, entry.KeyCount);
        (Path, Subbook, SubbookIndex) = (subbook.Book.Path, subbook.Title, subbook.Index);
        (_position, _kind) = (entry.Position, entry.Kind);
    }

    /// <summary>The first of <see cref="Headings"/>.</summary>
    public string Heading => Headings[0];

    /// <summary>The text. In plain text and markup, an unmapped gaiji is a marker such as {{w_45345}}.</summary>
    public string Text { get; }

    /// <summary>
    /// Every distinct heading that points here or, for a search hit, those that matched. Never empty.
    /// </summary>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>
    /// Every distinct word-index key that points here or, for a search hit, the keys that matched. Letters and digits
    /// are ASCII.
    /// </summary>
    public IReadOnlyList<string> Keys { get; }

    /// <summary>The subbook's title.</summary>
    public string Subbook { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex { get; }

    /// <summary>The page on which the text starts, from 1.</summary>
    public int Page => Pages.PageOf(_position);

    /// <summary>The offset of the text within its page.</summary>
    public int Offset => Pages.OffsetOf(_position);

    /// <summary>
    /// Article; Subentry, for an indexed position within an article; or Passage, for text that no article holds.
    /// </summary>
    public string Kind =>
        _kind switch
        {
            EntryKind.Article => nameof(EntryKind.Article),
            EntryKind.Subentry => nameof(EntryKind.Subentry),
            _ => nameof(EntryKind.Passage),
        };

    /// <summary>The book's folder.</summary>
    public string Path { get; }

    /// <summary>The heading.</summary>
    public override string ToString() => Heading;
}
