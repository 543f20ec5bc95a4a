using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Tests;

/// <summary>Senses, examples and definitions. The entries were written for these tests.</summary>
public class SenseTests : WordTest
{
    private const string Love = "あい【愛】 | あい 愛 | ";
    private const string Eat = "た・べる【食べる】 | たべる 食べる | ";

    [Theory]
    [InlineData("¦①甲。②乙。③丙。", "①=甲。|②=乙。|③=丙。")]
    [InlineData("¦①甲②乙", "①=甲|②=乙")]
    [InlineData("¦（名）①㋐甲。㋑乙。②丙。", "=（名）|① ㋐=甲。|① ㋑=乙。|②=丙。")]
    [InlineData("¦❶大。¦①甲。㋐子。㋑丑。¦②乙。¦❷小。", "❶=大。|❶ ①=甲。|❶ ① ㋐=子。|❶ ① ㋑=丑。|❶ ②=乙。|❷=小。")]
    [InlineData("¦㋐甲。①子。②丑。㋑乙。", "㋐=甲。|㋐ ①=子。|㋐ ②=丑。|㋑=乙。")]
    [InlineData("¦■一■¦（１）（ア）甲。（イ）乙。¦（２）丙。¦■二■丁。", "■一■ （１） （ア）=甲。|■一■ （１） （イ）=乙。|■一■ （２）=丙。|■二■=丁。")]
    [InlineData("¦（イ）甲。（ロ）乙。（ハ）丙。", "（イ）=甲。|（ロ）=乙。|（ハ）=丙。")]
    [InlineData("¦I. one¦(i) two¦(ii) three¦II. four", "I.=one|I. (i)=two|I. (ii)=three|II.=four")]
    [InlineData("¦1 one¦2 ¦a two 3 times¦b three", "1=one|2 a=two 3 times|2 b=three")]
    [InlineData("¦1. one. 2. two. 3. three", "1.=one.|2.=two.|3.=three")]
    [InlineData("¦(n) (1) one¦more¦(vs) (2) two", "(1)=(n) one\nmore|(2)=(vs) two")]
    [InlineData("¦n 1: one¦v 1: two¦2: three", "1:=n one|1:=v two|2:=three")]
    [InlineData("あい【愛】①甲。②乙。", "①=甲。|②=乙。")]
    [InlineData("¦甲。¦2. 乙。", "=甲。|2.=乙。")]
    [InlineData("¦①甲。¦②乙。¦④丁。", "①=甲。|②=乙。|④=丁。")]
    public void Numbers_that_start_or_continue_a_series_are_senses(string text, string expected) =>
        Assert.Equal(expected, Senses(Love + text));

    [Theory]
    [InlineData("¦①甲。→こい②¦②乙。", "①=甲。→こい②|②=乙。")]
    [InlineData("¦①甲。→こい②の類。②乙。", "①=甲。→こい②の類。|②=乙。")]
    [InlineData("¦①甲。②①に同じ。③②の古形。", "①=甲。|②=①に同じ。|③=②の古形。")]
    [InlineData("¦①甲（②も見よ）。②乙。", "①=甲（②も見よ）。|②=乙。")]
    [InlineData("¦甲。→こい①", "=甲。→こい①")]
    [InlineData("¦a small dog¦1.5 times as large", "=a small dog\n1.5 times as large")]
    [InlineData("¦1月の行事。¦2月の行事。", "=1月の行事。\n2月の行事。")]
    [InlineData("あい【愛】[1][2]¦甲。", "=甲。")]
    [InlineData("¦H_{1}。H_{2}。", "=H1。H2。")]
    public void Other_numbers_stay_text(string text, string expected) => Assert.Equal(expected, Senses(Love + text));

    [Fact]
    public void A_headword_that_reads_as_a_label_does_not_head_the_list_below_it()
    {
        using SubbookReader book = Open(Write(new Article("名", "①なまえ。\n②ほまれ。\n", "名")));

        Assert.Equal(["① なまえ。", "② ほまれ。"], book.ReadSenses().Select(sense => sense.ToString()));
    }

    [Fact]
    public void A_number_that_is_a_gaiji_counts_once_it_is_mapped()
    {
        using SubbookReader unmapped = Unmapped(Love + "¦❶甲。¦❷乙。");

        Assert.Equal("❶=甲。|❷=乙。", Senses(Love + "¦❶甲。¦❷乙。"));
        Assert.Matches(@"^\{\{w_\d+\}\}甲。\n\{\{w_\d+\}\}乙。$", unmapped.ReadSenses().Single().Text);
    }

