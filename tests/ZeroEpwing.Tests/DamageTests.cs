namespace ZeroEpwing.Tests;

public class DamageTests : BookTest
{
    private const int Count = 2000;

    [Fact]
    public void A_file_cut_off_before_its_indexes_still_gives_every_article_that_it_holds()
    {
        Article[] articles = Numbered(Count);
        string path = Write(articles);
        Truncate(TextFile(path), articles[1000].Position + 20);

        Assert.Equal(
            articles.Take(1000).Select(article => article.Heading),
            Read(path, Options).Select(entry => entry.Heading)
        );
        Assert.Contains(
            $"The entry at page {articles[1000].Page}, offset {articles[1000].Offset} could not be read",
            Assert.Single(Errors).Message
        );
        Assert.Equal(TextFile(path), Errors[0].Path);
    }

    [Fact]
    public void Without_a_handler_the_damage_is_thrown_after_the_last_entry()
    {
        string path = Write(Numbered(Count));
        Truncate(TextFile(path), Locate(path, 0x91).Start);
        using SubbookReader subbook = Open(path);
        int delivered = 0;

        Assert.Equal(
            EpwingError.DamagedBook,
            Assert.Throws<EpwingException>(() => subbook.ReadEntries().Count(_ => ++delivered > 0)).Error
        );
        Assert.Equal(Count, delivered);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_bad_slice_costs_only_the_entries_on_it(bool isClassic)
    {
        Article[] articles = Numbered(Count);
        string path = Write(new SubbookPlan(articles) { Storage = StorageKind.Ebzip0 });
        Patch(
            TextFile(path),
            Fields.Unsigned(File.ReadAllBytes(TextFile(path)), 22 + (3 * 9), 3) + 30,
            0xFF,
            0xFF,
            0xFF
        );

        string[] texts = isClassic
            ? [.. ClassicEntries(path, Options).Select(entry => (string)entry!["text"]!)]
            : Texts(path, Options);

        // An entry is whole only if the keyword of the next can be read too.
        long resumes = 10 * Bytes.Page;
        long length = articles[1].Position - articles[0].Position;
        Assert.Equal(
            articles
                .Where(a => a.Position + length + 8 <= 9 * Bytes.Page || a.Position >= resumes)
                .Select(a => $"{a.Heading}\n本文\n"),
            texts
        );
        Assert.Equal((10, 0), (Assert.Single(Errors).Page, Errors[0].Offset));
        Assert.Contains("entries could not be read, the first at page 9", Errors[0].Message);
    }

    [Theory]
    [InlineData(StorageKind.V4)]
    [InlineData(StorageKind.V6)]
    public void Wrong_huffman_weights_are_an_error(StorageKind storage)
    {
        string path = Write(new SubbookPlan(Numbered(Count)) { Storage = storage });
        byte[] noise = new byte[2000];
        new Random(1).NextBytes(noise);
        Patch(TextFile(path), Fields.U32(File.ReadAllBytes(TextFile(path)), 8), noise);

        Assert.Equal(EpwingError.DamagedBook, Assert.Throws<EpwingException>(() => Read(path)).Error);
    }

    [Theory]
    [InlineData(StorageKind.V4, 4)]
    [InlineData(StorageKind.V6, 12)]
    [InlineData(StorageKind.Ebzip0, 9)]
    public void A_huge_length_in_a_header_is_refused_without_allocating_it(StorageKind storage, int lengthAt)
    {
        string path = Write(new SubbookPlan(Numbered(10)) { Storage = storage });
        Patch(TextFile(path), lengthAt, 0x7F, 0xFF, 0xFF, 0xF0);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal(EpwingError.DamagedBook, Assert.Throws<EpwingException>(() => Open(path)).Error);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5 << 20);
    }

    [Theory]
    [InlineData(0, "runs in a circle")]
    [InlineData(5, "skips some of its pages")]
    [InlineData(1_000_000, "points outside")]
    public void A_wrong_pointer_in_the_root_of_an_index_loses_no_key_and_is_a_warning(int pagesFromRoot, string cause)
    {
        string path = Write(Numbered(Count));
        int root = Locate(path, 0x91).Start;
        Patch(TextFile(path), root + 24, Bytes.Number((root / Bytes.Page) + 1 + pagesFromRoot, 4));

        Assert.Equal(Count, Read(path, Options).Count(entry => entry.Keys.Count == 1));
        Assert.Contains(cause, Assert.Single(Warnings));
        Assert.Empty(Errors);
    }

    [Fact]
    public void A_leaf_that_is_wrongly_flagged_last_does_not_end_the_index()
    {
        string path = Write(Numbered(Count));
        Patch(TextFile(path), Locate(path, 0x91).Start + (3 * Bytes.Page), 0xA0);

        Assert.Equal(Count, ClassicEntries(path, Options).Count);
        Assert.Contains("flagged as the last", Assert.Single(Warnings));
        Assert.Empty(Errors);
    }

    [Theory]
    [InlineData("唖")]
    [InlineData("唖*")]
    [InlineData(null)]
    public void A_word_look_up_and_a_read_by_position_report_the_damage_that_they_meet(string? word)
    {
        Article[] articles = [.. "亜唖娃".Select(kanji => new Article($"{kanji}", "本文\n", $"{kanji}"))];
        string book = Write(articles);
        Patch(TextFile(book), Locate(book, 0x91).Start + 2, [.. Enumerable.Repeat((byte)0xFF, Bytes.Page - 2)]);
        using SubbookReader subbook = Open(book, Options);

        Assert.Equal(
            "唖",
            word is null
                ? subbook.ReadEntry(articles[1].Page, articles[1].Offset).Heading
                : subbook.FindWords(word).Single().Word
        );
        Assert.NotEmpty(Errors);
    }

