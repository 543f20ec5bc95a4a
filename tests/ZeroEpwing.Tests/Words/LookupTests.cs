namespace ZeroEpwing.Tests;

public class LookupTests : WordTest
{
    private static readonly string[] Japanese =
    [
        "た・べる【食べる】 | たべる 食べる | ¦（動バ下一）",
        "か・く【書く】 | かく 書く | ¦（動カ五）",
        "およ・ぐ【泳ぐ】 | およぐ 泳ぐ | ¦（動ガ五）",
        "はな・す【話す】 | はなす 話す | ¦（動サ五）",
        "ま・つ【待つ】 | まつ 待つ | ¦（動タ五）",
        "し・ぬ【死ぬ】 | しぬ 死ぬ | ¦（動ナ五）",
        "あそ・ぶ【遊ぶ】 | あそぶ 遊ぶ | ¦（動バ五）",
        "よ・む【読む】 | よむ 読む | ¦（動マ五）",
        "し・る【知る】 | しる 知る | ¦（動ラ五）",
        "か・う【買う】 | かう 買う | ¦（動ワ五）",
        "と・う【問う】 | とう 問う | ¦（動ワ五）",
        "い・く【行く】 | いく 行く | ¦（動カ五）",
        "くださ・る【下さる】 | くださる 下さる | ¦（動ラ五）",
        "する | する | ¦（動サ変）",
        "くる【来る】 | くる 来る | ¦（動カ変）",
        "かん・ずる【感ずる】 | かんずる 感ずる | ¦（動サ変）",
        "たか・い【高い】 | たかい 高い | ¦（形）",
        "いい | いい | ¦（形）",
        "ヤバイ | ヤバイ | ¦（形）",
        "しず‐か【静か】 | しずか 静か | ¦（形動）",
        "べん‐きょう【勉強】 | べんきょう 勉強 | ¦（名）スル",
        "しか・る【叱る】 | しかる 叱る | ¦（動ラ五）",
        "は・ぐ【剥ぐ】 | はぐ 剥ぐ | ¦（動ガ五）",
        "がっ‐こう【学校】 | がっこう 学校 | ¦（名）",
        "かっ‐こう【格好】 | かっこう 格好 | ¦（名）",
        "たべ‐もの【食べ物】 | たべもの 食べ物 | ¦（名）",
        "たべ放題 | たべ放題",
        "ひと‐びと【人人】 | ひとびと 人人 | ¦（名）",
        "えき【驛】 | えき 驛 | ¦（名）",
        "コーヒー【coffee】 | コーヒー",
    ];

    private static readonly string[] English =
    [
        .. "apple box quiz city knife child criterion table_knife".Split(' ').Select(word => Row(word, "名")),
        .. "stop make try lie go understand take_off panic".Split(' ').Select(word => Row(word, "動")),
        .. "big happy good simple".Split(' ').Select(word => Row(word, "形")),
        "C++ | C++",
        "C | C",
    ];

    [Theory]
    [InlineData("食べる", "食べます 食べません 食べました 食べませんでした 食べましょう 食べない 食べなかった 食べた 食べて")]
    [InlineData("食べる", "食べられる 食べれる 食べさせる 食べよう 食べれば 食べたら 食べろ 食べず 食べたい たべた")]
    [InlineData("食べる", "食べさせられたくなかった 食べてる 食べていました 食べちゃった 食べとく 食べなきゃ 食べなくちゃ")]
    [InlineData("食べる", "食べなければ 食べてください 食べすぎた 食べたんです 食べないで 食べそうだ 食べた。 ﾀﾍﾞる")]
    [InlineData("書く", "書かない 書きます 書いた 書いて 書ける 書かれる 書かせる 書かされた 書こう 書けば 書け 書きゃ")]
    [InlineData("泳ぐ", "泳がない 泳ぎます 泳いだ 泳いでいる 泳げない 泳ごう 泳いじゃう")]
    [InlineData("話す", "話さない 話します 話した 話せる 話そう 話しといて")]
    [InlineData("待つ", "待たない 待ちます 待った 待てば 待とう 待たされる")]
    [InlineData("死ぬ", "死なない 死にます 死んだ 死ねば 死のう 死んじまった")]
    [InlineData("遊ぶ", "遊ばない 遊びたがる 遊んで 遊べる 遊ぼう 遊んだり")]
    [InlineData("読む", "読まない 読みながら 読んだ 読める 読もう 読んどく 読むな")]
    [InlineData("知る", "知らない 知らん 知んない 知りません 知ってる 知れば 知りゃ しった")]
    [InlineData("買う", "買わない 買います 買った 買える 買おう 買わせられる")]
    [InlineData("問う", "問うた 問うて 問わず")]
    [InlineData("行く", "行った 行って 行かない いっちゃう")]
    [InlineData("下さる", "下さい 下さいました 下さった")]
    [InlineData("する", "しました しない した される させる しよう すれば しろ せず できる")]
    [InlineData("来る", "来ない 来ます 来た 来られる 来い こない きました こよう くれば")]
    [InlineData("感ずる", "感じない 感じた 感ずれば 感ぜず")]
    [InlineData("高い", "高く 高くない 高かった 高くて 高ければ 高かったら 高さ 高そう 高すぎる 高いです 高くありません")]
    [InlineData("いい", "よかった よくない よさそう よく よすぎる")]
    [InlineData("ヤバイ", "ヤバかった ヤバく")]
    [InlineData("静か", "静かな 静かに 静かだった 静かじゃなかった")]
    [InlineData("勉強", "勉強する 勉強しました 勉強できない")]
    public void A_conjugated_word_finds_its_dictionary_form_and_no_other(string word, string forms)
    {
        using SubbookReader book = Spelled(Japanese);

        Assert.All(forms.Split(' '), form => Assert.Equal([word], book.FindWords(form).Select(found => found.Word)));
    }

