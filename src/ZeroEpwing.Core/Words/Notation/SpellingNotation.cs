using System.Globalization;

namespace ZeroEpwing.Words.Notation;

/// <summary>Reads a list of spellings, such as 会う（▼逢う・▽遇う） or （ポルトガル）tabaco・煙＝草.</summary>
internal sealed class SpellingNotation(EntryKeys keys, Omissions omissions)
{
    /// <summary>Adds the spellings and origins in a text to a headword that already has its readings.</summary>
    /// <param name="text">What stands in the brackets.</param>
    /// <param name="parents">The spellings of the entry's article.</param>
    /// <param name="headword">Gets the words.</param>
    public void Read(string text, List<string> parents, Headword headword)
    {
        foreach (string item in Items(text, headword.Readings))
        {
            if (OriginIn(item, headword.Readings) is { } origin)
            {
                omissions.Fill(origin, []).ForEach(headword.Foreign.AddNew);
                continue;
            }

            foreach (string variant in Variants(WithoutNotes(item), headword.Readings))
            {
                List<string> spellings = Okurigana.WithAndWithoutOptional(variant).ConvertAll(WithoutMarks);
                foreach (string spelling in spellings.Count > 1 ? Fitting(spellings, headword.Readings) : spellings)
                {
                    string marked = WithLoanwords(WithLoanwordDash(spelling, headword), headword.PrintedReading);
                    omissions.Fill(marked, StandIns(marked, parents, headword)).ForEach(headword.Spellings.AddNew);
                }
            }
        }
    }

    /// <summary>Small print belongs to ビタミンＢ₁ and H₂O, but not to bill¹.</summary>
    public string SmallPrint(Group group)
    {
        string after = Brackets.Replace(group.After, other => other.IsSmall ? other.Inside : "");
        bool isInWord = after.At(0).IsOfWord() && group.Text.At(group.Start - 1).IsOfWord();
        return keys.Has(group.Before + group.Inside + after) && !keys.Has(group.Before + after) ? group.Inside
            : isInWord && Letters.ScriptsOf(group.Inside) == Scripts.Digits ? group.Inside
            : "";
    }

    private static bool FitsAny(string spelling, List<string> readings) =>
        readings.Count == 0 || readings.Exists(reading => Okurigana.Fits(spelling, reading));

    /// <summary>In あぶらをうる【油(あぶら)を売る】 the kana are furigana, and no spelling has them.</summary>
    private static List<string> Fitting(List<string> spellings, List<string> readings) =>
        spellings.FindAll(spelling => FitsAny(spelling, readings)) is { Count: > 0 } fitting ? fitting : spellings;

    /// <summary>A dot inside マルクス・レーニン主義 and a slash inside Ａ／Ｄ変換 part no spellings.</summary>
    private static bool PartsSpellings(string text, int i) =>
        Brackets.IsListSeparator(text, i)
        && !(text[i].IsDot() && text.At(i - 1).Is(Scripts.Katakana) && text.At(i + 1).Is(Scripts.Katakana))
        && !(text[i] is '/' or '／' or ',' or '，' && text.At(i - 1).Is(Scripts.Alphabet) && !StartsJapanese(text, i));

    private static bool StartsJapanese(string text, int i) =>
        text[(i + 1)..].TrimStart() is { Length: > 0 } rest && !rest[0].Is(Scripts.Alphabet | Scripts.Digits);

