using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing.Tests;

/// <summary>
/// Look-ups of what learners type and paste: punctuation, romaji, sentences, and words of a definition.
/// </summary>
public class PastedTextTests : WordTest
{
    private static readonly string[] Rows =
    [
        "ほんとう【本当】 | ほんとう 本当",
        "ほんとうに【本当に】 | ほんとうに 本当に",
        "た・べる【食べる】 | たべる 食べる | ¦（動バ下一）ＤＶＤのケーキをEat。",
        "の・む【飲む】 | のむ 飲む | ¦（動マ五）",
        "ねこ【猫】 | ねこ 猫 | ¦（名）けーき",
        "いち【１】 | いち 1",
        "い・く【行く】 | いく 行く | ¦（動カ五）",
        "いい | いい | ¦（形）",
        "かわい・い | かわいい | ¦（形）",
        "コーヒー | コーヒー",
        "ジョン・スミス | ジョンスミス",
        "【分】ブン | ふん ぶん 分",
        "あめ【雨】 | あめ 雨",
        "ame | ame",
        "take off | take_off | ¦v. to leave",
        "take | take | ¦v. to get",
        "1.5 | 1.5",
    ];

    [Theory]
    [InlineData("本当？", "本当")]
    [InlineData("「本当？」", "本当")]
    [InlineData("本当?", "本当に")]
    [InlineData("本？？", "本当に")]
    [InlineData("食べる 飲む", "")]
    [InlineData("ねこ 猫", "猫")]
    [InlineData("1. 猫", "猫")]
    [InlineData("（１）猫", "猫")]
    [InlineData("1 猫", "")]
    [InlineData("1.5", "1.5")]
    [InlineData("いく", "行く")]
    [InlineData("かわいく", "かわいい")]
    [InlineData("*ーヒー", "コーヒー")]
    [InlineData("ジョン?スミス", "ジョン・スミス")]
    [InlineData("ふん", "分")]
    [InlineData("Tabemashita", "食べる")]
    [InlineData("kōhī", "コーヒー")]
    [InlineData("ame", "ame")]
    public void What_is_typed_finds_only_what_it_means(string query, string words)
    {
        using SubbookReader book = Spelled(Rows);

        Assert.Equal(words, string.Join(' ', book.FindWords(query).Select(word => word.Word)));
    }

    [Theory]
    [InlineData("がっこう", "gakkou gakkō gakkô")]
    [InlineData("しんぶん", "shimbun sinbun shinnbunn")]
    [InlineData("きんえん", "kin'en kinnen kinen kin-en")]
    [InlineData("こんにちは", "konnichiwa konnnitiha")]
    [InlineData("まっちゃ", "matcha mattya maccha maxtucha")]
    [InlineData("つづく", "tsuzuku tuduku tsudzuku")]
    [InlineData("こーひー", "koohii ko-hi- kōhī")]
    [InlineData("ぱーてぃー", "pātī pa-thi- paatii")]
    [InlineData("おおきい", "ookii ōkii")]
    public void Romaji_of_any_system_may_be_its_kana(string kana, string spellings) =>
        Assert.All(spellings.Split(' '), romaji => Assert.Contains(kana, Romaji.ToKana(romaji)));

    [Fact]
    public void What_is_no_romaji_has_no_kana() =>
        Assert.Empty("strength 猫 123 -".Split(' ').SelectMany(Romaji.ToKana).Except(["ー"]));

    [Theory]
    [InlineData("本当に猫が、ｺｰﾋｰを飲んでいました？", "本当に=本当に 猫=猫 ｺｰﾋｰ=コーヒー 飲んでいました=飲む")]
    [InlineData("It took off; mistakes take time.", "took off=take off take=take")]
    [InlineData("*", "")]
    public void A_scan_takes_the_longest_word_at_each_place(string text, string words)
    {
        using SubbookReader book = Spelled(Rows);

        Assert.Equal(
            words,
            string.Join(' ', SubbookReader.ScanWords([book], text).Select(place => $"{place[0].Query}={place[0].Word}"))
        );
    }

    [Theory]
    [InlineData("ｹｰｷ", "た・べる【食べる】 ねこ【猫】")]
    [InlineData("けーき dvd ＥＡＴ", "た・べる【食べる】")]
    [InlineData("ケーキ 飲む", "")]
    [InlineData("div", "")]
    [InlineData("", "")]
    public void A_text_search_wants_all_its_words_in_the_plain_text(string words, string headings)
    {
        using SubbookReader book = Open(Write(Plan(Rows)), new ReadOptions { TextFormat = TextFormat.Html });

        Assert.Equal(
            headings,
            string.Join(' ', book.Find(SearchMethod.Text, words.Split(' ')).Select(entry => entry.Heading))
        );
    }

    [Fact]
    public void A_found_word_outlines_its_senses_and_counts_its_links_and_media()
    {
        Article cat = new("ねこ【猫】", "", "猫");
        cat.Body = "①（ア）甲。（イ）乙。\n続き\n②丙。" + BookText.Reference("→", cat) + BookText.Sound(SampleArt.Chime(), "") + "\n";
        using SubbookReader book = Open(Write(cat));

        Assert.Equal("①\n  （ア）甲。\n  （イ）乙。\n    続き\n②丙。→\n[1 link, 1 sound]", book.FindWords("猫").Single().Outline());
    }
}
