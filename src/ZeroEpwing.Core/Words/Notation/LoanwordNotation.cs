namespace ZeroEpwing.Words.Notation;

/// <summary>Reads what brackets say of loanwords: their origins, and spellings that leave their katakana out.</summary>
internal sealed class LoanwordNotation(EntryKeys keys)
{
    /// <summary>
    /// What a dash in a spelling may stand for: the katakana of ローマ‐じ【―字】, the part of the reading at its end of
    /// the word, or the parent word.
    /// </summary>
    public static List<string> StandIns(string spelling, List<string> parents, Headword headword)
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

    /// <summary>
    /// The foreign word in (フランス) avec, ドイツ Arbeit or Arbeit with ドイツ in small print; null if the item is a
    /// Japanese spelling, as Ｔシャツ and ＣＤ are.
    /// </summary>
    public string? OriginIn(string item, List<string> readings)
    {
        if (!item.Map(letter => letter is >= 'Ａ' and <= 'Ｚ' ? '\0' : letter).Has(Scripts.Alphabet))
        {
            return null;
        }

        string text = Brackets.Replace(item, group => group.IsSmall ? SmallPrint.InWord(group, keys) : "").Trim();

        // A word coined in Japan is given by its parts: salary＋man.
        text = text.Map((all, i) => all[i] is '＋' or '+' && i > 0 && all.At(i + 1).IsOfWord() ? ' ' : all[i]);
        int start = Brackets.IndexOutside(text, 0, (all, i) => all[i].Is(Scripts.Alphabet));
        if (start < 0 || text.IsForeign())
        {
            return start < 0 ? null : text;
        }

        // The language may also follow, after a space.
        int language = Brackets.IndexOutside(text, 0, (all, i) => all[i].Is(Scripts.Japanese));
        if (start < language && char.IsWhiteSpace(text[language - 1]) && !text[language..].Has(Scripts.Alphabet))
        {
            return keys.Has(text) ? null : text[..language].TrimEnd();
        }

        string word = text[start..];
        bool namesLanguage =
            start > 0
            && word.IsForeign()
            && !keys.Has(text)
            && (keys.Has(word) || !Okurigana.FitsAny(text, readings) || char.IsWhiteSpace(text[start - 1]));
        return namesLanguage ? word : null;
    }

    /// <summary>A spelling with a dash where it lacks the reading's katakana. Several dashes are filled in.</summary>
    public string WithKatakanaMarked(string spelling, Headword headword) =>
        WithLoanwords(WithLoanwordDash(spelling, headword), headword.PrintedReading);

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
