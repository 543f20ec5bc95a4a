using System.Globalization;

namespace ZeroEpwing.Words.Notation;

/// <summary>The signs that books put into a spelling to say something about it.</summary>
internal static class KanjiMarks
{
    public static string Remove(string spelling) => spelling.Map((text, i) => IsMark(text, i) ? '\0' : text[i]);

    private static bool IsMark(string text, int i)
    {
        (char before, char character, char after) = (text.At(i - 1), text[i], text.At(i + 1));
        bool isBeforeKanji = after.Is(Scripts.Kanji) || after == Letters.Gaiji;
        return character switch
        {
            _ when character.IsOfWord() || character.IsDash() => false,
            Letters.Gaiji or '○' => false,

            // The hyphen of 今‐日 and of an affix, but not of Ｊ‐ＰＯＰ or ２進−５進.
            _ when character.IsHyphen() => before == '\0' || after == '\0' || !IsBesideAlphabet(before, after),

            // Kanji with one reading, as in 海＝女.
            '＝' or '=' => isBeforeKanji || before.Is(Scripts.Kanji),

            // The end of a stem.
            '◦' or '∘' => true,
            _ when character.IsDot() => Okurigana.IsStemDot(text, i),

            // Only words in an alphabet are typed with spaces.
            _ when char.IsWhiteSpace(character) => !before.Is(Scripts.Alphabet) || !after.Is(Scripts.Alphabet),

            // Kanji and readings outside the common list, as in ×挨×拶 and ▽遇う.
            '×' or '＊' or '*' or '゜' or '°' or '＾' or '^' => isBeforeKanji,
            _ => isBeforeKanji && char.GetUnicodeCategory(character) == UnicodeCategory.OtherSymbol,
        };
    }

    private static bool IsBesideAlphabet(char before, char after) =>
        before.Is(Scripts.Alphabet | Scripts.Digits) || after.Is(Scripts.Alphabet | Scripts.Digits);
}
