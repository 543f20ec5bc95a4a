using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>Writes words in the bytes of a book's keys.</summary>
internal static class KeyBytes
{
    /// <summary>The bytes of a word in a book's character code, or null if that lacks one of its characters.</summary>
    [MethodImpl(Platform.Hot)]
    public static byte[]? Encode(string word, Dialect dialect) =>
        dialect.HasPairs ? EncodePairs(word, dialect, widens: false) : EncodeBytes(word, dialect);

    /// <summary>
    /// The key that prints as exactly this text, with a marker for each gaiji; null if there can be none.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public static byte[]? EncodeAsListed(string text, Dialect dialect) =>
        text.Contains("{{") && Regex.Match(text, @"\{\{([nw])_([0-9]{1,5})\}\}") is { Success: true } marker
            ? EncodeAround(marker, text, dialect)
        : dialect.HasPairs ? EncodePairs(text, dialect, widens: true)
        : EncodeBytes(text, dialect);

    /// <summary>Puts the characters of an endword key in reading order, or those of a word in key order.</summary>
    public static byte[] Reverse(ReadOnlySpan<byte> key, Dialect dialect)
    {
        key = key[..(key.Length - (key.Length % dialect.Step))];
        while (key is [.., 0] || (!dialect.HasPairs && key is [.., (byte)' ']))
        {
            key = key[..^dialect.Step];
        }

        byte[] reversed = new byte[key.Length];
        while (!key.IsEmpty)
        {
            int size = dialect.IsUtf8 ? Utf8Text.MeasureSequence(key) : dialect.Step;
            key[..size].CopyTo(reversed.AsSpan(key.Length - size));
            key = key[size..];
        }

        return reversed;
    }

    private static byte[]? EncodeAround(Match marker, string text, Dialect dialect)
    {
        int code = int.Parse(marker.Groups[2].Value, CultureInfo.InvariantCulture);
        byte kind = marker.Groups[1].Value == "n" ? Dialect.NarrowGaijiEscape : Dialect.WideGaijiEscape;
        byte[] escape = dialect.IsUtf8 ? [Tokenizer.EscapeByte, kind] : [];
        return
            code <= ushort.MaxValue
            && text.Length <= Pages.Size
            && EncodeAsListed(text[..marker.Index], dialect) is { } before
            && EncodeAsListed(text[(marker.Index + marker.Length)..], dialect) is { } after
            ? [.. before, .. escape, (byte)(code >> 8), (byte)code, .. after]
            : null;
    }

    private static byte[]? EncodeBytes(string word, Dialect dialect) =>
        dialect.IsUtf8 ? Encoding.UTF8.GetBytes(word)
        : word.All(character => character <= 0xFF && Tokenizer.IsLatinCharacter((byte)character))
            ? [.. word.Select(character => (byte)character)]
        : null;

    [MethodImpl(Platform.Hot)]
    private static byte[]? EncodePairs(string word, Dialect dialect, bool widens)
    {
        byte[] bytes = new byte[2 * word.Length];
        int length = 0;
        for (int i = 0; i < word.Length; i++)
        {
            // One cell of JIS X 0213 can be a surrogate pair, or a letter with a combining mark.
            int code =
                i + 1 < word.Length && MayEndCell(word[i + 1]) ? JisX0213.CodeOf(word.Substring(i, 2)) : 0;
            i += code == 0 ? 0 : 1;
            code = code == 0 ? CodeOf(widens ? FullWidth.FromAscii(word[i]) : word[i], dialect) : code;
            if (code == 0)
            {
                return null;
            }

            bytes[length++] = (byte)(code >> 8);
            bytes[length++] = (byte)code;
        }

        Array.Resize(ref bytes, length);
        return bytes;
    }

    private static bool MayEndCell(char character) =>
        character is '\u309A' or (>= '\u02E5' and <= '\u0301') || char.IsLowSurrogate(character);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CodeOf(char character, Dialect dialect) =>
        CharacterSets.ToJis(character) is not 0 and int jis ? jis
        : dialect.HasChinese && CharacterSets.ToGb(character) is not 0 and int gb ? gb & 0x7FFF
        : character < '\u00A0' ? 0
        : JisX0213.CodeOf(character.ToString());
}
