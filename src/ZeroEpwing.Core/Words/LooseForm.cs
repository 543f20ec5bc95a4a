using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words;

/// <summary>
/// Spellings with every fold applied that any index makes, so that a key equals the spelling that it was made from.
/// </summary>
internal static class LooseForm
{
    /// <summary>What each kana from ぁ to ゖ folds to.</summary>
    private const string PlainKana =
        "ああいいううええおおかかききくくけけここささししすすせせそそたたちちつつつててととなにぬねの"
        + "はははひひひふふふへへへほほほまみむめもややゆゆよよらりるれろわわゐゑをんうかけ";

    /// <summary>
    /// A text without signs, spaces and gaiji, and with its letters folded. An index may keep ー, drop it or write its
    /// vowel, so no long vowel counts. A text of nothing but signs stays as it is.
    /// </summary>
    public static string Of(string text)
    {
        Span<char> loose = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        int length = 0;
        foreach (char character in text)
        {
            char folded = Fold(character);
            bool lengthens =
                length > 0
                && folded is (>= 'あ' and <= 'お') or Kana.LongVowelMark
                && (folded == Kana.LongVowelMark || folded == Kana.VowelOf(loose[length - 1]));
            if (folded != '\0' && !lengthens)
            {
                loose[length++] = folded;
            }
        }

        return length > 0 ? loose[..length].ToString() : text;
    }

    /// <summary>A quick way to see that a key is its word: most differ only by signs and single folds.</summary>
    public static bool HaveSameLetters(string key, string word)
    {
        int matched = 0;
        foreach (char character in word)
        {
            char folded = character == key.At(matched) ? character : Fold(character);
            if (character == key.At(matched) || (folded != '\0' && folded == Fold(key.At(matched))))
            {
                matched++;
            }
            else if (folded != '\0')
            {
                return false;
            }
        }

        return matched == key.Length;
    }

    /// <summary>A letter without its case, width, accent, voicing and kind of kana; NUL for a sign.</summary>
    public static char Fold(char character) =>
        Letters.ScriptOf(character) switch
        {
            Scripts.None => '\0',
            Scripts.Kanji => character,
            Scripts.Alphabet or Scripts.Digits => char.ToUpperInvariant(
                Letters.WithoutAccent(FullWidth.ToAscii(character))
            ),
            _ => Kana.IsKana(character) ? PlainKana[Kana.ToHiragana(character) - 'ぁ'] : character,
        };
}