    /// <summary>
    /// Takes out the marks before kanji that are outside the common list (×挨×拶), the signs that join those with one
    /// reading (今‐日, 海＝女), the dot or ring after a stem, spaces, and the hyphens of an affix.
    /// </summary>
    private static string WithoutMarks(string spelling) =>
        spelling.Map(
            (text, i) =>
            {
                (char before, char character, char after) = (text.At(i - 1), text[i], text.At(i + 1));
                bool isBeforeKanji = after.Is(Scripts.Kanji) || after == Letters.Gaiji;
                bool isMark =
                    character.IsOfWord() || character.IsDash() || character == Letters.Gaiji ? false
                    : character.IsHyphen() ? character == '‐' ? !before.Is(Scripts.Alphabet) : JoinsKanji(before, after)
                    : character is '＝' or '=' ? isBeforeKanji || before.Is(Scripts.Kanji)
                    : character.IsDot() ? Okurigana.IsStemDot(text, i)
                    : character is '◦' or '∘' ? true
                    : char.IsWhiteSpace(character) ? !before.Is(Scripts.Alphabet) || !after.Is(Scripts.Alphabet)
                    : isBeforeKanji && IsKanjiMark(character);
                return isMark ? '\0' : character;
            }
        );

    private static bool JoinsKanji(char before, char after) =>
        before == '\0' || after == '\0' || (!before.Is(~Scripts.Japanese) && !after.Is(~Scripts.Japanese));

    private static bool IsKanjiMark(char character) =>
        character is '×' or '＊' or '*' or '゜' or '°' or '＾' or '^'
        || (character != '○' && char.GetUnicodeCategory(character) == UnicodeCategory.OtherSymbol);

    /// <summary>
    /// What a dash in a spelling may stand for: the katakana of ローマ‐じ【―字】, the part of the reading at its end of
    /// the word, or the parent word.
    /// </summary>
    private static List<string> StandIns(string spelling, List<string> parents, Headword headword)
    {
        if (!spelling.HasDash())
        {
            return [];
        }

        string printed = headword.PrintedReading;
        List<string> loanwords = LoanwordsIn(printed);
        List<string> parts = Brackets.Split(printed.Replace("・", ""), (text, i) => text[i].IsHyphen());
        List<string> standIns = printed.At(0).IsDash() ? [.. parents, .. loanwords] : [.. loanwords, .. parents];
        if (parts.Count > 1 && !printed[0].IsDash())
        {
            standIns.Insert(loanwords.Count, spelling[0].IsDash() ? parts[0] : parts[^1]);
        }

        return standIns;
    }

    private static List<string> LoanwordsIn(string reading) =>
        Brackets.Split(reading.Map(c => c.IsHyphen() ? '\0' : c), (text, i) => !text[i].Is(Scripts.Katakana));

    /// <summary>Several dashes stand for the reading's loanwords in turn: ローマ‐の‐カエサル【―の―】.</summary>
    private static string WithLoanwords(string spelling, string reading)
    {
        string[] parts = spelling.Split('―', '—', '─', '━');
        if (parts.Length < 3 || LoanwordsIn(reading) is not { } loanwords || loanwords.Count != parts.Length - 1)
        {
            return spelling;
        }

        return parts[0] + string.Concat(loanwords.Select((loanword, i) => loanword + parts[i + 1]));
    }

    private List<string> Items(string text, List<string> readings)
    {
        List<string> items = Brackets.Split(text, Brackets.IsListSeparator);
        items = items.Count < 2 || items.TrueForAll(keys.Has) ? items : Brackets.Split(text, PartsSpellings);
        if (items.Count < 2)
        {
            return items;
        }

        // 中・東欧 and 人は人、我は我 are one word each.
        bool IsWord(string item) => item.IsForeign() || FitsAny(Brackets.Outside(item), readings);
        bool isSentence = text.Contains('、') && text.Has(Scripts.Hiragana);
        bool isOne =
            keys.Has(Brackets.Outside(text))
            || ((!items.TrueForAll(IsWord) || isSentence) && IsWord(text) && !keys.HasAny(items))
            || (readings.Count == 0 && !keys.HasAny(items) && Okurigana.EndingOf(text) != "");
        return isOne ? [text.Trim()] : items;
    }

