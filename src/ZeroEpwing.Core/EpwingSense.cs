using ZeroEpwing.Senses;

namespace ZeroEpwing;

/// <summary>One sense of an entry, with its examples.</summary>
public sealed class EpwingSense : IComparable
{
    private readonly SenseText _sense;
    private readonly SubbookName _subbook;

    internal EpwingSense(SenseText sense, SubbookName subbook) => (_sense, _subbook) = (sense, subbook);

    /// <summary>The entry's first word or, in a subentry or under a spelling of its own, the sense's.</summary>
    public string Word => _sense.About.Term.Word;

    /// <summary>The word's reading in kana; empty if that is the word itself, or is not known.</summary>
    public string Reading => _sense.About.Term.Reading;

    /// <summary>The sense's own part of speech as the book prints it, or else the entry's.</summary>
    public string PartOfSpeech => _sense.About.PartOfSpeech;

    /// <summary>The sense's own accent numbers, or else the entry's, with spaces between them.</summary>
    public string Accent => _sense.About.Accent;

    /// <summary>The sense's number after those above it, such as ❶ ② ㋐; empty if it has none.</summary>
    public string Number => _sense.Number;

    /// <summary>The sense's own text, without its number, its examples and the senses below it.</summary>
    public string Text => _sense.Text;

    /// <summary>The examples as plain text, without their marks, and with the headword in place of its dash.</summary>
    public IReadOnlyList<string> Examples => _sense.Examples;

    /// <summary>The subbook's title.</summary>
    public string Subbook => _subbook.Title;

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex => _subbook.Index;

    /// <summary>The book's folder.</summary>
    public string Path => _subbook.BookPath;

    /// <summary>The page of the sense's entry, from 1.</summary>
    public int Page => Pages.PageOf(_sense.Position);

    /// <summary>The offset of the entry within its page.</summary>
    public int Offset => Pages.OffsetOf(_sense.Position);

    private Identity Identity => new(_subbook, _sense.Position, $"{Word} {this} {string.Concat(Examples)}");

    /// <summary>The number and the text.</summary>
    public override string ToString() => Number.Length > 0 ? $"{Number} {Text}" : Text;

    /// <summary>Whether another object is the same sense of the same entry of the same book.</summary>
    public override bool Equals(object? obj) => obj is EpwingSense other && Identity == other.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    int IComparable.CompareTo(object? obj) => Identity.Compare(this, Identity, obj, (obj as EpwingSense)?.Identity);
}
