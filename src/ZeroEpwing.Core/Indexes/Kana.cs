namespace ZeroEpwing.Indexes;

/// <summary>
/// Relations between kana. Each holds for hiragana and katakana alike, and leaves other characters as they are.
/// </summary>
internal static class Kana
{
    public const char LongVowelMark = 'ー';

    private const int KatakanaOffset = 'ア' - 'あ';
    private const string Unvoiced = "かきくけこさしすせそたちつてとはひふへほう";
    private const string Voiced = "がぎぐげござじずぜぞだぢづでどばびぶべぼゔ";
    private const string HaRow = "はひふへほ";
    private const string PaRow = "ぱぴぷぺぽ";

    /// <summary>Each starts with the vowel that the rest end in.</summary>
    private static readonly string[] Columns =
    [
        "あぁかがさざただなはばぱまやゃらわゎゕ",
        "いぃきぎしじちぢにひびぴみりゐ",
        "うぅくぐすずつっづぬふぶぷむゆゅるゔ",
        "えぇけげせぜてでねへべぺめれゑゖ",
        "おぉこごそぞとどのほぼぽもよょろを",
        "ん",
    ];

    public static bool IsHiragana(char character) => character is >= 'ぁ' and <= 'ゖ';

    public static bool IsKatakana(char character) => character is >= 'ァ' and <= 'ヶ';

    public static bool IsKana(char character) => IsHiragana(character) || IsKatakana(character);

    public static char ToHiragana(char character) =>
        IsKatakana(character) ? (char)(character - KatakanaOffset) : character;

    public static char ToKatakana(char character) =>
        IsHiragana(character) ? (char)(character + KatakanaOffset) : character;

    public static char Voice(char character) => Replace(character, Unvoiced, Voiced);

    public static char Unvoice(char character) => Replace(character, Voiced, Unvoiced);

    public static char ToPaRow(char character) => Replace(character, HaRow, PaRow);

    public static char FromPaRow(char character) => Replace(character, PaRow, HaRow);

    /// <summary>The vowel that a kana ends in, in its own script, or NUL for any other character.</summary>
    public static char VowelOf(char character)
    {
        char hiragana = ToHiragana(character);
        foreach (string column in Columns)
        {
            if (column.AsSpan().IndexOf(hiragana) >= 0)
            {
                return (char)(column[0] + character - hiragana);
            }
        }

        return '\0';
    }

    /// <summary>
    /// Replaces a kana that is in <paramref name="from"/> by the one at its place in <paramref name="to"/>. Both are
    /// hiragana.
    /// </summary>
    public static char Replace(char character, string from, string to)
    {
        char hiragana = ToHiragana(character);
        return IsHiragana(hiragana) && from.IndexOf(hiragana) is >= 0 and int i
            ? (char)(to[i] + character - hiragana)
            : character;
    }
}
