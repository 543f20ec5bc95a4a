using ZeroEpwing.Words;
using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing;

/// <summary>Looks words up in several subbooks at once. Damage is reported last, as in every read.</summary>
internal static class ShelfSearch
{
    /// <summary>No word with all its endings is longer, in Japanese or in an alphabet.</summary>
    private const int LongestJapanese = 24, LongestForeign = 48;

    /// <summary>
    /// Tries the word as it stands, and then as romaji. Before it says that no book has the word, it tries both again
    /// with each subbook's whole list of words, since even a good index may lack a few.
    /// </summary>
    public static IEnumerable<EpwingWord> Find(IReadOnlyList<SubbookReader> shelf, WordQuery query)
    {
        IEnumerable<EpwingWord> Typed(bool isThorough) => Find(shelf, [query], isThorough);
        IEnumerable<EpwingWord> Romaji(bool isThorough) => Find(shelf, query.AsRomaji, isThorough);
        Func<IEnumerable<EpwingWord>>[] ways =
            query.Text.Length == 0 ? []
            : query.IsPattern ? [() => Typed(false)]
            : [() => Typed(false), () => Romaji(false), () => Typed(true), () => Romaji(true)];
        foreach (EpwingWord word in WordFinder.FirstWithAny(ways))
        {
            yield return word;
        }

        Report(shelf);
    }

    public static IEnumerable<IReadOnlyList<EpwingWord>> Scan(IReadOnlyList<SubbookReader> shelf, string text)
    {
        for (int start = 0; start < text.Length;)
        {
            (int next, List<EpwingWord> words) = (start + 1, []);
            foreach (int end in EndsOfWords(text, start).Reverse())
            {
                words = [.. Find(shelf, [new WordQuery(text[start..end], isInText: true)], isThorough: false)];
                if (words.Count > 0)
                {
                    next = end;
                    yield return words;
                    break;
                }
            }

            start = next;
        }

        Report(shelf);
    }

    /// <summary>
    /// Where a word that starts at an index may end. A word has no punctuation, and does not cut a run of letters or
    /// digits. Only a word in an alphabet may have a space, a hyphen or an apostrophe inside.
    /// </summary>
    private static IEnumerable<int> EndsOfWords(string text, int start)
    {
        const Scripts Spaced = Scripts.Alphabet | Scripts.Digits;
        bool IsLetter(int at) =>
            text.At(at).IsOfWord() || text.At(at).IsIn("\u3099\u309A") || text.At(at) is >= 'ｦ' and <= 'ﾟ';
        bool IsInsideWord(int at) =>
            char.IsLowSurrogate(text.At(at))
            || text.At(at).IsIn("\u3099\u309Aﾞﾟ")
            || (text.At(at - 1).Is(Spaced) && text.At(at).Is(Spaced));
        bool Joins(int at) =>
            text[at].IsIn(" -'’") && text.At(at - 1).Is(Scripts.Alphabet) && text.At(at + 1).Is(Scripts.Alphabet);

        int last =
            IsInsideWord(start) || !IsLetter(start)
                ? start
                : Math.Min(text.Length, start + (text[start].Is(Spaced) ? LongestForeign : LongestJapanese));
        for (int at = start; at < last && (IsLetter(at) || Joins(at)); at++)
        {
            if (IsLetter(at) && !IsInsideWord(at + 1))
            {
                yield return at + 1;
            }
        }
    }

    /// <summary>One word for each entry: the exact matches of all subbooks, and then their dictionary forms.</summary>
    private static IEnumerable<EpwingWord> Find(
        IReadOnlyList<SubbookReader> shelf,
        List<WordQuery> queries,
        bool isThorough
    )
    {
        HashSet<(SubbookReader, int, int)> entries = [];
        return from isExact in (bool[])[true, false]
               from subbook in shelf
               from query in queries
               from word in subbook.FindWords(query, isExact, isThorough)
               where entries.Add((subbook, word.Page, word.Offset))
               select word;
    }

    private static void Report(IReadOnlyList<SubbookReader> shelf)
    {
        foreach (SubbookReader subbook in shelf)
        {
            subbook.ReportLookups();
        }
    }
}
