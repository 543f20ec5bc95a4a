namespace ZeroEpwing.Words;

/// <summary>Tells the language of a list of headwords, as an ISO 639-1 code.</summary>
internal static class Languages
{
    public const string Japanese = "ja";
    public const string Chinese = "zh";
    public const string English = "en";

    /// <summary>Fewer words than this can lack kana, or look foreign, by chance.</summary>
    private const int LeastEvidence = 5;

    /// <summary>
    /// Letters and endings that are common in a language and rare in the others; a space is the end of a word. Acute
    /// and grave accents count for little, since English dictionaries put them on any vowel.
    /// </summary>
    private static readonly string[] Signs =
    [
        English + "|th|sh|w|ght|ck |oo|ee|y |ing |ness |ed |ous ",
        "fr|ê|ç|â|î|ô|û|œ|eau|eux |eur |oir|ique |ier |ée |té |aire |iser |ement ",
        "de|ä|ö|ü|ß|sch|ung |keit |heit |lich |ig |tz|ieren |pf",
        "es|ñ|ción |dad |ado |ero |illo |illa |dor |ía |miento |ear ",
        "it|zione |tà |gli|cch|zz|cci|ggi|are |ire |tto |tore ",
        "pt|ã|õ|ção |dade |lh|nh|eiro ",
    ];

    /// <summary>The language of the words that are in an alphabet; English if nothing shows another.</summary>
    public static string OfAlphabet(List<string> words)
    {
        if (IsMostly(words, 'Ѐ', 'ӿ') || IsMostly(words, '가', '힣') || IsMostly(words, 'Ͱ', 'Ͽ'))
        {
            return IsMostly(words, 'Ѐ', 'ӿ') ? "ru"
                : IsMostly(words, '가', '힣') ? "ko"
                : "el";
        }

        List<string> ended = words.ConvertAll(word => word.Map(c => c.IsDot() ? '\0' : char.ToLowerInvariant(c)) + " ");
        (string best, int most) = (English, 0);
        foreach (string[] signs in Array.ConvertAll(Signs, language => language.Split('|')))
        {
            int count = ended.Count(word => signs.Skip(1).Any(word.Contains));
            bool isBetter = signs[0] == English || (count > most && count >= LeastEvidence);
            (best, most) = isBetter ? (signs[0], count) : (best, most);
        }

        return best;
    }

    /// <summary>The language of a subbook, from the headwords' lines of some entries.</summary>
    /// <param name="lines">The lines.</param>
    /// <param name="hasKanaKeys">Whether any of those entries has a key in kana.</param>
    /// <param name="alphabet">The language of its words in an alphabet.</param>
    public static string OfBook(List<string> lines, bool hasKanaKeys, string alphabet)
    {
        static char Initial(string line) => line.FirstOrDefault(letter => letter.Is(~Scripts.Digits));
        int foreign = lines.Count(line => Initial(line).Is(Scripts.Alphabet));
        bool hasKana = hasKanaKeys || lines.Exists(line => line.Has(Scripts.Kana));
        int withPinyin = lines.Count(line => line.Has(Scripts.Kanji) && line.Any(letter => letter.IsIn("āēīōūǎěǐǒǔ")));
        return 2 * foreign > lines.Count ? alphabet
            : withPinyin >= LeastEvidence && (!hasKana || (!hasKanaKeys && 4 * withPinyin > lines.Count)) ? Chinese
            : Japanese;
    }

    /// <summary>The language that most of some lines are written in.</summary>
    public static string OfText(List<string> lines, bool mayBeChinese)
    {
        int CountOf(Scripts scripts) => lines.Sum(line => line.Count(letter => letter.Is(scripts)));

        // A Japanese word has about a third of the letters of an English one.
        (int kana, int kanji) = (CountOf(Scripts.Kana), CountOf(Scripts.Kanji));
        return CountOf(Scripts.Alphabet) > 3 * (kana + kanji)
                ? OfAlphabet([
                    .. lines
                        .SelectMany(line => line.Map(letter => letter.IsOfWord() ? letter : ' ').Split(' '))
                        .Where(word => word.Length > 2),
                ])
            : mayBeChinese && 20 * kana < kanji ? Chinese
            : Japanese;
    }

    private static bool IsMostly(List<string> words, char first, char last) =>
        2 * words.Count(word => word.Any(letter => letter >= first && letter <= last)) > words.Count;
}
