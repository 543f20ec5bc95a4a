using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>The letters or digits that a series is counted in.</summary>
internal enum Counting : byte
{
    None,
    Digits,
    Kanji,
    Katakana,
    Iroha,
    Hiragana,
    SmallLetters,
    Capitals,
    SmallRoman,
    CapitalRoman,
}

/// <summary>A place in a way of counting. The value is 0 if there is none.</summary>
internal readonly record struct Count(Counting Counting, int Value);

/// <summary>
/// Something that is written as the number of a sense is, such as ②, （イ）, ■三■ or b. Whether it is one is for
/// <see cref="SenseFinder"/> to say.
/// </summary>
/// <param name="Length">How many characters it has.</param>
/// <param name="Frame">
/// What its series has in common: a bracket, the sign after the number, or the first of a set of enclosed characters.
/// </param>
/// <param name="First">Its place in a way of counting.</param>
/// <param name="Second">Its place in another: イ is second after ア, and first before ロ.</param>
internal readonly record struct SenseNumber(int Length, char Frame, Count First, Count Second = default)
{
    /// <summary>The frame of a number that has only a space after it.</summary>
    public const char Bare = ' ';

    private const string Kanji = "一二三四五六七八九十";
    private const string Katakana = "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲ";
    private const string Hiragana = "あいうえおかきくけこさしすせそたちつてとなにぬねの";
    private const string Iroha = "イロハニホヘトチリヌルヲワカヨタレソツネナラム";
    private const string Openers = "([{<〔【《〈〘〖■□◆";
    private const string Closers = ")]}>〕】》〉〙〗■□◆";

    /// <summary>After digits, these make a quantity of them.</summary>
    private const string Counters = "年月日時分秒世個人本枚回度番円つ万千百億次";

    private static readonly string[] Roman = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi".Split(' ');

    /// <summary>
    /// Unicode's enclosed characters: the first and last of each run, its frame, and its first value.
    /// </summary>
    private static readonly (int First, int Last, char Frame, Counting Counting, int Value)[] Enclosed =
    [
        ('①', '⑳', '①', Counting.Digits, 1),
        ('㉑', '㉟', '①', Counting.Digits, 21),
        ('㊱', '㊿', '①', Counting.Digits, 36),
        ('➀', '➉', '①', Counting.Digits, 1),
        ('❶', '❿', '❶', Counting.Digits, 1),
        ('➊', '➓', '❶', Counting.Digits, 1),
        ('⓫', '⓴', '❶', Counting.Digits, 11),
        ('⓵', '⓾', '⓵', Counting.Digits, 1),
        ('⑴', '⒇', '(', Counting.Digits, 1),
        ('⒈', '⒛', '.', Counting.Digits, 1),
        ('㊀', '㊉', '①', Counting.Kanji, 1),
        ('㈠', '㈩', '(', Counting.Kanji, 1),
        ('㋐', '㋾', '①', Counting.Katakana, 1),
        ('ⓐ', 'ⓩ', '①', Counting.SmallLetters, 1),
        ('Ⓐ', 'Ⓩ', '①', Counting.Capitals, 1),
        ('⒜', '⒵', '(', Counting.SmallLetters, 1),
        ('Ⅰ', 'Ⅻ', 'Ⅰ', Counting.CapitalRoman, 1),
        ('ⅰ', 'ⅻ', 'Ⅰ', Counting.SmallRoman, 1),
        (0x1F110, 0x1F129, '(', Counting.Capitals, 1),
        (0x1F130, 0x1F149, '[', Counting.Capitals, 1),
        (0x1F150, 0x1F169, '❶', Counting.Capitals, 1),
        (0x1F170, 0x1F189, '■', Counting.Capitals, 1),
        (0x1F229, 0x1F229, '[', Counting.Kanji, 1),
        (0x1F214, 0x1F214, '[', Counting.Kanji, 2),
        (0x1F22A, 0x1F22A, '[', Counting.Kanji, 3),
    ];

    /// <summary>Whether it is a numeral, and no letter or kana, which may as well be a word or a label.</summary>
    public bool IsNumeral => First.Counting is Counting.Digits or Counting.Kanji;

    /// <summary>Whether books also print accents in this way: [2] or ②.</summary>
    public bool LooksLikeAccent => Frame is '[' or '①' && First.Counting == Counting.Digits;

    /// <summary>A quick test that most characters fail: whether a number in a frame of its own can start so.</summary>
    public static bool MayStartFramed(char first) =>
        first is '(' or '[' or '{' or '<' or (>= 'Ⅰ' and <= '➓') or (>= '〈' and <= '〘') or (>= '㈠' and <= '㋾')
            or '（' or '［' or '｛' or '＜' or '\uD83C';

    /// <summary>Reads an enclosed character, or a number in brackets.</summary>
    public static SenseNumber? ReadFramed(ReadOnlySpan<char> text)
    {
        if (Openers.IndexOf(FullWidth.ToAscii(text[0])) is >= 0 and int bracket)
        {
            SenseNumber inside = ReadCount(text[1..], Openers[bracket]);
            bool isClosed = FullWidth.ToAscii(text.At(1 + inside.Length)) == Closers[bracket];
            return inside.Length > 0 && isClosed ? inside with { Length = inside.Length + 2 } : null;
        }

        bool isPair = char.IsHighSurrogate(text[0]) && char.IsLowSurrogate(text.At(1));
        int code = isPair ? char.ConvertToUtf32(text[0], text[1]) : text[0];
        foreach ((int first, int last, char frame, Counting counting, int value) in Enclosed)
        {
            if (code >= first && code <= last)
            {
                var count = new Count(counting, value + code - first);
                Count iroha =
                    counting == Counting.Katakana ? Find(Iroha, Katakana[code - first], Counting.Iroha) : default;
                return new SenseNumber(isPair ? 2 : 1, frame, count, iroha);
            }
        }

        return null;
    }

    /// <summary>Reads a number that only the sign or the space after it marks: 2. or b) or 1: or 3.</summary>
    public static SenseNumber? ReadUnframed(ReadOnlySpan<char> text)
    {
        SenseNumber number = ReadCount(text, Bare);
        (char sign, char next) = (FullWidth.ToAscii(text.At(number.Length)), text.At(number.Length + 1));
        bool isDigits = number.First.Counting == Counting.Digits;
        return number.Length == 0 ? null
            : sign is '\u20DD' or '\u20DE' or '\u20E3' ? number with { Length = number.Length + 1, Frame = sign }
            : sign is '.' or ')' or ':' && !next.Is(isDigits ? Scripts.Digits : Scripts.Digits | Scripts.Alphabet)
                ? number with { Length = number.Length + 1, Frame = sign }
            : sign is ' ' or '\u3000' or '\n' or '\0' ? number
            : isDigits && (sign.Is(Scripts.Japanese) || sign.IsIn("([〔《〈「")) && !sign.IsIn(Counters) ? number
            : null;
    }

    /// <summary>The number's value in a way of counting, or 0.</summary>
    public int ValueIn(Counting counting) =>
        First.Counting == counting ? First.Value
        : Second.Counting == counting ? Second.Value
        : 0;

    private static SenseNumber ReadCount(ReadOnlySpan<char> text, char frame)
    {
        char first = FullWidth.ToAscii(text.At(0));
        int length = 1;
        if (first is >= '1' and <= '9')
        {
            char second = FullWidth.ToAscii(text.At(1));
            int value = second is >= '0' and <= '9' ? (10 * (first - '0')) + second - '0' : first - '0';
            return new(value > 9 ? 2 : 1, frame, new Count(Counting.Digits, value));
        }

        if ((first | 0x20) is >= 'a' and <= 'z')
        {
            while (length < 4 && text.At(length).Is(Scripts.Alphabet))
            {
                length++;
            }

            bool isSmall = first >= 'a';
            var roman = new Count(isSmall ? Counting.SmallRoman : Counting.CapitalRoman, ValueOfRoman(text[..length]));
            var letter = new Count(isSmall ? Counting.SmallLetters : Counting.Capitals, (first | 0x20) - 'a' + 1);
            return length == 1 ? new(1, frame, letter, roman)
                : roman.Value > 0 ? new(length, frame, roman)
                : default;
        }

        if (first.IsIn(Kanji))
        {
            // 十二 is 10 + 2, and 二十 is 2 × 10.
            int value = Kanji.IndexOf(first) + 1;
            for (; length < 3 && Kanji.IndexOf(text.At(length)) + 1 is > 0 and int next; length++)
            {
                value = next == 10 ? value * next : value + next;
            }

            return new(length, frame, new Count(Counting.Kanji, value));
        }

        Count kana = first.Is(Scripts.Katakana)
            ? Find(Katakana, first, Counting.Katakana)
            : Find(Hiragana, first, Counting.Hiragana);
        return kana.Value > 0 ? new(1, frame, kana, Find(Iroha, first, Counting.Iroha)) : default;
    }

    private static Count Find(string letters, char letter, Counting counting) =>
        new(counting, letters.IndexOf(letter) + 1);

    private static int ValueOfRoman(ReadOnlySpan<char> text)
    {
        Span<char> small = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            if ((small[i] = (char)(FullWidth.ToAscii(text[i]) | 0x20)) is not ('i' or 'v' or 'x'))
            {
                return 0;
            }
        }

        return Array.IndexOf(Roman, small.ToString()) + 1;
    }
}
