using System.Text.RegularExpressions;

namespace ZeroEpwing.BookBuilder;

/// <summary>Something that text can point at. It gets its position when the book is written.</summary>
public class Anchor
{
    public virtual long Position { get; internal set; }

    public int Page => (int)(Position / Bytes.Page) + 1;

    public int Offset => (int)(Position % Bytes.Page);

    /// <summary>The place so many bytes after this one.</summary>
    public Anchor Plus(int bytes) => new Shifted(this, bytes);

    private sealed class Shifted(Anchor origin, int bytes) : Anchor
    {
        public override long Position => origin.Position + bytes;
    }
}

/// <summary>
/// A picture, a sound or a submenu. It lies on pages of its own, unless <see cref="BookText.Place"/> puts it in a text.
/// </summary>
public sealed class Blob(BookText content) : Anchor
{
    public BookText Content => content;

    internal bool IsPlaced { get; set; }
}

/// <summary>
/// Text for a book, written as a template. ASCII is put in half-width spans and \n is a line end. Hex between ⟦ and ⟧
/// is copied as it is, and there @0 or @1 stands for the position of that anchor.
/// </summary>
public sealed partial record BookText(string Template, params Anchor[] Anchors)
{
    public static implicit operator BookText(string template) => new(template);

    public static BookText operator +(BookText first, BookText second) =>
        new(
            first.Template
                + AnchorNumber()
                    .Replace(second.Template, at => $"@{int.Parse(at.Groups[1].Value, null) + first.Anchors.Length}"),
            [.. first.Anchors, .. second.Anchors]
        );

    public static BookText Raw(byte[] bytes) => $"⟦{Convert.ToHexString(bytes)}⟧";

    /// <summary>Gives an anchor the position of this place in the text. A blob's content is written here.</summary>
    public static BookText Place(Anchor anchor) => new("⟦=@0⟧", anchor);

    public static BookText Reference(string label, Anchor target) => new($"⟦1F42⟧{label}⟦1F62 @0⟧", target);

    public static BookText MenuItem(string label, Anchor target) => new($"⟦1F43⟧{label}⟦1F63 @0⟧\n", target);

    public static BookText Picture(byte[] file, string caption = "") =>
        new(
            $"⟦1F4D {(file[0] == 'B' ? "00" : "12")}09 00000000000000000000 @0⟧{caption}⟦1F6D⟧",
            new Blob(Raw([.. "data"u8, .. BitConverter.GetBytes(file.Length), .. file]))
        );

    public static BookText MonoPicture(int width, int height, byte[] rows) =>
        new($"⟦1F44 0001 {height:D8} {width:D8} 1F64 @0⟧", new Blob(Raw(rows)));

    /// <param name="wav">A WAV file, of which the book keeps all but the first 12 bytes.</param>
    /// <param name="caption">The text to show.</param>
    public static BookText Sound(byte[] wav, string caption) => StoredSound(wav[12..], caption);

    /// <summary>A sound whose bytes the book keeps as they are.</summary>
    public static BookText StoredSound(byte[] bytes, string caption = "", bool isMidi = false)
    {
        var sound = new Blob(Raw(bytes));
        return new($"⟦1F4A 000{(isMidi ? 2 : 1)} 0000 @0 @1⟧{caption}⟦1F6A⟧", sound, sound.Plus(bytes.Length - 1));
    }

    /// <summary>The stream's first byte is at <paramref name="origin"/> in the book.</summary>
    internal void WriteTo(Stream output, long origin, BookPlan book)
    {
        bool hasPairs = !book.IsLatin && !book.IsUtf8;
        foreach (ValueMatch match in Part().EnumerateMatches(Template))
        {
            string part = Template.Substring(match.Index, match.Length);
            if (part is ['⟦', '=', ..])
            {
                Anchor anchor = AnchorOf(AnchorNumber().Match(part));
                anchor.Position = origin + output.Length;
                if (anchor is Blob blob)
                {
                    blob.IsPlaced = true;
                    blob.Content.WriteTo(output, origin, book);
                }

                continue;
            }

            output.Write(
                part switch
                {
                    "\n" => [0x1F, 0x0A],
                    ['⟦', .. string hex, '⟧'] => Bytes.Hex(
                        AnchorNumber().Replace(hex, at => Convert.ToHexString(Bytes.BcdPosition(AnchorOf(at).Position)))
                    ),
                    [< '\x7F', ..] when hasPairs => [0x1F, 0x04, .. Bytes.Characters(part), 0x1F, 0x05],
                    _ => book.Encode(part),
                }
            );
        }
    }

    [GeneratedRegex(@"\n|⟦[^⟧]*⟧|[ -~]+|[^ -~\n⟦]+")]
    private static partial Regex Part();

    [GeneratedRegex(@"@(\d+)(?=[^⟦]*(⟧|$))")]
    private static partial Regex AnchorNumber();

    private Anchor AnchorOf(Match at) => Anchors[int.Parse(at.Groups[1].Value, null)];
}
