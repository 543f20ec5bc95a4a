using ZeroEpwing.BookBuilder;

namespace ZeroEpwing.Benchmarks;

/// <summary>Books of shapes that can make reading cost more than their size, each at two sizes.</summary>
internal static class Shapes
{
    private const string Line = "これは見出しについての説明である。\n";
    private const int LineBytes = 36;
    private const int HeadBytes = 22;

    private static readonly (string Name, int Articles)[] All =
    [
        ("links", 17_000),
        ("wiki", 3000),
        ("long", 400),
        ("bare", 17_000),
    ];

    public static void Measure()
    {
        List<string[]> rows = [];
        foreach ((string shape, int articles) in All)
        {
            string[] books = [.. new[] { articles, 10 * articles }.Select(count => Make(shape, count))];
            foreach (string format in (string[])["Html", "Yomitan", "StarDict"])
            {
                double[] times = Shell.Medians(
                    3,
                    [.. books.Select<string, Func<double>>(book => () => Time(book, format))]
                );
                rows.Add([$"`{shape}`, {format}", .. times.Select(Table.Seconds), $"{times[1] / times[0]:0.0}"]);
            }

            double[] read = [Lookup(books[0], articles), Lookup(books[1], 10 * articles)];
            rows.Add([
                $"`{shape}`, read by a look-up",
                .. read.Select(size => $"{size:0} KiB"),
                $"{read[1] / read[0]:0.0}",
            ]);
        }

        Table.Print(["", "the book", "ten times the book", "growth"], rows);
    }

    private static string Word(int number) =>
        string.Concat(new[] { number / 10_000, number / 100 % 100, number % 100 }.Select(Kanji));

    private static string Kanji(int number) =>
        System
            .Text.Encoding.GetEncoding("euc-jp")
            .GetString([(byte)(0xB0 + (number / 94)), (byte)(0xA1 + (number % 94))]);

    private static string Make(string shape, int count)
    {
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        return Books.Make($"{shape}{count}", folder =>
        {
            string opening = shape == "bare" ? "" : "1F09 0001 1F41 0160";
            Article[] articles =
            [
                .. Enumerable.Range(0, count).Select(i => new Article(Word(i), "", Word(i)) { Opening = opening }),
            ];
            for (int i = 0; i < count; i++)
            {
                articles[i].Body = (shape == "bare" ? "" : "⟦1F09 0002⟧") + BodyOf(shape, articles, i);
            }

            new BookPlan(new SubbookPlan(articles) { HasEndwordIndex = false }).Write(folder);
        });
    }

    private static BookText BodyOf(string shape, Article[] articles, int number)
    {
        static BookText Lines(int count) => string.Concat(Enumerable.Repeat(Line, count));
        Article Target(int link) =>
            articles[(link < 4 ? ((7 * number) + link) % 20 : (31 * number) + (977 * link)) % (number + 1)];

        return shape switch
        {
            // Every article links into the middle of the first, which has a line for each.
            "links" when number == 0 => Lines(articles.Length),
            "links" => BookText.Reference("参照", articles[0].Plus(HeadBytes + (LineBytes * number))) + Line,

            // Articles of 2 KB with 20 links each, of which a fifth lead to 20 articles of 100 KB.
            "wiki" => Enumerable
                .Range(0, 20)
                .Aggregate(new BookText(""), (links, link) => links + BookText.Reference("参照", Target(link)))
                + "\n"
                + Lines(number < 20 ? 2800 : 50),
            "long" => Lines(560),
            _ => Lines(9),
        };
    }

    /// <summary>The command line writes no HTML, so that is timed in this process.</summary>
    private static double Time(string book, string format)
    {
        if (format != "Html")
        {
            string file = $"{Books.Folder}/shape{(format == "Yomitan" ? ".zip" : ".ifo")}";
            return Shell.Time($"{Shell.Native} -o {file} {book}");
        }

        var watch = System.Diagnostics.Stopwatch.StartNew();
        Export.BookExporter.Write(
            EpwingBook.Open(book),
            Stream.Null,
            new Export.ExportOptions { Format = Export.ExportFormat.JsonLines },
            new ReadOptions { TextFormat = TextFormat.Html }
        );
        return watch.Elapsed.TotalSeconds;
    }

    /// <summary>
    /// The KiB that the system reads to open a book and look a word up, once this process has its code.
    /// </summary>
    private static double Lookup(string book, int count)
    {
        static long BytesRead() => long.Parse(File.ReadLines("/proc/self/io").First().Split(' ')[1], null);

        long before = 0;
        for (int run = 0; run < 2; run++)
        {
            before = BytesRead();
            using SubbookReader subbook = EpwingBook.Open(book).OpenSubbook(0);
            _ = subbook.Find(SearchMethod.Exact, Word(count * 9 / 10)).Single();
            _ = subbook.FindWords(Word(count * 9 / 10)).Single();
        }

        return (BytesRead() - before) / 1024.0;
    }
}
