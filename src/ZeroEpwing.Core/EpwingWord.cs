using ZeroEpwing.Words;

namespace ZeroEpwing;

/// <summary>One spelling and reading of an entry. Every property is a scalar, so a list of words is a table.</summary>
public sealed class EpwingWord
{
    private readonly Term _term;
    private readonly WordEntry _entry;

    internal EpwingWord(Term term, WordEntry entry, string query, SubbookReader subbook) =>
        (_term, _entry, Query, Subbook, SubbookIndex, Path) = (
            term,
            entry,
            query,
            subbook.Title,
            subbook.Index,
            subbook.Book.Path
        );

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
    public string Subbook { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex { get; }

    /// <summary>The book's folder.</summary>
    public string Path { get; }

    /// <summary>The page on which the entry starts, from 1.</summary>
    public int Page => Pages.PageOf(_entry.Position);

    /// <summary>The offset of the entry within its page.</summary>
    public int Offset => Pages.OffsetOf(_entry.Position);

    /// <summary>The word.</summary>
    public override string ToString() => Word;
}
