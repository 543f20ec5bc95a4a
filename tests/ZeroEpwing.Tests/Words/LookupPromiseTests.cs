using System.Text.Json;
using System.Text.RegularExpressions;

namespace ZeroEpwing.Tests;

/// <summary>
/// Each word that a subbook lists is found by its spelling, its reading and any pattern that matches it, with the same
/// properties, and nothing else is found.
/// </summary>
public class LookupPromiseTests : BookTest
{
    public static TheoryData<int> Layouts => [.. Enumerable.Range(0, 30)];

    public static IEnumerable<object[]> Publishers =>
        from style in Enumerable.Range(0, PublisherBook.Count)
        from copies in new[] { 10, 3000 }
        from isKanaOnly in new[] { false, true }
        select new object[] { style, copies, isKanaOnly };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void It_holds_in_every_layout(int seed) =>
        Hold(Write(new LayoutBook(seed, seed % 3 == 0 ? 3000 : 16).Plan), seed);

    [Theory]
    [MemberData(nameof(Publishers))]
    public void It_holds_with_publishers_headings_and_where_only_kana_are_indexed(
        int style,
        int copies,
        bool isKanaOnly
    )
    {
        SubbookPlan plan = PublisherBook.Plan(style, isUtf8: false).Subbooks[0];
        Article[] filler = [.. Enumerable.Range(0, copies).Select(i => Like(plan.Articles[0], i))];

        Hold(Write(plan with { Articles = [.. plan.Articles, .. filler] }), style);

        Article Like(Article model, int number)
        {
            string reading = string.Concat($"{number:D4}".Select(digit => "かがきぎくぐけげこご"[digit - '0']));
            string spelling = string.Concat($"{number:D4}".Select(digit => "亜唖娃阿哀愛挨姶逢葵"[digit - '0']));
            string heading = $"{reading}【{spelling}】";
            return new Article(heading, "⟦1F09 0002⟧意味の説明。\n", isKanaOnly ? [reading] : [reading, spelling])
            {
                Line = model.Line!.Template.Replace(model.Heading, heading),
                IndexedAfter = model.IndexedAfter,
            };
        }
    }

    private static string Describe(EpwingWord word) =>
        Regex.Replace(JsonSerializer.Serialize(word), "\"(Query|Word|Reading)\":\"[^\"]*\"", "");

    private static void Hold(string book, int seed)
    {
        using SubbookReader listed = Open(book);
        using SubbookReader searched = Open(book);
        EpwingWord[] words = [.. listed.ReadWords()];
        Random random = Seeds.NewRandom(seed);
        EpwingWord[] tried = [.. words.Take(40), .. random.GetItems(words, 20)];
        foreach (EpwingWord word in tried)
        {
            Assert.Contains(
                searched.FindWords(word.Word),
                found => found.Word == word.Word && Describe(found) == Describe(word)
            );
            Assert.Contains(
                searched.FindWords(word.Reading == "" ? word.Word : word.Reading),
                found => Describe(found) == Describe(word)
            );
        }

        foreach (
            string text in tried[^8..]
                .Select(word => word.Word)
                .Where(word => word.Length > 2 && !word.Any(char.IsAscii))
        )
        {
            string pattern = random.GetItems(
                [$"{text[..^1]}*", $"*{text[1..]}", $"{text[0]}?{text[2..]}", $"*{text[1..3]}*"],
                1
            )[0];
            var regex = new Regex($"^{pattern.Replace("*", ".*").Replace('?', '.')}$");
            Assert.Equal(
                words
                    .Where(word => regex.IsMatch(word.Word) || regex.IsMatch(word.Reading))
                    .Select(Describe)
                    .Distinct(),
                searched.FindWords(pattern).Select(Describe)
            );
        }
    }
}
