using ZeroEpwing.Words;

namespace ZeroEpwing;

/// <summary>One spelling and reading of an entry. Every property is a scalar, so a list of words is a table.</summary>
public sealed class EpwingWord : IComparable
{
    private readonly Term _term;
    private readonly WordEntry _entry;
    private readonly SubbookName _subbook;

    internal EpwingWord(Term term, WordEntry entry, string query, SubbookName subbook) =>
        (_term, _entry, Query, _subbook) = (term, entry, query, subbook);

    /// <summary>The word as one would type it.</summary>
    public string Word => _term.Word;

    /// <summary>Its reading in kana; empty if that is the word itself, or is not known.</summary>
    public string Reading => _term.Reading;

    /// <summary>The entry's first part of speech as the book prints it, such as 動ラ五; empty if it has none.</summary>
    public string PartOfSpeech => _entry.Words.PartOfSpeech;

    /// <summary>The book's accent numbers with spaces between them, such as 0 3; empty if it gives none.</summary>
    public string Accent => _entry.Words.Accents.Count == 0 ? "" : string.Join(" ", _entry.Words.Accents);

    /// <summary>The entry's heading.</summary>
    public string Heading => _entry.Heading;

    /// <summary>The entry's text without its headword, its reading and its labels.</summary>
    public string Definition => _entry.Definition;

    /// <summary>What was typed, for a word that a look-up found; otherwise empty.</summary>
    public string Query { get; }

    /// <summary>The subbook's title.</summary>
    public string Subbook => _subbook.Title;

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex => _subbook.Index;

    /// <summary>The book's folder.</summary>
    public string Path => _subbook.BookPath;

    /// <summary>The page on which the entry starts, from 1.</summary>
    public int Page => Pages.PageOf(_entry.Position);

    /// <summary>The offset of the entry within its page.</summary>
    public int Offset => Pages.OffsetOf(_entry.Position);

    private Identity Identity => new(_subbook, _entry.Position, $"{Word} {Reading}");

    /// <summary>
    /// The definition for a console. For a word that was found, or read by its position, each sense is indented on a
    /// line of its own, and a last line counts the entry's links, pictures and sounds.
    /// </summary>
    public string Outline() => _entry.Outline ?? Definition;

    /// <summary>The word.</summary>
    public override string ToString() => Word;

    /// <summary>Whether another object is the same spelling and reading of the same entry of the same book.</summary>
    public override bool Equals(object? obj) => obj is EpwingWord other && Identity == other.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    int IComparable.CompareTo(object? obj) => Identity.Compare(this, Identity, obj, (obj as EpwingWord)?.Identity);
}
