using System.Globalization;

namespace ZeroEpwing.Text;

internal enum GaijiKind : byte
{
    Narrow,
    Wide,

    /// <summary>A pair in an EBXA-C gaiji span. It prints as JIS X 0208 unless it is mapped.</summary>
    ChineseSpan,

    /// <summary>A GB 2312 code in its EUC form. EBXA-C books put gaiji in the empty cells.</summary>
    Gb,
}

/// <summary>Supplies the text that gaiji print as.</summary>
internal interface IGaijiText
{
    /// <summary>The UTF-8 for a gaiji, which may be empty, or null if it is not mapped.</summary>
    byte[]? Find(GaijiCode gaiji);
}

/// <summary>A character of the book's own.</summary>
internal readonly record struct GaijiCode(GaijiKind Kind, int Code)
{
    /// <summary>The name in markers and file names, such as w_45345.</summary>
    public string Name => (Kind == GaijiKind.Narrow ? "n_" : "w_") + Code.ToString(CultureInfo.InvariantCulture);

    /// <summary>What stands in text for an unmapped gaiji.</summary>
    public string Marker => "{{" + Name + "}}";

    /// <summary>Appends <see cref="Marker"/> without making a string of it.</summary>
    public void AppendMarker(ByteBuffer output)
    {
        output.Append(Kind == GaijiKind.Narrow ? "{{n_"u8 : "{{w_"u8);
        output.AppendNumber(Code);
        output.Append("}}"u8);
    }
}
