using Opening = (string Before, string After, int IndexedAfter);

namespace ZeroEpwing.Tests;

/// <summary>
/// Small dictionaries with all that publishers do: their ways of opening an article, subentries, examples, references,
/// menus, media, and headings in several notations. They are there to be damaged, so nothing says how they must read.
/// </summary>
internal static class PublisherBook
{
    /// <summary>What stands before and after a headword, and how far in the indexes point.</summary>
    private static readonly Opening[] Openings =
    [
        ("1F09 0001 1F41 0160", "1F61", 0),
        ("1F09 0000", "", 4),
        ("1F09 0001 1F41 0100 1F61", "", 10),
        ("1F09 0008 1F41 0130", "1F61", 4),
        ("1F02", "", 0),
        ("", "", 0),
    ];

    private static readonly (string Heading, string[] Keys)[] Headwords =
    [
        ("そだ・てる【育てる】(動タ下一)", ["そだてる", "育てる"]),
        ("おり【織(り)・折】[2]", ["おり", "織り", "折"]),
        ("アイス‐ティー【iced tea】", ["アイスティー", "iced tea"]),
        ("いぬ⟦1F0E⟧1⟦1F0F⟧【犬・×狗】〔名〕", ["いぬ", "犬"]),
        ("col・our; color", ["colour", "color"]),
        ("ＤＶＤ２【ディーブイディー】", ["DVD2"]),
        ("たか・い【高い】(形)[文]ク", ["たかい", "高い"]),
    ];

    public static int Count => Openings.Length;

    /// <summary>Words that lead a look-up down each of its ways.</summary>
    public static string[] Queries { get; } = ["育てられた", "高*", "*り", "?ぬ", "いぬ【犬】", "colors", "dvd2"];

    public static BookPlan Plan(int number, bool isUtf8)
    {
        List<Article> articles = [];
        foreach ((string heading, string[] keys) in Enumerable.Repeat(Headwords, 3).SelectMany(all => all))
        {
            Article article = Open(Openings[number], heading, keys);
            article.Body = Body(articles.Count, isUtf8, articles.LastOrDefault() ?? article);
            articles.Add(article);
            articles.AddRange(
                (articles.Count % 3) switch
                {
                    0 => [new Article("―が走る", "句\n", $"{keys[0]}が走る") { Opening = "1F09 0002 1F41 0140" }],
                    1 => [new Article($"¶{keys[0]}の例", "", $"{keys[0]}の例") { Opening = "1F09 0003" }],
                    _ => [Open(Openings[number], "無名", [])],
                }
            );
        }

        var submenu = new Blob(BookText.MenuItem("次", articles[2]) + "⟦1F03⟧");
        var subbook = new SubbookPlan(articles)
        {
            FrontMatter = "凡例\n" + BookText.Place(submenu),
            Menu = BookText.MenuItem("索引", submenu) + BookText.MenuItem("本文", articles[0]),
            ImageMenu = new BookText($"⟦1F4C 0000 1F4F {new string('0', 52)} @0 1F6F 1F6C⟧", articles[1]),
            SplitsIndexes = number % 2 == 0,
            KeyFlags = number % 3 == 0 ? 0x415554 : null,
            KeyTable = isUtf8 ? RandomBook.KeyTable : null,
            Fonts = [SampleArt.NarrowFont, SampleArt.WideFont],
        };
        return new BookPlan(subbook) { IsUtf8 = isUtf8 };
    }

    private static Article Open(Opening opening, string heading, string[] keys) =>
        new(heading, "", keys)
        {
            Line = $"⟦{opening.Before}⟧{heading}⟦{opening.After}⟧\n",
            IndexedAfter = opening.IndexedAfter,
        };

    private static BookText Body(int number, bool isUtf8, Article earlier) =>
        $"⟦1F09 0002 1FE0 000{number % 7}⟧意味⟦1FE1 {(isUtf8 ? "1FD1" : "2E22")} B121⟧\n"
        + (number % 14) switch
        {
            0 => BookText.Reference("例", new Blob("⟦1F02⟧用例\n⟦1F03⟧")),
            2 => BookText.Picture(new MonoBitmap(3, 2, [0xA0, 0x40]).ToPng(isTransparent: false)),
            4 => BookText.StoredSound(Bytes.Hex("4D546864 00000006 0000 0001 0060 4D54726B 00000000"), isMidi: true),
            _ => BookText.Reference("→", earlier.Plus(number % 4 == 0 ? 0 : 4)),
        }
        + "\n";
}
