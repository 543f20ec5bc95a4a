using System.Text;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Senses;

/// <summary>How an entry's headword stands in its examples: written out, inflected, or as a dash.</summary>
internal static class ExampleWords
{
    private const int MostTermsTried = 8;

    /// <summary>Whether a text has a dash for the headword, or the headword in any of its forms.</summary>
    public static bool AreIn(ReadOnlySpan<char> text, EntryWords words)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (IsStandIn(text, i, words))
            {
                return true;
            }
        }

        return HasWord(text, words);
    }

    /// <summary>Whether a text is one of the entry's words and nothing else.</summary>
    public static bool AreAllOf(ReadOnlySpan<char> text, EntryWords words)
    {
        foreach (Term term in words.Terms.Take(MostTermsTried))
        {
            if (
                text.Equals(term.Word.AsSpan(), StringComparison.OrdinalIgnoreCase)
                || text.SequenceEqual(term.Reading.AsSpan())
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// An example with the headword in place of its dash. Under た・べる【食べる】, 飯を―・べた is 飯を食べた.
    /// </summary>
    public static string WriteOut(string example, EntryWords words)
    {
        if (words.Terms is not [Term term, ..] || !example.HasDash() || HasWord(example.AsSpan(), words, isWhole: true))
        {
            return example;
        }

        // Where both kinds stand, as in ―から〜まで, the tilde is for some other word.
        bool hasLongDash =
            !term.IsForeign && example.Where((_, i) => IsStandIn(example.AsSpan(), i, words)).Any(IsLong);
        string stem = StemOf(term.Word, words.PrintedReading);
        bool isStem =
            (term.Classes & WordClass.Conjugating) != 0
            || stem.Length < term.Word.Length && Okurigana.EndingOf(words.PrintedReading) != "";
        var written = new StringBuilder();
        for (int i = 0; i < example.Length; i++)
        {
            if (!IsStandIn(example.AsSpan(), i, words) || (hasLongDash && !IsLong(example[i])))
            {
                written.Append(example[i]);
                continue;
            }

            i += example.At(i + 1) == example[i] ? 1 : 0;
            bool hasDot = example.At(i + 1).IsDot() && example.At(i + 2).Is(Scripts.Hiragana);
            bool repeatsEnding = term.Word.Length - stem.Length > 1 && example.At(i + 1) == term.Word[stem.Length];
            written.Append(isStem && (hasDot || repeatsEnding) ? stem : term.Word);
            i += isStem && hasDot ? 1 : 0;
        }

        return written.ToString();
    }

    private static bool IsLong(char dash) => dash is not ('〜' or '～' or '~');

    /// <summary>
    /// Whether the character at an index stands for the headword. A tilde between numbers does not. Nor does a long
    /// dash among English words, unless a space or the end of the example is on each side of it.
    /// </summary>
    private static bool IsStandIn(ReadOnlySpan<char> text, int i, EntryWords words)
    {
        if (!text[i].IsDash())
        {
            return false;
        }

        (char before, char after) = (text.At(i - 1), text.At(i + 1));
        bool isAmongLetters = before.Is(Scripts.Alphabet) || (before == ' ' && text.At(i - 2).Is(Scripts.Alphabet));
        return !(before.Is(Scripts.Digits) && after.Is(Scripts.Digits))
            && (!IsLong(text[i]) || !isAmongLetters || (words.Terms is [{ IsForeign: true }, ..] && before == ' '));
    }

    private static bool HasWord(ReadOnlySpan<char> text, EntryWords words, bool isWhole = false)
    {
        foreach (Term term in words.Terms.Take(MostTermsTried))
        {
            // Any inflected form has all of the word but its last letter.
            bool inflects =
                !isWhole
                && term.Word.Length > 1
                && (term.IsForeign ? term.Word.Length > 3 : Inflection.MayInflect(term.Word));
            ReadOnlySpan<char> word = term.Word.AsSpan(0, term.Word.Length - (inflects ? 1 : 0));
            if (
                (
                    term.IsForeign
                        ? StartsAnyWord(text, word)
                        : (word.Length > 1 || word[0].Is(Scripts.Kanji)) && text.IndexOf(word) >= 0
                ) || (!isWhole && term.Reading.Length > 2 && text.IndexOf(term.Reading.AsSpan()) >= 0)
            )
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsAnyWord(ReadOnlySpan<char> text, ReadOnlySpan<char> start)
    {
        for (int at = 0; text[at..].IndexOf(start, StringComparison.OrdinalIgnoreCase) is >= 0 and int found; at++)
        {
            at += found;
            if (!text.At(at - 1).Is(Scripts.Alphabet))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A word without the ending that its reading shows or, if that shows none, without its last kana.
    /// </summary>
    private static string StemOf(string word, string printedReading)
    {
        string ending = Okurigana.EndingOf(printedReading);
        return ending.Length > 0 && ending.Length < word.Length && word.EndsWith(ending, StringComparison.Ordinal)
                ? word[..^ending.Length]
            : word.Length > 2 && word.EndsWith("する", StringComparison.Ordinal) ? word[..^2]
            : word.Length > 1 && word[^1].Is(Scripts.Hiragana) ? word[..^1]
            : word;
    }
}
