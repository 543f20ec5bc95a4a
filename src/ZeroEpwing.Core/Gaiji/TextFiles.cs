using System.Text;
using ZeroEpwing.Storage;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>Reads a text file in whichever encoding a Japanese editor saved it.</summary>
internal static class TextFiles
{
    private const char Undecodable = '\uFFFD';

    /// <summary>
    /// The file's lines. A byte that does not fit the encoding becomes U+FFFD, and costs no other line anything.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="limit">The most bytes that it may have.</param>
    /// <param name="isUnicode">False if the file is taken to be in code page 932, for want of a sign.</param>
    /// <exception cref="EpwingException">The file cannot be read, or is too long.</exception>
    public static IEnumerable<string> ReadLines(string path, int limit, out bool isUnicode)
    {
        using var file = new PlainContent(path);
        byte[] bytes =
            file.Length <= limit
                ? file.ReadBytes(0, (int)file.Length)
                : throw new EpwingException(
                    EpwingError.LimitExceeded,
                    path,
                    $"the file is over the limit of {limit >> 20} MiB"
                );
        Encoding? unicode = GuessUnicode(bytes);
        isUnicode = unicode is not null;
        if (unicode is not null)
        {
            return Split(bytes, unicode);
        }

        // A stray lead byte would take the line end for its second half, so lines are split before they are decoded.
        Encoding latin1 = Encoding.GetEncoding("ISO-8859-1");
        var japanese = (Encoding)CharacterSets.CodePage(932).Clone();
        japanese.DecoderFallback = new DecoderReplacementFallback($"{Undecodable}");
        return Split(bytes, latin1).Select(line => japanese.GetString(latin1.GetBytes(line)));
    }

    /// <summary>Whether text shows the marks of having been read in the wrong encoding.</summary>
    public static bool IsGarbled(string text) =>
        text.Any(character => character is Undecodable or '\x80' or (>= '\uF8F0' and <= '\uF8F3'));

    /// <summary>
    /// Whether text that was read in code page 932 may have been Chinese or Korean. Their code pages' bytes read as
    /// half-width katakana and private characters, which a Japanese file seldom has.
    /// </summary>
    public static bool MayBeForeign(string text) =>
        text.Any(character => character is (>= '\uFF61' and <= '\uFF9F') or (>= '\uE000' and <= '\uE757'));

    /// <summary>
    /// A byte-order mark decides. Without one, zero bytes mean UTF-16, and mostly valid UTF-8 is that.
    /// </summary>
    private static Encoding? GuessUnicode(byte[] bytes)
    {
        int ZerosAt(int parity) => bytes.Where((value, i) => value == 0 && i % 2 == parity).Count();
        (int even, int odd) = (ZerosAt(0), ZerosAt(1));
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] || Math.Abs(even - odd) > bytes.Length / 16)
        {
            return even > odd ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        string text = Encoding.UTF8.GetString(bytes);
        int faults = text.Count(character => character == Undecodable);
        return bytes is [0xEF, 0xBB, 0xBF, ..] || 3 * faults <= text.Count(character => character > 0x7F)
            ? Encoding.UTF8
            : null;
    }

    private static IEnumerable<string> Split(byte[] bytes, Encoding encoding)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}
