namespace ZeroEpwing.Tests;

/// <summary>Which entries there are, and where each ends.</summary>
public class EntryTests : BookTest
{
    private const string Subentry = "1F09 0002";

    private static Article[] Nested(string subentryOpening) =>
        [
            new("親", "甲\n", "親"),
            new("子", "乙\n", "子") { Opening = subentryOpening },
            new("次", "丙\n", "次"),
            new("末", "丁\n", "末"),
        ];

    [Theory]
    [InlineData(Subentry)]
    [InlineData(Subentry + "1F41 0160")]
    public void An_article_keeps_its_subentry_and_that_stops_at_the_next_article(string opening) =>
        Assert.Equal(["親\n甲\n子\n乙\n", "子\n乙\n", "次\n丙\n", "末\n丁\n"], Texts(Write(Nested(opening))));

    [Fact]
    public void An_entry_keeps_its_strings_after_its_reader_has_gone_on_and_been_closed()
    {
        Article[] articles = Numbered(3000);

        List<EpwingEntry> entries = Read(Write(articles));

        Assert.Equal(articles.Select(article => article.Heading), entries.Select(entry => entry.Heading));
        Assert.Equal(articles.SelectMany(article => article.Keys), entries.SelectMany(entry => entry.Keys));
        Assert.All(entries, entry => Assert.StartsWith($"{entry.Heading}\n", entry.Text));
    }

    [Fact]
    public void A_long_entry_decodes_its_text_once()
    {
        EpwingEntry entry = Read(Write(new Article("語", new string('長', 2000), "語"))).Single();

        Assert.Same(entry.Text, entry.Text);
        Assert.Equal(2002, entry.Text.Length);
    }

    [Fact]
    public void A_search_hit_and_a_position_end_where_the_listed_entry_does()
    {
        Article[] articles = [.. Nested(Subentry), .. Numbered(6000)];
        using SubbookReader subbook = Open(Write(articles));

        Assert.Equal("子\n乙\n", subbook.Find(SearchMethod.Exact, "子").Single().Text);
        Assert.Equal("子\n乙\n", subbook.ReadEntry(articles[1].Page, articles[1].Offset).Text);
    }

    [Fact]
    public void Front_matter_with_a_keyword_of_its_own_does_not_mislead_a_search()
    {
        using SubbookReader subbook = Open(
            Write([new Article("序", "前書き\n") { Opening = "1F41 0999" }, .. Nested(Subentry), .. Numbered(6000)])
        );

        Assert.Equal("子\n乙\n", subbook.Find(SearchMethod.Exact, "子").Single().Text);
    }

