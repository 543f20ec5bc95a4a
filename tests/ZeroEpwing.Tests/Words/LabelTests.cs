using ZeroEpwing.Words;

namespace ZeroEpwing.Tests;

/// <summary>Parts of speech, accents, inflection, and the habits that they depend on.</summary>
public class LabelTests : WordTest
{
    private static readonly string[] StemMarkers =
    [
        "か・く【書く】 | かく",
        "た・べる【食べる】 | たべる",
        "あお・い【青い】 | あおい",
    ];

    [Theory]
    [InlineData("き・る【切る】 | きる | き・る [1] 【切る】 （動ラ五［四］）", "動ラ五［四］", "v5")]
    [InlineData("き・る【着る】 | きる | ¦（動カ上一）[文]カ上一", "動カ上一", "v1")]
    [InlineData("かえる【帰る】 | かえる | かえる【帰る】（自五）", "自五", "v5")]
    [InlineData("かえる【変える】 | かえる | かえる【変える】〘他下一〙", "他下一", "v1")]
    [InlineData("いる | いる | いる〔自ア上一〕", "自ア上一", "v1")]
    [InlineData("いる | いる | ¦［ラ五］", "ラ五", "v5")]
    [InlineData("く・る【来る】 | くる | ¦［動カ変］", "動カ変", "vk")]
    [InlineData("あい・する【愛する】 | あいする | ¦《他サ変》", "他サ変", "vs")]
    [InlineData("ろん・ずる【論ずる】 | ろんずる | ¦（動サ変）", "動サ変", "vz")]
    [InlineData("う・く【受く】 | うく | ¦（動カ下二）", "動カ下二", "")]
    [InlineData("たかい【高い】 | たかい | ¦［形］［文］たか・し［ク］", "形", "adj-i")]
    [InlineData("きらい【嫌い】 | きらい | ¦（名・形動）", "名・形動", "")]
    [InlineData("べんきょう【勉強】 | べんきょう | ¦（名）スル", "名", "")]
    [InlineData("わくわく | わくわく | ¦（副・自サ）", "副・自サ", "")]
    [InlineData("たつ【立つ】 | たつ | ¦〘五自〙", "五自", "v5")]
    [InlineData("あまる【余る】 | あまる | ¦〔動〕", "動", "v5")]
    [InlineData("ある | ある | ¦（一）（連体）ある人¦（二）（動ラ五）", "連体", "v5")]
    [InlineData("すぐ | すぐ | ¦①［副］ただちに", "副", "")]
    [InlineData("な［名］ | な 名 | ¦よびかた", "", "")]
    [InlineData("いつ | いつ | ¦（五）第五の意味", "", "v5")]
    [InlineData("しる【知る】 | しる | ¦(v5r,vt) (1) to know", "v5r,vt", "v5")]
    [InlineData("ねがい【願い】 | ねがい | ¦(iK) (n) wish", "n", "")]
    [InlineData("よく | よく | ¦(adv) well¦often¦more¦(v5k) (2) to avoid", "adv", "v5")]
    [InlineData("うく【受く】 | うく | ¦(v2k-s,vt) (arch) to receive", "v2k-s,vt", "")]
    [InlineData("run | run | run vi.¦走る¦━ n. 走ること", "vi.", "n v")]
    [InlineData("ap・ple | apple | ¦[名] りんご", "名", "n")]
    [InlineData("big | big | ¦【形】大きい", "形", "adj")]
    [InlineData("of | of | ¦(prep.) …の", "prep.", "")]
    [InlineData("apple | apple | ¦りんご", "", "n v adj")]
    public void Rules_come_from_the_part_of_speech(string row, string printed, string rules)
    {
        foreach (SubbookReader book in new[] { Spelled(row), Unmapped(row) })
        {
            using (book)
            {
                Assert.Equal((printed, rules), (book.ReadWords().First().PartOfSpeech, RulesOf(book)[0]));
            }
        }
    }

