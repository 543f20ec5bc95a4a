using System.Text.Json;

namespace ZeroEpwing.Tests;

/// <summary>
/// Holds the reader against the books in tests/books, which another writer made, and against what libeb and zero-epwing
/// read in them.
/// </summary>
public class FixtureTests : BookTest
{
    [Theory]
    [InlineData("dictionary-v6")]
    [InlineData("eb-chinese")]
    [InlineData("eb-latin")]
    [InlineData("eb-sebxa")]
    [InlineData("escapes")]
    [InlineData("media")]
    [InlineData("subentries")]
    [InlineData("vendor-characters")]
    public void Entries_are_those_that_were_put_in(string name)
    {
        Truth[] truths = Lines<Truth>(Fixture(name, "truth.jsonl"));
        List<EpwingEntry> entries = Read(Fixture(name)).FindAll(entry => entry.Kind != "Passage");

        Assert.Equal(
            truths.Select(truth => (truth.Subbook, truth.Page, truth.Offset)),
            entries.Select(entry => (entry.SubbookIndex, entry.Page, entry.Offset))
        );
        Assert.All(truths.Zip(entries), pair =>
        {
            Assert.Equal(pair.First.Text ?? pair.Second.Text, pair.Second.Text);
            Assert.Empty(pair.First.Headings.Except(pair.Second.Headings));
            Assert.Empty((pair.First.Words ?? []).Except(pair.Second.Keys, StringComparer.OrdinalIgnoreCase));
        });
    }

    [Theory]
    [InlineData("dictionary-v6")]
    [InlineData("eb-latin")]
    [InlineData("eb-sebxa")]
    public void Searches_find_what_libeb_finds(string name)
    {
        using SubbookReader subbook = Open(Fixture(name));

        Assert.All(Lines<Query>(Fixture(name, "search.jsonl")), query =>
            Assert.Equal(
                query.Hits.Select(hit => (hit[0], hit[1])),
                subbook
                    .Find(Enum.Parse<SearchMethod>(query.Method, ignoreCase: true), query.Words)
                    .Select(entry => (entry.Page, entry.Offset))
                    .Order()
            )
        );
    }

    [Theory]
    [InlineData("escapes", "entries.json")]
    [InlineData("escapes", "markup.json")]
    [InlineData("subentries", "entries.json")]
    [InlineData("eb-sebxa", "fonts.json")]
    public void Classic_json_is_that_of_zero_epwing(string name, string dump)
    {
        (bool isMarkup, bool isFonts) = (dump == "markup.json", dump == "fonts.json");
        var export = new ExportOptions
        {
            Classic = true,
            Positions = isMarkup,
            Pretty = isMarkup,
            Fonts = isFonts,
            NoEntries = isFonts,
        };

        Assert.Equal(
            File.ReadAllBytes(Fixture(name, $"zero-epwing/{dump}")),
            Export(
                Fixture(name),
                export,
                new ReadOptions { TextFormat = isMarkup ? TextFormat.Markup : TextFormat.Plain }
            )
        );
    }

    [Fact]
    public void Media_comes_out_as_it_was_put_in()
    {
        using SubbookReader subbook = Open(Fixture("media"));
        byte[][] written = [.. MediaExporter.Write(subbook, Folder, overwrite: false).Select(File.ReadAllBytes)];

        Assert.Equal(5, written.Length);
        Assert.All(
            Directory.GetFiles(Fixture("media", "files")).Where(file => Path.GetExtension(file) != ".pbm"),
            file => Assert.Contains(File.ReadAllBytes(file), written)
        );
    }

    [Fact]
    public void The_sample_in_docs_is_what_the_builder_makes()
    {
        static IEnumerable<(string, string)> Files(string book) =>
            Directory
                .GetFiles(book, "*", SearchOption.AllDirectories)
                .Select(file => (Path.GetRelativePath(book, file), Convert.ToHexString(File.ReadAllBytes(file))))
                .Order();

        Assert.Equal(Files(SampleBook.Write(NewPath())), Files(Sample));
    }

    private static T[] Lines<T>(string path) =>
        [.. File.ReadLines(path).Select(line => JsonSerializer.Deserialize<T>(line, JsonSerializerOptions.Web)!)];

    private sealed record Truth(int Subbook, int Page, int Offset, string[] Headings, string? Text, string[]? Words);

    private sealed record Query(string Method, string[] Words, int[][] Hits);
}
