using System.IO.Compression;
using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

public class YomitanTests : BookTest
{
    private static readonly ExportOptions Yomitan = new() { Format = ExportFormat.Yomitan };

    [Fact]
    public void The_sample_has_its_title_copyright_links_and_every_image_that_it_names()
    {
        Dictionary<string, string> files = Unzip(Export(Sample, Yomitan));
        JsonNode index = JsonNode.Parse(files["index.json"])!;
        JsonArray terms = JsonNode.Parse(files["term_bank_1.json"])!.AsArray();
        string[] Values(string name) =>
            [
                .. Nodes(terms)
                    .OfType<JsonObject>()
                    .Select(node => (string?)node[name])
                    .OfType<string>()
                    .Distinct()
                    .Order(),
            ];

        Assert.Equal(
            ("見本小辞典", 3, "ZeroEpwing sample dictionary. MIT License."),
            ((string)index["title"]!, (int)index["format"]!, (string)index["attribution"]!)
        );
        Assert.Equal(40, terms.Count);
        Assert.Equal(files.Keys.Where(name => name.Contains('/')).Order(), Values("path"));
        Assert.Equal(7, Values("path").Length);
        Assert.Contains("?query=育てる&wildcards=off&primary_reading=そだてる", Values("href").Select(Uri.UnescapeDataString));
        Assert.Contains("data-sc-content", files["styles.css"]);
        Assert.Equal("ja", (string)index["sourceLanguage"]!);
        Assert.Equal(Export(Sample, Yomitan), Export(Sample, Yomitan));
    }

    [Fact]
    public void A_large_book_is_split_into_banks()
    {
        JsonArray[] banks =
        [
            .. Unzip(Export(Write(Numbered(10_001)), Yomitan))
                .Where(file => file.Key.StartsWith("term_bank", StringComparison.Ordinal))
                .Select(bank => JsonNode.Parse(bank.Value)!.AsArray()),
        ];

        Assert.Equal(2, banks.Length);
        Assert.Equal(Enumerable.Range(1, 10_001), banks.SelectMany(bank => bank).Select(row => (int)row![6]!));
    }

    [Fact]
    public void Senses_are_nested_lists_and_lines_keep_their_marks()
    {
        string path = Write(
            new Article("親", "⟦1F09 0002⟧①（ア）意味abc。「―の例」（イ）次。\n(n) ②sense\n1.5 倍\n", "親"),
            new Article("例文", "", "例文") { Opening = "1F09 0003" },
            new Article("子", "⟦1F09 0003⟧深い\n⟦1F09 1001⟧H⟦1F06⟧2⟦1F07⟧O\n", "子") { Opening = "1F09 0002 1F41 0160" },
            new Article("次", "", "次")
        );

        Assert.Equal(
            "div.headword(span(親)) ol.senses("
                + "li(div.sense(span.number(①)) ol.senses("
                + "li(div.sense(span.number(（ア）) 意味abc。 span.example(「―の例」))) li(div.sense(span.number(（イ）) 次。)))) "
                + "li(div.sense(span.number(②) (n) sense) div(1.5 倍) div.example(例文))) "
                + "div.subentry(a(span(子))) div.1(深い) div(H span(2) O)",
            Outline(Rows(path)[0]![5]![0]!["content"]!)
        );
        JsonArray bare = Rows(path, Yomitan with { NoExamples = true, PlainDefinitions = true });
        Assert.Equal(["親", "子", "次"], bare.Select(row => (string)row![0]!));
        Assert.Equal("親\n①（ア）意味abc。（イ）次。\n(n) ②sense\n1.5 倍\n子\n深い\nH2O", (string)bare[0]![5]![0]!);

        static string Outline(JsonNode node) =>
            node switch
            {
                JsonArray items => string.Join(' ', items.Select(item => Outline(item!))),
                JsonObject tag =>
                    $"{tag["tag"]}{string.Concat(tag["data"]?.AsObject().Select(mark => $".{mark.Value}") ?? [])}({Outline(tag["content"]!)})",
                _ => (string)node!,
            };
    }

    [Fact]
    public void A_link_leads_to_the_entry_that_holds_its_target_and_a_passage_is_shown_once_where_its_link_is()
    {
        (Anchor middle, Anchor passage) = (new Anchor(), new Anchor());
        BookText links = BookText.Reference("参照", middle) + BookText.Reference("用例", passage) + "\n";
        BookText after = "⟦1F03 1F02⟧" + BookText.Place(passage) + "例文" + BookText.Reference("輪", passage) + "\n";
        BookText body = "甲" + BookText.Place(middle) + "乙\n" + after;
        string path = Write(new Article("一", links, "一"), new Article("はし【橋】", body, "橋"));
        JsonArray rows = Rows(path);
        JsonNode line = rows[0]![5]![0]!["content"]![1]!["content"]!;

        Assert.Equal(["一", "橋"], rows.Select(row => (string)row![0]!));
        Assert.Equal("?query=橋&wildcards=off&primary_reading=はし", Uri.UnescapeDataString((string)line[0]!["href"]!));
        Assert.Equal(
            [("summary", "用例"), ("div", "例文輪")],
            line[1]!["content"]!.AsArray().Select(node => ((string)node!["tag"]!, (string)node["content"]!))
        );
        Assert.Equal("一\n参照用例\n例文輪", (string)Rows(path, Yomitan with { PlainDefinitions = true })[0]![5]![0]!);
    }

