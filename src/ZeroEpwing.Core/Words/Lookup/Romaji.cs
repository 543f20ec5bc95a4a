using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words.Lookup;

/// <summary>Reads Hepburn, Kunrei and what people type into an input method as kana.</summary>
/// <remarks>
/// Romaji is ambiguous: kinen is きねん or きんえん, zu is ず or づ, and ō is おう, おお or オー. So a word gives several
/// readings, the likeliest first, and the book decides among them.
/// </remarks>
internal static class Romaji
{
    private const int MostReadings = 48;
    private const string Vowels = "aiueo";

    /// <summary>Consonants, and their syllables with a, i, u, e and o. A slash parts choices, and - is none.</summary>
    private const string Syllables = """
        ,    あ   い       う     え    お/を
        k,q  か   き       く     け    こ
        c    か   し       く     せ    こ
        g    が   ぎ       ぐ     げ    ご
        s    さ   し/すぃ  す     せ    そ
        z    ざ   じ/ぢ/ずぃ ず/づ ぜ    ぞ
        t    た   ち/てぃ  つ/とぅ て   と
        d    だ   でぃ/ぢ  づ/どぅ で   ど
        n    な   に       ぬ     ね    の
        h    は   ひ       ふ     へ    ほ
        b    ば   び       ぶ     べ    ぼ
        p    ぱ   ぴ       ぷ     ぺ    ぽ
        m    ま   み       む     め    も
        y    や   い       ゆ     いぇ  よ
        r    ら   り       る     れ    ろ
        w    わ/は うぃ/ゐ う     うぇ/ゑ を/うぉ
        f    ふぁ ふぃ     ふ     ふぇ  ふぉ
        v    ゔぁ ゔぃ     ゔ     ゔぇ  ゔぉ
        j,jy,zy じゃ/ぢゃ じ/ぢ じゅ/ぢゅ じぇ じょ/ぢょ
        sh,sy しゃ し      しゅ   しぇ  しょ
        ch,cy ちゃ ち      ちゅ   ちぇ  ちょ
        ty   ちゃ ちぃ     ちゅ/てゅ ちぇ ちょ
        dy   ぢゃ ぢぃ     でゅ/ぢゅ ぢぇ ぢょ
        ts   つぁ つぃ     つ     つぇ  つぉ
        dz   -    ぢ       づ     -     -
        th   てゃ てぃ     てゅ   てぇ  てょ
        dh   でゃ でぃ     でゅ   でぇ  でょ
        tw   -    -        とぅ   -     -
        dw   -    -        どぅ   -     -
        wh   うぁ うぃ     う     うぇ  うぉ
        kw   くぁ くぃ     -      くぇ  くぉ
        gw   ぐぁ -        -      -     -
        x,l  ぁ   ぃ       ぅ     ぇ    ぉ
        xy,ly ゃ  -        ゅ     -     ょ
        xt,lt,xts,lts - -  っ     -     -
        """;

    private static readonly Dictionary<string, string[]> Table = ReadTable();

    /// <summary>The kana that a word may stand for; none if it is not romaji.</summary>
    public static List<string> ToKana(string word)
    {
        string letters = string.Concat(word.ToLowerInvariant().Select(Spell));

        // The readings of each start of the word, with the number of unusual choices that each has made.
        List<(string Kana, int Cost)>[] readings =
        [
            .. Enumerable.Range(0, letters.Length + 1).Select(_ => new List<(string, int)>()),
        ];
        readings[0].Add(("", 0));
        for (int at = 0; at < letters.Length; at++)
        {
            foreach ((string kana, int cost) in readings[at].OrderBy(reading => reading.Cost).Take(MostReadings))
            {
                foreach ((int length, string next, int extra) in Steps(letters, at, kana))
                {
                    readings[at + length].Add((kana + next, cost + extra));
                }
            }
        }

        return
        [
            .. readings[^1]
                .OrderBy(reading => reading.Cost)
                .Select(reading => reading.Kana)
                .Where(kana => kana != "")
                .Distinct()
                .Take(MostReadings),
        ];
    }

    /// <summary>A long vowel such as ō or ô becomes the vowel and a colon.</summary>
    private static string Spell(char letter) =>
        "āīūēōâîûêô".IndexOf(letter) is >= 0 and int i ? $"{Vowels[i % Vowels.Length]}:"
        : letter is '\u0304' or '\u0302' ? ":"
        : letter == '’' ? "'"
        : letter.ToString();

    /// <summary>
    /// The ways to read the letters at an index: how many they are, their kana, and how unusual that is.
    /// </summary>
    private static IEnumerable<(int Length, string Kana, int Cost)> Steps(string letters, int at, string before)
    {
        (char letter, char next) = (letters[at], letters.At(at + 1));
        char vowel = Kana.VowelOf(before.At(before.Length - 1));
        for (int length = 1; length <= 4 && at + length <= letters.Length; length++)
        {
            string[] choices = Table.GetValueOrDefault(letters.Substring(at, length)) ?? [];
            for (int i = 0; i < choices.Length; i++)
            {
                yield return (length, choices[i], Math.Min(i, 1));
            }
        }

        // A word with one ー is katakana, and so most likely has ー for its other long vowels too.
        int markCost = before.Contains(Kana.LongVowelMark) ? 0 : 1;
        bool lengthens =
            letter.IsIn(Vowels)
            && (Table[letter.ToString()][0][0] == vowel || (letter, vowel) is ('u', 'お') or ('i', 'え'));
        (int, string, int)[] others = letter switch
        {
            ':' when vowel == 'お' => [(1, "う", 0), (1, "お", 1), (1, "ー", markCost)],
            ':' when vowel == 'え' => [(1, "い", 0), (1, "え", 1), (1, "ー", markCost)],
            ':' when vowel != '\0' => [(1, vowel.ToString(), 0), (1, "ー", markCost)],
            '-' => [(1, "ー", 0), (1, "", 1)],
            ' ' or '\'' => [(1, "", 0)],
            'e' when before.Length > 0 && letters[at - 1] == ' ' => [(1, "へ", 1)],
            'n' when next == 'n' => [(1, "ん", 0), (2, "ん", letters.At(at + 2).IsIn("aiueoy") ? 1 : 0)],
            'n' when before.Length > 0 => [(1, "ん", next.IsIn("aiueoy") ? 1 : 0)],
            'm' when next.IsIn("bpm") => [(1, "ん", 0)],
            _ when lengthens => [(1, "ー", markCost)],
            _ when !letter.IsIn(Vowels) && (letter == next || (letter, next) is ('t', 'c')) => [(1, "っ", 0)],
            _ => [],
        };
        foreach ((int, string, int) step in others)
        {
            yield return step;
        }
    }

    private static Dictionary<string, string[]> ReadTable()
    {
        Dictionary<string, string[]> table = [];
        foreach (string line in Syllables.Split('\n'))
        {
            string[] row = line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries);
            foreach (
                (string consonant, int i) in row[0]
                    .Split(',')
                    .SelectMany(_ => Enumerable.Range(0, Vowels.Length), (name, i) => (name, i))
            )
            {
                table[consonant + Vowels[i]] = row[i + 1] == "-" ? [] : row[i + 1].Split('/');
            }
        }

        // The other syllables with y are those with i, and a small kana.
        foreach (char consonant in "kgnhbpmrfv")
        {
            char start = table[consonant + "i"][0][0];
            for (int i = 0; i < Vowels.Length; i++)
            {
                table[$"{consonant}y{Vowels[i]}"] = [$"{start}{"ゃぃゅぇょ"[i]}"];
            }
        }

        return table;
    }
}
