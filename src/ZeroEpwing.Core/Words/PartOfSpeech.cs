namespace ZeroEpwing.Words;

/// <summary>Recognises the labels by which dictionaries name parts of speech.</summary>
internal static class PartOfSpeech
{
    private const int LongestLabel = 48;
    private const string Rows = "アカガサザタダナハバマヤラワ";

    /// <summary>What Japanese labels are made of. The longest that matches counts.</summary>
    private static readonly Element[] Japanese =
    [
        new("形容動詞 形動 ダナ ナノ", WordClass.NaAdjective),
        new("形容 形", WordClass.Adjective),
        new("助動 連語 成句 慣用句 句", WordClass.Phrase),
        new("代名 代 連体 接続 接頭 接尾 接助 接 感動 感嘆 感 間投 間助 間 格助 係助 副助 終助 並助", WordClass.Other),
        new("準体助 助数 助 枕 造語 造 前置 前 冠 数", WordClass.Other),
        new("固有名 名", WordClass.Noun),
        new("副", WordClass.Adverb),
        new("補助 補 動 自 他", WordClass.Verb),
        new("上一 下一 上1 下1 上１ 下１", WordClass.Ichidan),
        new("サ変 サ行変格", WordClass.Suru | WordClass.Zuru),
        new("カ変 カ行変格", WordClass.Kuru),
        new("上二 下二 ラ変 ナ変", WordClass.Classical),

        // These are no label by themselves: （五） numbers a sense.
        new("五 四", WordClass.Godan, IsQualifier: true),
        new("シク ク", WordClass.Classical, IsQualifier: true),
        new("スル する", WordClass.SuruNoun, IsQualifier: true),
        new("ス", WordClass.Suru | WordClass.Zuru, IsQualifier: true),
        new("トタル タルト タル タリ ナリ 特活 特殊 活用 詞 語 辞 段 行 型 的 文 ト ニ ノ", WordClass.None, IsQualifier: true),
    ];

    /// <summary>The longest first.</summary>
    private static readonly Dictionary<int, Spelled[]> ByFirstLetter = Japanese
        .SelectMany(element => element.Words.Split(' '), (element, word) => new Spelled(word, element))
        .OrderByDescending(spelled => spelled.Word.Length)
        .GroupBy(spelled => (int)spelled.Word[0])
        .ToDictionary(group => group.Key, group => group.ToArray());

    /// <summary>Whether a text is a part of speech and nothing else.</summary>
    public static bool IsLabel(string text) => Parse(text.Trim().AsSpan()) != WordClass.None;

    /// <summary>What a label such as 動ラ五, 名・他サ変, v5r,vt or adj. says; none if the text is no label.</summary>
    public static WordClass Parse(ReadOnlySpan<char> text) =>
        text.Length is 0 or > LongestLabel ? WordClass.None
        : text[0].Is(Scripts.Japanese) ? ParseJapanese(text)
        : ParseTags(text);

    /// <summary>
    /// The length of the label without brackets that a text starts with, such as vt. or v. t. &amp; i.; 0 if there is
    /// none.
    /// </summary>
    /// <param name="text">The text.</param>
    /// <param name="mayLackDot">Whether a label before a number or a colon counts too, as the n of n 1: does.</param>
    public static int LengthOfBare(ReadOnlySpan<char> text, bool mayLackDot = false)
    {
        (int length, bool hasClass) = (0, false);
        for (int start = 0; ;)
        {
            int end = start;
            while (text.At(end) is >= 'a' and <= 'z')
            {
                end++;
            }

            bool isClass = end > start && OfAbbreviation(text[start..end]) != WordClass.None;
            if (
                isClass
                && start == 0
                && mayLackDot
                && text.At(end) == ' '
                && text.At(end + 1) is (>= '1' and <= '9') or ':'
            )
            {
                return text[0] == 'a' && end == 1 ? 0 : end;
            }

            if (!(isClass || IsQualifier(text[start..end])) || text.At(end) != '.' || text.At(end + 1).IsOfWord())
            {
                return hasClass ? length : 0;
            }

            (length, hasClass) = (end + 1, hasClass || isClass);
            start = length + (text[length..].StartsWith(" & ".AsSpan()) ? 3 : text.At(length) == ' ' ? 1 : 0);
        }
    }

    /// <summary>
    /// Whether a label can be that of an entry's words. On a noun, 〔動〕 means zoology, 〔数〕 mathematics, and
    /// （動ラ五） a verb that is derived from it.
    /// </summary>
    public static bool Suits(ReadOnlySpan<char> label, WordClass classes, IReadOnlyList<Term> terms)
    {
        const WordClass OfVerbsOnly =
            WordClass.Verb | WordClass.Godan | WordClass.Ichidan | WordClass.Kuru | WordClass.Classical;
        bool isOfVerb =
            (classes & ~OfVerbsOnly) == 0
            && label[0].Is(Scripts.Japanese)
            && label.IndexOfAny("動五四一二カ".AsSpan()) >= 0;
        bool MayBe(Term term) =>
            term.IsForeign
            || (
                isOfVerb
                    ? term.Word[^1].IsIn("うくぐすずつづぬふぶむゆるり")
                    : term.Word.Any(letter => letter.IsIn("一二三四五六七八九十百千万億兆零幾何"))
            );
        return terms.Count == 0 || !(isOfVerb || label is "数") || terms.Any(MayBe);
    }

