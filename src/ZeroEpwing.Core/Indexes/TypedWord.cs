using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>Turns a word as people type it into the characters that a book would have for it.</summary>
internal static class TypedWord
{
    private const char WideSpace = '\u3000';
    private const char FirstHalfWidthKana = '｡';
    private const string HalfWidthKana =
        "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜";

    /// <summary>
    /// Characters that JIS X 0208 lacks, as keyboards and Windows give them, and the ones that it has instead.
    /// </summary>
    private const string Lookalikes = "\"'-~＂＇－～∥￠￡￢—–‑¥‾·\u00C5ゔゕゖ\u3099\u309A";
    private const string Standards = "”’−〜”’−〜‖¢£¬―−‐￥￣・\u212Bヴヵヶ゛゜";

    /// <summary>The word in full width, with composed kana, and single spaces only between its parts.</summary>
    [MethodImpl(Platform.Hot)]
    public static string ForJis(string typed)
    {
        var word = new StringBuilder(typed.Length);
        foreach (char original in typed)
        {
            char character = Widen(original);
            char last = word.Length > 0 ? word[^1] : WideSpace;
            char composed =
                character == '゛' ? Kana.Voice(last)
                : character == '゜' ? Kana.ToPaRow(last)
                : last;
            if (composed != last)
            {
                word[^1] = Widen(composed);
            }
            else if (!IsInvisible(character) && (character != WideSpace || last != WideSpace))
            {
                word.Append(character);
            }
        }

        return word.ToString().TrimEnd(WideSpace);
    }

    /// <summary>The word in half width, with composed letters, and single spaces only between its parts.</summary>
    public static string ForLatin(string typed)
    {
        IEnumerable<char> characters = typed
            .Where(character => !IsInvisible(character))
            .Select(FullWidth.ToAscii)
            .Select(character =>
                character switch
                {
                    '’' or '‘' => '\'',
                    '‐' or '‑' or '–' or '−' => '-',
                    _ when char.IsSurrogate(character) || character >= '\uFDD0' => '\uFFFD',
                    _ => character,
                }
            );
        return string.Join(
            " ",
            new string([.. characters]).Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
    }

    /// <summary>The bytes of a word in a book's character code, or null if that lacks one of its characters.</summary>
    [MethodImpl(Platform.Hot)]
    public static byte[]? Encode(string word, Dialect dialect)
    {
        if (dialect.IsLatin)
        {
            return word.All(character => character <= 0xFF && Tokenizer.IsLatinCharacter((byte)character))
                ? [.. word.Select(character => (byte)character)]
                : null;
        }

        byte[] bytes = new byte[2 * word.Length];
        for (int i = 0; i < word.Length; i++)
        {
            // Indexes hold ゔ, ゕ and ゖ in cells that JIS X 0208 leaves empty.
            int code = Kana.IsHiragana(word[i]) ? 0x2421 + word[i] - 'ぁ' : CharacterSets.ToJis(word[i]);
            code = code == 0 && dialect.HasChinese ? CharacterSets.ToGb(word[i]) & 0x7FFF : code;
            if (code == 0)
            {
                return null;
            }

            (bytes[2 * i], bytes[(2 * i) + 1]) = ((byte)(code >> 8), (byte)code);
        }

        return bytes;
    }

    private static bool IsInvisible(char character) =>
        character is '\u200B' or '\uFEFF' or (>= '\uFE00' and <= '\uFE0F');

    [MethodImpl(Platform.Hot)]
    private static char Widen(char character) =>
        CharacterSets.ToJis(character) != 0 ? character
        : char.IsWhiteSpace(character) ? WideSpace
        : Lookalikes.IndexOf(character) is >= 0 and int i ? Standards[i]
        : (uint)(character - FirstHalfWidthKana) < HalfWidthKana.Length ? HalfWidthKana[character - FirstHalfWidthKana]
        : FullWidth.FromAscii(character);
}
