namespace ZeroEpwing.BookBuilder;

/// <summary>The book in docs/sample. Its definitions were written for this project.</summary>
public static class SampleBook
{
    /// <summary>Heading | keys | part of speech | topic | English | definition.</summary>
    private const string Words = """
        あい‐いく【愛育】|あいいく 愛育|名詞|暮らし|nurture|子供をかわいがり、大切に育てること。→育てる
        あお・い【青い】|あおい 青い|形容詞|自然|blue|❶晴れた空のような色をしている。/❷実がまだ熟していない。/❸経験が足りない。
        あさ【朝】|あさ 朝|名詞|自然|morning|夜が明けてから昼になるまでの間。
        あめ【雨】|あめ 雨|名詞|自然|rain|雲から水の粒が落ちてくる天気。また、その水。
        あめ【飴】|あめ 飴|名詞|食|candy|口の中で溶かして味わう甘い菓子。
        ある・く【歩く】|あるく 歩く|動詞|暮らし|walk|足を交互に前へ出して進む。→走る
        いぬ【犬】|いぬ 犬|名詞|生き物|dog|古くから人と暮らしてきた、鼻のよく利く動物。→猫
        うみ【海】|うみ 海|名詞|自然|sea|陸を取り巻く、塩辛い水の広がり。
        おちゃ【お茶】|おちゃ お茶|名詞|食|tea|❶茶の葉に湯を注いで作る飲み物。/❷仕事の合間の短い休み。
        およ・ぐ【泳ぐ】|およぐ 泳ぐ|動詞|暮らし|swim|手足やひれを動かして水の中を進む。
        おり【織(り)・折】|おり 織り 織 折|名詞|暮らし|weave fold|❶布の織り方。/❷紙などを折ること。
        がいじ【外字】|がいじ 外字|名詞|言葉|character|決められた文字の表に無いため、絵として収めた文字。
        か・く【書く】|かく 書く|動詞|言葉|write|文字や文を記す。→読む
        がっこう【学校】|がっこう 学校|名詞|暮らし|school|人が集まり、先生から学ぶ所。ローマ字では gakkō と書く。
        かわ【川・河】|かわ 川 河|名詞|自然|river|低い方へ流れ続ける水の道。
        かんじ【漢字】|かんじ 漢字|名詞|言葉|kanji character|中国で生まれた、一字ごとに意味を持つ文字。
        ぎゅうにゅう【牛乳】|ぎゅうにゅう 牛乳|名詞|食|milk|牛の乳。ローマ字では gyūnyū と書く。
        くる【来る】|くる 来る|動詞|暮らし|come|話し手のいる方へ近づく。
        コーヒー|コーヒー|名詞|食|coffee|煎った豆を挽き、湯で出した苦い飲み物。
        ことば【言葉】|ことば 言葉|名詞|言葉|word language|❶考えを伝えるための声や文字。/❷一つ一つの語。
        さくら【桜】|さくら 桜|名詞|生き物|cherry tree|春に薄紅色の花を一斉に咲かせる木。
        じしょ【辞書】|じしょ 辞書|名詞|言葉|dictionary|言葉を順に並べ、意味や使い方を示した本。→辞典
        じてん【辞典】|じてん 辞典|名詞|言葉|dictionary|辞書。書名に使うことが多い。→辞書
        すず【鈴】|すず 鈴|名詞|暮らし|bell|振ると澄んだ音の出る、中が空の小さな道具。♪
        そだ・てる【育てる】|そだてる 育てる|動詞|暮らし|raise grow|❶世話をして大きくする。/❷教えて一人前にする。
        たか・い【高い】|たかい 高い|形容詞|暮らし|high expensive|❶上までの隔たりが大きい。/❷買うのに多くの金が要る。
        た・べる【食べる】|たべる 食べる|動詞|食|eat|食物を口に入れ、かんで飲み込む。
        つき【月】|つき 月|名詞|自然|moon month|❶地球の周りを回る天体。/❷一年を十二に分けた一つ。
        とうきょう【東京】|とうきょう 東京|名詞|地名|Tokyo|日本の首都。ローマ字では Tōkyō と書く。
        ねこ【猫】|ねこ 猫|名詞|生き物|cat|柔らかな体で静かに歩く、家で飼われる小さな動物。→犬
        はし・る【走る】|はしる 走る|動詞|暮らし|run|足を速く動かして進む。→歩く
        パン|パン|名詞|食|bread|小麦粉をこね、膨らませて焼いた食べ物。
        ふじさん【富士山】|ふじさん 富士山|名詞|地名|Fuji mountain|日本で最も高い山。■
        べんきょう‐する【勉強する】|べんきょうする 勉強する|動詞|言葉|study|知識や技を身に付けようと努める。
        みず【水】|みず 水|名詞|自然|water|色も匂いも無い液体。化学式は H₂O。
        よ・む【読む】|よむ 読む|動詞|言葉|read|文字を見て、その意味を取る。→書く
        わか・る【分かる】|わかる 分かる|動詞|言葉|understand|❶頭で捉える。/（ア）意味や仕組みを理解する。「話が―・る」「やっと―・った」/（イ）事実が明らかになる。「犯人が―・る」/❷人の気持ちを察する。「話の―・る人」
        """;

