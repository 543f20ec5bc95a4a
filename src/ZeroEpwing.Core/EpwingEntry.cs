using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing;

/// <summary>One article, subentry or passage of a dictionary.</summary>
public sealed class EpwingEntry : IComparable
{
    /// <summary>A smaller entry keeps no string: making one again costs less than the collector's work on it.</summary>
    private const int BytesWorthKeeping = 1 << 10;

    // A whole book of entries is mostly filtered by one property, so a string is made only when it is asked for.
    private readonly PackedStrings _strings;
    private readonly int _headingCount;
    private readonly long _position;
    private readonly EntryKind _kind;
    private readonly SubbookName _subbook;

    [MethodImpl(Platform.Hot)]
    internal EpwingEntry(EntryBatch batch, int number, SubbookName subbook)
    {
        BatchedEntry entry = batch.Entries[number];
        _strings = batch.Pack(entry.Text, entry.FirstKey + entry.KeyCount);
        (_headingCount, _position, _kind, _subbook) = (entry.HeadingCount, entry.Position, entry.Kind, subbook);
    }

    /// <summary>The first of <see cref="Headings"/>.</summary>
    public string Heading => _strings[1];

    /// <summary>The text. In plain text and markup, an unmapped gaiji is a marker such as {{w_45345}}.</summary>
    public string Text => field ?? Keep(ref field, _strings[0]);

    /// <summary>
    /// Every distinct heading that points here or, for a search hit, those that matched. Never empty.
    /// </summary>
    public IReadOnlyList<string> Headings => field ?? Keep(ref field, _strings.GetRange(1, 1 + _headingCount));

    /// <summary>
    /// Every distinct word-index key that points here or, for a search hit, the keys that matched. Letters and digits
    /// are ASCII.
    /// </summary>
    public IReadOnlyList<string> Keys =>
        field ?? Keep(ref field, _strings.GetRange(1 + _headingCount, _strings.Count));

    /// <summary>The subbook's title.</summary>
    public string Subbook => _subbook.Title;

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex => _subbook.Index;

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
    public string Path => _subbook.BookPath;

    private Identity Identity => new(_subbook, _position);

    /// <summary>The heading.</summary>
    public override string ToString() => Heading;

    /// <summary>Whether another object is the same entry of the same book.</summary>
    public override bool Equals(object? obj) => obj is EpwingEntry other && Identity == other.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    int IComparable.CompareTo(object? obj) => Identity.Compare(this, Identity, obj, (obj as EpwingEntry)?.Identity);

    private T Keep<T>(ref T? kept, T made)
        where T : class => _strings.Size < BytesWorthKeeping ? made : kept = made;
}