    [Fact]
    public void A_pattern_says_so_if_damage_has_hidden_words_from_it()
    {
        string book = Write(new SubbookPlan(Numbered(3000)) { Storage = StorageKind.Ebzip0 });
        Patch(TextFile(book), 4000, new byte[200]);
        using SubbookReader subbook = Open(book, Options);

        Assert.Single(subbook.FindWords("語02999*"));
        Assert.Contains(Errors, error => error.Message.Contains("could not be read"));
    }

    [Fact]
    public void Where_only_keywords_open_articles_a_damaged_index_buries_none()
    {
        // The articles of the second keyword have their keys on the last leaves, which are lost.
        IEnumerable<Article> supplement = Enumerable
            .Range(0, 300)
            .Select(i => new Article($"終{i}", "本文\n", $"終{i}") { Opening = "1F41 0190" });
        string book = Write(
            new SubbookPlan([.. Numbered(300, opening: "1F41 0100"), .. supplement]) { HasEndwordIndex = false }
        );
        (int record, int start) = Locate(book, 0x91);
        int pages = (int)Fields.U32(File.ReadAllBytes(TextFile(book)), record + 6);
        Patch(TextFile(book), start + ((pages - 4) * Bytes.Page), new byte[4 * Bytes.Page]);

        Assert.Equal(Enumerable.Repeat("Article", 600), Read(book, Options).Select(entry => entry.Kind));
        Assert.NotEmpty(Errors);
    }

    [Fact]
    public void A_blank_table_in_a_file_full_of_text_is_an_error()
    {
        string path = Write(Numbered(Count));
        Patch(TextFile(path), 0, new byte[Bytes.Page]);

        Assert.Contains("table is blank", Assert.Throws<EpwingException>(() => Open(path)).Message);
    }

    [Fact]
    public void An_index_that_has_lost_its_root_and_its_first_leaf_is_an_error()
    {
        string path = Write(Numbered(Count));
        Patch(TextFile(path), Locate(path, 0x91).Start, new byte[2 * Bytes.Page]);

        Assert.InRange(Read(path, Options).Count(entry => entry.Keys.Count == 1), Count - 100, Count - 1);
        Assert.Contains("an index page is damaged", Assert.Single(Errors).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    public void A_text_or_heading_past_the_end_is_reported_and_the_article_still_comes(int pointerAt)
    {
        string path = Write(new SubbookPlan(Numbered(3)) { HasEndwordIndex = false });
        Patch(TextFile(path), Locate(path, 0x91).Start + 4 + 1 + 12 + pointerAt, 0x7F, 0xFF, 0xFF, 0xFF);

        Assert.Equal(["語00000", "語00001", "語00002"], Read(path, Options).Select(entry => entry.Heading));
        Assert.NotNull(Assert.Single(Errors).Page);
    }

    [Theory]
    [InlineData(StorageKind.Plain)]
    [InlineData(StorageKind.SEbxa)]
    public void A_main_text_that_claims_gigabytes_is_still_read(StorageKind storage)
    {
        string path = Write(new SubbookPlan(Numbered(Count)) { Storage = storage });
        Patch(TextFile(path), Locate(path, 0x00).Record + 6, 0x01);

        Assert.Equal(
            Count,
            Read(path, Options).Count(entry => entry.Text.EndsWith("\n本文\n", StringComparison.Ordinal))
        );

        // In S-EBXA the count says which pages are packed, so the indexes are lost.
        Assert.Equal(storage == StorageKind.SEbxa, Errors.Count > 0);
    }

    [Fact]
    public void A_search_works_though_the_main_text_is_listed_past_the_end()
    {
        string path = Write(Numbered(6000));
        Patch(TextFile(path), Locate(path, 0x00).Record + 3, 0x01);
        using SubbookReader subbook = Open(path, Options);

        Assert.Equal("語00007\n本文\n", subbook.Find(SearchMethod.Exact, "語00007").Single().Text);
    }

    [Fact]
    public void An_entry_over_the_size_limit_is_refused_and_the_next_is_read()
    {
        string path = Write(
            new Article("巨", new string('大', (Limits.EntryBytes / 2) + 1), "1"),
            new Article("次", "", "2")
        );

        Assert.Equal(["次\n"], Texts(path, Options));
        Assert.Equal(EpwingError.LimitExceeded, Assert.Single(Errors).Error);
    }

    [Fact]
    public void A_catalog_that_is_cut_short_keeps_its_first_subbooks()
    {
        string path = Write(
            new BookPlan(new SubbookPlan(Numbered(1)), new SubbookPlan(Numbered(1)) { Directory = "SECOND" })
        );
        Truncate(Path.Combine(path, "CATALOGS"), 200);
        using SubbookReader first = Open(path);

        Assert.Single(first.ReadEntries());
        Assert.Contains(
            "cut short after 1",
            Assert.Throws<EpwingException>(() => EpwingBook.Open(path).OpenSubbook(1)).Message
        );
    }
}
