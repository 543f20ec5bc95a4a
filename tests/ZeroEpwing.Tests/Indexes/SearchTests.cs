using ZeroEpwing.Indexes;

namespace ZeroEpwing.Tests;

public class SearchTests : BookTest
{
    [Theory]
    [InlineData(SearchMethod.Exact, "あめ", "あめ【雨】 あめ【飴】")]
    [InlineData(SearchMethod.Exact, "ガッコウ", "がっこう【学校】")]
    [InlineData(SearchMethod.Exact, "かつこう", "")]
    [InlineData(SearchMethod.Exact, "犬 猫 犬", "いぬ【犬】 ねこ【猫】 いぬ【犬】")]
    [InlineData(SearchMethod.Prefix, "辞", "じしょ【辞書】 じてん【辞典】")]
    [InlineData(SearchMethod.Prefix, "織", "おり【織(り)・折】")]
    [InlineData(SearchMethod.Suffix, "字", "がいじ【外字】 かんじ【漢字】")]
    [InlineData(SearchMethod.Keyword, "CHAR", "がいじ【外字】 かんじ【漢字】")]
    [InlineData(SearchMethod.Cross, "char kanji", "かんじ【漢字】")]
    [InlineData(SearchMethod.Multi, "動詞 食", "た・べる【食べる】")]
    [InlineData(SearchMethod.Multi, " 地名", "とうきょう【東京】 ふじさん【富士山】")]
    public void Each_method_finds_its_entries(SearchMethod method, string words, string headings)
    {
        using SubbookReader subbook = Open(Sample);

        Assert.Equal(headings, string.Join(' ', subbook.Find(method, words.Split(' '))));
    }

    [Fact]
    public void Hits_at_the_indent_and_at_the_keyword_of_one_line_are_one_entry()
    {
        using SubbookReader subbook = Open(
            Write(
                new Article("犬", "", "いぬ") { Line = "⟦1F09 0001⟧" },
                new Article("犬ころ", "子犬。\n", "いぬころ") { Opening = "1F41 0100" },
                new Article("犬小屋", "家。\n", "いぬごや")
            )
        );

        EpwingEntry[] found = [.. subbook.Find(SearchMethod.Prefix, "いぬ")];

        Assert.Equal(["犬ころ\n子犬。\n", "犬小屋\n家。\n"], found.Select(entry => entry.Text));
        Assert.Equal(["いぬ", "いぬころ"], found[0].Keys);
        Assert.Equal(subbook.ReadEntries().Select(entry => entry.Headings), found.Select(entry => entry.Headings));
    }

    [Fact]
    public void A_hit_carries_the_keys_that_matched_in_reading_order()
    {
        using SubbookReader subbook = Open(Sample);

        Assert.Equal(["織", "織り"], subbook.Find(SearchMethod.Prefix, "織").Single().Keys);
        Assert.Equal(["コーヒー"], subbook.Find(SearchMethod.Suffix, "こーひー").Single().Keys);
    }

    [Theory]
    [InlineData("ガッコー", "ｶﾞｯｺｰ")]
    [InlineData("パン", "ハ\u309Aン")]
    [InlineData("がぎ", "か\u3099き゛")]
    [InlineData("ヴァ", "ｳﾞｧ")]
    [InlineData("ice cream", "  ＩＣＥ\u3000 Cream\t")]
    [InlineData("〜的", "～的")]
    [InlineData("〜的", "~的")]
    [InlineData("Ａ−１型", "a－1型")]
    [InlineData("Ａ−１型", "A-1型")]
    [InlineData("辞書", "\uFEFF辞 書\u00A0")]
    [InlineData("じしょ", "じ しょ")]
    public void A_word_is_found_as_people_type_it(string key, string typed)
    {
        using SubbookReader subbook = Open(
            Write(
                new SubbookPlan([new Article("当たり", "", key), new Article("外れ", "", "あ", "亜", "z")])
                {
                    SplitsIndexes = true,
                }
            )
        );

        Assert.Equal("当たり", subbook.Find(SearchMethod.Exact, typed).Single().Heading);
    }

    [Theory]
    [InlineData("u\u0308ber")]
    [InlineData(" ÜＢＥＲ ")]
    public void A_latin_word_is_found_as_people_type_it(string typed)
    {
        using SubbookReader subbook = Open(
            Write(
                new BookPlan(new SubbookPlan([new Article("über", "", "über")]) { Title = "Test" })
                {
                    IsEb = true,
                    Language = 1,
                }
            )
        );

        Assert.Equal("über", subbook.Find(SearchMethod.Exact, typed).Single().Heading);
        Assert.Empty(subbook.Find(SearchMethod.Prefix, "辞", "\uD800"));
    }

