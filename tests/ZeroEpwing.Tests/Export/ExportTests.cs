using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

public class ExportTests : BookTest
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Json_lines_have_the_properties_of_entries(bool isClassic)
    {
        string[] lines = Encoding
            .UTF8.GetString(Export(Sample, new ExportOptions { Format = ExportFormat.JsonLines, Classic = isClassic }))
            .Split('\n');

        Assert.Equal("", lines[^1]);
        Assert.Equal(
            Read(Sample)
                .Select(entry => JsonSerializer.Serialize(entry))
                .Select(json => isClassic ? json[..json.IndexOf(",\"Kind\"", StringComparison.Ordinal)] + "}" : json)
                .Order(),
            lines[..^1].Select(line => JsonNode.Parse(line)!.ToJsonString()).Order()
        );
    }

    [Fact]
    public void A_subbook_that_cannot_be_opened_keeps_its_place_in_valid_json()
    {
        string path = Write(
            new BookPlan(new SubbookPlan(Numbered(1)), new SubbookPlan(Numbered(2)) { Directory = "SECOND" })
        );
        Truncate(Path.Combine(path, "DICT", "DATA", "HONMON"), 3);

        Assert.Equal(
            [0, 2],
            JsonNode.Parse(Export(path, new ExportOptions(), Options))!["subbooks"]!
                .AsArray()
                .Select(subbook => subbook!["entries"]!.AsArray().Count)
        );
        Assert.Single(Errors);
    }

    [Fact]
    public void An_option_that_does_not_fit_the_format_is_refused() =>
        Assert.Contains(
            "Pretty",
            Assert
                .Throws<ArgumentException>(() =>
                    Export(Sample, new ExportOptions { Format = ExportFormat.JsonLines, Pretty = true })
                )
                .Message
        );

    [Fact]
    public void A_file_is_overwritten_only_on_request()
    {
        string file = WriteOld();

        Assert.Equal(
            EpwingError.DestinationExists,
            Assert
                .Throws<EpwingException>(() => BookExporter.WriteFile(EpwingBook.Open(Sample), file, false, new()))
                .Error
        );
        AssertOnlyOld(file);
        BookExporter.WriteFile(EpwingBook.Open(Sample), file, overwrite: true, new ExportOptions());
        Assert.Equal(Export(Sample, new ExportOptions()), File.ReadAllBytes(file));
    }

    [UnixFact]
    public void A_link_or_a_device_as_the_destination_is_written_through()
    {
        string file = WriteOld();
        FileSystemInfo link = File.CreateSymbolicLink(NewPath(), file);
        OutputFile.Write(link.FullName, overwrite: true, output => output.Write("new"u8));
        OutputFile.Write("/dev/null", overwrite: true, output => output.Write("new"u8));

        Assert.Equal(("new", ""), (File.ReadAllText(file), File.ReadAllText("/dev/null")));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file()
    {
        string file = WriteOld();
        static void FillDisk(Stream output)
        {
            output.Write("half"u8);
            throw new IOException("No space left on device");
        }

        Assert.Contains(
            "No space left",
            Assert.Throws<EpwingException>(() => OutputFile.Write(file, overwrite: true, FillDisk)).Message
        );
        AssertOnlyOld(file);
    }

    [Theory]
    [InlineData(ExportFormat.Json)]
    [InlineData(ExportFormat.Yomitan)]
    public void A_cancelled_export_leaves_the_old_file(ExportFormat format)
    {
        var book = EpwingBook.Open(Write(Numbered(5000)));
        string file = WriteOld();
        using var cancellation = new CancellationTokenSource();
        var options = new ReadOptions
        {
            CancellationToken = cancellation.Token,
            OnProgress = (_, _) => cancellation.Cancel(),
        };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            BookExporter.WriteFile(book, file, overwrite: true, new ExportOptions { Format = format }, options)
        );
        AssertOnlyOld(file);
    }

    [Fact]
    public void Files_that_exist_in_a_folder_are_one_error_and_the_others_are_written()
    {
        using SubbookReader subbook = Open(Sample, Options);
        string[] files = [.. FontExporter.Write(subbook, Folder, overwrite: false)];
        File.Delete(files[2]);

        Assert.Equal([files[2]], FontExporter.Write(subbook, Folder, overwrite: false));
        Assert.Contains("this file and 5 more already exist", Assert.Single(Errors).Message);
    }

    private static void AssertOnlyOld(string file) =>
        Assert.Equal(["old"], Directory.GetFiles(Path.GetDirectoryName(file)!).Select(File.ReadAllText));

    private string WriteOld()
    {
        string file = Path.Combine(Directory.CreateDirectory(NewPath()).FullName, "out.json");
        File.WriteAllText(file, "old");
        return file;
    }
}
