using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ZeroEpwing.Export.StarDict;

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
        Assert.Single(Values("audio", "src").Distinct());
        Assert.Equal("ja-ja", dictionary.Info["lang"]);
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
        Assert.Equal([".dict", ".idx", ".ifo"], dictionary.Files.Select(Path.GetExtension).Order());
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

    [Fact]
    public void A_reading_is_a_headword_so_that_it_brings_only_its_own_articles()
    {
        Dictionary dictionary = Build(Write(new Article("はし【端】", "甲\n", "はし"), new Article("はた【端】", "乙\n", "はた")));

        Assert.Empty(dictionary.Synonyms);
        Assert.Contains("甲", Assert.Single(dictionary.Index, record => record.Word == "はし").Article);
    }

    [Fact]
    public void A_link_spells_its_word_as_readers_decode_it()
    {
        Article[] articles = [new("a", "", "a"), new("o'clock", "", "o'clock"), new("C#", "", "C#")];
        articles[0].Body = BookText.Reference("1", articles[1]) + BookText.Reference("2", articles[2]) + "\n";
        string article = Build(Write(articles)).Index[0].Article;

        Assert.Contains("bword://o&apos;clock", article);
        Assert.Contains("bword://C%23", article);
    }

    [Theory]
    [InlineData("た・べる【食べる】", "（動バ下一）", "食べた たべない 食べられた 食べています 食べさせられる", "食べった 食べります")]
    [InlineData("か・く【書く】", "（動カ五）", "書いた かきます 書かなかった 書ける 書こう", "書た 書きた")]
    [InlineData("い・く【行く】", "（動カ五）", "行った 行って 行かない", "行きた")]
    [InlineData("たか・い【高い】", "（形）", "高く 高かった 高くない 高ければ", "高いた")]
    [InlineData("stop", "v. to halt", "stops stopped stopping", "stoped stopper")]
    [InlineData("city", "n. a town", "cities", "citys citied")]
    [InlineData("take off", "v. to leave", "takes_off took_off taking_off", "take_offs")]
    [InlineData("big", "adj. large", "bigger biggest", "bigs")]
    public void Inflected_forms_are_synonyms_when_they_are_asked_for(
        string heading,
        string label,
        string forms,
        string wrong
    )
    {
        string book = Write(new Article(heading, label + "\n", heading.Split('【')[0].Replace("・", "")));
        string[] synonyms =
        [
            .. Build(book, StarDict with { Inflections = true })
                .Synonyms.Select(synonym => synonym.Word.Replace(' ', '_')),
        ];

        Assert.Empty(forms.Split(' ').Except(synonyms));
        Assert.Empty(wrong.Split(' ').Intersect(synonyms));
        Assert.Empty(Build(book).Synonyms);
    }

    [Fact]
    public void Packed_articles_are_a_gzip_file_whose_chunks_unpack_alone_and_they_replace_the_plain_ones()
    {
        var book = EpwingBook.Open(Write(Numbered(3000)));
        string stem = NewPath();
        BookExporter.WriteFile(book, stem + ".ifo", overwrite: false, StarDict);
        byte[] plain = File.ReadAllBytes(stem + ".dict");
        BookExporter.WriteFile(book, stem + ".ifo", overwrite: true, StarDict with { Compress = true });
        byte[] packed = File.ReadAllBytes(stem + ".dict.dz");
        int Field(int at) => BitConverter.ToUInt16(packed, at);
        (int chunk, int count) = (Field(18), Field(20));
        int third = 12 + Field(10) + Field(22) + Field(24);
        byte[] start = new byte[100];
        new DeflateStream(new MemoryStream(packed[third..]), CompressionMode.Decompress).ReadExactly(start);
        var whole = new MemoryStream();
        new GZipStream(new MemoryStream(packed), CompressionMode.Decompress).CopyTo(whole);

        Assert.Equal(plain, whole.ToArray());
        Assert.Equal((plain.Length + chunk - 1) / chunk, count);
        Assert.Equal(plain[(2 * chunk)..][..100], start);
        Assert.True(packed.Length < plain.Length / 4);
        Assert.False(File.Exists(stem + ".dict"));
    }

    [Fact]
    public void A_dictionary_that_will_be_too_large_is_refused_long_before_it_is()
    {
        int reached = 0;
        var options = new ReadOptions { OnProgress = (_, done) => reached = done };
        using SubbookReader subbook = Open(Write(Numbered(20_000, new string('文', 100) + "\n")), options);

        var refusal = Assert.Throws<EpwingException>(() =>
            OutputSet.Write(NewPath(".ifo"), overwrite: false, files =>
            {
                using var writer = new StarDictWriter(files, "x.ifo", StarDict, options) { LargestArticles = 4 << 20 };
                writer.Write(subbook, new ProblemLog());
            })
        );

        Assert.Contains("-PerSubbook", refusal.Message);
        Assert.InRange(reached, 0, 30);
    }

    /// <summary>Records of a key, a NUL, and some 32-bit numbers.</summary>
    internal static IEnumerable<(string Key, int[] Numbers)> Records(string path, int numbers)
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
        var files = BookExporter.WriteFiles(EpwingBook.Open(book), stem + ".ifo", overwrite: true, options, Options);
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