    [Fact]
    public void A_word_that_the_book_cannot_hold_finds_nothing()
    {
        using SubbookReader subbook = Open(Sample);

        Assert.Empty(subbook.Find(SearchMethod.Prefix, "😀", "한글", "", " ", "・", "\uD800", new string('あ', 5000)));
        Assert.Empty(subbook.Find(SearchMethod.Keyword, "dog", "😀"));
    }

    [Fact]
    public void A_method_that_is_missing_names_those_that_are_there()
    {
        using SubbookReader subbook = Open(Write(new SubbookPlan(Numbered(1)) { HasEndwordIndex = false }));
        EpwingException error = Assert.Throws<EpwingException>(() => subbook.Find(SearchMethod.Suffix, "語").ToList());

        Assert.Equal(EpwingError.SearchNotAvailable, error.Error);
        Assert.EndsWith("no index for Suffix search. It has: Exact, Prefix.", error.Message);
    }

    [Fact]
    public void A_subbook_shows_its_multi_searches_and_refuses_others()
    {
        using SubbookReader subbook = Open(Sample);

        Assert.Equal(["分類検索"], subbook.Describe().MultiTitles);
        Assert.Equal(["品詞, 分野"], subbook.Describe().MultiFields);
        Assert.Contains(
            "no multi search 1",
            Assert.Throws<EpwingException>(() => subbook.FindMulti(1, "名詞").ToList()).Message
        );
        Assert.Contains(
            "has 2 fields",
            Assert.Throws<EpwingException>(() => subbook.FindMulti(0, "a", "b", "c").ToList()).Message
        );
    }

    [Theory]
    [InlineData(LeafLayout.VariableKeys)]
    [InlineData(LeafLayout.FixedKeys)]
    [InlineData(LeafLayout.Grouped)]
    public void Hits_run_on_across_the_pages_of_a_deep_index(LeafLayout layout)
    {
        Article[] articles =
        [
            .. Numbered(12_000),
            .. Enumerable.Range(0, 500).Select(_ => new Article("同", "", "同じ")),
        ];
        using SubbookReader subbook = Open(Write(new SubbookPlan(articles) { Layout = layout }));

        Assert.Equal(1000, subbook.Find(SearchMethod.Prefix, "語07").Count());
        Assert.Equal(500, subbook.Find(SearchMethod.Exact, "同じ").Count());
        Assert.Empty(subbook.Find(SearchMethod.Exact, "語07", "龠"));
    }

    [Fact]
    public void A_search_does_not_read_the_whole_index()
    {
        string path = Write(Numbered(12_000));
        Patch(
            TextFile(path),
            Locate(path, 0x91).Start + (100 * Bytes.Page),
            [.. Enumerable.Repeat((byte)0xFF, Bytes.Page)]
        );
        using SubbookReader subbook = Open(path, Options);

        Assert.Single(subbook.Find(SearchMethod.Exact, "語00500"));
        Assert.Empty(Errors);
        Assert.Equal(12_000, subbook.ReadEntries().Count());
        Assert.Single(Errors);
    }

    [Fact]
    public void A_search_that_is_left_early_does_not_make_the_next_start_over()
    {
        // Without keywords, the first hit needs the whole index.
        using SubbookReader subbook = Open(Write(Numbered(12_000, opening: "")));
        _ = subbook.Find(SearchMethod.Prefix, "語0000").First();
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("語00010", subbook.Find(SearchMethod.Prefix, "語0001").First().Heading);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000);
    }

    [Theory]
    [InlineData(0x000000, "ヴァイオリン・ショーａパッン ー", "うあいおりんしよおＡはつんん")]
    [InlineData(0x955555, "かなａ", "カナａ")]
    [InlineData(0x565555, "コーヒー", "コヒ")]
    [InlineData(0x555455, "がぱヴ", "かぱウ")]
    [InlineData(0x555455, "ぎゃっ", "きやっ")]
    [InlineData(0x555515, "がぱ", "がは")]
    [InlineData(0x554555, "ヵヶゎぁっ", "カケわぁっ")]
    public void Keys_fold_as_their_flags_say(int flags, string word, string folded) =>
        Assert.Equal(folded, new KeyFolding(flags, DeletesSpaces: true).Fold(TypedWord.ForJis(word)));
}