    [Theory]
    [InlineData("がっこう", "学校")]
    [InlineData("ガッコウ", "学校")]
    [InlineData("かっこう", "格好")]
    [InlineData("かつこう", "")]
    [InlineData("こーひー", "コーヒー")]
    [InlineData("学校した", "")]
    [InlineData("知ない", "")]
    [InlineData("𠮟る", "叱る")]
    [InlineData("𠮟られた", "叱る")]
    [InlineData("剝ぐ", "剥ぐ")]
    [InlineData("學校", "学校")]
    [InlineData("駅", "驛")]
    [InlineData("人々", "人人")]
    [InlineData("⾼い", "高い")]
    [InlineData("た・べる", "食べる")]
    [InlineData("がっこう【学校】", "学校")]
    [InlineData("がっ-こう ガクカウ [0] 【学校】", "学校")]
    [InlineData("かっこう【学校】", "")]
    [InlineData("がっこう【{{w_45345}}校】", "学校")]
    [InlineData("食べ*", "食べる 食べ物")]
    [InlineData("たべ＊", "食べ物 食べる たべ放題")]
    [InlineData("*こう", "学校 格好")]
    [InlineData("が*う", "学校")]
    [InlineData("?校", "学校")]
    [InlineData("*べ?", "食べる 食べ物")]
    [InlineData("*っこ*", "学校 格好")]
    [InlineData("コー??", "コーヒー")]
    [InlineData("学校?", "")]
    [InlineData("", "")]
    [InlineData(" \u3000", "")]
    [InlineData("【", "")]
    [InlineData("\uD842", "")]
    public void A_word_finds_the_same_in_any_kind_of_index(string query, string words)
    {
        using SubbookReader spelled = Spelled(Japanese);
        using SubbookReader folded = Folded(Japanese);
        using SubbookReader forwardOnly = Open(Write(Plan(Japanese) with { HasEndwordIndex = false }));

        Assert.All(
            [spelled, folded, forwardOnly],
            book =>
                Assert.Equal(
                    words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(),
                    book.FindWords(query).Select(found => found.Word).Order()
                )
        );
    }

    [Theory]
    [InlineData("apple", "apples Apples apple's ＡＰＰＬＥ app*")]
    [InlineData("box", "boxes")]
    [InlineData("quiz", "quizzes")]
    [InlineData("city", "cities")]
    [InlineData("knife", "knives")]
    [InlineData("child", "children")]
    [InlineData("criterion", "criteria")]
    [InlineData("table knife", "table_knives")]
    [InlineData("stop", "stops stopped stopping")]
    [InlineData("make", "makes made making")]
    [InlineData("try", "tries tried trying")]
    [InlineData("lie", "lying lay lain")]
    [InlineData("go", "goes went gone")]
    [InlineData("understand", "understood")]
    [InlineData("take off", "took_off taking_off take-off")]
    [InlineData("panic", "panicked")]
    [InlineData("big", "bigger biggest")]
    [InlineData("happy", "happier happily")]
    [InlineData("good", "better best")]
    [InlineData("simple", "simply simpler")]
    [InlineData("C++", "c++")]
    [InlineData("", "appled boxer bigs C#")]
    public void Inflected_English_finds_its_word_if_the_part_of_speech_allows(string word, string forms)
    {
        using SubbookReader book = Spelled(English);

        Assert.All(forms.Split(' '), form => Assert.Equal(word, Show(book.FindWords(form.Replace('_', ' ')))));
    }

    [Fact]
    public void Without_parts_of_speech_only_longer_words_are_taken_to_have_a_copula_or_suru()
    {
        using SubbookReader book = Spelled("は【歯】 | は", "はな【花】 | はな", "きれい【綺麗】 | きれい", "さんぽ【散歩】 | さんぽ");

        Assert.Equal("花[はな]|綺麗[きれい]|散歩[さんぽ]", Show("はな はなした きれいな さんぽした".Split(' ').SelectMany(book.FindWords)));
    }

