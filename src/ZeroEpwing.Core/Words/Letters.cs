using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words;

/// <summary>The scripts that a text has letters of.</summary>
[Flags]
internal enum Scripts : byte
{
    None = 0,
    Hiragana = 1,
    Katakana = 2,
    Kanji = 4,

    /// <summary>Latin, Greek, Cyrillic and the like, in either width.</summary>
    Alphabet = 8,
    Digits = 16,
    Kana = Hiragana | Katakana,
    Japanese = Kana | Kanji,
}

/// <summary>Kinds of characters, as headings use them.</summary>
internal static class Letters
{
    /// <summary>Stands for a gaiji whose text is not known.</summary>
    public const char Gaiji = '\uFFFD';

    /// <summary>These two enclose a subscript or a superscript, as brackets would.</summary>
    public const char BeginSmall = '\u000E',
        EndSmall = '\u000F';

    private const string Dashes = "―—─━〜～~";
    private const string Accented =
        "àáèéìíòóùúỳýǽÀÁÈÉÌÍÒÓÙÚỲÝâãäåāăąǎçćčďđêëēėęěğîïīǐıłñńňôõöøōőǒřśşšťûüūůűǔǖǘǚǜÿźżžÂÃÄÅĀÇČÊËĒÎÏĪŁÑÔÕÖØŌŠÛÜŪŽĕĭŏŭȳĂĔĬŎŬ";
    private const string Unaccented =
        "aaeeiioouuyyæAAEEIIOOUUYYaaaaaaaacccddeeeeeegiiiiilnnnooooooorssstuuuuuuuuuuyzzzAAAAACCEEEIIILNOOOOOSUUUZeiouyAEIOU";

    /// <summary>The acute and grave vowels come first in <see cref="Accented"/>.</summary>
    private const int StressedCount = 25;

    /// <summary>Marks a character whose script has been worked out.</summary>
    private const Scripts Known = (Scripts)0x80;

    /// <summary>By character. Every rule asks, and threads that fill in one item write the same.</summary>
    private static readonly Scripts[] KnownScripts = new Scripts[char.MaxValue + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scripts ScriptOf(char character) =>
        (KnownScripts[character] is not Scripts.None and var known ? known : Learn(character)) & ~Known;

    public static Scripts ScriptsOf(ReadOnlySpan<char> text)
    {
        Scripts scripts = Scripts.None;
        foreach (char character in text)
        {
            scripts |= ScriptOf(character);
        }

        return scripts;
    }

    public static Scripts ScriptsOf(string text) => ScriptsOf(text.AsSpan());

    public static bool Is(this char character, Scripts scripts) => (ScriptOf(character) & scripts) != 0;

    public static bool Has(this string text, Scripts scripts) => (ScriptsOf(text) & scripts) != 0;

    /// <summary>Whether a character is a letter or a digit, and not a sign or a space.</summary>
    public static bool IsOfWord(this char character) => ScriptOf(character) != Scripts.None;

    /// <summary>Whether a text has kana and no other letters.</summary>
    public static bool IsKana(this string text) =>
        (ScriptsOf(text) & ~Scripts.Digits) is Scripts.Hiragana or Scripts.Katakana or Scripts.Kana;

    /// <summary>Whether a text has letters of an alphabet, and no Japanese ones.</summary>
    public static bool IsForeign(this string text) => (ScriptsOf(text) & ~Scripts.Digits) == Scripts.Alphabet;

    /// <summary>Whether a character is one of the long dashes that stand for a word.</summary>
    public static bool IsDash(this char character) => !character.IsOfWord() && character.IsIn(Dashes);

    public static bool HasDash(this string text) => text.AsSpan().IndexOfAny(Dashes.AsSpan()) >= 0;

    public static bool IsHyphen(this char character) => character is '‐' or '-' or '−' or '－' or '‑' or '–';

    public static bool IsDot(this char character) => character is '・' or '･' or '·' or '‧' or '•' or '∙';

    public static bool IsIn(this char character, string set) => set.AsSpan().IndexOf(character) >= 0;

    public static char WithoutAccent(char letter) => Replace(letter, Accented.Length);

    /// <summary>A vowel without the acute or grave accent by which English dictionaries show stress.</summary>
    public static char WithoutStress(char letter) => Replace(letter, StressedCount);

    /// <summary>A word in hiragana, without its signs.</summary>
    public static string Sounds(this string kana) =>
        kana.Map(character => character.IsOfWord() ? Kana.ToHiragana(character) : '\0');

    /// <summary>A text with each character converted, and without those that become NUL.</summary>
    public static string Map(this string text, Func<char, char> convert) => text.Map((all, i) => convert(all[i]));

    /// <summary>The same, for a conversion that looks at the neighbours.</summary>
    public static string Map(this string text, Func<string, int, char> convert)
    {
        Span<char> result = text.Length <= 256 ? stackalloc char[text.Length] : new char[text.Length];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            result[length] = convert(text, i);
            length += result[length] == '\0' ? 0 : 1;
        }

        return result[..length].SequenceEqual(text.AsSpan()) ? text : result[..length].ToString();
    }

    /// <summary>The character at an index, or NUL outside the text.</summary>
    public static char At(this string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    /// <inheritdoc cref="At(string, int)"/>
    public static char At(this ReadOnlySpan<char> text, int index) =>
        (uint)index < (uint)text.Length ? text[index] : '\0';

    private static Scripts Learn(char character) => KnownScripts[character] = Known | Classify(character);

    private static Scripts Classify(char character) =>
        character switch
        {
            < '\x80' => (character | 0x20) is >= 'a' and <= 'z' ? Scripts.Alphabet
            : character is >= '0' and <= '9' ? Scripts.Digits
            : Scripts.None,
            (>= 'ぁ' and <= 'ゖ') or 'ゝ' or 'ゞ' => Scripts.Hiragana,
            >= '\u3400' and <= '\u9FFF' => Scripts.Kanji,
            (>= 'ァ' and <= 'ヺ') or 'ー' or 'ヽ' or 'ヾ' or (>= 'ㇰ' and <= 'ㇿ') => Scripts.Katakana,
            (>= '々' and <= '〇') or (>= '\uD800' and <= '\uDFFF') or (>= '\uF900' and <= '\uFAFF') => Scripts.Kanji,
            >= '０' and <= '９' => Scripts.Digits,

            // Unicode counts the stress and length marks as letters.
            >= 'ʰ' and <= '˿' => Scripts.None,
            _ => char.IsLetter(character) ? Scripts.Alphabet : Scripts.None,
        };

    private static char Replace(char letter, int count) =>
        letter is >= 'À' and < 'ぁ' && Accented.IndexOf(letter, 0, count) is >= 0 and int i ? Unaccented[i] : letter;
}
