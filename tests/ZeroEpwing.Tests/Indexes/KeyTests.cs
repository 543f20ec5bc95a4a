namespace ZeroEpwing.Tests;

/// <summary>Indexes whose keys are not what their flags say, or not where libeb would look.</summary>
public class KeyTests : BookTest
{
    private const int FoldsEverything = 0x000000;
    private const int FoldsNothing = 0x555555;
    private const int FreePwingFlags = 0x415554;

    private static readonly string[] Words =
    [
        "ガラス",
        "からす",
        "がっこう",
        "パン屋",
        "コーヒー・カップ",
        "ice cream",
        "Ice",
        "x線",
    ];

    [Theory]
    [InlineData(FoldsEverything, LeafLayout.VariableKeys, 0x91)]
    [InlineData(FoldsEverything, LeafLayout.Grouped, 0x92)]
    [InlineData(FoldsEverything, LeafLayout.FixedKeys, 0x90)]
    [InlineData(0x800000, LeafLayout.FixedKeys, 0x91)]
    [InlineData(FoldsNothing, LeafLayout.VariableKeys, 0x90)]
    public void Every_listed_key_is_found_whatever_the_flags_and_the_index(int flags, LeafLayout layout, int index)
    {
        // Two words in the other indexes draw libeb's choice away.
        using SubbookReader subbook = OpenWords(
            [.. Words, "あ", "z"],
            plan =>
                plan with
                {
                    KeyFlags = flags,
                    Layout = layout,
                    KeyOf = word => Bytes.Characters(word),
                    IndexOf = word =>
                        word == "あ" ? 0x90
                        : word == "z" ? 0x92
                        : index,
                }
        );

        Assert.All(
            subbook.ReadEntries().ToList(),
            entry =>
                Assert.All(
                    [SearchMethod.Exact, SearchMethod.Prefix, SearchMethod.Suffix],
                    method => Assert.Contains(entry.Heading, Headings(subbook, method, entry.Keys.Single()))
                )
        );
    }

    [Theory]
    [InlineData("Xパン", "xパン")]
    [InlineData("パンヤ", "パン・ヤ")]
    [InlineData("ごま", "ゴマ")]
    public void Keys_that_are_folded_less_than_the_flags_say_are_found(string key, string typed)
    {
        using SubbookReader subbook = OpenWords(
            ["語"],
            plan => plan with { KeyFlags = FoldsEverything, KeyOf = _ => Bytes.Characters(key) }
        );

        Assert.Single(subbook.Find(SearchMethod.Exact, typed));
    }

    [Theory]
    [InlineData("ガラス", "ガラス")]
    [InlineData("カラズ", "")]
    public void Keys_that_are_folded_more_are_found_by_the_spelling_in_their_heading(string typed, string found)
    {
        using SubbookReader subbook = OpenWords(
            ["ガラス", "からす"],
            plan => plan with { KeyFlags = FoldsNothing, KeyOf = _ => Bytes.Characters("からす") }
        );

        Assert.Equal(found, string.Concat(Headings(subbook, SearchMethod.Exact, typed)));
    }

    [Theory]
    [InlineData("アイス ティー", "アイス ティー")]
    [InlineData("アイス ティー", "あいすてぃー")]
    [InlineData("アイスティー", "アイス ティー")]
    public void A_member_and_a_word_may_each_have_spaces(string member, string typed)
    {
        using SubbookReader subbook = OpenWords([member], plan => plan with { IndexOf = _ => 0x90 });

        Assert.Single(subbook.Find(SearchMethod.Exact, typed));
    }

    [Theory]
    [InlineData("2146", "`")]
    [InlineData("212E", "`")]
    [InlineData("242B 212B", "か゛")]
    [InlineData("2477 2E22 2C29", "か\u309A𠀋❾")]
    [InlineData("2D70", "≒")]
    [InlineData("4F72", "﨑")]
    [InlineData("3021 B121", "亜{{w_45345}}")]
    public void A_key_is_found_whichever_cells_it_has(string cells, string typed)
    {
        using SubbookReader subbook = OpenWords(["語"], plan => plan with { KeyOf = _ => Bytes.Hex(cells) });

        Assert.Single(subbook.Find(SearchMethod.Exact, typed));
    }

