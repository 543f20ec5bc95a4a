namespace ZeroEpwing.Tests;

/// <summary>Books in the UTF-8 extension.</summary>
public class Utf8Tests : BookTest
{
    private static readonly Article[] Articles =
    [
        new("café", "coffee ☕⟦1F04⟧Ａ⟦1F05⟧\n", "café") { Keywords = ["drink"], Fields = ["drink"] },
        new("Straße", "street\n", "Straße") { Keywords = ["place"], Fields = ["place"] },
        new("カな", "⟦1FD0 A121 1FD1 31A1⟧\n", "カ な") { Keywords = ["drink", "script"] },
        new("𠮷野", "name\n", "𠮷野", "😀") { Keywords = ["place"], Fields = ["place"] },
    ];

    [Theory]
    [InlineData(StorageKind.Plain, 1)]
    [InlineData(StorageKind.Ebzip0, 2)]
    [InlineData(StorageKind.V6, 3)]
    public void A_random_book_reads_as_written_and_each_key_finds_its_entry(StorageKind storage, int seed)
    {
        var book = new RandomBook(seed, storage, articles: 600, isUtf8: true);
        using SubbookReader subbook = Open(Write(book.Plan));
        List<EpwingEntry> entries = [.. subbook.ReadEntries()];

        Assert.Equal(book.Texts, entries.Select(entry => entry.Text));
        foreach ((Article article, EpwingEntry entry) in book.Articles.Zip(entries).Take(150))
        {
            Assert.All(
                article.Keys.Concat(entry.Keys),
                key => Assert.Contains(entry.Text, subbook.Find(SearchMethod.Exact, key).Select(hit => hit.Text))
            );
        }
    }

    [Fact]
    public void Text_is_as_written_and_titles_and_labels_are_jis()
    {
        string path = WriteUtf8(RandomBook.KeyTable);
        using SubbookReader subbook = Open(path);
        EpwingSubbook about = subbook.Describe();

        Assert.Equal("utf-8", EpwingBook.Open(path).CharCode);
        Assert.Equal(
            ["café\ncoffee ☕Ａ\n", "Straße\nstreet\n", "カな\n{{n_41249}}{{w_45345}}\n", "𠮷野\nname\n"],
            Texts(path)
        );
        Assert.Equal(("試験辞典", "分類", "© nobody"), (about.Title, about.MultiFields.Single(), about.Copyright));
        Assert.Equal("Menü", subbook.ReadMenu().Single().Label);
        Assert.Equal(Texts(path).Order(), ClassicEntries(path).Select(entry => (string)entry!["text"]!).Order());
    }

    [Theory]
    [InlineData(SearchMethod.Exact, "cAfE", "café")]
    [InlineData(SearchMethod.Exact, " cafe\u0301 ", "café")]
    [InlineData(SearchMethod.Exact, "ｃａｆé", "café")]
    [InlineData(SearchMethod.Exact, "caf", "")]
    [InlineData(SearchMethod.Exact, "\uD800\uFFFE", "")]
    [InlineData(SearchMethod.Exact, "かな", "カな")]
    [InlineData(SearchMethod.Prefix, "StraSS", "Straße")]
    [InlineData(SearchMethod.Suffix, "𠮷野", "𠮷野")]
    [InlineData(SearchMethod.Suffix, "😀", "𠮷野")]
    [InlineData(SearchMethod.Keyword, "dri", "café カな")]
    [InlineData(SearchMethod.Cross, "place", "Straße 𠮷野")]
    [InlineData(SearchMethod.Multi, "pla", "Straße 𠮷野")]
    public void Words_are_folded_by_the_books_own_table(SearchMethod method, string word, string headings)
    {
        using SubbookReader subbook = Open(WriteUtf8(RandomBook.KeyTable));

        Assert.Equal(headings, string.Join(' ', subbook.Find(method, word)));
    }

    [Fact]
    public void Without_a_table_nothing_is_folded()
    {
        using SubbookReader subbook = Open(WriteUtf8(keyTable: null));

        Assert.Equal(["café"], subbook.Find(SearchMethod.Exact, "café", "CAFÉ").Single().Keys);
    }

    [Fact]
    public void A_damaged_table_is_an_error_and_keys_are_still_found_as_listed()
    {
        string path = WriteUtf8(RandomBook.KeyTable);
        Patch(TextFile(path), Locate(path, 0xCB).Start + 3, 2);
        using SubbookReader subbook = Open(path, Options);

        Assert.Single(subbook.Find(SearchMethod.Exact, "cAfE"));
        Assert.Contains("normalises keys is damaged", Assert.Single(Errors).Message);
    }

    [Fact]
    public void The_components_that_the_extension_replaces_are_ignored()
    {
        string path = WriteUtf8(keyTable: null);
        Patch(TextFile(path), Locate(path, 0xC7).Record, 0x71);
        Patch(TextFile(path), Locate(path, 0xC2).Record, 0x02);
        using SubbookReader subbook = Open(path);

        Assert.DoesNotContain("Suffix", subbook.Describe().SearchMethods);
        Assert.Null(subbook.Describe().Copyright);
    }

    [Theory]
    [InlineData("E381 41", "\uFFFDA")]
    [InlineData("80 C0 41", "\uFFFD\uFFFDA")]
    [InlineData("EDA080 E08080 F4908080 EFBFBF", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    public void Ill_formed_text_is_replaced_with_a_warning(string hex, string text)
    {
        string path = WriteEntry($"⟦{hex} 0001⟧\n");

        Assert.Equal([$"w\n{text}\n"], Texts(path, Options));
        Assert.Contains("U+FFFD (page 2, offset 15)", Assert.Single(Warnings));
    }

    [Fact]
    public void A_long_entry_loses_no_character_at_the_edge_of_a_read()
    {
        string body = string.Concat(Enumerable.Repeat("a𠮷é辞", 30_000));

        Assert.Equal([$"w\n{body}"], Texts(WriteEntry(body)));
    }

    [Fact]
    public void Only_the_escapes_count_as_gaiji()
    {
        using SubbookReader subbook = Open(WriteUtf8(keyTable: null));

        Assert.Equal(["{{n_41249}}", "{{w_45345}}"], subbook.ReadUsedGlyphs().Select(glyph => glyph.Marker).Order());
    }

    private string WriteEntry(string body) =>
        Write(new BookPlan(new SubbookPlan([new Article("w", body, "w")])) { IsUtf8 = true });

    private string WriteUtf8(Dictionary<string, string>? keyTable) =>
        Write(
            new BookPlan(
                new SubbookPlan(Articles)
                {
                    KeyTable = keyTable,
                    FieldLabels = ["分類"],
                    Copyright = "© nobody",
                    Menu = BookText.MenuItem("Menü", Articles[1]),
                    Fonts = [SampleArt.NarrowFont, SampleArt.WideFont],
                }
            )
            {
                IsUtf8 = true,
            }
        );
}
