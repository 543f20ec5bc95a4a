namespace ZeroEpwing.Words.Notation;

/// <summary>
/// The short way for the commonest headings, which have nothing to decide: a reading, perhaps with hyphens and a stem
/// dot, and at most one spelling in 【】, with a key for each and no other key.
/// </summary>
internal static class PlainHeading
{
    /// <summary>The terms that <see cref="HeadingParser"/> would find in a plain heading; null for any other.</summary>
    /// <param name="heading">The heading.</param>
    /// <param name="keys">The entry's keys.</param>
    /// <param name="printed">Gets the reading as it is printed.</param>
    public static Term[]? Read(string heading, EntryKeys keys, out string printed)
    {
        int end = 0;
        bool hasSeparators = false;
        for (; end < heading.Length && heading[end] != '【'; end++)
        {
            bool isSeparator = heading[end] is '‐' or '-' or '・';
            hasSeparators |= isSeparator;
            if (!isSeparator && !heading[end].Is(Scripts.Kana))
            {
                printed = "";
                return null;
            }
        }

        printed = end == heading.Length ? heading : keys.Share(heading.AsSpan(0, end));
        string reading = hasSeparators ? printed.Map(ReadingNotation.WithoutSeparator) : printed;
        string? word = end == heading.Length ? reading : SpellingIn(heading.AsSpan(end), keys);
        if (word is null || reading.Length == 0 || !AreKeys(word, reading, keys))
        {
            return null;
        }

        // にほん・にっぽん is a list.
        if (hasSeparators && printed.Contains('・') && !keys.Has(reading))
        {
            return null;
        }

        bool isDotted = hasSeparators && reading.Contains('・');
        return end < heading.Length ? isDotted ? null : [new Term(word, reading)]
            : isDotted ? [new Term(word, ""), new Term(word.Replace("・", ""), "")]
            : [new Term(word, "")];
    }

    /// <summary>
    /// A heading without the notes that most publishers add, and that leave nothing to decide either: accents, marks on
    /// kanji, and a part of speech at the end. あ‐い [1]【×愛】（名） becomes あ‐い【愛】.
    /// </summary>
    public static string WithoutNotes(string heading)
    {
        ReadOnlySpan<char> text = heading.AsSpan();
        if (text.IndexOfAny("[）×▼▽".AsSpan()) < 0 || text.Length > HeadingParser.LongestHeading)
        {
            return heading;
        }

        int label = text is [.., '）'] ? text.LastIndexOf('（') : -1;
        bool followsWord = label > 0 && text[label - 1] is '】' or ']';
        text = followsWord && PartOfSpeech.Parse(text[(label + 1)..^1]) != WordClass.None ? text[..label] : text;
        Span<char> kept = stackalloc char[text.Length];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i..] is ['[', >= '0' and <= '9', ']', ..] && length > 0)
            {
                (i, length) = (i + 2, length - (kept[length - 1] == ' ' ? 1 : 0));
            }
            else if (!(text[i] is '×' or '▼' or '▽' && text.At(i + 1).Is(Scripts.Kanji)))
            {
                kept[length++] = text[i];
            }
        }

        return length == heading.Length ? heading : kept[..length].ToString();
    }

    private static string? SpellingIn(ReadOnlySpan<char> group, EntryKeys keys)
    {
        if (group is not ['【', .. var spelling, '】'])
        {
            return null;
        }

        bool hasKanji = false;
        foreach (char character in spelling)
        {
            hasKanji |= character.Is(Scripts.Kanji);
            if (!character.Is(Scripts.Japanese))
            {
                return null;
            }
        }

        return hasKanji ? keys.Share(spelling) : null;
    }

    private static bool AreKeys(string word, string reading, EntryKeys keys)
    {
        bool hasWord = false;
        foreach (Key key in keys.All)
        {
            bool isWord = key.Text == word;
            if (!isWord && key.Text != reading)
            {
                isWord = key.IsMadeFrom(word);
                if (!isWord && !key.IsMadeFrom(reading))
                {
                    return false;
                }
            }

            hasWord |= isWord;
        }

        return hasWord || keys.Has(word);
    }
}