    [Fact]
    public void Accents_become_pitch_data()
    {
        string path = Write(new Article("はし【箸】[1]", "（名）道具。\n", "箸"), new Article("やま【山】[2][0]", "（名）\n", "山"));

        Assert.Equal(
            ["箸 pitch はし 1", "山 pitch やま 2,0"],
            JsonNode.Parse(Unzip(Export(path, Yomitan))["term_meta_bank_1.json"])!
                .AsArray()
                .Select(row => (Row: row!, Pitches: row![2]!["pitches"]!.AsArray().Select(pitch => pitch!["position"])))
                .Select(x => $"{x.Row[0]} {x.Row[1]} {x.Row[2]!["reading"]} {string.Join(',', x.Pitches)}")
        );
    }

    [Fact]
    public void A_sound_leaves_no_caption_but_a_sentence_that_plays_one_stays()
    {
        string sentence = new('文', 30);
        BookText body = BookText.Sound(SampleArt.Chime(), "発音") + "\n" + BookText.Sound(SampleArt.Chime(), sentence);
        JsonArray rows = Rows(Write(new Article("鐘", body, "鐘")), Yomitan with { PlainDefinitions = true });

        Assert.Equal($"鐘\n{sentence}", (string)rows[0]![5]![0]!);
    }

    [Fact]
    public void A_large_picture_is_shown_small_and_one_that_cannot_be_decoded_is_left_out_with_a_warning()
    {
        BookText body =
            BookText.MonoPicture(400, 1, new byte[50])
            + BookText.MonoPicture(8, 1, [1])
            + BookText.Picture(SampleArt.Mountain()[..60], "図");
        Dictionary<string, string> files = Unzip(Export(Write(new Article("絵", body, "絵")), Yomitan, Options));
        JsonArray line = JsonNode.Parse(files["term_bank_1.json"])![0]![5]![0]!["content"]![1]!["content"]!.AsArray();

        Assert.Equal(
            [(240, null), (8, null)],
            line.Take(2).Select(image => ((int)image!["width"]!, (bool?)image["collapsed"]))
        );
        Assert.Equal("図", (string)line[2]!);
        Assert.Equal(2, files.Keys.Count(name => name.Contains("picture")));
        Assert.Contains("cannot be decoded", Assert.Single(Warnings));
    }

    [Fact]
    public void Chosen_entries_make_a_dictionary_of_just_those_under_its_own_title()
    {
        EntryLocation[] chosen =
        [
            .. Read(Sample)
                .Where(entry => entry.Heading is "いぬ【犬】" or "ねこ【猫】")
                .SelectMany(_ => new[] { 8, 0 }, (entry, by) => new EntryLocation(0, entry.Page, entry.Offset + by)),
        ];
        ExportOptions options = Yomitan with { Entries = chosen, Title = "動物 \"N5\"" };

        Assert.Equal(["犬", "猫"], Rows(Sample, options).Select(row => (string)row![0]!));
        Assert.Equal(options.Title, (string)JsonNode.Parse(Unzip(Export(Sample, options))["index.json"])!["title"]!);
    }

    [Fact]
    public void An_export_with_nothing_to_write_says_so()
    {
        Export(Write(new SubbookPlan([])), Yomitan, Options);

        Assert.Contains("nothing to write", Assert.Single(Warnings));
    }

    [Fact]
    public void A_picture_that_cannot_be_read_is_reported_and_not_named()
    {
        Dictionary<string, string> files = Unzip(
            Export(
                Write(new Article("絵", "⟦1F4D 0009 00000000000000000000 00009999 0000⟧説明⟦1F6D⟧", "絵")),
                Yomitan,
                Options
            )
        );

        Assert.DoesNotContain("img", files["term_bank_1.json"]);
        Assert.Contains("説明", files["term_bank_1.json"]);
        Assert.Single(Errors);
    }

