using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words.Notation;

/// <summary>Reads a heading that starts with kanji: an idiom, a proverb with furigana, or a compound.</summary>
internal sealed class PhraseNotation(EntryKeys keys, SpellingNotation spellings)
{
    /// <summary>Alternatives multiply. No real heading comes near so many.</summary>
    private const int MostPhrases = 64;

    /// <summary>Adds the words of a text to a headword.</summary>
    /// <param name="text">The heading up to its first lenticular bracket.</param>
    /// <param name="parents">The spellings that a dash may stand for.</param>
    /// <param name="headword">Gets the words.</param>
    public void Read(string text, List<string> parents, Headword headword)
    {
        foreach (string alternative in Alternatives(text))
        {
            string phrase = WithoutTail(Brackets.Replace(alternative, AsFuriganaOrNote).Trim());
            List<string> readings = [];
            if (HasFurigana(phrase))
            {
                readings = ReadingsOf(phrase);
                phrase = Brackets.Replace(phrase, group => IsFurigana(group) ? "" : null);
            }

            var own = new Headword();
            spellings.Read(phrase, parents, own);
            foreach (string spelling in own.Spellings)
            {
                List<string> fitting = readings.FindAll(reading => Okurigana.Fits(spelling, reading));
                headword.Phrases.AddRange(fitting.ConvertAll(reading => new Term(spelling, reading)));
                if (fitting.Count == 0)
                {
                    headword.Spellings.AddNew(spelling);
                }
            }
        }
    }

    /// <summary>Books give many readings of kanji in katakana. Only a loanword, with its ー, is typed so.</summary>
    public static string AsReading(string kana) =>
        kana.Contains(Kana.LongVowelMark) ? kana : kana.Map(Kana.ToHiragana);

    /// <summary>
    /// In 今参り＝二十日〔＝百日・三日〕, each item in the brackets can replace what stands between the first ＝ and them.
    /// </summary>
    private static List<string> Alternatives(string text)
    {
        List<string> phrases = [""];
        int from = 0;
        for (int next = 0; phrases.Count < MostPhrases && Brackets.Find(text, next) is { } group; next = group.End)
        {
            int mark = Brackets.IndexOutside(text, from, (all, i) => all[i] is '＝' or '=');
            if (group.Inside is ['＝' or '=', .. string others] && mark >= 0 && mark < group.Start)
            {
                List<string> starts = phrases.ConvertAll(start => start + text[from..mark]);
                List<string> choices = Brackets.Split(others, Brackets.IsListSeparator);
                phrases = [];
                foreach (string choice in (string[])[text[(mark + 1)..group.Start], .. choices])
                {
                    phrases.AddRange(starts.ConvertAll(start => start + choice.TrimStart('＝', '=')));
                }

                from = group.End;
            }
        }

        return phrases.ConvertAll(start => start + text[from..]);
    }

    private static bool IsFurigana(Group group) => group.IsRound && group.Start > 0 && group.Inside.IsKana();

    /// <summary>The readings that furigana give to the whole of a phrase; none if some kanji lack them.</summary>
    private static List<string> ReadingsOf(string phrase)
    {
        List<string> readings = [""];
        int from = 0;
        for (; readings.Count < MostPhrases && Brackets.Find(phrase, from) is { } group; from = group.End)
        {
            string before = phrase[from..group.Start];
            List<string> choices = Brackets.Split(group.Inside, Brackets.IsListSeparator).ConvertAll(AsReading);
            if (from == 0 && group.End == phrase.Length && Okurigana.Fits(before, choices.FirstOrDefault() ?? ""))
            {
                // 足が出る（あしがでる） has one reading for all of it.
                return choices.ConvertAll(OnlyLetters);
            }

            int ruby = before.Length;
            while (ruby > 0 && (!before[ruby - 1].Is(Scripts.Kana) || before[ruby - 1] == 'ヶ'))
            {
                ruby--;
            }

            List<string> starts = readings.ConvertAll(start => start + before[..ruby]);
            readings = IsFurigana(group) ? [] : readings.ConvertAll(start => start + before);
            foreach (string choice in IsFurigana(group) ? choices : [])
            {
                readings.AddRange(starts.ConvertAll(start => start + choice));
            }
        }

        return readings
            .ConvertAll(start => start + phrase[from..])
            .FindAll(reading => reading.IsKana() && !reading.Contains(Letters.Gaiji) && !reading[0].IsDash())
            .ConvertAll(OnlyLetters);
    }

    private static string OnlyLetters(string text) => text.Map(character => character.IsOfWord() ? character : '\0');

    /// <summary>Kana in small print or in other brackets are read as if in parentheses.</summary>
    private string? AsFuriganaOrNote(Group group)
    {
        string inside = group.Inside;
        bool isElided = inside.Contains('‥') || inside.Contains('―') || inside.Contains('…');
        return inside.IsKana() ? isElided ? "" : "(" + inside + ")"
            : group.IsRound || group.IsSmall ? null
            : keys.Has(Brackets.Outside(group.Before) + inside + Brackets.Outside(group.After)) ? inside
            : group.Opener == '〈' || (group.Opener == '《' && group.End < group.Text.Length) ? inside
            : "";
    }

    /// <summary>The kana in 猿(さる)も木(き)から落ちる are furigana. Those in 成(り)立つ are optional.</summary>
    private bool HasFurigana(string phrase)
    {
        bool hasAny = false;
        bool hasLong = false;
        for (int from = 0; Brackets.Find(phrase, from) is { } group; from = group.End)
        {
            hasAny |= IsFurigana(group);
            hasLong |= IsFurigana(group) && (group.Inside.Length > 1 || group.Inside.Has(Scripts.Katakana));
        }

        if (!hasAny || keys.Has(Brackets.Replace(phrase, group => group.Inside)))
        {
            return false;
        }

        // Where the index has the bare spelling, it would have one with optional kana too.
        return hasLong || keys.Has(Brackets.Outside(phrase)) || keys.HasAny(ReadingsOf(phrase));
    }

    /// <summary>
    /// After a space may come the reading (愛育 あいいく), or pinyin or a translation, or the rest of a name. A number
    /// tells homographs apart.
    /// </summary>
    private string WithoutTail(string phrase)
    {
        int end = Brackets.IndexOutside(
            phrase,
            1,
            (text, i) =>
                (char.IsWhiteSpace(text[i]) && !Brackets.IsListSeparator(text, i - 1))
                || (text[i].Is(Scripts.Digits) && Letters.ScriptsOf(text.AsSpan(i)) == Scripts.Digits)
                || (!text[i].IsOfWord() && char.IsNumber(text[i]))
        );
        if (end < 0 || (phrase[end..].Has(~Scripts.None) && keys.Has(Brackets.Outside(phrase))))
        {
            return phrase;
        }

        (string word, string tail) = (phrase[..end], phrase[end..].Trim());
        bool isReading =
            Brackets.Outside(tail).IsKana()
            && Brackets.Split(tail, Brackets.IsListSeparator).TrueForAll(kana => Okurigana.Fits(word, kana));
        if (isReading || tail.At(0) == '(')
        {
            return isReading ? $"{word}({Brackets.Outside(tail).Trim()})" : word + tail;
        }

        bool isName = tail.Length <= 4 && tail.Has(Scripts.Kanji) && !keys.Has(word);
        return isName ? phrase : word;
    }
}
