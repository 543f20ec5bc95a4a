using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>
/// Writes a definition in one format, from the calls that a <see cref="DefinitionRenderer"/> makes. <see cref="End"/>
/// ends whatever was begun last. Paths have only portable characters.
/// </summary>
internal interface IDefinitionWriter
{
    /// <summary>Whether the format can show glyphs and pictures.</summary>
    bool HasPictures { get; }

    bool HasSounds { get; }

    void BeginDefinition(ByteBuffer output);

    /// <param name="role">What the line is.</param>
    /// <param name="level">How many steps deeper than an article's ordinary lines it stands.</param>
    void BeginLine(LineRole role, int level);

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
