using System.Text.RegularExpressions;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// A heading taken apart: そだ・てる【育てる】 has the reading そだてる and the form 育てる. A heading without kana has
/// no reading.
/// </summary>
internal sealed record Headword(IReadOnlyList<string> Readings, IReadOnlyList<string> Forms)
{
    private const int MostOptionalParts = 4;

    private static readonly Regex Bracketed = new(@"^(?<before>[^【〖]*)[【〖](?<inside>[^】〗]*)[】〗]?");

    /// <summary>
    /// Homograph numbers, historical spellings, parts of speech and etymologies, which follow the word.
    /// </summary>
    private static readonly Regex Notes = new(
        """
        \s* ( [〔［\[《｛] [^〕］\]》｝]* [〕］\]》｝] | [①-⑳¹²³⁴-⁹]+ | \{\{[nw]_\d+\}\} ) \s* $
        | ^ ( [*＊†‡] | \{\{[nw]_\d+\}\} \s* )+   # signs of rank stand before the word
        """,
        RegexOptions.IgnorePatternWhitespace
    );

    private static readonly Regex Parenthesized = new(@"[(（]([^()（）]*)[)）]");

    /// <summary>What dictionaries put between the parts of a reading.</summary>
    private static readonly char[] Separators = ['・', '‐', '-', '−', '＝', '=', '･', '·', '∘', ' ', '\u3000'];

    /// <summary>
    /// Marks before kanji that are outside the common list, brackets around those with special readings, and hyphens
    /// between them.
    /// </summary>
    private static readonly Regex KanjiMarks = new(
        @"[×▽▼△▲](?=[\u3400-\uFAFF]|\{\{)|[〈〉《》｛｝]|(?<=[\u3041-\u9FFF])[‐＝](?=[\u3400-\u9FFF])"
    );

    /// <param name="heading">The heading as plain text.</param>
    /// <param name="isKey">
    /// Whether the entry has an index key for a spelling. That shows a dot or a bracket to be part of the word.
    /// </param>
    public static Headword Parse(string heading, Func<string, bool> isKey)
    {
        Match parts = Bracketed.Match(heading);
        string before = WithoutNotes(parts.Success ? parts.Groups["before"].Value : heading, isKey);
        string[] inside = parts.Success ? FormsOf(parts.Groups["inside"].Value, isKey) : [];
        if (IsReading(before))
        {
            return new Headword(ReadingsOf(before), inside);
        }

        // Kanji dictionaries turn it round: 愛育【あいいく】, or 愛育（あいいく）.
        if (parts.Success && before.Length > 0 && IsReading(parts.Groups["inside"].Value) && !isKey(heading))
        {
            return new Headword(ReadingsOf(parts.Groups["inside"].Value), FormsOf(before, isKey));
        }

        return new Headword([], [.. FormsOf(before, isKey), .. inside]);
    }

    public static bool IsReading(string text) =>
        text.Any(character => Kana.IsKana(character) || character is >= 'ゝ' and <= 'ゞ' or >= 'ー' and <= 'ヾ')
        && text.All(character => character is (>= 'ぁ' and <= 'ヾ') or '〜' or '、' || Separators.Contains(character));

    private static string WithoutNotes(string text, Func<string, bool> isKey)
    {
        text = text.Trim();
        while (!isKey(text) && WithoutOneNote(text) is { Length: > 0 } shorter && shorter != text)
        {
            text = shorter;
        }

        return text;
    }

    private static string WithoutOneNote(string text)
    {
        string shorter = Notes.Replace(text, "").Trim();
        string beforeNote = Regex.Replace(shorter, @"\s*(?:[(（][^()（）]*[)）]|[0-9０-９]{1,2})$", "");

        // After kanji, parentheses hold optional kana; after a reading, they hold a note.
        return shorter == text && (IsReading(beforeNote) || beforeNote.All(character => character < 'ぁ'))
            ? beforeNote
            : shorter;
    }

    /// <summary>
    /// The reading without separators and, if a dot stands between katakana as in ジョン・スミス, first with those
    /// dots.
    /// </summary>
    private static string[] ReadingsOf(string text)
    {
        bool IsWordDot(int i) =>
            text[i] == '・'
            && i > 0
            && i + 1 < text.Length
            && (IsKatakanaPart(text[i - 1]) || IsKatakanaPart(text[i + 1]));
        string dotted = new([.. text.Where((character, i) => !Separators.Contains(character) || IsWordDot(i))]);
        return [.. new[] { dotted, dotted.Replace("・", "") }.Distinct()];
    }

    private static bool IsKatakanaPart(char character) => Kana.IsKatakana(character) || character == Kana.LongVowelMark;

    private static string[] FormsOf(string text, Func<string, bool> isKey)
    {
        // Keys are compared without dots, so a list of forms equals a key only if it really is one word.
        text = text.Trim();
        IEnumerable<string> forms = (isKey(text) ? [text] : text.Split('・', '，', '、', '／', '；'))
            .Select(form => KanjiMarks.Replace(form, "").Trim())
            .SelectMany(form => isKey(form) ? [form] : WithAndWithoutOptional(form, MostOptionalParts));
        return [.. forms.Where(form => form.Length > 0).Distinct()];
    }

    /// <summary>織(り) is 織り or 織.</summary>
    private static IEnumerable<string> WithAndWithoutOptional(string form, int partsLeft) =>
        Parenthesized.Match(form) is not { Success: true } part ? [form]
        : partsLeft == 0 ? [Parenthesized.Replace(form, "$1")]
        : WithAndWithoutOptional(form[(part.Index + part.Length)..], partsLeft - 1)
            .SelectMany(rest =>
                (string[])[form[..part.Index] + part.Groups[1].Value + rest, form[..part.Index] + rest]
            );
}