    [Fact]
    public void On_a_shelf_the_exact_matches_of_all_books_come_first()
    {
        using SubbookReader verbs = Spelled("か・く【書く】 | かく 書く");
        using SubbookReader unindexed = Open(Write(new Article("かき", "本文\n")));
        using SubbookReader nouns = Spelled("かき【柿】 | かき 柿", "かき | かき");

        Assert.Equal("かき|かき|柿[かき]|書く[かく]", Show(SubbookReader.FindWords([verbs, unindexed, nouns], "かき")));
    }

    [Fact]
    public void A_found_word_has_its_entry_and_what_was_typed()
    {
        using SubbookReader book = Spelled("あ | あ", "あ・う【会う・逢う】 | あう 会う 逢う | あ・う [1] 【会う】（動ワ五）¦一行目¦二行目");
        EpwingEntry entry = book.ReadEntries().Last();

        Assert.Equivalent(
            new
            {
                Word = "逢う",
                Reading = "あう",
                PartOfSpeech = "動ワ五",
                Accent = "1",
                entry.Heading,
                Definition = "一行目\n二行目",
                Query = "逢った",
                entry.Subbook,
                entry.SubbookIndex,
                book.Book.Path,
                entry.Page,
                entry.Offset,
            },
            Assert.Single(book.FindWords("逢った")),
            strict: true
        );
    }

    [Fact]
    public void An_entry_of_one_line_is_defined_by_what_follows_its_keyword()
    {
        using SubbookReader book = Open(
            Write(new Article("犬小屋", "", "犬小屋") { Line = "⟦1F09 0001 1F41 0100⟧犬小屋⟦1F61⟧ a kennel\n" })
        );

        Assert.Equal("a kennel", Assert.Single(book.FindWords("犬小屋")).Definition);
    }

    [Fact]
    public void A_dash_in_a_subentry_is_its_articles_word_however_the_subentry_is_reached()
    {
        static Article Subentry(string heading, string key) =>
            new(heading, "説明\n", key) { Opening = "1F09 0002 1F41 0160" };
        using SubbookReader book = Open(
            Write(
                new Article("あぶら【脂・油】", "本文\n", "あぶら"),
                Subentry("―を売・る", "油を売る"),
                Subentry("―‐え【―絵】", "油絵"),
                Subentry("―がのる", "あぶらがのる"),
                new Article("take", "本文\n", "take"),
                Subentry("〜 off", "off"),
                new Article("みず【水】", "本文\n", "みず")
            )
        );

        Assert.Equal(
            "脂[あぶら]|油[あぶら]|油を売る|油絵[あぶらえ]|脂がのる[あぶらがのる]|take|take off|水[みず]",
            Show(book.ReadWords())
        );
        Assert.Equal("油絵[あぶらえ]", Show(book.FindWords("油絵")));
        Assert.Equal("油を売る", Show(book.FindWords("油を売った")));
    }

    [Fact]
    public void Latin_and_UTF8_books_are_looked_up_alike()
    {
        SubbookPlan plan = new([.. "ice-cream café".Split(' ').Select(word => new Article(word, "text\n", word))]);
        using SubbookReader latin = Open(Write(new BookPlan(plan) { IsEb = true, Language = 1 }));
        using SubbookReader utf8 = Open(Write(new BookPlan(plan) { IsUtf8 = true }));

        Assert.All([latin, utf8], book => Assert.Equal("ice-cream", Show(book.FindWords("ice-creams"))));
        Assert.All([latin, utf8], book => Assert.Equal("café", Show(book.FindWords("café"))));
    }

    [Fact]
    public void No_text_breaks_the_parser_or_the_look_up()
    {
        const string Pieces = "あいうるをアイー漢字abAé1１ 　・‐-―〜，、;/＝×○¶*?【】（）()[]〔〕＜＞〈〉｛｝摑";
        var random = new Random(10);
        string Text(int most) => new(random.GetItems(Pieces.AsSpan(), random.Next(1, most)));
        string Key() => new(random.GetItems("あいうる漢字ab".AsSpan(), random.Next(1, 4)));
        string Entry() => $"{Text(12)} | {Key()} {Key()} | {Text(12)}¦{Text(8)}";
        string[] rows = [.. Enumerable.Range(0, 1500).Select(_ => Entry())];
        using SubbookReader mapped = Spelled(rows);
        using SubbookReader unmapped = Unmapped(rows);

        Assert.All(
            [.. mapped.ReadWords(), .. unmapped.ReadWords(), .. rows[..100].SelectMany(_ => mapped.FindWords(Text(8)))],
            word => Assert.Matches(@"^[^\p{Cc}\uFFFD]+$", word.Word + word.Reading)
        );
    }

    private static string Row(string key, string label) => $"{key.Replace('_', ' ')} | {key} | ¦［{label}］";
}
