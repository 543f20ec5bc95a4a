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
    private const string Lookalikes = "\"'`-~＂＇－～∥￠￡￢—–‑¥‾·\u00C5ゔゕゖ\u3099\u309A";
    private const string Standards = "”’‘−〜”’−〜‖¢£¬―−‐￥￣・\u212Bヴヵヶ゛゜";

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
        return Compose(characters);
    }

    /// <summary>The word with composed letters, and single spaces only between its parts.</summary>
    public static string ForUtf8(string typed)
    {
        // Normalizing throws on half of a surrogate pair, which the trip through UTF-8 replaces, and on U+FFFE.
        string word = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(typed));
        return Compose(word.Where(character => character is not ('\u200B' or '\uFEFF' or >= '\uFFFE')));
    }

    private static string Compose(IEnumerable<char> characters) =>
        string.Join(
            " ",
            new string([.. characters]).Normalize().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );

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
