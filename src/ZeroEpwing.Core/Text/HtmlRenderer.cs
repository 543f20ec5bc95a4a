using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Names the files that exported media and glyphs have, relative to the export's destination.</summary>
internal interface IAssetNames
{
    string PathOf(MediaLink link);

    /// <summary>The picture of a gaiji, or null if no font has it.</summary>
    string? PathOf(GaijiCode gaiji);
}

/// <summary>Writes a fragment that is well-formed both as HTML and as XML, with a div for each line.</summary>
/// <param name="decoder">Decodes the characters.</param>
/// <param name="assets">Names the files.</param>
/// <param name="entryOf">Gives the position of the entry that holds a link's target.</param>
internal sealed class HtmlRenderer(CharacterDecoder decoder, IAssetNames assets, Func<long, long> entryOf)
    : TreeRenderer(decoder)
{
    /// <summary>Appends text so that it stays text in an element or a quoted attribute.</summary>
    [MethodImpl(Platform.Hot)]
    public static void AppendEscaped(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        int start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] <= '>' && ReplacementOf(text[i]) is { IsEmpty: false } replacement)
            {
                output.Append(text[start..i]);
                output.Append(replacement);
                start = i + 1;
            }
        }

        output.Append(text[start..]);
    }

    public static ReadOnlySpan<byte> TagOf(ElementKind kind) =>
        kind switch
        {
            ElementKind.Line => "div"u8,
            ElementKind.Keyword or ElementKind.Bold => "b"u8,
            ElementKind.Emphasis => "em"u8,
            ElementKind.Italic => "i"u8,
            ElementKind.Subscript => "sub"u8,
            ElementKind.Superscript => "sup"u8,
            ElementKind.Link => "a"u8,
            _ => "span"u8,
        };

    protected override void Open(Element element)
    {
        Output.Append((byte)'<');
        Output.Append(TagOf(element.Kind));
        switch (element.Kind)
        {
            case ElementKind.Line when element.Value > 1:
                Output.Append($" data-indent=\"{element.Value}\"");
                Output.Append(element.Value <= DeepestIndent ? $" style=\"margin-left:{element.Value - 1}em\"" : "");
                break;
            case ElementKind.Keyword:
                Output.Append(" class=\"keyword\""u8);
                break;
            case ElementKind.NoWrap:
                Output.Append(" style=\"white-space:nowrap\""u8);
                break;
            case ElementKind.Link:
                (long entry, long target) = (entryOf(element.Value), element.Value);
                Output.Append($" class=\"reference\" href=\"#p{Pages.PageOf(entry)}-{Pages.OffsetOf(entry)}\"");
                Output.Append($" data-page=\"{Pages.PageOf(target)}\" data-offset=\"{Pages.OffsetOf(target)}\"");
                break;
        }

        Output.Append((byte)'>');
    }

    protected override void Close(Element element)
    {
        Output.Append("</"u8);
        Output.Append(TagOf(element.Kind));
        Output.Append((byte)'>');
    }

    protected override void WriteText(ReadOnlySpan<byte> text) => AppendEscaped(text, Output);

    protected override void WriteBlankLine() => Output.Append("<br/>"u8);

    // Names are made of portable characters, so they need no escaping.
    protected override void WriteGaiji(GaijiCode gaiji) =>
        Output.Append(
            assets.PathOf(gaiji) is { } path
                ? $"<img class=\"gaiji\" src=\"{path}\" alt=\"{gaiji.Marker}\" style=\"height:1em\"/>"
                : $"<span class=\"gaiji\">{gaiji.Marker}</span>"
        );

    protected override void WriteMedia(MediaLink media) =>
        Output.Append(
            media.Kind switch
            {
                MediaKind.Sound => $"<audio controls=\"\" preload=\"none\" src=\"{assets.PathOf(media)}\"></audio>",
                MediaKind.Movie => $"<video controls=\"\" preload=\"none\" src=\"{assets.PathOf(media)}\"></video>",
                _ => $"<img class=\"picture\" src=\"{assets.PathOf(media)}\" alt=\"\"/>",
            }
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> ReplacementOf(byte value) =>
        value switch
        {
            (byte)'&' => "&amp;"u8,
            (byte)'<' => "&lt;"u8,
            (byte)'>' => "&gt;"u8,
            (byte)'"' => "&quot;"u8,
            < (byte)' ' and not ((byte)'\t' or (byte)'\n' or (byte)'\r') => "\uFFFD"u8,
            _ => default,
        };
}