    [Theory]
    [InlineData(SearchMethod.Exact, "éTé")]
    [InlineData(SearchMethod.Exact, "été")]
    [InlineData(SearchMethod.Suffix, "té")]
    public void A_key_with_gaiji_is_found_by_their_mapped_text(SearchMethod method, string typed)
    {
        string map = NewPath(".map");
        File.WriteAllText(map, "zB121\tu00E9\nzB122\tu00E9\nzB123\tu0074\n");
        var plan = new SubbookPlan([new Article("夏", "", "夏")]) { KeyOf = _ => Bytes.Hex("B121 2354 B122") };
        using SubbookReader subbook = Open(Write(plan), Options with { GaijiMap = GaijiMap.Load(map) });

        Assert.Equal(["éTé"], subbook.Find(method, typed).Single().Keys);
    }

    [Theory]
    [InlineData(SearchMethod.Exact, "DVD", "ＤＶＤ")]
    [InlineData(SearchMethod.Exact, "dna", "DNA ＤＮＡ")]
    [InlineData(SearchMethod.Exact, "ipod", "ｉＰｏｄ")]
    [InlineData(SearchMethod.Exact, "mp3", "ＭＰ３")]
    [InlineData(SearchMethod.Exact, "B6", "Ｂ６")]
    [InlineData(SearchMethod.Exact, "BV", "")]
    [InlineData(SearchMethod.Prefix, "t", "Ｔ・シャツ")]
    [InlineData(SearchMethod.Suffix, "vd", "ＤＶＤ")]
    public void Capitals_that_freepwing_lowered_are_found(SearchMethod method, string typed, string headings)
    {
        using SubbookReader subbook = OpenFreePwing();

        Assert.Equal(headings, string.Join(' ', Headings(subbook, method, typed)));
    }

    [Fact]
    public void Capitals_that_freepwing_lowered_are_listed_as_they_were_written()
    {
        using SubbookReader subbook = OpenFreePwing();

        Assert.Equal(
            ["DVD", "DNA", "DNA", "iPod", "MP3", "B6", "Tシャツ", "4月"],
            subbook.ReadEntries().SelectMany(entry => entry.Keys)
        );
        Assert.Equal(["DVD"], subbook.Find(SearchMethod.Suffix, "D").First(hit => hit.Heading == "ＤＶＤ").Keys);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_warning_about_keys_says_where_and_how_often()
    {
        using SubbookReader subbook = OpenWords(["一", "二"], plan => plan with { KeyOf = _ => [0x28, 0x7E] });

        Assert.Equal(2, subbook.ReadEntries().Count());
        Assert.EndsWith("(page 2, offset 2). This occurs 2 times.", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(true, "かつこう")]
    [InlineData(false, "ガッコウ")]
    public void A_cross_search_folds_as_the_keyword_index_does_or_else_fully(bool isAlone, string keyword)
    {
        string path = Write(new Article("学校", "", "学校") { Keywords = [keyword] });
        Patch(TextFile(path), Locate(path, 0x81).Record + 10, 2, (byte)(isAlone ? 0x55 : 0));
        Patch(TextFile(path), Locate(path, 0x80).Record, (byte)(isAlone ? 0x03 : 0x80));
        using SubbookReader subbook = Open(path);

        Assert.Single(subbook.Find(SearchMethod.Cross, "ｶﾞｯｺｳ"));
    }

    private static string[] Headings(SubbookReader subbook, SearchMethod method, string word) =>
        [.. subbook.Find(method, word).Select(entry => entry.Heading)];

    private SubbookReader OpenWords(string[] words, Func<SubbookPlan, SubbookPlan> change) =>
        Open(Write(change(new SubbookPlan([.. words.Select(word => new Article(word, "本文\n", word))]))), Options);

    private SubbookReader OpenFreePwing()
    {
        static IEnumerable<byte> Pair(char character) =>
            character switch
            {
                '・' => [],
                >= 'Ａ' and <= 'Ｚ' => [0x23, (byte)(0x21 + character - 'Ａ')],
                _ => Bytes.Characters($"{character}"),
            };

        return OpenWords(
            ["ＤＶＤ", "ＤＮＡ", "DNA", "ｉＰｏｄ", "ＭＰ３", "Ｂ６", "Ｔ・シャツ", "４月"],
            plan => plan with { KeyFlags = FreePwingFlags, KeyOf = word => [.. word.SelectMany(Pair)] }
        );
    }
}
