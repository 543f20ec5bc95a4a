using System.Text.RegularExpressions;
using Xunit.Abstractions;
using ZeroEpwing.Layout;

namespace ZeroEpwing.Tests;

/// <summary>How a subbook is found to mark its articles, and that every way of reading it agrees.</summary>
public class LayoutTests(ITestOutputHelper output) : BookTest
{
    private const int Large = 3000;

    public static TheoryData<int, int> Books()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("ZEROEPWING_LAYOUTS") ?? "120", null);
        TheoryData<int, int> books = [];
        foreach (int seed in Enumerable.Range(0, count))
        {
            books.Add(seed, seed % 6 == 0 ? Large : 16);
        }

        return books;
    }

    [Fact]
    public void An_article_opens_after_a_line_that_has_only_a_picture()
    {
        Article[] articles = Numbered(8, opening: "1F41 0100");
        articles[3].Body += BookText.MonoPicture(8, 1, [1]) + "\n";
        articles[4] = new Article("無名", "本文\n") { Opening = "1F41 0100" };

        Assert.Equal(articles.Select(article => article.Heading), Read(Write(articles)).Select(entry => entry.Heading));
    }

    [Fact]
    public void The_arguments_of_an_escape_are_no_marks_wherever_a_look_back_starts()
    {
        const string Line = "文⟦1F4D 0009 0000 1F03 1F02 1F09 0001 00000001 0000⟧図⟦1F6D⟧文\n";
        Article[] articles = Numbered(3, "⟦1F09 0002⟧" + string.Concat(Enumerable.Repeat(Line, 12)));
        string path = Write(articles);

        for (long position = articles[1].Position; position < articles[2].Position - 2; position += 2)
        {
            using SubbookReader subbook = Open(path);
            Assert.Equal("語00001", subbook.ReadEntry(Pages.PageOf(position), Pages.OffsetOf(position)).Heading);
        }
    }

    [Theory]
    [MemberData(nameof(Books))]
    public void Mixed_traits_give_each_entry_its_own_lines_by_every_route(int seed, int articles)
    {
        var book = new LayoutBook(seed, articles);
        string path = Write(book.Plan);
        List<EpwingEntry> entries = Read(path, Options with { OnVerbose = output.WriteLine });

        output.WriteLine(book.Traits);
        Assert.Equal(book.Entries.Select(entry => entry.Text), entries.Select(entry => entry.Text));
        Assert.Equal(
            book.Entries.Select((entry, i) => (entry.Kind ?? entries[i].Kind, entry.Key)),
            entries.Select(entry => (entry.Kind, entry.Keys.SingleOrDefault()))
        );

        Assert.Empty(Warnings);
        Assert.Empty(Errors);

        // Each route has a reader of its own, so that it learns the layout for itself.
        using SubbookReader searched = Open(path);
        using SubbookReader referred = Open(path);
        Assert.Equal(articles == Large, searched.Source!.Files.Text.Length > SubbookLayout.SmallFileBytes);
        bool IsTried(EpwingEntry _, int i) => i < 60 || i % 37 == 0 || i > entries.Count - 20;
        foreach (EpwingEntry entry in entries.Where(IsTried).Reverse())
        {
            Assert.Equal(Summary(entry), Summary(referred.ReadEntry(entry.Page, entry.Offset)));
            Assert.All(entry.Keys, key =>
                Assert.Equal(Summary(entry), Summary(searched.Find(SearchMethod.Exact, key).Single()))
            );
        }

        Dictionary<Expected, EpwingEntry> found = book.Entries.Zip(entries).ToDictionary();
        string html = string.Concat(Texts(path, new ReadOptions { TextFormat = TextFormat.Html }));
        Assert.Equal(
            book.Links.Select(link => LinkTo(found[link.Holder], link.Target)).ToHashSet(),
            Regex.Matches(html, "href=[^>]*").Select(link => link.Value).ToHashSet()
        );
    }

    [Theory]
    [InlineData("1F09 0001 1F41 0100")]
    [InlineData("1F09 0001")]
    [InlineData("")]
    public void A_search_in_a_large_book_reads_neither_the_whole_index_nor_the_whole_text(string opening)
    {
        Article[] articles =
        [
            .. Enumerable
                .Range(0, 12_000)
                .Select(i => new Article($"{i:D5}", "本文\n", $"{i:D5}") { Opening = opening }),
        ];
        using SubbookReader subbook = Open(Write(articles));

        Assert.Equal("05000\n本文\n", subbook.Find(SearchMethod.Exact, "05000").Single().Text);
        Assert.False(subbook.Source!.Headwords.IsRead);
        Assert.Contains("from a sample", subbook.Source.Layout.Description);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(8000)]
    public void A_small_dictionary_after_a_large_one_has_its_own_articles(int count)
    {
        Article[] articles =
        [
            .. Enumerable.Range(0, count).Select(i => Entry($"{i:D5}", "1F09 0001 1F41 0100")),
            Entry("甲", "1F09 0001 1F41 0190"),
            Entry("子", "1F09 0002 1F41 0170"),
            Entry("乙", "1F09 0001 1F41 0190"),
        ];
        string path = Write(articles);
        using SubbookReader subbook = Open(path);

        string[] last = [$"{count - 1:D5}\n本文\n", "甲\n本文\n子\n本文\n", "子\n本文\n", "乙\n本文\n"];
        Assert.Equal(last[0], subbook.Find(SearchMethod.Exact, $"{count - 1:D5}").Single().Text);
        Assert.Equal(last, Texts(path)[^4..]);
    }

    [Theory]
    [InlineData("1F09 0001", "1F09 0001")]
    [InlineData("1F09 0001 1F41 0160", "1F09 0001 1F41 0190")]
    public void In_a_large_book_another_keyword_at_the_indent_of_the_articles_opens_one_too(string first, string second)
    {
        Article[] articles =
        [
            .. from i in Enumerable.Range(0, 6000)
            let opening = i % 2 == 1 ? "1F09 0001 1F41 0170" : i < 3000 ? first : second
            select Entry($"{i:D5}", opening),
        ];

        Assert.Equal(
            articles.Select(_ => "Article"),
            Read(Write(articles)).Select(entry => entry.Kind)
        );
    }

    [Theory]
    [InlineData(8)]
    [InlineData(300)]
    public void Dividers_or_a_preface_and_an_afterword_hold_no_articles(int between)
    {
        Article[] Part(string name) =>
            [
                Entry(name, "1F09 0001 1F41 0130"),
                .. Enumerable.Range(0, between).Select(i => Entry($"{name}{i}", "1F09 0001 1F41 0100")),
            ];
        Article[] articles = [.. Part("序"), .. between > 8 ? Part("中") : [], Entry("跋", "1F09 0001 1F41 0130")];

        Assert.Equal(articles.Select(article => $"{article.Heading}\n本文\n"), Texts(Write(articles)));
    }

    [Theory]
    [InlineData("⟦1F41 0170⟧○愛を売る", true)]
    [InlineData("○⟦1F41 0170⟧愛を売る", true)]
    [InlineData("⟦1F41 0100⟧― を売る", true)]
    [InlineData("⟦1F41 0100⟧○愛", false)]
    [InlineData("⟦1F41 0100⟧―【ダッシュ】", false)]
    [InlineData("⟦1F41 0170⟧-able", false)]
    [InlineData("⟦1F41 0170⟧愛を売る", false)]
    public void A_line_at_the_indent_of_the_articles_is_an_idiom_only_if_it_reads_as_one(string line, bool isIdiom)
    {
        var idiom = new Article("句", "⟦1F09 0002⟧本文\n", "句") { Line = $"⟦1F09 0001⟧{line}⟦1F61⟧\n" };

        Assert.Equal(isIdiom ? "Subentry" : "Article", Read(Write([.. Numbered(9), idiom]))[^1].Kind);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(9000)]
    public void A_second_dictionary_at_another_indent_has_its_own_articles(int count)
    {
        Article[] articles =
        [
            .. Numbered(count, "⟦1F09 0002⟧本文\n"),
            .. Enumerable.Range(0, count).Select(i => new Article($"別{i}", "⟦1F09 0003⟧本文\n", $"別{i}")
            {
                Opening = (i == 0 ? "1F03 1F02 " : "") + "1F09 0002 1F41 0190",
                IndexedAfter = i == 0 ? 4 : 0,
            }),
        ];

        Assert.Equal(articles.Select(article => $"{article.Heading}\n本文\n"), Texts(Write(articles)));
    }

    [Theory]
    [InlineData("1F41 0100", "⟦1F09 0001⟧本文\n⟦1F09 0002⟧例文\n")]
    [InlineData("1F09 0002 1F41 0100", "⟦1F09 0001⟧本文\n例文\n")]
    [InlineData("1F41 0100", "本文\n例文\n")]
    public void Where_the_text_is_no_deeper_than_the_headword_keywords_decide(string opening, string body)
    {
        Article[] articles = Numbered(20, body, opening);

        Assert.Equal(articles.Select(article => $"{article.Heading}\n本文\n例文\n"), Texts(Write(articles)));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("", false)]
    [InlineData("1F09 0001", true)]
    [InlineData("1F09 0001", false)]
    public void Without_a_word_index_the_menu_or_the_keyword_index_shows_the_articles(string indent, bool hasMenu)
    {
        Article[] articles =
        [
            .. Enumerable.Range(0, 20).Select(i => new Article($"語{i}", $"⟦{indent}⟧本文\n")
            {
                Opening = indent,
                Keywords = hasMenu ? [] : [$"語{i}"],
            }),
        ];
        BookText menu = articles.Aggregate(new BookText(""), (items, to) => items + BookText.MenuItem("項", to));

        Assert.Equal(
            articles.Select(article => ($"{article.Heading}\n本文\n", "Article")),
            Read(Write(new SubbookPlan(articles) { Menu = hasMenu ? menu : null })).Select(own => (own.Text, own.Kind))
        );
    }

    [Fact]
    public void A_book_whose_index_has_few_of_its_articles_keeps_them_all()
    {
        Article[] articles =
        [
            .. Enumerable.Range(0, 100).Select(i => new Article($"語{i}", "本文\n", i % 20 == 1 ? [$"語{i}"] : [])),
        ];

        Assert.Equal(articles.Select(article => $"{article.Heading}\n本文\n"), Texts(Write(articles)));
    }

    [Fact]
    public void An_article_with_5000_indexed_examples_is_written_out_only_twice()
    {
        Article[] articles =
        [
            Entry("親", "1F09 0001 1F41 0100"),
            .. Enumerable.Range(0, 5000).Select(i => Entry($"{i:D5}", "1F09 0003")),
        ];
        List<EpwingEntry> entries = Read(Write(articles));

        Assert.Equal(5000, entries.Count(entry => entry.Kind == "Subentry"));
        Assert.Equal("親\n本文\n" + string.Concat(entries.Skip(1).Select(entry => entry.Text)), entries[0].Text);
    }

    [Fact]
    public void A_subentry_keeps_its_own_subentries_and_ends_at_one_of_its_rank()
    {
        string[] texts = Texts(
            Write(
                Entry("親", "1F09 0001 1F41 0100"),
                Entry("子", "1F09 0002 1F41 0160"),
                Entry("孫", "1F09 0003 1F41 0170"),
                Entry("弟", "1F09 0002 1F41 0161"),
                Entry("次", "1F09 0001 1F41 0100")
            )
        );

        Assert.Equal(["親子孫弟", "子孫", "孫", "弟", "次"], texts.Select(text => text.Replace("\n本文\n", "")));
    }

    [Fact]
    public void Indexes_that_point_at_different_escapes_of_one_line_give_one_entry()
    {
        Article[] articles =
        [
            new("一", "", "いち") { Line = "⟦1F09 0001⟧" },
            Entry("壱", "1F41 0100"),
            Entry("二", "1F09 0001 1F41 0100"),
        ];
        List<EpwingEntry> entries = Read(Write(articles));

        Assert.Equal(["いち 壱", "二"], entries.Select(entry => string.Join(' ', entry.Keys)));
        Assert.Equal(articles[0].Offset, entries[0].Offset);
    }

    [Theory]
    [InlineData("⟦1F04 2361⟧\n", "⟦2362 1F61 1F05⟧\n", "b\n")]
    [InlineData("⟦1F04 2361⟧\n", "⟦2362 1F61⟧\n", "ｂ\n")]
    [InlineData("甲\n", "⟦2362 1F61 1F05⟧\n", "ｂ\n")]
    public void Half_width_goes_on_into_an_article_only_if_that_ends_it(string before, string line, string expected)
    {
        var second = new Article("b", "", "b") { Line = "⟦1F09 0001 1F41 0100⟧" + line };
        string path = Write(new Article("一", before, "一"), second);
        using SubbookReader subbook = Open(path);

        Assert.Equal(expected, Texts(path)[1]);
        Assert.Equal(expected, subbook.Find(SearchMethod.Exact, "b").Single().Text);
    }

    [Fact]
    public void The_stop_code_FFFF_reads_each_article_to_its_end_mark()
    {
        string path = Write(
            Entry("一", "1F09 0001 1F41 0100"),
            Entry("意味", "1F09 0001 1F41 0100"),
            new Article("二", "本文\n") { Opening = "1F03 1F02 1F09 0001 1F41 0100" }
        );

        Assert.Equal(
            [("一\n本文\n意味\n本文\n", "Article"), ("意味\n本文\n", "Subentry"), ("二\n本文\n", "Article")],
            Read(path, new ReadOptions { StopCode = StopCode.Parse("1F09 FFFF") })
                .Select(entry => (entry.Text, entry.Kind))
        );
    }

    [Fact]
    public void Pixels_between_two_texts_are_no_passage_but_text_after_an_end_mark_is()
    {
        byte[] pixels = new byte[3000];
        new Random(1).NextBytes(pixels);
        BookText between = "甲\n⟦1F03⟧" + BookText.Raw(pixels) + "⟦1F02⟧例文\n⟦1F03⟧補足\n⟦1F03 1F02⟧";

        Assert.Equal(
            ["一\n甲\n", "例文\n", "補足\n", "二\n乙\n"],
            Texts(Write(new Article("一", between, "一"), new Article("二", "乙\n", "二")))
        );
    }

    [Fact]
    public void A_passage_outside_the_main_text_comes_last_if_a_link_leads_there()
    {
        var further = new Blob("⟦1F02⟧奥\n⟦1F03⟧");
        var examples = new Blob("⟦1F02⟧例文\n" + BookText.Reference("続き", further) + "⟦1F03⟧");
        BookText links = BookText.Reference("用例", examples) + BookText.Reference("再", examples.Plus(8)) + "\n";
        string path = Write(new Article("一", links, "一"), new Article("二", "乙\n", "二"));
        using SubbookReader subbook = Open(path);

        Assert.Equal(["例文\n続き", "奥\n"], Read(path).Where(entry => entry.Kind == "Passage").Select(entry => entry.Text));
        Assert.Equal("例文\n続き", subbook.ReadEntry(examples.Page, 8).Text);
    }

    [Fact]
    public void A_menu_in_the_main_text_ends_with_its_article_and_an_image_menu_runs_over_its_pages()
    {
        Article[] articles = [new("一覧", "", "一覧"), new("愛", "", "愛"), new("雨", "", "雨")];
        articles[0].Body = BookText.Reference("愛", articles[1]) + "\n";
        articles[1].Body = BookText.Reference("戻る", articles[0]) + "\n";
        BookText Page(Article target) => new($"⟦1F4C 0000 1F4F {new string('0', 52)} @0 1F6F 1F6C⟧", target);
        using SubbookReader subbook = Open(
            Write(new SubbookPlan(articles) { ImageMenu = Page(articles[1]) + Page(articles[2]) })
        );

        Assert.Equal(["愛"], subbook.ReadMenu(articles[0].Page, articles[0].Offset).Select(item => item.Label));
        Assert.Equal(["愛", "雨"], subbook.ReadMenu().Select(item => subbook.ReadEntry(item.Page, item.Offset).Heading));
    }

    [Fact]
    public void The_layout_is_told_once_in_a_line()
    {
        List<string> lines = [];
        using SubbookReader subbook = Open(
            Write(
                Entry("親", "1F09 0001 1F41 0100"),
                Entry("子", "1F09 0002 1F41 0160"),
                Entry("次", "1F09 0001 1F41 0100")
            ),
            new ReadOptions { OnVerbose = lines.Add }
        );

        Assert.Equal(3, subbook.ReadEntries().Count() * subbook.Find(SearchMethod.Exact, "子").Count());
        Assert.Equal(["DICT: articles open at the indent 1F09 0001, with 1F41 0100 (from all 6 lines)."], lines);
    }

    private static Article Entry(string word, string opening) =>
        new(word, "⟦1F09 0002⟧本文\n", word) { Opening = opening };

    private static (string, string, int, int) Summary(EpwingEntry entry) =>
        (entry.Text, entry.Kind, entry.Page, entry.Offset);

    private static string LinkTo(EpwingEntry holder, Anchor target) =>
        $"href=\"#p{holder.Page}-{holder.Offset}\" data-page=\"{target.Page}\" data-offset=\"{target.Offset}\"";
}
