using System.IO.Compression;
using System.Text.Json.Nodes;
using ZeroEpwing.Export.Yomitan;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Tests;

public class YomitanTests : BookTest
{
    private static readonly ExportOptions Yomitan = new() { Format = ExportFormat.Yomitan };

    /// <summary>Several headings or keys are separated by |. The index folds everything.</summary>
    [Theory]
    [InlineData("そだ・てる【育てる】", "そたてる|育てる", "育てる/そだてる")]
    [InlineData("あい‐いく【愛育】", "", "愛育/あいいく")]
    [InlineData("おり【織(り)・折】", "おり|織り|織|折", "織り/おり 織/おり 折/おり")]
    [InlineData(
        "とり‐あつかい【取（り）扱（い）】",
        "",
        "取り扱い/とりあつかい 取扱い/とりあつかい 取り扱/とりあつかい 取扱/とりあつかい"
    )]
    [InlineData("あいさつ【×挨×拶】", "", "挨拶/あいさつ")]
    [InlineData("まるばつ【○×】", "", "○×/まるばつ")]
    [InlineData("がっ‐こう〔ガクカウ〕【学校】", "かつこう", "学校/がっこう")]
    [InlineData("あい２【愛】〔名〕", "", "愛/あい")]
    [InlineData("ああ（感）", "", "ああ/")]
    [InlineData("コーヒー【coffee】", "こおひい", "コーヒー/ coffee/コーヒー")]
    [InlineData("ジョン・スミス", "しよんすみす", "ジョン・スミス/ ジョンスミス/")]
    [InlineData("なかぐろ【中・黒】", "中黒", "中・黒/なかぐろ")]
    [InlineData("愛育【あいいく】", "", "愛育/あいいく")]
    [InlineData("イセット【或痴】|或痴|dit", "", "或痴/イセット dit/")]
    [InlineData("がっこう|学校", "かつこう|学校", "学校/がっこう")]
    [InlineData("学校", "かつこう|学校", "学校/")]
    [InlineData("学校", "がっこう|学校", "学校/がっこう")]
    [InlineData("かわ【川】", "かわ|川|河", "川/かわ 河/かわ")]
    [InlineData("ティーシャツ【Ｔシャツ】", "4シャツ", "Ｔシャツ/ティーシャツ")]
    [InlineData("おう【{{w_45345}}】", "おう", "おう/")]
    [InlineData("ice cream 2", "ICE CREAM", "ice cream/")]
    [InlineData("B52", "B52", "B52/")]
    [InlineData("{{w_45345}}", "", "{{w_45345}}/")]
    public void Terms_come_from_headings_and_keys_and_never_show_a_folded_reading(
        string headings,
        string keys,
        string terms
    ) =>
        Assert.Equal(
            terms,
            string.Join(
                ' ',
                new TermFinder([KeyFolding.Everything])
                    .Find(headings.Split('|'), keys.Split('|', StringSplitOptions.RemoveEmptyEntries))
                    .Select(term => $"{term.Word}/{term.Reading}")
            )
        );

    [Fact]
    public void The_key_of_an_index_that_folds_no_sound_is_a_reading() =>
        Assert.Equal(
            [new Term("山", "やま")],
            new TermFinder([new KeyFolding(0x415554, DeletesSpaces: true)]).Find(["山"], ["やま", "山"])
        );

    [Theory]
    [InlineData("食べる", "たべる", "v1 v5")]
    [InlineData("見る", "", "v1 v5")]
    [InlineData("取る", "とる", "v5")]
    [InlineData("書く", "かく", "v5")]
    [InlineData("勉強する", "べんきょうする", "vs v5")]
    [InlineData("来る", "くる", "vk")]
    [InlineData("論ずる", "ろんずる", "vz v5")]
    [InlineData("高い", "たかい", "adj-i")]
    [InlineData("学校", "がっこう", "")]
    [InlineData("バス", "", "")]
    public void Rules_follow_from_the_ending(string word, string reading, string rules) =>
        Assert.Equal(rules, Inflection.RulesOf(new Term(word, reading)));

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
        Assert.Equal(39, terms.Count);
        Assert.Equal(files.Keys.Where(name => Path.GetExtension(name) != ".json").Order(), Values("path"));
        Assert.Equal(7, Values("path").Length);
        Assert.Contains($"?query={Uri.EscapeDataString("育てる")}&wildcards=off", Values("href"));
        Assert.Equal(Export(Sample, Yomitan), Export(Sample, Yomitan));
    }

    [Fact]
    public void A_large_book_is_split_into_banks()
    {
        Dictionary<string, string> files = Unzip(Export(Write(Numbered(10_001)), Yomitan));

        Assert.Equal(
            [10_000, 1],
            files
                .Where(file => file.Key.StartsWith("term_bank", StringComparison.Ordinal))
                .Select(bank => JsonNode.Parse(bank.Value)!.AsArray().Count)
        );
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
