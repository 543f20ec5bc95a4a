using System.Globalization;
using System.Text;

namespace ZeroEpwing.BookBuilder;

/// <summary>The format's fields and characters, as bytes.</summary>
public static class Bytes
{
    public const int Page = 2048;

    private static readonly Encoding EucJp = CodePagesEncodingProvider.Instance.GetEncoding(
        51932,
        EncoderFallback.ExceptionFallback,
        DecoderFallback.ExceptionFallback
    )!;

    public static byte[] Number(long value, int size) =>
        [.. Enumerable.Range(1, size).Select(i => (byte)(value >> (8 * (size - i))))];

    public static byte[] Bcd(long value, int size) =>
        Convert.FromHexString(value.ToString($"D{2 * size}", CultureInfo.InvariantCulture));

    public static byte[] BcdPosition(long position) => [.. Bcd((position / Page) + 1, 4), .. Bcd(position % Page, 2)];

    public static byte[] BinaryPosition(long position) =>
        [.. Number((position / Page) + 1, 4), .. Number(position % Page, 2)];

    /// <summary>Bytes written in hex, with any spaces.</summary>
    public static byte[] Hex(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    public static byte[] Padded(byte[] bytes, int size) => [.. bytes, .. new byte[size - bytes.Length]];

    public static byte[] WholePages(byte[] bytes) => Padded(bytes, (bytes.Length + Page - 1) / Page * Page);

    public static byte[] Name(string name) => Padded(Encoding.ASCII.GetBytes(name), 8);

    /// <summary>Text in ISO 8859-1, or in JIS X 0208 with ASCII in its full-width form.</summary>
    public static byte[] Characters(string text, bool isLatin = false)
    {
        byte[] bytes = isLatin ? Encoding.Latin1.GetBytes(text) : EucJp.GetBytes([.. text.Select(Widen)]);
        return isLatin ? bytes : Array.ConvertAll(bytes, value => (byte)(value & 0x7F));
    }

    /// <summary>The character that Windows has for the same cell.</summary>
    private static char Widen(char character) =>
        character switch
        {
            ' ' => '\u3000',
            '"' => '”',
            '\'' => '’',
            '-' => '‐',
            '~' => '￣',
            '〜' => '～',
            '−' => '－',
            '‖' => '∥',
            '¢' => '￠',
            '£' => '￡',
            '¬' => '￢',
            < '\x7F' => (char)(character + 0xFEE0),
            _ => character,
        };
}
