using ZeroEpwing.Storage;

namespace ZeroEpwing.Tests;

public class StorageTests : BookTest
{
    public static TheoryData<StorageKind> StorageKinds => [.. Enum.GetValues<StorageKind>()];

    [Theory]
    [MemberData(nameof(StorageKinds))]
    public void Random_books_read_back_as_they_were_written(StorageKind storage)
    {
        for (int seed = 0; seed < 6; seed++)
        {
            var book = new RandomBook((100 * (int)storage) + seed, storage, articles: 1 + (seed * 60));
            string path = Write(book.Plan);
            List<EpwingEntry> entries = Read(path);
            using SubbookReader subbook = Open(path);

            Assert.Equal(book.Texts, entries.Select(entry => entry.Text));
            Assert.Equal(
                book.Articles.Select(article => (article.Heading, article.Page, article.Offset)),
                entries.Select(entry => (entry.Heading, entry.Page, entry.Offset))
            );
            Assert.Equal(book.Texts.Order(), ClassicEntries(path).Select(entry => (string)entry!["text"]!).Order());
            Assert.All(book.Articles.Zip(entries), pair => Assert.All(pair.First.Keys, key =>
                {
                    Assert.Contains(key, pair.Second.Keys, StringComparer.OrdinalIgnoreCase);
                    Assert.Contains(pair.Second.Text, subbook.Find(SearchMethod.Exact, key).Select(hit => hit.Text));
                    Assert.Contains(pair.Second.Text, subbook.Find(SearchMethod.Suffix, key).Select(hit => hit.Text));
                }));
        }
    }

    [Theory]
    [InlineData(StorageKind.Plain, "None")]
    [InlineData(StorageKind.Ebzip3, "Ebzip3")]
    [InlineData(StorageKind.V4, "EpwingV4")]
    [InlineData(StorageKind.V6, "EpwingV6")]
    [InlineData(StorageKind.SEbxa, "SEbxa")]
    public void A_subbook_names_its_compression(StorageKind storage, string name)
    {
        using SubbookReader subbook = Open(Write(new SubbookPlan(Numbered(1)) { Storage = storage }));

        Assert.Equal(name, subbook.Describe().Compression);
    }

    [Theory]
    [InlineData(StorageKind.Ebzip0)]
    [InlineData(StorageKind.V4)]
    [InlineData(StorageKind.V6)]
    public void Noise_that_does_not_compress_reads_back_from_any_position(StorageKind storage)
    {
        var random = new Random(7);
        byte[] bytes = new byte[33 * Bytes.Page];
        random.NextBytes(bytes.AsSpan(5 * Bytes.Page));
        string path = NewPath();
        new FileImage(bytes).Save(path, storage);
        CatalogCompression compression =
            storage == StorageKind.V4 ? CatalogCompression.EpwingV4 : CatalogCompression.EpwingV6;
        using Content content = new DiscFolder(Folder).FindFile(Path.GetFileName(path))!.Open(compression);

        Assert.Equal(bytes.Length, content.Length);
        for (int i = 0; i < 100; i++)
        {
            int start = random.Next(bytes.Length);
            int count = random.Next(Math.Min(9000, bytes.Length - start));
            Assert.Equal(bytes[start..(start + count)], content.ReadBytes(start, count));
        }
    }

    [Fact]
    public void An_ebzip_file_past_4_GiB_is_read() => AssertReadsPast4GiB(StorageKind.Ebzip5);

    [UnixFact]
    public void A_sparse_plain_file_past_4_GiB_is_read() => AssertReadsPast4GiB(StorageKind.Plain);

    [Theory]
    [InlineData(StorageKind.Plain)]
    [InlineData(StorageKind.Ebzip1)]
    [InlineData(StorageKind.V6)]
    public void Threads_share_one_open_subbook(StorageKind storage)
    {
        Article[] articles = Numbered(3000);
        using SubbookReader subbook = Open(Write(new SubbookPlan(articles) { Storage = storage }));

        Parallel.For(0, 8, new ParallelOptions { MaxDegreeOfParallelism = 8 }, thread =>
        {
            Assert.Equal(articles.Length, subbook.ReadEntries().Count());
            Assert.All(articles.Where((_, i) => i % 8 == thread), article =>
                Assert.Equal(article.Heading, subbook.Find(SearchMethod.Exact, article.Keys[0]).Single().Heading)
            );
        });
    }