    /// <summary>It leaves w_45348 and n_41250 unmapped, for trying out the sheet.</summary>
    private const string Map =
        "# Gaiji map for SAMPLE\r\nhA121\tu014D\to\r\nzB121\tu2776\t(1)\r\nzB122\tu2777\t(2)\r\nzB123\tu2778\t(3)\r\n";

    private static readonly (string Sign, string Bytes)[] Signs =
    [
        ("❶", "⟦B121⟧"),
        ("❷", "⟦B122⟧"),
        ("❸", "⟦B123⟧"),
        ("ō", "⟦1F04 A121 1F05⟧"),
        ("ū", "⟦1F04 A122 1F05⟧"),
        ("₂", "⟦1F06⟧2⟦1F07⟧"),
        ("/", "\n"),
        ("■", ""),
        ("♪", ""),
    ];

    public static string Write(string folder)
    {
        string[][] rows = [.. Words.Split('\n').Select(line => line.Split('|'))];
        Article[] articles =
        [
            .. rows.Select(row => new Article(row[0], "", row[1].Split(' '))
            {
                Fields = row[2..4],
                Keywords = row[4].Split(' '),
            }),
        ];
        foreach ((string[] row, Article article) in rows.Zip(articles))
        {
            article.Body = Define(row[5], row[4], key => articles.First(other => other.Keys.Contains(key)));
        }

        BookText menu = articles
            .GroupBy(article => article.Fields[1])
            .Select(topic =>
                BookText.MenuItem(
                    topic.Key,
                    new Blob(
                        topic.Select(word => BookText.MenuItem(word.Heading, word)).Aggregate((a, b) => a + b)
                            + "⟦1F03⟧"
                    )
                )
            )
            .Aggregate((a, b) => a + b);
        new BookPlan(
            new SubbookPlan(articles)
            {
                Title = "見本小辞典",
                Directory = "SAMPLE",
                SplitsIndexes = true,
                Copyright = "ZeroEpwing sample dictionary. MIT License.\n",
                Menu = menu,
                FieldLabels = ["品詞", "分野"],
                MultiTitle = "分類検索",
                Fonts = [SampleArt.NarrowFont, SampleArt.WideFont],
            }
        ).Write(folder);
        File.WriteAllText(Path.Combine(folder, "SAMPLE.map"), Map);
        return folder;
    }

    private static BookText Define(string definition, string english, Func<string, Article> find)
    {
        string[] parts = definition.Split('→');
        BookText body = "⟦1F09 0002⟧" + Signs.Aggregate(parts[0], (text, sign) => text.Replace(sign.Sign, sign.Bytes));
        body += parts.Length > 1 ? "⟦B124⟧" + BookText.Reference(parts[1], find(parts[1])) : "";
        body += definition.Contains('■') ? "\n" + BookText.Picture(SampleArt.Mountain(), "南から見た姿") : "";
        body += definition.Contains('♪') ? BookText.Sound(SampleArt.Chime(), "音を聞く") : "";
        return body + $"\n⟦1FE0 0001⟧{english.Replace(" ", ", ")}⟦1FE1⟧\n";
    }
}