    [Theory]
    [InlineData("たべる【食べる】", "v1")]
    [InlineData("みる【見る】", "v1")]
    [InlineData("しる【知る】", "v5")]
    [InlineData("とる【取る】", "v5")]
    [InlineData("まじる【混じる】", "v1 v5")]
    [InlineData("いじる", "v1 v5")]
    [InlineData("かく【書く】", "v5")]
    [InlineData("べんきょうする【勉強する】", "vs")]
    [InlineData("こする", "v5 vs")]
    [InlineData("くる【来る】", "vk")]
    [InlineData("できる【出来る】", "v1")]
    [InlineData("ろんずる【論ずる】", "vz")]
    [InlineData("たかい【高い】", "adj-i")]
    [InlineData("がっこう【学校】", "")]
    [InlineData("バス", "")]
    public void With_nothing_else_to_go_by_rules_follow_from_the_ending(string heading, string rules)
    {
        using SubbookReader book = Spelled($"{heading} | {heading.Split('【')[0]}");

        Assert.Equal([rules], RulesOf(book));
    }

    [Theory]
    [InlineData("ねがい【願い】 | ねがい", "")]
    [InlineData("なお・い【直い】 | なおい", "adj-i")]
    [InlineData("い・じける | いじける", "v1")]
    [InlineData("みる【見る】 | みる", "v1")]
    [InlineData("○油を売る | 油を売る", "v5")]
    public void In_a_book_that_marks_stems_a_word_without_the_dot_does_not_inflect(string row, string rules)
    {
        using SubbookReader book = Spelled([row, .. StemMarkers]);

        Assert.Equal(rules, RulesOf(book)[0]);
    }

    [Theory]
    [InlineData("おおみず【大水】 | おおみず | おお-みず オホミヅ [3][1] 【大水】 [2]", "3 1")]
    [InlineData("あたま【頭】［３，２］ | あたま", "3 2")]
    [InlineData("あたま【頭】[3] | あたま | あたま【頭】", "3")]
    [InlineData("き【木】[7] | き", "")]
    [InlineData("あめ【雨】 | あめ | ¦[1] 空から降る水", "")]
    [InlineData("あめ ① 【雨】 | あめ", "")]
    [InlineData("bill [1] | bill", "")]
    public void Accents_are_the_first_numbers_in_square_brackets_on_the_headwords_line(string row, string accent)
    {
        using SubbookReader book = Spelled(row);

        Assert.Equal(accent, book.ReadWords().First().Accent);
    }

    [Theory]
    [InlineData("あめ ① 【雨】 | あめ", "みず ⓪ 【水】 | みず")]
    [InlineData("あめ【雨】 | あめ | ¦[1]（名）[2]", "みず【水】 | みず | ¦[0]（名）")]
    public void Other_numbers_are_accents_in_a_book_that_has_a_zero_among_them(string first, string second)
    {
        using SubbookReader book = Spelled(first, second);

        Assert.Equal(["1", "0"], book.ReadWords().Select(word => word.Accent));
    }

    [Theory]
    [InlineData("ききいっぱつ【危機一髪】 | ききいっぱつ | きき-いっぱつ [1]-[4] 【危機一髪】", "")]
    [InlineData("せかいいち【世界一】 | せかいいち | せかいいち [1]‐[2]、[2]【世界一】", "2")]
    [InlineData("うた【歌】 | うた | うた【歌】_{[2, 0]}", "2 0")]
    [InlineData("シーディー【ＣＤ】 | シーディー CD | シーディー [3]【ＣＤ】", "3")]
    [InlineData("きゃく【客】 | きゃく | きゃく [3]【客】", "")]
    public void An_accent_is_one_of_the_whole_word(string row, string accent)
    {
        using SubbookReader book = Spelled(row);

        Assert.Equal(accent, book.ReadWords().First().Accent);
    }

    [Theory]
    [InlineData("core | core | core, v. t. & i. To take out.", "v. t. & i.")]
    [InlineData("pit | pit | ¦n 1: a hole", "n")]
    [InlineData("eau | eau | eau /o/ <n, fem>", "n, fem")]
    [InlineData("さる【猿】 | さる | ¦〔動〕霊長類。", "")]
    [InlineData("くも【雲】 | くも | くも【雲】（名）¦（動ラ五）くもる", "名")]
    [InlineData("くも【雲】 | くも | ¦空のもの。¦（動ラ五）くもる", "")]
    [InlineData("ある・く【歩く】 | あるく | ¦〔動〕進む。", "動")]
    public void A_label_counts_only_if_it_can_be_that_of_the_word(string row, string label)
    {
        using SubbookReader book = Spelled(row);

        Assert.Equal(label, book.ReadWords().First().PartOfSpeech);
    }