    /// <summary>
    /// The foreign word in (フランス) avec, ドイツ Arbeit or Arbeit with ドイツ in small print; null if the item is a
    /// Japanese spelling, as Ｔシャツ and ＣＤ are.
    /// </summary>
    private string? OriginIn(string item, List<string> readings)
    {
        if (!item.Map(letter => letter is >= 'Ａ' and <= 'Ｚ' ? '\0' : letter).Has(Scripts.Alphabet))
        {
            return null;
        }

        string text = Brackets.Replace(item, group => group.IsSmall ? SmallPrint(group) : "").Trim();

        // A word coined in Japan is given by its parts: salary＋man.
        text = text.Map((all, i) => all[i] is '＋' or '+' && i > 0 && all.At(i + 1).IsOfWord() ? ' ' : all[i]);
        int start = Brackets.IndexOutside(text, 0, (all, i) => all[i].Is(Scripts.Alphabet));
        if (start < 0 || text.IsForeign())
        {
            return start < 0 ? null : text;
        }

        string word = text[start..];
        bool namesLanguage =
            start > 0
            && word.IsForeign()
            && !keys.Has(text)
            && (keys.Has(word) || !FitsAny(text, readings) || char.IsWhiteSpace(text[start - 1]));
        return namesLanguage ? word : null;
    }

    /// <summary>Leaves only parentheses. The brackets of 山〈時鳥〉 and 大《伯父》 hold kanji with a special reading.</summary>
    private string WithoutNotes(string item) =>
        Brackets
            .Replace(
                item,
                group =>
                    group.IsRound ? IsNote(group.Inside) ? "" : "(" + WithoutNotes(group.Inside) + ")"
                    : group.IsSmall ? SmallPrint(group)
                    : group.Opener is '〈' or '《' or '｛' or '{' or '＜' ? WithoutNotes(group.Inside)
                    : ""
            )
            .Trim();

    private static bool IsNote(string text) => !text.Has(Scripts.Japanese) && !text.Contains(Letters.Gaiji);

    /// <summary>
    /// Parentheses with kanji hold other spellings: of the whole word in 分かる（解る・判る）, and of the kanji before
    /// them in 連係（携） and 充（当）てる. Those of （御）飯 are optional, and are left.
    /// </summary>
    private List<string> Variants(string item, List<string> readings)
    {
        Group? next = Brackets.Find(item);
        while (next is { } other && !HoldsVariants(other))
        {
            next = Brackets.Find(item, other.End);
        }

        if (next is not { } group)
        {
            return [item];
        }

        string before = WithoutMarks(group.Before);
        string after = Brackets.Replace(group.After, later => HoldsVariants(later) ? "" : null);
        List<string> variants = [before + after];
        foreach (string inside in Brackets.Split(group.Inside, Brackets.IsListSeparator).ConvertAll(WithoutMarks))
        {
            bool isWhole =
                after.Length == 0
                && (inside.Length >= before.Length || inside.Has(Scripts.Kana) || keys.Has(inside));
            string variant = isWhole ? inside : before[..Math.Max(0, before.Length - inside.Length)] + inside + after;

            // With no reading to go by, 犬（和英） has a note unless a key says otherwise.
            if (keys.Has(variant) || (readings.Count > 0 && FitsAny(Brackets.Outside(variant), readings)))
            {
                variants.Add(variant);
            }
        }

        return variants;
    }

    private bool HoldsVariants(Group group) =>
        group.Start > 0 && !group.Inside.IsKana() && !keys.Has(group.ReplacedBy(group.Inside));

    /// <summary>Some books leave the katakana out without a sign: アルカリせい【性】.</summary>
    private string WithLoanwordDash(string spelling, Headword headword)
    {
        if (headword.Readings is not [string reading, ..] || Letters.ScriptsOf(reading) != Scripts.Kana)
        {
            return spelling;
        }

        string loanword = reading.Map(character => character.Is(Scripts.Katakana) ? character : '\0');
        return keys.Has(spelling) ? spelling
            : keys.Has(loanword + spelling) ? "―" + spelling
            : keys.Has(spelling + loanword) ? spelling + "―"
            : spelling;
    }
}
