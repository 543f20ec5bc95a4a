using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>What a definition can refer to. Each method returns null for what cannot be had.</summary>
internal interface IDefinitionTargets
{
    /// <summary>Puts a picture into the dictionary, and returns its path there.</summary>
    string? AddPicture(MediaLink picture);

    /// <summary>Puts a glyph into the dictionary, and returns its path there and its width in ems.</summary>
    (string Path, double Width)? AddGlyph(GaijiCode gaiji);

    /// <summary>The word that finds the entry at a position.</summary>
    string? FindWord(long position);
}

/// <summary>
/// Writes text as a JSON array of Yomitan's structured content. That has no sounds or movies, so only their captions
/// remain.
/// </summary>
internal sealed class StructuredContentRenderer(CharacterDecoder decoder, IDefinitionTargets targets)
    : TreeRenderer(decoder)
{
    private JsonWriter _json = null!;

    public override void Render(Passage passage, ByteBuffer output)
    {
        _json = new JsonWriter(output);
        _json.BeginArray();
        base.Render(passage, output);
        _json.EndArray();
    }

    protected override void Open(Element element)
    {
        string? word = element.Kind == ElementKind.Link ? targets.FindWord(element.Value) : null;
        _json.BeginObject();
        _json
            .Name("tag"u8)
            .String(
                element.Kind == ElementKind.Line ? "div"u8
                : word is null ? "span"u8
                : "a"u8
            );
        if (word is not null)
        {
            _json.Name("href"u8).String($"?query={Uri.EscapeDataString(word)}&wildcards=off");
        }
        else if (StyleOf(element) is (string property, string value))
        {
            _json.Name("style"u8).Raw(Encoding.UTF8.GetBytes($"{{\"{property}\":\"{value}\"}}"));
        }

        _json.Name("content"u8).BeginArray();
    }

    protected override void Close(Element element)
    {
        _json.EndArray();
        _json.EndObject();
    }

    protected override void WriteText(ReadOnlySpan<byte> text) => _json.String(text);

    protected override void WriteBlankLine() => _json.Raw("""{"tag":"br"}"""u8);

    protected override void WriteGaiji(GaijiCode gaiji)
    {
        if (targets.AddGlyph(gaiji) is not (string path, double width))
        {
            _json.String(gaiji.Marker);
            return;
        }

        BeginImage(path);
        _json.Name("width"u8).Raw(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{width:0.###}")));
        _json.Name("height"u8).Number(1);
        _json.Name("sizeUnits"u8).String("em"u8);
        _json.Name("appearance"u8).String("monochrome"u8);
        _json.Name("background"u8).Raw("false"u8);
        _json.Name("verticalAlign"u8).String("text-bottom"u8);
        _json.Name("alt"u8).String(gaiji.Marker);
        _json.EndObject();
    }

    protected override void WriteMedia(MediaLink media)
    {
        if (media.IsPicture && targets.AddPicture(media) is { } path)
        {
            BeginImage(path);
            _json.EndObject();
        }
    }

    private static (string Property, string Value)? StyleOf(Element element) =>
        element.Kind switch
        {
            ElementKind.Line when element.Value > 1 => ("marginLeft", $"{element.Value - 1}em"),
            ElementKind.Keyword or ElementKind.Bold or ElementKind.Emphasis => ("fontWeight", "bold"),
            ElementKind.Italic => ("fontStyle", "italic"),
            ElementKind.Subscript => ("verticalAlign", "sub"),
            ElementKind.Superscript => ("verticalAlign", "super"),
            _ => null,
        };

    private void BeginImage(string path)
    {
        _json.BeginObject();
        _json.Name("tag"u8).String("img"u8);
        _json.Name("path"u8).String(path);
        _json.Name("collapsible"u8).Raw("false"u8);
    }
}