    [Fact]
    public void The_first_spelling_scores_best_and_a_loanword_is_found_in_one_row()
    {
        string path = Write(
            new Article("おり【折り・織り】", "（名）\n", "折り"),
            new Article("コーヒー【coffee】", "（名）\n", "コーヒー"),
            new Article("ウェブ【Ｗｅｂ】", "（名）\n", "ウェブ")
        );

        Assert.Equal(
            ["折り おり 名 0", "織り おり 名 -1", "コーヒー  名 0", "coffee  名 -1", "Ｗｅｂ ウェブ 名 -1"],
            Rows(path).Select(row => $"{row![0]} {row[1]} {row[2]} {row[4]}")
        );
    }

    [Fact]
    public void An_article_and_its_subentries_link_to_each_other_and_every_tag_is_in_the_tag_bank()
    {
        const string Below = "1F09 0002 1F41 0160";
        string path = Write(
            new Article("ねこ【猫】", "（名）動物。\n", "猫"),
            new Article("猫の額", "狭い。\n", "猫の額") { Opening = Below },
            new Article("猫舌", "熱さに弱い。\n", "猫舌") { Opening = Below },
            new Article("いぬ【犬】", "（名）動物。\n", "犬")
        );
        Dictionary<string, string> files = Unzip(Export(path, Yomitan));
        JsonArray rows = JsonNode.Parse(files["term_bank_1.json"])!.AsArray();
        static string Links(JsonNode? row) =>
            string.Join(' ', Nodes(row).OfType<JsonObject>().Select(node => (string?)node["href"]).OfType<string>()
                .Select(href => Uri.UnescapeDataString(href).Split('=', '&')[1]));

        Assert.Equal(
            ["猫 名: 猫の額 猫舌", "猫の額 idiom: 猫", "猫舌 compound: 猫", "犬 名: "],
            rows.Select(row => $"{row![0]} {row[2]}: {Links(row)}")
        );
        Assert.Equal(
            ["compound", "idiom", "名"],
            JsonNode
                .Parse(files["tag_bank_1.json"])!
                .AsArray()
                .Select(tag => (string)tag![0]!)
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void An_article_for_one_kanji_is_in_the_kanji_bank_but_not_in_a_plain_dictionary()
    {
        string path = Write(
            new Article("【山】", "音：サン・セン\n訓：やま\n高い土地。\n", "山"),
            new Article("はし【箸】[1]", "（名）道具。\n", "箸")
        );

        Assert.Equal(
            """[["山","サン セン","やま","",["高い土地。"],{}]]""",
            Unzip(Export(path, Yomitan))["kanji_bank_1.json"].Replace("\n", "")
        );
        Assert.Equal(
            ["index.json", "term_bank_1.json"],
            Unzip(Export(path, Yomitan with { PlainDefinitions = true })).Keys.Order()
        );
    }

    [Fact]
    public void Many_keys_lead_to_their_word_and_do_not_copy_its_definition()
    {
        string[] keys =
        [
            "go",
            .. Enumerable.Range(0, 50).Select(i => $"form{(char)('a' + (i % 26))}{(char)('a' + (i / 26))}"),
        ];
        JsonArray rows = Rows(Write(new Article("go", "to move\n", keys)));

        Assert.Equal(51, rows.Count);
        Assert.Single(rows, row => row!.ToJsonString().Contains("to move"));
        Assert.All(rows.Skip(1), row => Assert.Equal("""[["go",["form"]]]""", row![5]!.ToJsonString()));
    }

    [Fact]
    public void A_long_passage_that_many_link_to_is_written_once_and_their_links_reach_it()
    {
        var passage = new Anchor();
        Article[] articles = Numbered(20);
        Array.ForEach(articles, article => article.Body = BookText.Reference("表", passage) + "\n");
        articles[^1].Body += "⟦1F03 1F02⟧" + BookText.Place(passage) + $"活用表\n{new string('文', 500)}\n";
        JsonArray rows = Rows(Write(articles));
        string name = $"§{passage.Page}-{passage.Offset} 活用表";

        Assert.Equal(name, (string)Assert.Single(rows, row => Nodes(row).Any(node => $"{node}".StartsWith('文')))![0]!);
        Assert.All(
            rows.Take(20),
            row =>
                Assert.Contains(
                    Nodes(row),
                    node => Uri.UnescapeDataString($"{node}").StartsWith($"?query={name}&", StringComparison.Ordinal)
                )
        );
    }

    private static JsonArray Rows(string book, ExportOptions? options = null) =>
        JsonNode.Parse(Unzip(Export(book, options ?? Yomitan))["term_bank_1.json"])!.AsArray();

    private static IEnumerable<JsonNode?> Nodes(JsonNode? node) =>
        (
            node switch
            {
                JsonArray array => array,
                JsonObject item => item.Select(pair => pair.Value),
                _ => [],
            }
        )
            .SelectMany(Nodes)
            .Prepend(node);

    private static Dictionary<string, string> Unzip(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.ToDictionary(file => file.FullName, file => new StreamReader(file.Open()).ReadToEnd());
    }
}
