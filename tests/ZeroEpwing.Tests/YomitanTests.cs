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
