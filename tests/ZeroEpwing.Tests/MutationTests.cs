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
    [Fact]
    public void A_mutated_book_gives_only_results_or_the_readers_own_exception()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("ZEROEPWING_MUTATIONS") ?? "400", null);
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
            for (int seed = book; seed < count; seed += books.Length)
            {
                Interlocked.Add(ref noticed, MutateAndRead(books[book], seed) ? 1 : 0);
            }
        });

        Assert.InRange(noticed, count / 10, count - (count / 10));
    }

    /// <summary>Returns whether the reader noticed damage.</summary>
    private static bool MutateAndRead(string book, int seed)
    {
        var random = new Random(seed);
        string file =
            random.Next(3) > 0
                ? Directory.GetFiles(book, "*", SearchOption.AllDirectories).MaxBy(path => new FileInfo(path).Length)!
                : random.GetItems([.. Directory.GetFiles(book, "*", SearchOption.AllDirectories).Order()], 1)[0];
        byte[] original = File.ReadAllBytes(file);
        File.WriteAllBytes(file, Mutate(original, random));
        bool isNoticed = false;
        using var hang = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        try
        {
            ReadEverything(
                book,
                random,
                new ReadOptions
                {
                    TextFormat = (TextFormat)random.Next(3),
                    OnError = _ => isNoticed = true,
                    CancellationToken = hang.Token,
                }
            );
        }
        catch (EpwingException)
        {
            isNoticed = true;
        }
        catch (Exception exception)
        {
            throw new InvalidOperationException($"Seed {seed} fails.", exception);
        }

        File.WriteAllBytes(file, original);
        return isNoticed;
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        byte[] bytes = [.. original];
        int[] used = [.. Enumerable.Range(0, bytes.Length).Where(i => bytes[i] != 0)];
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
                _ = BookExporter.WriteFiles(EpwingBook.Open(path), path + ".ifo", overwrite: true, export, options);
                Assert.Contains($"idxfilesize={new FileInfo(path + ".idx").Length}", File.ReadLines(path + ".ifo"));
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

    private static void ReadEverything(string path, Random random, ReadOptions options)
    {
        ExportInAnyFormat(path, random, options);
        using SubbookReader subbook = Open(path, options);
        List<EpwingEntry> entries = [.. subbook.ReadEntries()];
        entries.ForEach(entry =>
            _ = options.TextFormat == TextFormat.Html ? XElement.Parse($"<p>{entry.Heading}{entry.Text}</p>") : null
        );
        _ = subbook.ReadUsedGlyphs().Select(glyph => glyph.Draw()).ToList();
        string[] words = ["a", "x", "あ", .. entries.Take(3).SelectMany(entry => entry.Keys)];
        foreach (SearchMethod method in subbook.Describe().SearchMethods.Select(Enum.Parse<SearchMethod>))
        {
            _ = words.SelectMany(word => subbook.Find(method, word)).ToList();
        }

        _ = subbook.ReadWords().ToList();
        _ = random.GetItems([.. PublisherBook.Queries, .. words], 4).SelectMany(subbook.FindWords).ToList();
        if (random.Next(4) == 0)
        {
            _ = MediaExporter.Write(subbook, path + ".media", overwrite: true).ToList();
        }

        _ = subbook
            .ReadMenu()
            .Take(3)
            .Select(item => (subbook.ReadMenu(item.Page, item.Offset), subbook.ReadEntry(item.Page, item.Offset)))
            .ToList();
    }
}
