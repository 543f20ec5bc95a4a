namespace ZeroEpwing.Tests;

/// <summary>
/// What an export does about its file: when it leaves that alone, what it warns of, and how it names it.
/// </summary>
public class DestinationTests : BookTest
{
    [Theory]
    [InlineData(ExportFormat.Json)]
    [InlineData(ExportFormat.JsonLines)]
    [InlineData(ExportFormat.Yomitan)]
    [InlineData(ExportFormat.StarDict)]
    public void An_unreadable_book_leaves_a_good_export_as_it_was(ExportFormat format)
    {
        string book = CopyOf(Sample);
        var options = new ExportOptions { Format = format };
        string path = options.PathIn(NewPath(), "good");
        IReadOnlyList<string> files = BookExporter.WriteFiles(EpwingBook.Open(book), path, overwrite: false, options);
        byte[][] good = [.. files.Select(File.ReadAllBytes)];
        Truncate(TextFile(book), 100);

        Assert.Empty(BookExporter.WriteFiles(EpwingBook.Open(book), path, overwrite: true, options, Options));
        Assert.Equal(good, files.Select(File.ReadAllBytes));
        Assert.Equal(
            files.Count,
            Directory.GetFiles(Path.GetDirectoryName(path)!, "*", SearchOption.AllDirectories).Length
        );
        Assert.Contains("nothing could be read", Errors[^1].Message);
    }

    [Theory]
    [InlineData(".CSV", 1)]
    [InlineData(".mdx", 1)]
    [InlineData(".txt", 0)]
    [InlineData("", 0)]
    public void A_name_of_some_other_format_gets_JSON_and_a_warning(string ending, int warnings)
    {
        string path = NewPath(ending);
        BookExporter.WriteFile(EpwingBook.Open(Sample), path, overwrite: false, new ExportOptions(), Options);

        Assert.StartsWith("{", File.ReadAllText(path));
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("Export-Csv")));
    }

    [Fact]
    public void Merging_subbooks_gets_a_warning_unless_the_dictionary_is_given_a_title()
    {
        string book = Write(
            new BookPlan(new SubbookPlan(Numbered(1)) { Directory = "OTHER" }, new SubbookPlan(Numbered(1)))
        );
        Export(book, new ExportOptions { Format = ExportFormat.Yomitan, Title = "両方" }, Options);
        Export(book, new ExportOptions { Format = ExportFormat.Yomitan }, Options);

        Assert.Contains("-PerSubbook", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("Le  Petit", "Le Petit")]
    [InlineData("../A/B: C?", "A B C")]
    [InlineData("nul", "_nul")]
    [InlineData("..", "book")]
    public void A_title_becomes_a_name_that_is_safe_and_is_not_given_twice(string title, string name)
    {
        var book = EpwingBook.Open(
            Write(new BookPlan(new SubbookPlan([]) { Title = title }) { IsEb = true, Language = 1 })
        );
        var names = new ExportNames();

        Assert.Equal((name, $"{name} (2)"), (names.Take(book, 0), names.Take(book, 0)));
    }
}
