using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>Writes a definition as lines of text. A passage follows its link's label, or else its name does.</summary>
internal sealed class PlainDefinitionWriter : IDefinitionWriter
{
    private ByteBuffer _output = new(0);

    public bool HasMarkup => false;

    public bool HasSounds => false;

    public void BeginDefinition(ByteBuffer output) => _output = output;

    public void BeginLine(Part part, int level) => _output.Append(_output.Length > 0 ? "\n"u8 : default);

    public void Text(ReadOnlySpan<byte> text) => _output.Append(text);

    public void BeginList() { }

    public void BeginItem() { }

    public void BeginPart(Part part) { }

    public void BeginSpan(ElementKind kind) { }

    public void BeginLink(Term target) =>
        _output.Append(target.Word[0] == LinkTargets.NameMark ? $"[{target.Word}] " : "");

    public void BeginPassage() { }

    public void BeginLabel() { }

    public void End() { }

    public void BlankLine() { }

    public void Glyph(Asset glyph, string marker) { }

    public void Media(Asset media, bool isSound) { }
}