    [Fact]
    public void A_window_that_moves_forward_reads_each_slice_once()
    {
        using var content = new CountingContent();
        var window = new ContentWindow(content, ContentWindow.Sequential);

        for (long position = 100; position < content.Length - 5000; position += 777)
        {
            Assert.Equal(ByteAt(position), window.Peek(position, 5000)[0]);
        }

        Assert.Equal(content.Length, content.BytesRead);
    }

    [Theory]
    [InlineData(1 << 20)]
    [InlineData(1 << 16)]
    public void A_window_over_a_cache_is_right_within_blocks_and_across_them_even_if_blocks_share_slots(int capacity)
    {
        var random = new Random(4);
        using var content = new CountingContent();
        var window = new ContentWindow(new CachedContent(content, capacity), ContentWindow.Scattered);

        for (long i = 0, position = 0; i < 3000; i++)
        {
            position = (position + random.Next(i % 5 == 0 ? 500_000 : 3000)) % (content.Length - 20_000);
            int length = 1 + random.Next(i % 7 == 0 ? 20_000 : 300);
            byte[] expected = [.. Enumerable.Range((int)position, length).Select(at => ByteAt(at))];

            Assert.True(window.Peek(position, length).StartsWith(expected));
        }

        Assert.Equal(capacity == content.Length, content.BytesRead <= content.Length);
    }

    [Theory]
    [InlineData(0, 1 << 20)]
    [InlineData(1 << 14, 200_000)]
    [InlineData(15 << 16, 200_000)]
    public void A_read_that_is_shared_out_gives_the_bytes_of_one_read(int position, int length)
    {
        using var content = new CountingContent();
        byte[] bytes = new byte[length];
        int count = new SharedOutContent(content).Read(position, bytes);

        Assert.Equal(
            Enumerable.Range(position, Math.Min(length, (1 << 20) - position)).Select(at => ByteAt(at)),
            bytes[..count]
        );
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40_000)]
    [InlineData(150_000)]
    public void Positions_are_numbered_through_their_lists_and_sort_stably(int count)
    {
        var random = new Random(3);
        ChunkedList<long>[] lists = [new(), new(), new()];
        long[] values =
        [
            .. Enumerable.Range(0, count).Select(i => random.NextInt64(i % 2 == 0 ? Limits.FileBytes : 3000)),
        ];
        foreach ((int i, long value) in values.Index())
        {
            lists[i < count / 3 ? 0 : 2].Add(value);
        }

        Assert.Equal(
            values.Index().OrderBy(item => item.Item),
            PositionSort.Sort(lists, Limits.FileBytes).Select(item => (item.Tag, item.Position))
        );
    }

    /// <summary>Content that does not repeat, so that the bytes of a wrong block are wrong.</summary>
    private static byte ByteAt(long position) => (byte)((ulong)position * 0x9E3779B97F4A7C15 >> 56);

    private void AssertReadsPast4GiB(StorageKind storage)
    {
        Article[] articles = Numbered(50);
        articles[0].Body = BookText.Reference("参照", articles[49]);
        string path = Write(new SubbookPlan(articles) { Storage = storage, SkippedPages = 2_200_000 });
        using SubbookReader subbook = Open(path, new ReadOptions { TextFormat = TextFormat.Markup });

        Assert.Equal(
            articles.Select(article => (article.Page, article.Offset)),
            subbook.ReadEntries().Select(entry => (entry.Page, entry.Offset))
        );
        Assert.Contains(
            $"page={articles[49].Page} offset={articles[49].Offset}>",
            subbook.Find(SearchMethod.Exact, "語00000").Single().Text
        );
        Assert.True(articles[0].Position > uint.MaxValue);
        Assert.Equal(50, ClassicEntries(path).Count);
    }

    private sealed class CountingContent() : Content("counting")
    {
        public long BytesRead { get; private set; }

        public override long Length => 1 << 20;

        public override string Compression => "None";

        public override int Alignment => 1 << 14;

        public override int Read(long position, Span<byte> destination)
        {
            Assert.Equal(0, position % Alignment);
            int count = (int)Math.Min(destination.Length, Length - position);
            for (int i = 0; i < count; i++)
            {
                destination[i] = ByteAt(position + i);
            }

            BytesRead += count;
            return count;
        }

        public override void Dispose() { }
    }
}