    /// <summary>Whether an abbreviation says more of a part of speech, and is none by itself.</summary>
    private static bool IsQualifier(ReadOnlySpan<char> word) =>
        word
            is "t"
                or "i"
                or "tr"
                or "intr"
                or "p"
                or "pr"
                or "imp"
                or "pl"
                or "sing"
                or "m"
                or "f"
                or "masc"
                or "fem"
                or "neut"
                or "prop";

    private static WordClass ParseJapanese(ReadOnlySpan<char> text)
    {
        WordClass classes = WordClass.None;
        bool isLabel = false;
        while (!text.IsEmpty)
        {
            int length = 1;
            if (Find(text, ref length) is { } element)
            {
                classes |= element.Classes;
                isLabel |= !element.IsQualifier;
            }
            else if (text[0].IsIn(Rows))
            {
                // A row goes with a conjugation, but 自サ is short for 自サ変.
                isLabel |= text[1..].TrimStart('行') is ['五' or '四', ..];
                classes |= text[0] == 'サ' && !text.At(1).IsOfWord() ? WordClass.Suru | WordClass.Zuru : WordClass.None;
            }
            else if (text[0].Is(~Scripts.Digits))
            {
                return WordClass.None;
            }

            text = text[length..];
        }

        return isLabel ? classes : WordClass.None;
    }

    private static Element? Find(ReadOnlySpan<char> text, ref int length)
    {
        foreach (Spelled spelled in ByFirstLetter.TryGetValue(text[0], out Spelled[]? words) ? words : [])
        {
            if (text.StartsWith(spelled.Word.AsSpan()))
            {
                length = spelled.Word.Length;
                return spelled.Element;
            }
        }

        return null;
    }

    /// <summary>EDICT's tags, and the abbreviations of English dictionaries, in a list.</summary>
    private static WordClass ParseTags(ReadOnlySpan<char> text)
    {
        WordClass classes = WordClass.None;
        while (!text.IsEmpty)
        {
            int end = text.IndexOfAny(", &/".AsSpan()) is >= 0 and int separator ? separator : text.Length;
            ReadOnlySpan<char> tag = text[..end];
            WordClass own = tag is [.. var word, '.'] ? OfAbbreviation(word) : OfTag(tag);
            if (own == WordClass.None && !tag.IsEmpty && !IsQualifier(tag.TrimEnd('.')))
            {
                return WordClass.None;
            }

            classes |= own;
            text = text[Math.Min(end + 1, text.Length)..];
        }

        return classes;
    }

    private static WordClass OfAbbreviation(ReadOnlySpan<char> word) =>
        word switch
        {
            "n" or "noun" => WordClass.Noun,
            "v" or "vb" or "vi" or "vt" or "verb" => WordClass.Verb,
            "a" or "adj" or "adjective" => WordClass.Adjective,
            "ad" or "adv" or "adverb" => WordClass.Adverb,
            "pron" or "prep" or "conj" or "int" or "interj" or "aux" or "pref" or "suf" => WordClass.Other,
            "pronoun" or "preposition" or "conjunction" or "interjection" or "prefix" or "suffix" => WordClass.Other,
            _ => WordClass.None,
        };

    private static WordClass OfTag(ReadOnlySpan<char> tag) =>
        tag switch
        {
            "n" or ['n', '-', ..] => WordClass.Noun,
            "v1" or "v1-s" => WordClass.Ichidan,
            ['v', '5', ..] => WordClass.Godan,
            "vs" => WordClass.SuruNoun,
            "vs-i" or "vs-s" => WordClass.Suru,
            "vz" => WordClass.Zuru,
            "vk" => WordClass.Kuru,
            "adj-i" or "adj-ix" => WordClass.IAdjective,
            "adj-na" => WordClass.NaAdjective,
            ['v', '2' or '4', ..] or "vs-c" or "vn" or "vr" or "v-unspec" => WordClass.Classical,
            ['a', 'd', 'j' or 'v', '-', ..] or ['a', 'u', 'x', '-', ..] => WordClass.Other,
            "exp" or "cop" or "ctr" or "num" or "pn" or "prt" or "unc" => WordClass.Other,
            "a" or "ad" => WordClass.None,
            _ => OfAbbreviation(tag),
        };

    private sealed record Element(string Words, WordClass Classes, bool IsQualifier = false);

    private sealed record Spelled(string Word, Element Element);
}
