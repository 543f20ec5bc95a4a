using System.Text;

namespace ZeroEpwing.Words.Lookup;

/// <summary>The other forms of kanji: 叱 for 𠮟, 剥 for 剝, 学 for 學, and the other way round.</summary>
internal static class KanjiVariants
{
    /// <summary>The forms of a long word's kanji multiply. Only so many are tried.</summary>
    private const int MostSpellings = 24;

    /// <summary>Lines of a kanji and its other forms. Searching it as it is costs less than parsing it would.</summary>
    private static string Table => field ??= Embedded.ReadText("kanji-variants.txt");

    /// <summary>Whether a character is a kanji, or a radical that looks like one.</summary>
    public static bool MayHaveAny(char character) =>
        character.Is(Scripts.Kanji) || character is >= '\u2E80' and <= '\u2FDF';

    /// <summary>The other ways to write a word. 人々 is also 人人.</summary>
    public static List<string> Of(string word)
    {
        List<string> spellings = [""];
        var preferred = new StringBuilder();
        for (int i = 0; i < word.Length; i += LengthAt(word, i))
        {
            string own = word.Substring(i, LengthAt(word, i));
            List<string> others = FormsOf(own);
            if (i > 0 && word[i - 1].Is(Scripts.Kanji) && (own == "々" || own[0] == word[i - 1]))
            {
                others.Insert(0, own == "々" ? word.Substring(i - 1, 1) : "々");
            }

            List<string> starts = spellings;
            spellings = starts.ConvertAll(start => start + own);
            others.ForEach(other => spellings.AddRange(starts.ConvertAll(start => start + other)));
            spellings = spellings.GetRange(0, Math.Min(spellings.Count, MostSpellings));
            preferred.Append(others.Count > 0 ? others[0] : own);
        }

        // A word all in old forms is commoner than a mix, however long it is.
        spellings[0] = preferred.ToString();
        return [.. spellings.Distinct().Where(spelling => spelling != word)];
    }

    private static int LengthAt(string text, int index) => char.IsSurrogatePair(text, index) ? 2 : 1;

    private static List<string> FormsOf(string kanji)
    {
        List<string> forms = [];
        int line = MayHaveAny(kanji[0]) ? Table.IndexOf("\n" + kanji, StringComparison.Ordinal) : -1;
        for (int i = line + 1 + kanji.Length; line >= 0 && Table[i] >= ' '; i += LengthAt(Table, i))
        {
            forms.Add(Table.Substring(i, LengthAt(Table, i)));
        }

        return forms;
    }
}
