using System.Buffers.Binary;
using System.Text;
using System.Xml.Linq;

namespace ZeroEpwing.Tests;

public class StarDictTests : BookTest
{
    private static readonly ExportOptions StarDict = new() { Format = ExportFormat.StarDict };

    [Fact]
    public void The_sample_is_found_by_spelling_and_reading_and_holds_every_file_that_it_names()
    {
        Dictionary dictionary = Build(Sample);
        XElement[] articles = [.. dictionary.Index.Select(record => XElement.Parse(record.Article))];
        IEnumerable<string> Values(string tag, string name) =>
            articles.SelectMany(article => article.Descendants(tag)).Select(node => node.Attribute(name)!.Value);

        Assert.Equal(["おり", "折", "織", "織り"], dictionary.KeysOf("布の織り方").Order(StringComparer.Ordinal));
        Assert.Equal(("見本小辞典", "h"), (dictionary.Info["bookname"], dictionary.Info["sametypesequence"]));
        Assert.Contains("bword://育てる", Values("a", "href"));
        Assert.Empty(Values("a", "href").Except(dictionary.Index.Select(record => "bword://" + record.Word)));
        Assert.Single(Values("audio", "src"));
        Assert.Equal(
            Values("img", "src").Concat(Values("audio", "src")).Concat(Values("link", "href")).Distinct().Order(),
            dictionary.Files.Select(file => Path.GetRelativePath(Path.Combine(Folder, "res"), file).Replace('\\', '/'))
                .Where(file => !file.StartsWith('.'))
                .Order()
        );
    }

    [Fact]
    public void Keys_are_in_the_order_of_the_format()
    {
        var random = new Random(7);
        string Ending() => new(random.GetItems("aAbBzZ0あ亜".AsSpan(), random.Next(1, 3)));
        string Lowered(string word) => word.ToLowerInvariant();
        string[] given = [.. Enumerable.Range(0, 600).Select(_ => "x" + Ending().PadLeft(random.Next(12), 'a'))];
        Dictionary dictionary = Build(Write([.. given.Select(word => new Article(word, "", word))]));
        string[] words = [.. dictionary.Index.Select(record => record.Word)];

        Assert.Equal(600, words.Length);
        Assert.Equal(words.Order(StringComparer.Ordinal).OrderBy(Lowered, StringComparer.Ordinal), words);
    }

    [Fact]
    public void A_word_over_the_limit_is_cut_between_characters_with_a_warning()
    {
        string word = "a" + new string('長', 90);

        Assert.Equal(word[..85], Build(Write(new Article(word, "", word))).Index.Single().Word);
        Assert.Contains("255 bytes", Assert.Single(Warnings));
    }

    [Fact]
    public void Text_from_the_book_and_the_title_stay_text()
    {
        Article[] articles = [new("a", "", "a"), new("R&D", "<script>", "R&D")];
        articles[0].Body = BookText.Reference("see", articles[1]) + "\n";
        Dictionary dictionary = Build(Write(articles), StarDict with { Title = "one\nwordcount=9" });

        Assert.Equal(("one wordcount=9", "2"), (dictionary.Info["bookname"], dictionary.Info["wordcount"]));
        Assert.Contains("href=\"bword://R&amp;D\"", dictionary.Index[0].Article);
        Assert.Equal("R&D<script>", XElement.Parse(dictionary.Index[1].Article).Value);
    }

    [Fact]
    public void Plain_definitions_are_text_with_no_other_files()
    {
        Dictionary dictionary = Build(Sample, StarDict with { PlainDefinitions = true });

        Assert.Equal("m", dictionary.Info["sametypesequence"]);
        Assert.Equal("あさ【朝】\n夜が明けてから昼になるまでの間。\nmorning", dictionary.Index.Single(record => record.Word == "朝").Article);
        Assert.Equal([".dict", ".idx", ".ifo", ".syn"], dictionary.Files.Select(Path.GetExtension).Order());
    }

    [Fact]
    public void An_export_that_is_stopped_leaves_nothing()
    {
        using var stop = new CancellationTokenSource();
        var options = new ReadOptions { CancellationToken = stop.Token, OnProgress = (_, _) => stop.Cancel() };

        Assert.ThrowsAny<OperationCanceledException>(() =>
            BookExporter.WriteFile(EpwingBook.Open(Sample), NewPath(".ifo"), overwrite: false, StarDict, options)
        );
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public void A_stream_or_a_name_without_ifo_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Export(Sample, StarDict));
        Assert.Contains(
            "ends in .ifo",
            Assert.Throws<EpwingException>(() =>
                BookExporter.WriteFile(EpwingBook.Open(Sample), NewPath(".zip"), overwrite: false, StarDict)
            ).Message
        );
    }

    /// <summary>Records of a key, a NUL, and some 32-bit numbers.</summary>
    private static IEnumerable<(string Key, int[] Numbers)> Records(string path, int numbers)
    {
        byte[] bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        for (int at = 0; at < bytes.Length;)
        {
            int end = Array.IndexOf(bytes, (byte)0, at);
            int NumberAt(int i) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(end + 1 + (4 * i)));
            yield return (
                new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(bytes, at, end - at),
                [.. Enumerable.Range(0, numbers).Select(NumberAt)]
            );
            at = end + 1 + (4 * numbers);
        }
    }

    private Dictionary Build(string book, ExportOptions? options = null)
    {
        string stem = Path.Combine(Folder, "辞書 1");
        options ??= StarDict;
        var files = BookExporter.WriteFiles(EpwingBook.Open(book), stem + ".ifo", overwrite: false, options, Options);
        byte[] articles = File.ReadAllBytes(stem + ".dict");
        string ArticleAt(int[] place) => Encoding.UTF8.GetString(articles, place[0], place[1]);
        var dictionary = new Dictionary(
            files,
            File.ReadLines(files[0])
                .Skip(1)
                .Select(line => line.Split('=', 2))
                .ToDictionary(pair => pair[0], pair => pair[1]),
            [.. Records(stem + ".idx", 2).Select(record => (record.Key, ArticleAt(record.Numbers)))],
            [.. Records(stem + ".syn", 1).Select(record => (record.Key, record.Numbers[0]))]
        );

        Assert.Equal($"{dictionary.Index.Length}", dictionary.Info["wordcount"]);
        Assert.Equal($"{dictionary.Synonyms.Length}", dictionary.Info.GetValueOrDefault("synwordcount", "0"));
        Assert.Equal($"{new FileInfo(stem + ".idx").Length}", dictionary.Info["idxfilesize"]);
        Assert.Empty(Errors);
        return dictionary;
    }

    private sealed record Dictionary(
        IReadOnlyList<string> Files,
        Dictionary<string, string> Info,
        (string Word, string Article)[] Index,
        (string Word, int Place)[] Synonyms
    )
    {
        public IEnumerable<string> KeysOf(string text) =>
            Index
                .Concat(Synonyms.Select(synonym => (synonym.Word, Index[synonym.Place].Article)))
                .Where(record => record.Article.Contains(text))
                .Select(record => record.Word);
    }
}
