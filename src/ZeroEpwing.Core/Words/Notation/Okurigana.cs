using System.Text;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words.Notation;

/// <summary>How the kana of a spelling relate to its reading.</summary>
internal static class Okurigana
{
    /// <summary>Beyond so many optional parts, a word is given only with all of them and with none.</summary>
    private const int MostOptionalParts = 4;

    private const int LongestEnding = 3;

    /// <summary>
    /// Whether a spelling can have a reading: its kana come in that order, with at least one for each stretch of other
    /// letters. 暖かい fits あたたかい, and 暖か does not.
    /// </summary>
    public static bool Fits(string spelling, string reading)
    {
        var pattern = new StringBuilder();
        foreach (char character in spelling)
        {
            // The ヶ of 一ヶ月 is read as a kanji is.
            if (Kana.IsKana(character) && character is not ('ヶ' or 'ヵ' or 'ケ'))
            {
                pattern.Append(LooseForm.Fold(character));
            }
            else if (character is Kana.LongVowelMark or 'ゝ' or 'ゞ')
            {
                pattern.Append('*');
            }
            else if (character.IsOfWord() || character == Letters.Gaiji || character.IsDash())
            {
                pattern.Append(pattern.Length > 1 && pattern[^2] == '?' && pattern[^1] == '*' ? "" : "?*");
            }
        }

        return Wildcard.Matches(pattern.ToString(), reading.Map(LooseForm.Fold));
    }

    /// <summary>Whether a spelling fits one of some readings, or there are none to go by.</summary>
    public static bool FitsAny(string spelling, List<string> readings) =>
        readings.Count == 0 || readings.Exists(reading => Fits(spelling, reading));

    /// <summary>Whether the character at an index is the dot between a stem and its ending, as in そだ・てる.</summary>
    public static bool IsStemDot(string text, int index) =>
        text[index].IsDot()
        && index > 0
        && text.Length - index - 1 <= LongestEnding
        && Letters.ScriptsOf(text.AsSpan(index + 1)) == Scripts.Hiragana;

    /// <summary>The ending after a stem dot; empty if there is no such dot.</summary>
    public static string EndingOf(string printed)
    {
        for (int i = printed.Length - 1; i >= 0; i--)
        {
            if (IsStemDot(printed, i))
            {
                return printed[(i + 1)..];
            }
        }

        return "";
    }

    /// <summary>織(り) is 織り or 織. The fullest spelling comes first.</summary>
    public static List<string> WithAndWithoutOptional(string text)
    {
        List<string> spellings = [""];
        int from = 0;
        for (int count = 0; Brackets.Find(text, from) is { } group; count++, from = group.End)
        {
            if (count == MostOptionalParts)
            {
                return [Brackets.Replace(text, part => part.Inside), Brackets.Outside(text)];
            }

            string between = text[from..group.Start];

            // The optional part of 明((か)り) has an optional part itself.
            List<string> parts = Brackets.Find(group.Inside) is { Inside: var inner } && Brackets.Find(inner) is null
                ? WithAndWithoutOptional(group.Inside)
                : [group.Inside];
            spellings =
            [
                .. parts.SelectMany(part => spellings.ConvertAll(start => start + between + part)),
                .. spellings.ConvertAll(start => start + between),
            ];
        }

        return from == 0 ? [text] : spellings.ConvertAll(start => start + text[from..]);
    }
}
