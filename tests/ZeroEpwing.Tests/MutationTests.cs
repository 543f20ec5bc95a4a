using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace ZeroEpwing.Tests;

/// <summary>
/// Damages books at random. Whatever is asked of one must give results or an <see cref="EpwingException"/>, and exports
/// must stay valid. Set ZEROEPWING_MUTATIONS for a longer run; a failure names its seed.
/// </summary>
public class MutationTests : BookTest
{
    /// <summary>So many books get every task. The rest of a longer run get one each, to meet more damage.</summary>
    private const int ShortRun = 400;

    private static readonly Action<string, Random, ReadOptions>[] Tasks =
    [
        ExportInAnyFormat,
        ReadAndSearch,
        ReadWords,
        ReadMenusAndAssets,
    ];

    [Fact]
    public void A_mutated_book_gives_only_results_or_the_readers_own_exception()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("ZEROEPWING_MUTATIONS") ?? $"{ShortRun}", null);
        string[] books =
        [
            .. Enum.GetValues<StorageKind>()
                .Concat(Enumerable.Repeat(StorageKind.Plain, 6))
                .Select((storage, i) => Write(new RandomBook(i, storage, articles: 10 + (i * 4)).Plan)),
            Write(new RandomBook(1, StorageKind.Plain, articles: 30, isUtf8: true).Plan),
            Write(new RandomBook(2, StorageKind.Plain, articles: 60, isUtf8: true).Plan),
            Write(new RandomBook(3, StorageKind.V6, articles: 20, isUtf8: true).Plan),
            .. Enumerable.Range(0, PublisherBook.Count).Select(i => Write(PublisherBook.Plan(i, isUtf8: false))),
            .. Enumerable.Range(0, 6).Select(seed => Write(new LayoutBook(seed, articles: 24).Plan)),
            Write(PublisherBook.Plan(0, isUtf8: true)),
            Write(PublisherBook.Plan(2, isUtf8: true)),
            CopyOf(Sample),
            CopyOf(Fixture("media")),
            CopyOf(Fixture("eb-latin")),
            CopyOf(Fixture("eb-chinese")),
            CopyOf(Fixture("escapes")),
        ];
        Assert.All(books, book => Assert.NotEmpty(Read(book)));
        int noticed = 0;
        Parallel.For(0, books.Length, book =>
        {
            Original[] files =
            [
                .. Directory
                    .GetFiles(books[book], "*", SearchOption.AllDirectories)
                    .Order(StringComparer.Ordinal)
                    .Select(file => new Original(file, File.ReadAllBytes(file))),
            ];
            for (int seed = book; seed < count; seed += books.Length)
            {
                Interlocked.Add(ref noticed, MutateAndRead(books[book], files, seed) ? 1 : 0);
            }
        });

        Assert.InRange(noticed, count / 10, count - (count / 10));
    }

    /// <summary>Returns whether the reader noticed damage.</summary>
    private static bool MutateAndRead(string book, Original[] files, int seed)
    {
        Random random = Seeds.NewRandom(seed);
        Original file = random.Next(3) > 0 ? files.MaxBy(file => file.Bytes.Length)! : random.GetItems(files, 1)[0];
        file.Replace(Mutate(file.Bytes, file.Used, random));
        bool isNoticed = false;
        using var hang = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        try
        {
            var options = new ReadOptions
            {
                TextFormat = (TextFormat)random.Next(3),
                OnError = _ => isNoticed = true,
                CancellationToken = hang.Token,
            };
            foreach (var task in seed < ShortRun ? Tasks : random.GetItems(Tasks, 1))
            {
                task(book, random, options);
            }
        }
        catch (EpwingException)
        {
            isNoticed = true;
        }
        catch (Exception exception)
        {
            throw new InvalidOperationException($"Seed {seed} fails.", exception);
        }

        file.Replace(file.Bytes);
        return isNoticed;
    }

    private static byte[] Mutate(byte[] original, int[] used, Random random)
    {
        byte[] bytes = [.. original];
        for (int changes = 1 << random.Next(5); changes > 0; changes--)
        {
            // Headers matter most, and stand at the start of a file or a page.
            int at = Math.Min(
                bytes.Length - 1,
                random.Next(4) switch
                {
                    0 => random.Next(200),
                    1 => (random.Next(bytes.Length) / Bytes.Page * Bytes.Page) + random.Next(32),
                    _ => used[random.Next(used.Length)],
                }
            );
            byte[] junk = random.Next(7) switch
            {
                0 => [0x1F, (byte)random.Next(0x70)],
                1 => [.. Enumerable.Repeat((byte)(random.Next(2) * 0xFF), random.Next(1, 1 << random.Next(1, 12)))],
                2 => [.. original.Skip(random.Next(original.Length)).Take(64)],
                3 => [(byte)(bytes[at] ^ (1 << random.Next(8)))],
                _ => [(byte)random.Next(256)],
            };
            junk.AsSpan(0, Math.Min(junk.Length, bytes.Length - at)).CopyTo(bytes.AsSpan(at));
        }

        return random.Next(8) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    private static void ExportInAnyFormat(string path, Random random, ReadOptions options)
    {
        ExportFormat format = random.GetItems(Enum.GetValues<ExportFormat>(), 1)[0];
        var export = new ExportOptions
        {
            Format = format,
            Classic = format is ExportFormat.Json or ExportFormat.JsonLines && random.Next(3) > 0,
            Fonts = format == ExportFormat.Json,
            Positions = true,
        };
        switch (format)
        {
            case ExportFormat.StarDict:
                if (BookExporter.WriteFiles(EpwingBook.Open(path), path + ".ifo", true, export, options).Count > 0)
                {
                    Assert.Contains($"idxfilesize={new FileInfo(path + ".idx").Length}", File.ReadLines(path + ".ifo"));
                }

                break;
            case ExportFormat.Yomitan:
                using (var zip = new ZipArchive(new MemoryStream(Export(path, export, options))))
                {
                    Assert.All(
                        zip.Entries.Where(file => Path.GetExtension(file.Name) == ".json"),
                        file => JsonDocument.Parse(file.Open()).Dispose()
                    );
                }

                break;
            default:
                string json = Encoding.UTF8.GetString(Export(path, export, options));
                Assert.All(
                    json.Split('\n', StringSplitOptions.RemoveEmptyEntries),
                    line => JsonDocument.Parse(line).Dispose()
                );
                break;
        }
    }

    private static void ReadAndSearch(string path, Random random, ReadOptions options)
    {
        using SubbookReader subbook = Open(path, options);
        List<EpwingEntry> entries = [.. subbook.ReadEntries()];
        entries.ForEach(entry =>
            _ = options.TextFormat == TextFormat.Html ? XElement.Parse($"<p>{entry.Heading}{entry.Text}</p>") : null
        );
        string[] words = ["a", "x", "あ", .. entries.Take(3).SelectMany(entry => entry.Keys)];
        foreach (SearchMethod method in subbook.Describe().SearchMethods.Select(Enum.Parse<SearchMethod>))
        {
            _ = random.GetItems(words, 4).SelectMany(word => subbook.Find(method, word)).ToList();
        }
    }

    private static void ReadWords(string path, Random random, ReadOptions options)
    {
        using SubbookReader subbook = Open(path, options);
        List<string> words = [.. subbook.ReadWords().Select(word => word.Word)];
        _ = subbook.ReadSenses().ToList();
        _ = random.GetItems([.. PublisherBook.Queries, .. words.Take(7)], 4).SelectMany(subbook.FindWords).ToList();
    }

    private static void ReadMenusAndAssets(string path, Random random, ReadOptions options)
    {
        using SubbookReader subbook = Open(path, options);
        _ = subbook.ReadUsedGlyphs().Select(glyph => glyph.Draw()).ToList();
        if (random.Next(2) == 0)
        {
            _ = MediaExporter.Write(subbook, path + ".media", overwrite: true).ToList();
        }

        _ = subbook
            .ReadMenu()
            .Take(3)
            .Select(item => (subbook.ReadMenu(item.Page, item.Offset), subbook.ReadEntry(item.Page, item.Offset)))
            .ToList();
    }

    /// <summary>A file of a book before the damage.</summary>
    private sealed record Original(string Path, byte[] Bytes)
    {
        /// <summary>The positions of the bytes that are not padding.</summary>
        public int[] Used { get; } = [.. Enumerable.Range(0, Bytes.Length).Where(i => Bytes[i] != 0)];

        /// <summary>Writes in place, since file systems flush a file that is emptied and filled again.</summary>
        public void Replace(byte[] content)
        {
            Patch(Path, 0, content);
            Truncate(Path, content.Length);
        }
    }
}
