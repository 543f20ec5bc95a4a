using System.ComponentModel;
using System.Text.RegularExpressions;

namespace ZeroEpwing.PowerShell;

/// <summary>Text for the script blocks of <see cref="ViewDefinitions"/>, which can call only what is public.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    /// <summary>No table is wider.</summary>
    private const int LongestSummary = 400;

    /// <summary>The start of an entry's text as one line, without the heading that the table shows beside it.</summary>
    public static string Summarize(string heading, string text)
    {
        heading = heading.Trim();
        text = text[..Math.Min(text.Length, LongestSummary)].Trim();
        int lineEnd = text.IndexOf('\n');
        string rest =
            text.StartsWith(heading, StringComparison.Ordinal) && !SplitsWord(text, heading.Length)
                ? text[heading.Length..]
            : lineEnd > 0 && IsAlike(heading, text[..lineEnd]) ? text[lineEnd..]
            : text;
        return Regex.Replace(rest.Trim(), @"\s*\n\s*", " ");
    }

    /// <summary>The line above a word's definition, such as: 食べる [たべる]  動バ下一  (2)  — 大辞林.</summary>
    public static string Introduce(string word, string reading, string partOfSpeech, string accent, string title)
    {
        string[] parts =
        [
            reading.Length > 0 ? $"{word} [{reading}]" : word,
            partOfSpeech,
            accent.Length > 0 ? $"({accent})" : "",
            $"— {title}",
        ];
        return string.Join("  ", parts.Where(part => part.Length > 0));
    }

    private static bool SplitsWord(string text, int at) =>
        at > 0 && at < text.Length && char.IsLetter(text[at - 1]) && char.IsLetter(text[at]);

    /// <summary>A book often prints a headword with more or fewer signs than its index has.</summary>
    private static bool IsAlike(string heading, string line) =>
        heading.Where(char.IsLetter).SequenceEqual(line.Where(char.IsLetter));
}