    [Fact]
    public void Without_keywords_each_entry_ends_at_the_next()
    {
        string path = Write(Numbered(3, opening: "1F09 0001"));
        using SubbookReader subbook = Open(path);

        Assert.Equal(["語00000\n本文\n", "語00001\n本文\n", "語00002\n本文\n"], Texts(path));
        Assert.Equal("語00001\n本文\n", subbook.Find(SearchMethod.Exact, "語00001").Single().Text);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Articles_that_no_index_has_come_with_their_keyword_and_no_keys(bool listsMainText)
    {
        Article[] articles =
        [
            new("前", "甲\n"),
            new("中", "乙\n", "なか"),
            new("間", "丙\n"),
            new("後", "丁\n", "あと"),
            new("末", "戊\n"),
        ];
        List<EpwingEntry> entries = Read(Write(new SubbookPlan(articles) { ListsMainText = listsMainText }));

        Assert.Equal(
            articles.Select(article => (article.Heading, article.Offset, article.Keys.Count)),
            entries.Select(entry => (entry.Heading, entry.Offset, entry.Keys.Count))
        );
        Assert.Equal("末\n戊\n", entries[^1].Text);
    }

    [Fact]
    public void A_book_without_an_index_has_an_entry_for_each_keyword() =>
        Assert.Equal(["一\n甲\n", "二\n乙\n"], Texts(Write(new Article("一", "甲\n"), new Article("二", "乙\n"))));

    [Fact]
    public void Text_with_neither_index_nor_keyword_is_cut_by_its_indents()
    {
        Article[] Articles(string opening) =>
            [new("一", "甲\n") { Opening = opening }, new("二", "乙\n") { Opening = opening }];

        Assert.Equal(["一\n甲\n", "二\n乙\n"], Texts(Write(Articles("1F09 0001"))));
        Assert.Equal(["一\n甲\n二\n乙\n"], Texts(Write(Articles(""))));
    }

    [Fact]
    public void An_index_that_points_just_past_an_opener_gives_no_second_entry()
    {
        Article[] articles = [new("一", "甲\n⟦1F41 0100⟧", "一"), new("二", "乙\n", "二") { Opening = "" }];

        Assert.Equal(["一\n甲\n", "二\n乙\n"], Texts(Write(articles)));
    }

    [Fact]
    public void A_stop_code_overrides_the_appendix_and_that_overrides_the_rule()
    {
        string path = Write(Nested(Subentry));
        var options = new ReadOptions { Appendix = Appendix.Open(AppendixWriter.Write(NewPath(), Subentry)) };

        Assert.Equal("親\n甲\n", Texts(path, options)[0]);
        Assert.Equal("親\n甲\n子\n乙\n", Texts(path, options with { StopCode = StopCode.Parse("1F09 0001") })[0]);
    }

    [Fact]
    public void A_stop_code_that_never_comes_is_reported_and_loses_nothing()
    {
        string[] texts = Texts(
            Write(Numbered(12_000)),
            Options with
            {
                StopCode = StopCode.Parse("1F09 0777"),
            }
        );

        Assert.Equal(Enumerable.Range(0, 12_000).Select(i => $"語{i:D5}\n本文\n"), texts);
        Assert.Contains("no line has the stop code", Assert.Single(Warnings));
        Assert.Empty(Errors);
    }

    [Theory]
    [InlineData("1F090001")]
    [InlineData("1f09 0001")]
    [InlineData("0x1F09,0x0001")]
    [InlineData("0x1f09 1")]
    public void A_stop_code_is_read_in_any_spelling(string text) =>
        Assert.Equal(0x1F090001u, StopCode.Parse(text).Value);

    [Theory]
    [InlineData("")]
    [InlineData("1F09")]
    [InlineData("1F0A 0001")]
    [InlineData("1F09 00001")]
    public void Anything_else_is_not_a_stop_code(string text) =>
        Assert.Throws<FormatException>(() => StopCode.Parse(text));

    [Fact]
    public void An_entry_with_a_hundred_keys_is_one_entry_with_each_key_once()
    {
        string[] keys = [.. Enumerable.Range(0, 100).Select(i => $"鍵{i:D3}")];

        Assert.Equal(keys, Assert.Single(Read(Write(new Article("語", "甲\n", [.. keys, .. keys])))).Keys);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(false, false)]
    public void A_book_without_component_00_or_an_end_mark_reads_to_its_end(bool listsMainText, bool hasEndMark)
    {
        // The menu's pages come straight after the text.
        string[] texts = Texts(
            Write(
                new SubbookPlan(Numbered(200))
                {
                    ListsMainText = listsMainText,
                    HasEndMark = hasEndMark,
                    Menu = "目次",
                }
            )
        );

        Assert.Equal((200, "語00199\n本文\n"), (texts.Length, texts[^1]));
    }

    [Fact]
    public void A_page_count_that_is_too_low_cuts_no_entry()
    {
        string path = Write(Numbered(200));
        string[] whole = Texts(path);
        Patch(TextFile(path), Locate(path, 0x00).Record + 6, 0, 0, 0, 1);

        Assert.Equal(whole, Texts(path));
    }

    [Fact]
    public void A_reference_to_the_keyword_after_the_indent_still_gives_headings_and_keys()
    {
        Article[] articles = [new("見出し", "甲\n", "鍵"), new("次", "乙\n", "次")];
        using SubbookReader subbook = Open(Write(articles));

        Assert.Equal(["鍵"], subbook.ReadEntry(articles[0].Page, articles[0].Offset + 4).Keys);
        Assert.Equal(
            EpwingError.InvalidPosition,
            Assert.Throws<EpwingException>(() => subbook.ReadEntry(9999, 0)).Error
        );
    }

    [Fact]
    public void A_menu_leads_to_submenus_and_those_to_entries()
    {
        using SubbookReader subbook = Open(Sample);
        EpwingMenuItem places = subbook.ReadMenu().Single(item => item.Label == "地名");

        Assert.Equal(
            ["とうきょう【東京】", "ふじさん【富士山】"],
            subbook
                .ReadMenu(places.Page, places.Offset)
                .Select(item => subbook.ReadEntry(item.Page, item.Offset).Heading)
        );
    }

    [Fact]
    public void Taking_the_first_entry_decodes_only_the_start_of_the_text()
    {
        using SubbookReader subbook = Open(Write(Numbered(20_000, new string('本', 100) + "⟦287E⟧\n")));
        var log = new ProblemLog();

        _ = subbook.ReadBatches(isClassic: false, withKeys: true, log).First();

        // Each entry that is decoded warns of its empty cell.
        Assert.Matches(@"occurs (\d{1,3}|1,\d{3}) times", log.Drain().Single().Summarize().Message);
    }

    [Fact]
    public void Cancelling_stops_a_read()
    {
        using var cancellation = new CancellationTokenSource();
        using SubbookReader subbook = Open(
            Write(Numbered(5000)),
            new ReadOptions { CancellationToken = cancellation.Token, OnProgress = (_, _) => cancellation.Cancel() }
        );

        Assert.ThrowsAny<OperationCanceledException>(() => subbook.ReadEntries().Count());
    }
}
