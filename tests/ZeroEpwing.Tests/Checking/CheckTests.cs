using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

/// <summary>The report on a book, and the warning that its cutting is in doubt.</summary>
public class CheckTests : BookTest
{
    [Fact]
    public void The_sample_is_sound_and_its_report_has_its_counts_and_no_path()
    {
        EpwingReport report = Check(Sample, Options with { GaijiMap = GaijiMap.From([new("w_45345", "❶")]) });
        List<EpwingEntry> entries = Read(Sample);
        var json = new MemoryStream();
        ReportExporter.Write([report], json);
        JsonObject written = JsonNode.Parse(json.ToArray())![0]!.AsObject();

        Assert.True(report.IsSound);
        Assert.Equal(entries.Count(entry => entry.Kind == "Article"), report.Articles);
        Assert.Equal(entries.Count(entry => entry.Kind == "Subentry"), report.Subentries);
        Assert.Equal(entries.Sum(entry => entry.Keys.Count), report.Keys);
        Assert.Equal((6, 1, 2), (report.GaijiUsed, report.GaijiMapped, report.Media));
        Assert.StartsWith("articles open at the indent 1F09 0001", report.Layout);
        Assert.Equal(typeof(EpwingReport).GetProperties().Select(own => own.Name), written.Select(own => own.Key));
        Assert.DoesNotContain("docs", written.ToJsonString());
    }

    [Fact]
    public void Damage_is_a_problem_and_then_an_error()
    {
        string path = Write(Numbered(2000));
        Patch(TextFile(path), Locate(path, 0x91).Start + (3 * Bytes.Page) + 2, 0xFF, 0xFF);

        Assert.Matches("^An index p.*, in HONMON: \\d+, first at page \\d+, offset 0. Copy", Check(path).Problems[0]);
        Assert.NotEmpty(Errors);
    }

    [Fact]
    public void A_subbook_that_cannot_be_opened_gets_a_report_too()
    {
        string path = Write(Numbered(10));
        Truncate(TextFile(path), 8);
        EpwingReport report = Check(path);

        Assert.Equal((false, 0), (report.IsSound, report.Articles));
        Assert.DoesNotContain(path, Assert.Single(report.Problems));
        Assert.Single(Errors);
    }

    [Fact]
    public void Keys_that_are_out_of_order_do_not_find_their_entries()
    {
        string path = Write(Numbered(10));
        Patch(TextFile(path), Locate(path, 0x91).Start + 5, 0x74);

        Assert.Matches(
            "^Keys that do not find their entry: 9, first at page 2, offset ",
            Assert.Single(Check(path).Problems)
        );
    }

    [Theory]
    [InlineData("00009999 0000")]
    [InlineData("00000004 0100")]
    [InlineData("00000002 1500")]
    public void A_link_outside_the_file_or_into_an_index_or_into_padding_leads_nowhere(string target)
    {
        EpwingReport report = Check(Write(new Article("一", $"⟦1F42⟧先⟦1F62 {target}⟧\n", "一")));

        Assert.StartsWith("Links that lead nowhere: 1, first at page 2, offset 16.", Assert.Single(report.Problems));
    }

    [Fact]
    public void An_article_with_no_word_is_a_problem_until_its_gaiji_is_mapped()
    {
        string path = Write(new Article("一", "甲\n", "一"), new Article("⟦B121⟧", "乙\n"));

        Assert.StartsWith("Articles with no word that can be typed: 1,", Assert.Single(Check(path).Problems));
        Assert.True(Check(path, Options with { GaijiMap = GaijiMap.From([new("w_45345", "鷗")]) }).IsSound);
    }

    [Fact]
    public void A_picture_that_cannot_be_decoded_is_a_problem_and_an_unknown_escape_is_only_counted()
    {
        EpwingReport report = Check(
            Write(new Article("一", "⟦1F2A 1F2A⟧" + BookText.Picture([.. "BMx"u8]) + "\n", "一"))
        );

        Assert.StartsWith("Pictures, sounds or movies that cannot be decoded: 1,", Assert.Single(report.Problems));
        Assert.Equal(["1F2A: 2"], report.UnknownEscapes);
    }

    [Theory]
    [InlineData(200, "1F09 FFFF", "99% of the indexed entries are subentries of a few articles")]
    [InlineData(12, "1F09 FFFF", "91% of the indexed entries are subentries, but not indented")]
    [InlineData(12, "1F09 0002", "91% of the indexed entries are subentries, but not indented")]
    [InlineData(12, "1F41 0999", "no line has the stop code")]
    public void A_wrong_stop_code_gets_one_warning_in_a_read_an_export_and_a_check(
        int count,
        string code,
        string reason
    )
    {
        string path = Write(Numbered(count, "⟦1F09 0002⟧本文\n"));
        ReadOptions options = Options with { StopCode = StopCode.Parse(code) };
        Read(path, options);
        Export(path, new ExportOptions { Format = ExportFormat.Yomitan }, options);
        EpwingReport report = Check(path, options);

        Assert.Equal(
            3,
            Warnings.Count(warning => warning.Contains(reason) && warning.Contains("Leave the stop code out"))
        );
        Assert.Contains(report.Problems, problem => problem.Contains(reason));
    }

    [Fact]
    public void Articles_without_text_and_one_that_holds_most_of_the_book_are_in_doubt()
    {
        Read(Write(Numbered(40, "⟦1F09 0001⟧本文\n")), Options with { StopCode = StopCode.Parse("1F09 0001") });
        Read(Write([.. Numbered(40), new Article("長", string.Concat(Enumerable.Repeat("長い本文\n", 9000)))]), Options);

        Assert.Collection(
            Warnings,
            first => Assert.Contains("about 100% of the articles have no text", first),
            second => Assert.Matches("one entry holds 9\\d% of the text .* -StopCode", second)
        );
    }

    private EpwingReport Check(string path, ReadOptions? options = null) =>
        EpwingBook.Open(path).Check(options: options ?? Options).Single();
}