    [Theory]
    [InlineData("🄰")]
    [InlineData("🈩")]
    [InlineData("🅐")]
    [InlineData("❶")]
    [InlineData("㋐")]
    [InlineData("㊀")]
    [InlineData("Ⓐ")]
    [InlineData("⑵")]
    [InlineData("[名]")]
    [InlineData("[21]")]
    public void A_framed_label_or_number_is_no_part_of_a_word(string label)
    {
        string[] headings = ["うみ【海@】", "うみ@【海】", "海@", "@海", "sea@"];
        using SubbookReader book = Open(
            Write([
                .. headings.Select(heading => new Article(
                    heading.Replace("@", "⟦B121⟧"),
                    "本文\n",
                    heading[0] == 's' ? "sea"
                        : heading[0] == 'う' ? "うみ"
                        : "海"
                )),
            ]),
            new ReadOptions { GaijiMap = GaijiMap.From([new("w_45345", label)]) }
        );

        Assert.Equal("海[うみ]|海[うみ]|海|海|sea", Show(book.ReadWords()));
    }

    [Fact]
    public void The_readings_of_a_kanji_are_no_words()
    {
        using SubbookReader book = Spelled(
            "【食】 | しょく くう たべる 食 | ¦《音読み》ショク¦《訓読み》くう／たべる",
            "【愛】 | あい いとしい めでる 愛 | ¦大切に思う。"
        );

        Assert.Equal("食|愛[あい]|愛", Show(book.ReadWords()));
    }

    [Fact]
    public void Many_numbers_without_a_zero_count_homographs()
    {
        using SubbookReader book = Spelled([.. "あいうえおかきくけこさしすせそ".Select(kana => $"{kana}か[1] | {kana}か")]);

        Assert.All(book.ReadWords(), word => Assert.Equal("", word.Accent));
    }

    [Fact]
    public void Where_no_key_says_what_brackets_hold_the_other_headings_do()
    {
        using SubbookReader spellings = Spelled("かも｛鴨｝ | かも", "かわ｛川｝ | かわ", "かつ｛副｝ | かつ");
        using SubbookReader notes = Spelled("かも（和英） | かも", "かわ（和英） | かわ");

        Assert.Equal("鴨[かも]|川[かわ]|かつ", Show(spellings.ReadWords()));
        Assert.Equal("かも|かわ", Show(notes.ReadWords()));
    }

    [Fact]
    public void A_key_is_a_reading_only_if_the_index_keeps_its_sounds()
    {
        string[] rows = ["学校 | がっこう 学校", "ぎんこう【銀行】 | ぎんこう"];
        using SubbookReader spelled = Spelled(rows);
        using SubbookReader folded = Folded(rows);
        using SubbookReader misdeclared = Open(Write(Plan(rows, LooseForm.Of) with { KeyFlags = 0x415554 }));

        Assert.Equal("学校[がっこう]", Show(spelled.ReadWords().Take(1)));
        Assert.Equal("学校", Show(folded.ReadWords().Take(1)));
        Assert.Equal("学校", Show(misdeclared.ReadWords().Take(1)));
    }

    [Theory]
    [InlineData("ja", "いぬ【犬】 | いぬ", "inu＜いぬ＞ | inu | いぬ")]
    [InlineData("en", "dóg | dog", "cát | cat", "いぬ <dog> | いぬ | dog")]
    [InlineData("fr", "été | ete", "château | chateau", "boîte | boite", "heureux | heureux", "armée | armee")]
    [InlineData("de", "Bär | bar", "Schule | schule", "Übung | ubung", "Freiheit | freiheit", "Pferd | pferd")]
    [InlineData("ru", "дом | дом", "кот | кот")]
    [InlineData("zh", "妈 mā | ma", "他 tā | ta", "我 wǒ | wo", "你 nǐ | ni", "好 hǎo | hao")]
    public void The_language_is_that_of_the_headwords(string language, params string[] rows)
    {
        using SubbookReader book = Spelled(rows);

        Assert.Equal(language, book.Habits.Language);
    }

    [Fact]
    public void Outside_English_accents_belong_to_the_word_and_there_are_no_rules()
    {
        string[] words = ["été", "château", "boîte", "heureux", "armée"];
        using SubbookReader book = Spelled([.. words.Select(word => $"{word} | {LooseForm.Of(word)}")]);

        Assert.Equal(words, book.ReadWords().Select(word => word.Word));
        Assert.All(RulesOf(book), Assert.Empty);
    }

    private static string[] RulesOf(SubbookReader book) =>
        [.. book.ReadWordEntries(new ProblemLog()).Select(entry => entry.Words.Terms[0].Rules)];
}
