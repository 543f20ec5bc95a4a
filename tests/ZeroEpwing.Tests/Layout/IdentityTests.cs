namespace ZeroEpwing.Tests;

/// <summary>An entry has one page and offset, however it is reached, and reaching it costs little.</summary>
public class IdentityTests : BookTest
{
    [Theory]
    [InlineData(3)]
    [InlineData(9000)]
    public void Keys_that_point_at_different_escapes_of_a_line_find_one_entry_together(int others)
    {
        Article[] articles =
        [
            .. Numbered(others),
            new("猫", "", "ねこ") { Line = "⟦1F09 0001⟧", Keywords = ["どうぶつ"] },
            new("猫", "", "猫") { Line = "⟦1F41 0100⟧猫⟦1F61⟧\n", Keywords = ["ひげ"] },
            new("猫", "") { Line = "⟦1F09 0002⟧鳴く。\n", Keywords = ["なく"] },
        ];
        string path = Write(articles);
        EpwingEntry whole = Read(path)[^1];

        IEnumerable<(int, int, string)> Find(SearchMethod method, params string[] words)
        {
            using SubbookReader subbook = Open(path);
            return [.. subbook.Find(method, words).Select(entry => (entry.Page, entry.Offset, entry.Text))];
        }

        (int, int, string)[] expected = [(articles[^3].Page, articles[^3].Offset, "猫\n鳴く。\n")];
        Assert.Equal(expected[0], (whole.Page, whole.Offset, whole.Text));
        Assert.Equal(expected, Find(SearchMethod.Exact, "ねこ"));
        Assert.Equal(expected, Find(SearchMethod.Exact, "猫"));
        Assert.Equal(expected, Find(SearchMethod.Keyword, "ひげ"));
        Assert.Equal(expected, Find(SearchMethod.Keyword, "どうぶつ", "ひげ", "なく"));
        using SubbookReader reader = Open(path);
        Assert.Equal([whole.Offset], reader.FindWords("猫").Select(word => word.Offset));
    }

    [Fact]
    public void Both_keywords_of_a_headword_are_its_article()
    {
        Article[] articles =
        [
            new("かな", "", "かな") { Line = "⟦1F09 0001 1F41 0100⟧かな⟦1F61⟧【" },
            new("仮名", "⟦1F09 0002⟧文字。\n", "仮名") { Line = "⟦1F41 0100⟧仮名⟦1F61⟧】\n" },
        ];
        string path = Write(articles);
        using SubbookReader subbook = Open(path);

        Assert.Equal(["かな", "仮名"], Assert.Single(Read(path)).Keys);
        Assert.Equal("かな【仮名】\n文字。\n", subbook.Find(SearchMethod.Exact, "仮名").Single().Text);
    }

    [Fact]
    public void A_search_in_a_book_of_long_articles_reads_only_a_sample()
    {
        using SubbookReader subbook = Open(
            Write(Numbered(40, "⟦1F09 0002⟧" + string.Concat(Enumerable.Repeat("長い本文\n", 3000))))
        );

        Assert.Equal(15_007, subbook.Find(SearchMethod.Exact, "語00030").Single().Text.Length);
        Assert.False(subbook.Source!.Headwords.IsRead);
    }

    [Fact]
    public void Where_the_next_heading_is_no_key_the_index_says_where_an_entry_ends()
    {
        Article[] articles =
        [
            .. Enumerable.Range(0, 12_000).Select(i => new Article($"見出し{i:D5}", "本文\n", $"{i:D5}") { Opening = "" }),
        ];
        using SubbookReader subbook = Open(Write(articles));

        Assert.Equal("見出し07000\n本文\n", subbook.Find(SearchMethod.Exact, "07000").Single().Text);
    }

    [Fact]
    public void Links_into_a_long_article_lead_to_it_or_to_its_subentries()
    {
        var middle = new Anchor();
        string filler = string.Concat(Enumerable.Repeat("長い本文\n", 900));
        Article[] articles =
        [
            new("親", "⟦1F09 0002⟧" + filler + BookText.Place(middle) + filler, "親"),
            new("子", filler, "子") { Opening = "1F09 0002 1F41 0160" },
            new("次", "本文\n", "次"),
        ];
        using SubbookReader subbook = Open(Write(articles));
        Anchor[] targets = [middle, articles[1].Plus(4), articles[2], articles[1].Plus(3000), articles[0]];

        Assert.Equal("親子次親親", string.Concat(targets.Select(at => subbook.ReadEntry(at.Page, at.Offset).Heading)));
    }
}
