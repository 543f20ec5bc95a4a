using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

/// <summary>Gives each test a folder of its own, and options that collect errors and warnings.</summary>
public abstract class BookTest : IDisposable
{
    private int _paths;

    protected BookTest() => Options = new ReadOptions { OnError = Errors.Add, OnWarning = Warnings.Add };

    protected static string Root { get; } = FindRoot();

    protected static string Sample => Path.Combine(Root, "docs", "sample");

    protected string Folder { get; } = Directory.CreateTempSubdirectory("zeroepwing-").FullName;

    protected List<EpwingException> Errors { get; } = [];

    protected List<string> Warnings { get; } = [];

    protected ReadOptions Options { get; }

    public void Dispose()
    {
        foreach (
            FileInfo file in new DirectoryInfo(Folder).EnumerateFiles(
                "*",
                new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint }
            )
        )
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static string Fixture(string name, string item = "book") =>
        Path.Combine(Root, "tests", "books", name, item);

    protected static SubbookReader Open(string path, ReadOptions? options = null) =>
        EpwingBook.Open(path).OpenSubbook(0, options);

    /// <summary>The entries of every subbook. Without options, any damage fails the test.</summary>
    protected static List<EpwingEntry> Read(string path, ReadOptions? options = null)
    {
        var book = EpwingBook.Open(path);
        List<EpwingEntry> entries = [];
        foreach (int index in book.SelectSubbooks())
        {
            using SubbookReader subbook = book.OpenSubbook(index, options);
            entries.AddRange(subbook.ReadEntries());
        }

        return entries;
    }

    protected static string[] Texts(string path, ReadOptions? options = null) =>
        [.. Read(path, options).Select(entry => entry.Text)];

    protected static byte[] Export(string path, ExportOptions export, ReadOptions? options = null)
    {
        var output = new MemoryStream();
        BookExporter.Write(EpwingBook.Open(path), output, export, options);
        return output.ToArray();
    }

    protected static JsonArray ClassicEntries(string path, ReadOptions? options = null) =>
        JsonNode.Parse(Export(path, new ExportOptions { Classic = true, Positions = true }, options))!["subbooks"]![0]![
            "entries"
        ]!.AsArray();

    /// <summary>Articles whose only key is their number.</summary>
    protected static Article[] Numbered(int count, string body = "本文\n", string opening = "1F09 0001 1F41 0100") =>
        [.. Enumerable.Range(0, count).Select(i => new Article($"語{i:D5}", body, $"語{i:D5}") { Opening = opening })];

    protected static string TextFile(string book) =>
        Directory
            .GetFiles(book, "*", SearchOption.AllDirectories)
            .Single(file => file.Contains("HONMON") || file.Contains("START"));

    protected static void Patch(string file, long position, params byte[] bytes)
    {
        using FileStream stream = File.OpenWrite(file);
        stream.Position = position;
        stream.Write(bytes);
    }

    protected static void Truncate(string file, long length)
    {
        using FileStream stream = File.OpenWrite(file);
        stream.SetLength(length);
    }

    /// <summary>The position of a component's record in the table of a plain book, and of its first page.</summary>
    protected static (int Record, int Start) Locate(string book, byte id)
    {
        byte[] bytes = File.ReadAllBytes(TextFile(book));
        int record = Enumerable.Range(1, bytes[1]).Select(i => 16 * i).First(at => bytes[at] == id);
        return (record, ((int)Fields.U32(bytes, record + 2) - 1) * Bytes.Page);
    }

    protected string NewPath(string ending = "") => Path.Combine(Folder, $"item{_paths++}{ending}");

    protected string Write(BookPlan plan) => plan.Write(NewPath());

    protected string Write(SubbookPlan plan) => Write(new BookPlan(plan) { IsEb = plan.Storage == StorageKind.SEbxa });

    protected string Write(params Article[] articles) => Write(new SubbookPlan(articles));

    /// <summary>What a body renders as, in an entry that has nothing else.</summary>
    protected string Render(BookText body, TextFormat format = TextFormat.Plain, ReadOptions? options = null)
    {
        string book = Write(new Article("", body, "鍵") { Opening = "1F02" });
        string text = Texts(book, (options ?? Options) with { TextFormat = format })[0];
        string emptyLine = new[] { "\n", "<newline>", "<div><br/></div>" }[(int)format];
        Assert.StartsWith(emptyLine, text, StringComparison.Ordinal);
        return text[emptyLine.Length..];
    }

    protected string CopyOf(string book, Func<string, string>? rename = null, string? destination = null)
    {
        destination ??= NewPath();
        foreach (string file in Directory.GetFiles(book, "*", SearchOption.AllDirectories))
        {
            string relative = Path.GetRelativePath(book, file);
            string copy = Path.Combine(destination, rename?.Invoke(relative) ?? relative);
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        return destination;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ZeroEpwing.psd1")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}

/// <summary>A test of something that Windows lacks, or allows only to administrators.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix." : null;
}
