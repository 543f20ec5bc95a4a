using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>What a part of a definition is. Its name, in small letters, is what a stylesheet selects it by.</summary>
internal enum Part
{
    None,
    Headword,

    /// <summary>The first line of a numbered sense.</summary>
    Sense,
    Example,
    Subentry,

    /// <summary>The number of a sense.</summary>
    Number,

    /// <summary>The line that leads from a subentry to its article.</summary>
    Article,
}

internal static class Parts
{
    public static ReadOnlySpan<byte> NameOf(Part part) =>
        part switch
        {
            Part.Headword => "headword"u8,
            Part.Sense => "sense"u8,
            Part.Example => "example"u8,
            Part.Subentry => "subentry"u8,
            Part.Number => "number"u8,
            Part.Article => "article"u8,
            _ => default,
        };
}

/// <summary>
/// Writes a definition in one format, from the calls that a <see cref="DefinitionRenderer"/> makes. <see cref="End"/>
/// ends whatever was begun last. Paths have only portable characters.
/// </summary>
internal interface IDefinitionWriter
{
    /// <summary>Whether the format has lists, styles, links and pictures, and is not just lines of text.</summary>
    bool HasMarkup { get; }

    bool HasSounds { get; }

    void BeginDefinition(ByteBuffer output);

    /// <param name="part">What the line is.</param>
    /// <param name="level">How many steps deeper than an article's ordinary lines it stands.</param>
    void BeginLine(Part part, int level);

    /// <summary>Begins a list of senses, which has only items.</summary>
    void BeginList();

    /// <summary>Begins a sense, which has lines and then perhaps a list.</summary>
    void BeginItem();

    /// <summary>Begins a part of a line.</summary>
    void BeginPart(Part part);

    void BeginSpan(ElementKind kind);

    void BeginLink(Term target);

    /// <summary>Begins a collapsed passage. Its label comes first, and then its lines.</summary>
    void BeginPassage();

    void BeginLabel();

    void End();

    void Text(ReadOnlySpan<byte> text);

    void BlankLine();

    void Glyph(Asset glyph, string marker);

    void Media(Asset media, bool isSound);
}
