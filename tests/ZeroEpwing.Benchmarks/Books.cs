using System.Text.RegularExpressions;
using ZeroEpwing.BookBuilder;

namespace ZeroEpwing.Benchmarks;

/// <summary>Makes the benchmark's books and its baseline in out/bench, unless they are there.</summary>
internal static class Books
{
    public const string Folder = "out/bench";
    public const string Plain = $"{Folder}/plain";
    public const string Large = $"{Folder}/large";
    public const string Notations = $"{Folder}/publisher";
    public const string Shelf = $"{Folder}/shelf";
    public const string Glyphs = $"{Folder}/glyphs";
    public const string Ebref = $"{Folder}/ebref";
    public const string Words = $"{Folder}/words.txt";
    public const string Queries = $"{Folder}/queries.txt";
    public const int WordCount = 20_000;

    private const string Sources = "tests/ZeroEpwing.Benchmarks";

    public static void Prepare()
    {
        if (!File.Exists("/usr/share/edict/edict") || !File.Exists("/usr/bin/time"))
        {
            throw new InvalidOperationException(
                "The benchmark needs Debian's packages: "
                    + "apt-get install edict freepwing eb-utils libeb16-dev gcc zlib1g-dev time"
            );
        }

        Directory.CreateDirectory(Folder);
        Shell.Run($"cc -O2 -o {Ebref} {Sources}/ebref.c -leb");
        Make("plain", folder => Shell.Run($"bash {Sources}/make-edict-book {folder}"));
        foreach (int level in (int[])[0, 5])
        {
            Make($"ebzip{level}", folder =>
                Shell.Run(
                    $"mkdir {folder} && ebzip -q -k -l {level} -o {folder} {Plain} && cp {Plain}/CATALOGS {folder}"
                )
            );
        }

        Make("shelf", folder => Shell.Run($"mkdir {folder}; for n in $(seq 20); do cp -r {Plain} {folder}/$n; done"));
        var font = new SubbookPlan([new Article("語", "本文\n", "語")]) { Fonts = [GlyphArt.ManyKanji(2000)] };
        Make("glyphs", folder => new BookPlan(font).Write(folder));
        Make("v4", folder => Recompress(folder, StorageKind.V4));
        Make("v6", folder => Recompress(folder, StorageKind.V6));
        using SubbookReader edict = EpwingBook.Open(Plain).OpenSubbook(0);
        EpwingEntry[] entries = [.. edict.ReadEntries()];
        Make("large", folder => WriteTenfold(folder, entries));
        Make("publisher", folder => WriteNotations(folder, entries));

        var random = new Random(1);
        string[] words =
        [
            .. random
                .GetItems(entries, WordCount)
                .Select(entry => random.GetItems(entry.Heading.TrimEnd('】').Split('【'), 1)[0]),
        ];
        File.WriteAllLines(Words, words);
        File.WriteAllLines(Queries, words.Select(word => $"exact\t{word}"));
    }

    /// <summary>Writes a book unless it is there, and returns its folder.</summary>
    public static string Make(string name, Action<string> write)
    {
        string folder = $"{Folder}/{name}";
        if (!Directory.Exists(folder))
        {
            Console.Error.WriteLine($"Making {folder}");
            Shell.Run($"rm -rf {folder}.partial");
            write($"{folder}.partial");
            Directory.Move($"{folder}.partial", folder);
        }

        return folder;
    }

    private static void Recompress(string folder, StorageKind storage)
    {
        CatalogWriter.Write(
            new BookPlan(new SubbookPlan([]) { Title = EpwingBook.Open(Plain).Titles[0], Storage = storage }),
            folder
        );
        new FileImage(Bytes.WholePages(File.ReadAllBytes($"{Plain}/EDICT/DATA/HONMON"))).Save(
            $"{folder}/DICT/DATA/HONMON2",
            storage
        );
    }

    /// <summary>Ten copies of every entry, told apart by a kana after each reading, spelling and key.</summary>
    private static void WriteTenfold(string folder, EpwingEntry[] entries)
    {
        static string Lengthen(string heading, char kana) =>
            heading.EndsWith('】') ? heading.Replace("【", $"{kana}【").Replace("】", $"{kana}】") : heading + kana;
        IEnumerable<Article> articles =
            from kana in "あかさたなはまやらわ"
            from entry in entries
            select Rewrite(entry, Lengthen(entry.Heading, kana), keyEnd: $"{kana}");
        new BookPlan(new SubbookPlan([.. articles])).Write(folder);
    }

    /// <summary>
    /// Every heading as a publisher might print it: あ‐いいく [0]【×愛育】（名）. Each line of the body is a numbered sense, and
    /// every other one has an example.
    /// </summary>
    private static void WriteNotations(string folder, EpwingEntry[] entries)
    {
        static string Adorn(string heading) =>
            heading.Split('【') is [[char first, .. string rest], string spelling]
                ? $"{first}‐{rest} [0]【×{spelling}（名）"
                : $"{heading} [1]（名）";
        static string Number(string line, int i) =>
            $"（{i + 1}）{Regex.Replace(line, @"\(\d+\) ", "")}{(i % 2 == 0 ? "「―を使う」" : "")}\n";
        static Article WithSenses(EpwingEntry entry)
        {
            Article article = Rewrite(entry, Adorn(entry.Heading));
            article.Body =
                "⟦1F09 0002⟧"
                + string.Concat(entry.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(Number));
            return article;
        }

        new BookPlan(new SubbookPlan([.. entries.Select(WithSenses)])).Write(folder);
    }

    private static Article Rewrite(EpwingEntry entry, string heading, string keyEnd = "")
    {
        static bool IsWritable(string key) => key.AsSpan().IndexOfAny("\uFFFDゔゕゖ") < 0;
        string body = "⟦1F09 0002⟧" + entry.Text[(entry.Text.IndexOf('\n') + 1)..];
        return new Article(heading, body, [.. entry.Keys.Where(IsWritable).Select(key => key + keyEnd)]);
    }
}
