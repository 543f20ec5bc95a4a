namespace ZeroEpwing.Words.Notation;

/// <summary>Reads a headword in kana, such as きょう‐はく キヤウ― [0].</summary>
internal sealed class ReadingNotation(EntryKeys keys, Omissions omissions)
{
    /// <summary>A reading as printed, without the notes in and after it.</summary>
    public string WithoutNotes(string text) => WithoutTail(Brackets.Replace(text, DropUnlessOptional).Trim());

    /// <summary>The words that a reading without notes stands for.</summary>
    /// <param name="printed">What <see cref="WithoutNotes"/> gives.</param>
    /// <param name="parents">The readings that a dash may stand for.</param>
    /// <param name="isList">Whether a dot is more likely to part two readings than the parts of one.</param>
    public List<string> Read(string printed, List<string> parents, bool isList = false)
    {
        List<string> readings = [];
        foreach (string item in Items(printed, isList))
        {
            foreach (string variant in Okurigana.WithAndWithoutOptional(item))
            {
                foreach (string reading in omissions.Fill(variant.Map(WithoutSeparator), parents))
                {
                    // The dots of ジョン・スミス may be typed or not.
                    readings.AddNew(reading);
                    readings.AddNew(reading.Replace("・", ""));
                }
            }
        }

        return readings;
    }

    /// <summary>Hyphens part morphemes, and dots stems from endings. Only a dot before katakana is typed.</summary>
    public static char WithoutSeparator(string text, int i) =>
        text[i].IsOfWord() || text[i].IsDash() || text[i] == Letters.Gaiji ? text[i]
        : text[i].IsDot() && i > 0 && text.At(i + 1).Is(Scripts.Katakana) ? '・'
        : '\0';

    /// <summary>Where a homograph's number, a historical spelling or a sign may start.</summary>
    private static bool MayStartTail(string text, int i) =>
        char.IsWhiteSpace(text[i])
        || text[i] == Letters.Gaiji
        || (text[i].Is(Scripts.Digits) && !text[i - 1].Is(Scripts.Digits))
        || (text[i].Is(Scripts.Katakana) && !text[i - 1].Is(Scripts.Katakana));

    /// <summary>
    /// Parentheses hold optional kana in あ（っ）ちこち and あたたか（い）. At the end they more often hold a note, as
    /// in きょう（けふ）, so more than one kana there must be borne out by a key.
    /// </summary>
    private string? DropUnlessOptional(Group group)
    {
        string inside = group.Inside;
        bool isOptional =
            group.IsRound
            && inside.IsKana()
            && !inside.Has(Scripts.Digits)
            && (
                (inside.Length == 1 && group.Start != 1)
                || (group.Start <= 1 && group.After.At(0).Is(Scripts.Kana))
                || keys.Has(Brackets.Outside(group.Before) + inside + Brackets.Outside(group.After))
            );
        return isOptional ? null : "";
    }

    /// <summary>Takes the tail from ちょうど チヤウド, じんかん１ and おじゃんオヂヤン, but not from ベスト８.</summary>
    private string WithoutTail(string text)
    {
        if (keys.Has(text) || keys.Has(Brackets.Outside(text)))
        {
            return text.TrimEnd(Letters.Gaiji, ' ', '\u3000') is var trimmed && keys.Has(trimmed) ? trimmed : text;
        }

        bool isList = Brackets.Split(text, Brackets.IsListSeparator) is { Count: > 1 } items && keys.Has(items[^1]);
        for (int i = text.Length - 1; i > 0 && !isList; i--)
        {
            if (MayStartTail(text, i) && keys.Has(text[..i]))
            {
                return text[..i].TrimEnd();
            }
        }

        // With no key to go by, numbers go, and katakana after a space.
        int end = Brackets.IndexOutside(
            text,
            1,
            (all, i) =>
                (all[i].Is(Scripts.Digits) && !all[i..].Has(Scripts.Kana))
                || (char.IsWhiteSpace(all[i]) && all[i - 1].Is(Scripts.Hiragana) && !all[i..].Has(Scripts.Hiragana))
        );
        return end > 0 ? text[..end].TrimEnd() : text;
    }

    /// <summary>いかす・イカす is two words, and そだ・てる is one.</summary>
    private List<string> Items(string text, bool isList)
    {
        List<string> items = Brackets.Split(text, Brackets.IsListSeparator);
        return items.Count < 2 || keys.Has(text) ? [text]
            : isList || items.TrueForAll(keys.Has) ? items
            : Brackets.Split(text, (all, i) => Brackets.IsListSeparator(all, i) && !all[i].IsDot() && all[i] != '、');
    }
}