    [Theory]
    [InlineData(Eat + "¦食う。「飯を―・べた」「―ものがない」", "=食う。<飯を食べた><食べるものがない>")]
    [InlineData(Eat + "¦食う。「飯を食べた」", "=食う。<飯を食べた>")]
    [InlineData(Love + "¦①思う。「――を誓う」②好む。¦「―がある」", "①=思う。<愛を誓う>|②=好む。<愛がある>")]
    [InlineData(Love + "¦「愛情」の略。多く「―を」の形で。「愛」", "=「愛情」の略。多く「―を」の形で。「愛」")]
    [InlineData(Love + "¦「恋」に似た心。「３〜５人」", "=「恋」に似た心。「３〜５人」")]
    [InlineData(Love + "¦love¦「―を誓う」 swear love", "=love<愛を誓う swear love>")]
    [InlineData(Love + "¦love¦¶〜を誓う swear love", "=love<愛を誓う swear love>")]
    [InlineData(
        "pit | pit | ¦a hole; \"dig a pit\"; \"a deep one\"- Lee [syn: hole]",
        "=a hole [syn: hole]<dig a pit><a deep one - Lee>"
    )]
    [InlineData("pit | pit | ¦a word for \"hole\" in the north", "=a word for \"hole\" in the north")]
    [InlineData("take | take | ¦取る ∥ 〜 a seat ∥ 〜s time", "=取る<take a seat><takes time>")]
    public void Examples_are_set_apart_with_the_headword_written_out(string row, string expected) =>
        Assert.Equal(expected, Senses(row));

    [Fact]
    public void The_marks_of_examples_are_learnt_from_the_book()
    {
        string[] rows = [.. "犬猫鳥馬".Select(word => $"{word} | {word} | ¦動物。¦◇{word}が来る¦・注意がいる")];
        using SubbookReader book = Spelled([.. rows, "牛 | 牛 | ¦動物。¦◇乳を出す¦・牛は大きい"]);

        Assert.Equal("=動物。\n・牛は大きい<乳を出す>", Show([book.ReadSenses().Last()]));
    }

    [Fact]
    public void A_sense_has_its_own_label_and_accent_where_it_has_them()
    {
        using SubbookReader book = Spelled("いま【今】 | いま 今 | ¦㊀[0]（名）①甲。②乙。¦㊁[1]（副）丙。");

        Assert.Equal(
            ["名 0", "名 0", "名 0", "副 1"],
            book.ReadSenses().Select(sense => $"{sense.PartOfSpeech} {sense.Accent}")
        );
        Assert.Equal("0 1", book.ReadWords().Single().Accent);
    }

    [Fact]
    public void Subentries_have_their_own_words_and_numbers_and_indexed_examples_can_be_left_out()
    {
        string path = Write(
            new Article("あい【愛】", "⟦1F09 0002⟧(1)甲。\n", "愛"),
            new Article("愛を誓う", "", "愛を誓う") { Opening = "1F09 0003" },
            new Article("", "") { Line = "⟦1F09 0002⟧(2)乙。\n" },
            new Article("愛する", "⟦1F09 0003⟧(1)丙。(2)丁。\n", "愛する") { Opening = "1F09 0002 1F41 0160" }
        );
        using SubbookReader book = Open(path);
        using SubbookReader bare = Open(path, new ReadOptions { NoExamples = true });
        EpwingWord word = book.FindWords("愛").Single();
        IReadOnlyList<EpwingSense> senses = book.ReadSenses(word.Page, word.Offset);

        Assert.Equal("(1)=甲。<愛を誓う>|(2)=乙。|=愛する|(1)=丙。|(2)=丁。", Show(senses));
        Assert.Equal("愛 愛 愛する 愛する 愛する", string.Join(' ', senses.Select(sense => sense.Word)));
        Assert.Equal(["愛", "愛する"], bare.ReadWords().Select(own => own.Word));
        Assert.Equal("(1)甲。\n(2)乙。\n愛する\n(1)丙。(2)丁。", bare.FindWords("愛").Single().Definition);
        Assert.Empty(bare.FindWords("愛を誓う"));
    }

    [Theory]
    [InlineData("⟦1F41 0100⟧Ab・bey⟦1F61⟧, n. A monastery.\nA quotation.\n", "A monastery.\nA quotation.")]
    [InlineData("⟦1F41 0100⟧abbey⟦1F61⟧ /abi/ <n, fem>\nmonastery\n", "monastery")]
    [InlineData(
        "⟦1F41 0100⟧abbey⟦1F61⟧, v. t. & i. [OF. abaie.] (Eccl.) To house.\n",
        "[OF. abaie.] (Eccl.) To house."
    )]
    [InlineData("ab・bey n. a monastery\nmore\n", "a monastery\nmore")]
    [InlineData("⟦1F41 0100⟧あい⟦1F61⟧ アヒ【愛】[1]（名）思う心。\n次。\n", "思う心。\n次。")]
    [InlineData("あい【愛】→こい\n次。\n", "→こい\n次。")]
    [InlineData("あい【愛】（名）\n思う心。\n", "思う心。")]
    [InlineData("愛を誓う swear love\n", "愛を誓う swear love")]
    public void A_definition_loses_its_head_and_no_meaning(string text, string expected)
    {
        string heading = text.Contains("bey") ? "abbey" : "あい【愛】";
        var article = new Article(heading, "", heading.TrimEnd('】').Split('【')) { Line = "⟦1F09 0001⟧" + text };
        using SubbookReader book = Open(Write(article));

        Assert.Equal(expected, book.ReadWords().First().Definition);
    }

