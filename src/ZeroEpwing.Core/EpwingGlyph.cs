using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Gaiji.Recognition;

namespace ZeroEpwing;

/// <summary>A gaiji, which is a character of the book's own, as one font draws it.</summary>
public class EpwingGlyph
{
    private readonly MonoBitmap _bitmap;

    internal EpwingGlyph(Glyph glyph, GaijiTable table, SubbookName subbook)
    {
        _bitmap = glyph.Bitmap;
        Marker = glyph.Gaiji.Marker;
        Kind = glyph.Gaiji.Kind.ToString();
        Code = glyph.Gaiji.Code;
        Mapping = table[glyph.Gaiji];
        GlyphVerdict verdict = table.VerdictOf(glyph.Gaiji);
        (Candidates, IsSure) = (verdict.Candidates.ToArray(), verdict.IsSure);
        (SubbookIndex, Path) = (subbook.Index, subbook.BookPath);
    }

    /// <summary>What stands for the gaiji in text, such as {{w_45345}}.</summary>
    public string Marker { get; }

    /// <summary>Narrow or Wide.</summary>
    public string Kind { get; }

    /// <summary>The gaiji's code.</summary>
    public int Code { get; }

    /// <summary>The width in pixels.</summary>
    public int Width => _bitmap.Width;

    /// <summary>The height in pixels.</summary>
    public int Height => _bitmap.Height;

    /// <summary>The rows, top down. The high bit of a byte is its left pixel, and 1 is ink.</summary>
    public IReadOnlyList<byte> Bitmap => (byte[])_bitmap.Rows.Clone();

    /// <summary>The text that the gaiji prints as, by the map, the appendix or recognition; or null.</summary>
    public string? Mapping { get; }

    /// <summary>
    /// What the gaiji looks like: up to ten texts, best first. There are none without
    /// <see cref="ReadOptions.RecognizeGaiji"/>, or for a blank.
    /// </summary>
    public IReadOnlyList<string> Candidates { get; }

    /// <summary>Whether the first candidate is safe to print.</summary>
    public bool IsSure { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex { get; }

    /// <summary>The book's folder.</summary>
    public string Path { get; }

    /// <summary>Draws the glyph in block characters, two rows of pixels to a line.</summary>
    public string Draw() => _bitmap.Draw();

    /// <summary>The marker.</summary>
    public override string ToString() => Marker;
}

/// <summary>A glyph that the text uses.</summary>
public sealed class EpwingUsedGlyph : EpwingGlyph
{
    internal EpwingUsedGlyph(Glyph glyph, GaijiTable table, SubbookName subbook, GaijiUse use)
        : base(glyph, table, subbook) => (UseCount, Example) = (use.Count, use.Examples[0]);

    /// <summary>How often the text and the menus use it.</summary>
    public int UseCount { get; }

    /// <summary>Part of the first line that uses it, with its marker.</summary>
    public string Example { get; }
}
