namespace ZeroEpwing.Words.Notation;

/// <summary>
/// Tidies a heading before it is read, and splits one that names several words into a heading for each. Whatever a key
/// confirms stays as it is.
/// </summary>
internal sealed class HeadingVariants(EntryKeys keys)
{
    /// <summary>The headings that a heading stands for.</summary>
    public List<string> Of(string heading)
    {
        heading = WithoutNumerals(WithoutQuotes(heading)).Map(WithoutEllipsis);
        return heading.IndexOf('【') is > 0 and int start && Brackets.At(heading, start) is var group
            ? ByCommas(group) ?? ByOptionalEnds(group) ?? [heading]
            : ByScripts(heading) ?? [heading];
    }

    /// <summary>The dots of …さつ and あえて…する stand for other words. In brackets they shorten a note.</summary>
    private static char WithoutEllipsis(string text, int i) =>
        text[i] == '…'
        && (text.At(i - 1).Is(Scripts.Japanese) || text.At(i + 1).Is(Scripts.Japanese))
        && !text.At(i - 1).IsIn("(（")
        && !text.At(i + 1).IsIn(")）")
            ? '\0'
            : text[i];

    /// <summary>The title of a work stands in quotation marks.</summary>
    private static string WithoutQuotes(string heading) =>
        heading is ['「' or '『', _, ..] && heading.IndexOf((char)(heading[0] + 1)) is > 1 and int end
        && !heading.At(end + 1).IsOfWord()
            ? heading[1..end] + heading[(end + 1)..]
            : heading;

    private static bool IsComma(string text, int i) => text[i] is ',' or '，';

    /// <summary>In でんわ, でんわき【電話, 電話機】 each reading has the spelling at its own place in the list.</summary>
    private static List<string>? ByCommas(Group spellings)
    {
        if (spellings.Before.IndexOfAny([',', '，']) < 0)
        {
            return null;
        }

        (List<string> readings, List<string> own) = (
            Brackets.Split(spellings.Before, IsComma),
            Brackets.Split(spellings.Inside, IsComma)
        );
        return readings.Count > 1 && readings.TrueForAll(Letters.IsKana)
            ?
            [
                .. readings.Select(
                    (reading, i) => $"{reading}【{(own.Count == readings.Count ? own[i] : spellings.Inside)}】"
                ),
            ]
            : null;
    }

    /// <summary>In いちねん(かん)【一年(間)】 the optional kanji goes with the optional kana.</summary>
    private static List<string>? ByOptionalEnds(Group spelling) =>
        Brackets.Find(spelling.Inside) is { IsRound: true, Start: > 0 } kanji
        && Brackets.Find(spelling.Before) is { IsRound: true, Start: > 0 } kana
        && kanji.Inside.Has(Scripts.Kanji)
        && Letters.ScriptsOf(kana.Inside) == Scripts.Hiragana
        && kana.Inside.IndexOfAny(['‥', '―', '…']) < 0
        && kanji.Inside.Length < kanji.Start + kanji.After.Length
            ?
            [
                $"{kana.ReplacedBy("")}【{kanji.ReplacedBy("")}】",
                $"{kana.ReplacedBy(kana.Inside)}【{kanji.ReplacedBy(kanji.Inside)}】",
            ]
            : null;

    /// <summary>In 空調 空调 [kong1 tiao2] the traditional characters come before the simplified ones.</summary>
    private List<string>? ByScripts(string heading) =>
        heading.At(0).Is(Scripts.Kanji)
        && heading.Split(' ', '\u3000') is [string first, string second, ..]
        && first.Length == second.Length
        && (first + second).All(letter => letter.Is(Scripts.Kanji))
        && heading.Has(Scripts.Alphabet)
        && !keys.Has(first + second)
            ? [first, second]
            : null;

    /// <summary>
    /// The Roman numerals of はし【橋II】 and かえるII tell homographs apart. That of ビタミンV would be a key's.
    /// </summary>
    private string WithoutNumerals(string heading)
    {
        static bool IsNumeral(char letter) => FullWidth.ToAscii(letter) is 'I' or 'V' or (>= 'Ⅰ' and <= 'Ⅻ');
        for (int start = heading.Length - 1; start > 0; start--)
        {
            if (IsNumeral(heading[start]) && heading[start - 1].Is(Scripts.Japanese))
            {
                int end = start;
                while (IsNumeral(heading.At(end)))
                {
                    end++;
                }

                int word = heading.LastIndexOfAny(['【', ' ', ','], start) + 1;
                bool isInWord =
                    heading.At(end).IsOfWord() || keys.Has(heading[word..end]) && !keys.Has(heading[word..start]);
                heading =
                    isInWord || !keys.HasAny([heading[word..start], heading[..Math.Max(0, word - 1)]])
                        ? heading
                        : heading.Remove(start, end - start);
            }
        }

        return heading;
    }
}