    [Fact]
    public void Senses_and_definitions_keep_their_styles_in_html()
    {
        string path = Write(new Article("あい【愛】", "(1)⟦1F12⟧a⟦1F13⟧。「―を」b(2)H⟦1F06⟧2⟦1F07⟧O<\n", "愛"));
        using SubbookReader book = Open(path, new ReadOptions { TextFormat = TextFormat.Html, NoExamples = true });

        Assert.Equal(
            ["<div><em>a</em>。b</div>", "<div>H<sub>2</sub>O&lt;</div>"],
            book.ReadSenses().Select(sense => sense.Text)
        );
        Assert.Equal("<div>(1)<em>a</em>。b(2)H<sub>2</sub>O&lt;</div>", book.ReadWords().Single().Definition);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void No_character_is_lost_or_repeated_between_an_entry_and_its_senses(int seed)
    {
        string[] signs =
        [
            "①", "②", "③", "①", "②", "（ア）", "（イ）", "（ウ）", "(1) ", "(2) ", "[1]", "[2]", "1. ", "2. ", "1 ", "2 ",
            "■一■", "■二■", "。", "。", "\n", "\n", "\n", "「", "」", "「―", "」", "（", "）", "→", "; \"", "\"", "¶", "▲", "◆",
            " ", "⟦1F09 0003⟧", "⟦1F09 0002⟧", "⟦1F12⟧", "⟦1F13⟧", "⟦1F06⟧", "⟦1F07⟧", "⟦B121⟧", "（名）", "に同じ",
        ];
        Random random = Seeds.NewRandom(seed);
        char[] marks = [.. "亜唖娃阿哀挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏"];
        string Body() =>
            string.Concat(marks.Select(mark => string.Concat(random.GetItems(signs, random.Next(3))) + mark)) + "\n";
        string path = Write([.. Enumerable.Range(0, 300).Select(i => new Article($"語{i}", Body(), $"語{i}"))]);
        using SubbookReader book = Open(path, new ReadOptions { StopCode = StopCode.Parse("1F41 0100") });
        ILookup<(int, int), EpwingSense> senses = book.ReadSenses().ToLookup(sense => (sense.Page, sense.Offset));
        var body = new EntryBody(book.Source!, book.ExampleMarks, analyzer: null, new ProblemLog());

        foreach (EpwingEntry entry in book.ReadEntries())
        {
            // Each of the kanji stands once in the entry, and so must in its senses.
            string given = string.Concat(
                senses[(entry.Page, entry.Offset)].Select(sense => sense.Text + string.Concat(sense.Examples))
            );
            Assert.Equal(marks.Order(), given.Where(marks.Contains).Order());

            // The ranges account for the signs too.
            RawText text = book.Source!.NewFinder(new ProblemLog()).ReadAt(Pages.At(entry.Page, entry.Offset)).Text;
            body.Read(text, new EntryWords([new Term(entry.Heading, "")], "", []), book.Source.Headwords.Positions);
            int[] bounds =
            [
                .. body.Senses.SelectMany(sense => new[] { sense.Start, sense.Number.Start, sense.Number.End }),
            ];
            TextRange[] apart =
            [
                .. body
                    .Examples.Select(example => example.Whole)
                    .Concat(body.Senses.Select(sense => sense.Number))
                    .OrderBy(range => (range.Start, range.End)),
            ];
            Assert.Equal(body.BodyStart, bounds[0]);
            Assert.Equal(bounds.Order(), bounds);
            Assert.All(apart.Zip(apart.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start));
        }

        // The exports are written from the same ranges.
        var plain = new ExportOptions { Format = ExportFormat.Yomitan };
        using var zip = new System.IO.Compression.ZipArchive(
            new MemoryStream(Export(path, plain, Options with { StopCode = StopCode.Parse("1F41 0100") }))
        );
        Assert.All(
            System.Text.Json.Nodes.JsonNode.Parse(zip.GetEntry("term_bank_1.json")!.Open())!.AsArray(),
            row =>
                Assert.Equal(
                    marks,
                    System.Text.RegularExpressions.Regex.Unescape(row![5]!.ToJsonString()).Where(marks.Contains)
                )
        );
    }

    private static string Show(IEnumerable<EpwingSense> senses) =>
        string.Join(
            '|',
            senses.Select(sense =>
                $"{sense.Number}={sense.Text}{string.Concat(sense.Examples.Select(example => $"<{example}>"))}"
            )
        );

    private string Senses(string row)
    {
        using SubbookReader book = Spelled(row);
        return Show(book.ReadSenses());
    }
}
