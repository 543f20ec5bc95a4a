using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

public class LargeBookTests(LargeBook book) : BookTest, IClassFixture<LargeBook>
{
    private static IEnumerable<int> Numbers => LargeBook.Numbers;

    private static IEnumerable<int> Verbs => Numbers.Where(LargeBook.IsVerb);

    [Fact]
    public void Entries_words_and_senses_come_whole_and_in_order()
    {
        using SubbookReader subbook = Open(book.Path);

        Assert.Equal(
            Numbers.Select(i => (LargeBook.Text(i), book.Articles[i].Page, book.Articles[i].Offset, true)),
            subbook
                .ReadEntries()
                .Select((entry, i) => (entry.Text, entry.Page, entry.Offset, entry.Keys.Contains(LargeBook.Word(i))))
        );
        Assert.Equal(
            Numbers.Select(i => (LargeBook.Word(i), LargeBook.Reading(i), $"{LargeBook.Accent(i)}")),
            subbook.ReadWords().Select(word => (word.Word, word.Reading, word.Accent))
        );
        Assert.Equal(
            Numbers.Select(i => (LargeBook.Meaning(i), LargeBook.Word(i) + "こと")),
            subbook
                .ReadSenses()
                .Where(sense => sense.Number == "①")
                .Select(sense => (sense.Text, sense.Examples.Single()))
        );
    }

    [Fact]
    public void Searches_look_ups_and_links_find_their_entries()
    {
        using SubbookReader subbook = Open(book.Path);

        Assert.All(
            Verbs,
            i =>
            {
                EpwingEntry entry = subbook.Find(SearchMethod.Exact, LargeBook.Word(i)).Single();
                EpwingMenuItem link = subbook.ReadReferences(entry.Page, entry.Offset).Single();
                Assert.Equal(LargeBook.Text(i), entry.Text);
                Assert.Equal(entry, subbook.Find(SearchMethod.Suffix, LargeBook.Word(i)).Single());
                Assert.Equal(LargeBook.Text(LargeBook.Target(i)), subbook.ReadEntry(link.Page, link.Offset).Text);
                Assert.Equal(LargeBook.Word(i), subbook.FindWords(LargeBook.Reading(i)[..^1] + "いた").Single().Word);
            }
        );
        Assert.Equal(
            Numbers.Select(LargeBook.Text).Where(text => text.Contains("九九")),
            subbook.Find(SearchMethod.Text, "九九").Select(entry => entry.Text)
        );
        Assert.Equal(
            Numbers.Select(LargeBook.Word).Where(word => word.Contains("葵葵")),
            subbook.FindWords("*葵葵*").Select(word => word.Word)
        );
        Assert.Empty(subbook.Book.Check().Single().Problems);
    }

    [Fact]
    public void Both_orders_of_json_have_every_text()
    {
        string lines = Encoding.UTF8.GetString(
            Export(book.Path, new ExportOptions { Format = ExportFormat.JsonLines })
        );

        Assert.Equal(
            Numbers.Select(LargeBook.Text),
            lines.TrimEnd().Split('\n').Select(line => (string)JsonNode.Parse(line)!["Text"]!)
        );
        Assert.Equal(
            Numbers.Select(LargeBook.Text).ToHashSet(),
            ClassicEntries(book.Path).Select(entry => (string)entry!["text"]!).ToHashSet()
        );
    }

    [Fact]
    public void Yomitan_has_one_term_and_one_pitch_for_each_article()
    {
        using var zip = new ZipArchive(
            new MemoryStream(Export(book.Path, new ExportOptions { Format = ExportFormat.Yomitan }))
        );
        IEnumerable<JsonNode> Rows(string bank) =>
            zip
                .Entries.Where(file => file.Name.StartsWith(bank, StringComparison.Ordinal))
                .SelectMany(file => JsonNode.Parse(file.Open())!.AsArray())!;
        JsonNode[] terms = [.. Rows("term_bank")];

        Assert.Equal(
            Numbers.Select(i => (LargeBook.Word(i), LargeBook.IsVerb(i) ? "v5" : "", i + 1)),
            terms.Select(row => ((string)row[0]!, (string)row[3]!, (int)row[6]!))
        );
        Assert.All(
            Verbs,
            i =>
                Assert.Contains(
                    $"?query={LargeBook.Word(LargeBook.Target(i))}&",
                    Uri.UnescapeDataString(terms[i][5]!.ToString()).Replace(@"\u0026", "&")
                )
        );
        Assert.Equal(
            Numbers.Select(i => (LargeBook.Word(i), LargeBook.Accent(i))),
            Rows("term_meta_bank").Select(row => ((string)row[0]!, (int)row[2]!["pitches"]![0]!["position"]!))
        );
    }

    [Fact]
    public void Every_key_of_StarDict_is_in_order_and_leads_to_its_own_article()
    {
        string stem = NewPath();
        var options = new ExportOptions { Format = ExportFormat.StarDict, PlainDefinitions = true, Inflections = true };
        BookExporter.WriteFile(EpwingBook.Open(book.Path), stem + ".ifo", overwrite: false, options);
        byte[] articles = File.ReadAllBytes(stem + ".dict");
        (string Key, int[] Numbers)[] index = [.. StarDictTests.Records(stem + ".idx", 2)];
        (string Key, int[] Numbers)[] forms = [.. StarDictTests.Records(stem + ".syn", 1)];

        Assert.Equal(
            Numbers
                .SelectMany(
                    i => new[] { LargeBook.Word(i), LargeBook.Reading(i) },
                    (i, key) => (key, LargeBook.Text(i).TrimEnd())
                )
                .OrderBy(record => record.key, StringComparer.Ordinal),
            index.Select(record =>
                (record.Key, Encoding.UTF8.GetString(articles, record.Numbers[0], record.Numbers[1]))
            )
        );
        Assert.True(forms.Length > 100 * Verbs.Count());
        Assert.DoesNotContain(
            forms.Zip(forms.Skip(1)),
            pair => string.CompareOrdinal(pair.First.Key, pair.Second.Key) > 0
        );
        Assert.DoesNotContain(forms, form => !form.Key.AsSpan().StartsWith(index[form.Numbers[0]].Key.AsSpan(0, 5)));
    }

    [Theory]
    [InlineData("-e", ".json")]
    [InlineData("--complete", ".jsonl")]
    [InlineData("--complete", ".zip")]
    [InlineData("--compress", ".ifo")]
    public void One_thread_writes_the_same_bytes_as_four(string flag, string ending)
    {
        byte[][] Written(int threads)
        {
            string folder = NewPath();
            Assert.Equal(
                (0, "", ""),
                CommandLineTests.Run([flag, book.Path, "-o", Path.Combine(folder, "book" + ending)], threads)
            );
            return [.. Directory.GetFiles(folder).Order().Select(File.ReadAllBytes)];
        }

        Assert.Equal(Written(1).Select(Convert.ToBase64String), Written(4).Select(Convert.ToBase64String));
    }
}
