namespace ZeroEpwing.Words.Notation;

/// <summary>Reads a list of spellings, such as 会う（▼逢う・▽遇う） or （ポルトガル）tabaco・煙＝草.</summary>
internal sealed class SpellingNotation(EntryKeys keys, Omissions omissions)
{
    private readonly LoanwordNotation _loanwords = new(keys);

    /// <summary>Adds the spellings and origins in a text to a headword that already has its readings.</summary>
    /// <param name="text">What stands in the brackets.</param>
    /// <param name="parents">The spellings of the entry's article.</param>
    /// <param name="headword">Gets the words.</param>
    public void Read(string text, List<string> parents, Headword headword)
    {
        foreach (string item in Items(text, headword.Readings))
        {
            if (_loanwords.OriginIn(item, headword.Readings) is { } origin)
            {
                omissions.Fill(origin, []).ForEach(headword.Foreign.AddNew);
                continue;
            }

            foreach (string variant in Variants(WithoutNotes(item), headword.Readings))
            {
                List<string> spellings = Okurigana.WithAndWithoutOptional(variant).ConvertAll(KanjiMarks.Remove);
                foreach (string spelling in spellings.Count > 1 ? Fitting(spellings, headword.Readings) : spellings)
                {
                    string marked = _loanwords.WithKatakanaMarked(spelling, headword);
                    List<string> standIns = LoanwordNotation.StandIns(marked, parents, headword);
                    foreach (string filled in omissions.Fill(marked, standIns))
                    {
                        // The dots of オート・バイ may be typed or not.
                        bool hasDots = Letters.ScriptsOf(filled) == Scripts.Katakana && filled.Any(Letters.IsDot);
                        headword.Spellings.AddNew(
                            hasDots ? filled.Map(letter => letter.IsDot() ? '・' : letter) : filled
                        );
                        headword.Spellings.AddNew(hasDots ? filled.Map(letter => letter.IsDot() ? '\0' : letter) : "");
                    }
                }
            }
        }
    }

    /// <summary>In あぶらをうる【油(あぶら)を売る】 the kana are furigana, and no spelling has them.</summary>
    private static List<string> Fitting(List<string> spellings, List<string> readings) =>
        spellings.FindAll(word => Okurigana.FitsAny(word, readings)) is { Count: > 0 } fitting ? fitting : spellings;

    /// <summary>A dot inside マルクス・レーニン主義 and a slash inside Ａ／Ｄ変換 part no spellings.</summary>
    private static bool PartsSpellings(string text, int i) =>
        Brackets.IsListSeparator(text, i)
        && !(text[i].IsDot() && text.At(i - 1).Is(Scripts.Katakana) && text.At(i + 1).Is(Scripts.Katakana))
        && !(text[i] is '/' or '／' or ',' or '，' && text.At(i - 1).Is(Scripts.Alphabet) && !StartsJapanese(text, i));

    private static bool StartsJapanese(string text, int i) =>
        text[(i + 1)..].TrimStart() is { Length: > 0 } rest && !rest[0].Is(Scripts.Alphabet | Scripts.Digits);

    private List<string> Items(string text, List<string> readings)
    {
        List<string> items = Brackets.Split(text, Brackets.IsListSeparator);
        items = items.Count < 2 || items.TrueForAll(keys.Has) ? items : Brackets.Split(text, PartsSpellings);
        if (items.Count < 2)
        {
            return items;
        }

        // 中・東欧 and 人は人、我は我 are one word each.
        bool IsWord(string item) =>
            item.IsForeign() || Okurigana.FitsAny(Brackets.Outside(WithoutNotes(item)), readings);
        bool isSentence = text.Contains('、') && text.Has(Scripts.Hiragana);
        bool isOne =
            keys.Has(Brackets.Outside(WithoutNotes(text)))
            || ((!items.TrueForAll(IsWord) || isSentence) && IsWord(text) && !keys.HasAny(items))
            || (readings.Count == 0 && !keys.HasAny(items) && Okurigana.EndingOf(text) != "");
        return isOne ? [text.Trim()] : items;
    }

    /// <summary>Leaves only parentheses. The brackets of 山〈時鳥〉 and 大《伯父》 hold kanji with a special reading.</summary>
    private string WithoutNotes(string item) =>
        Brackets
            .Replace(
                item,
                group =>
                    group.IsRound ? IsNote(group.Inside) ? "" : "(" + WithoutNotes(group.Inside) + ")"
                    : group.IsSmall ? SmallPrint.InWord(group, keys)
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
        while (next is { } optional && !HoldsVariants(optional))
        {
            next = Brackets.Find(item, optional.End);
        }

        if (next is not { } group)
        {
            return [item];
        }

        string before = KanjiMarks.Remove(group.Before);
        string after = Brackets.Replace(group.After, later => HoldsVariants(later) ? "" : null);
        List<string> variants = [before + after];
        foreach (string other in Brackets.Split(group.Inside, Brackets.IsListSeparator))
        {
            string inside = KanjiMarks.Remove(other);
            bool isWhole =
                after.Length == 0
                && (inside.Length >= before.Length || inside.Has(Scripts.Kana) || keys.Has(inside));
            string variant = isWhole ? inside : before[..Math.Max(0, before.Length - inside.Length)] + inside + after;

            // With no reading to go by, 犬（和英） has a note unless a key says otherwise.
            if (keys.Has(variant) || readings.Exists(kana => Okurigana.Fits(Brackets.Outside(variant), kana)))
            {
                variants.Add(variant);
            }
        }

        return variants;
    }

    private bool HoldsVariants(Group group) =>
        group.Start > 0 && !group.Inside.IsKana() && !keys.Has(group.ReplacedBy(group.Inside));
}
