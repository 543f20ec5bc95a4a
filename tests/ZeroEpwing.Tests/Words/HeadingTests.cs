namespace ZeroEpwing.Tests;

/// <summary>Headings in the styles of well-known dictionaries. The keys and the answers are model-labelled.</summary>
public class HeadingTests : WordTest
{
    /// <summary>An entry that shows whether the book's keys are folded.</summary>
    private const string Last = "ぎんこう【銀行】 | ぎんこう";

    /// <summary>A row for <see cref="WordTest"/>, and after =&gt; the words that it gives.</summary>
    private const string Cases = """
        # Words that the keys deny, and lists that pair up
        グラタン【gratin フランス】 | グラタン gratin => グラタン|gratin[グラタン]
        アスピリン 【薬】 | アスピリン => アスピリン
        「坊っちゃん」 | 坊っちゃん => 坊っちゃん
        みず, みずうみ【水, 湖】 | みず みずうみ 水 湖 => 水[みず]|湖[みずうみ]
        さんにち(かん)【三日(間)】 | さんにち さんにちかん 三日 三日間 => 三日[さんにち]|三日間[さんにちかん]
        かみ【紙III】 | かみ 紙 => 紙[かみ]
        かみII【神】 | かみ 神 => 神[かみ]
        …まい【…枚】 | まい 枚 => 枚[まい]
        いるか【〈海豚〉；×鯆】 | いるか 海豚 鯆 => 海豚[いるか]|鯆[いるか]
        うけつけ【受付】 | うけつけ 受付 受付け => 受付[うけつけ]|受付け[うけつけ]
        おわり【終（（わ）り）】 | おわり => 終わり[おわり]|終り[おわり]|終[おわり]
        fla・vor,《英》-・vour | flavor flavour => flavor|flavour
        take O away | take_away => take away
        電話 电话 [dian4 hua4] | 電話 => 電話|电话

        # Readings and spellings
        そだ・てる【育てる】 | そだてる 育てる => 育てる[そだてる]
        あい‐いく【愛育】 | あいいく => 愛育[あいいく]
        がっ‐こう〔ガクカウ〕【学校】 | がっこう 学校 => 学校[がっこう]
        ちょう-ちょう テフテフ [1] 【蝶蝶】 | ちょうちょう 蝶蝶 => 蝶蝶[ちょうちょう]
        あい２【愛】〔名〕 | あい 愛 => 愛[あい]
        あい^{3}【藍】アヰ | あい 藍 => 藍[あい]
        ＊＊はし(2)【橋】（和英） | はし 橋 => 橋[はし]
        ああ（感） | ああ => ああ
        きょう（けふ）【今日】 | きょう 今日 => 今日[きょう]
        こうこう カウカウ[0] | こうこう => こうこう
        どう‐ぞ_{ダウ‥} | どうぞ => どうぞ
        お‐【御】 | お 御 => 御[お]
        ‐さん【‐様】 | さん 様 => 様[さん]
        〜てき【〜的】 | てき 的 => 的[てき]
        やっ（ぱ）り | やっぱり やっり => やっぱり|やっり
        しずか（な）【静か（な）】 | しずかな しずか 静かな 静か => 静かな[しずかな]|静か[しずか]
        どきどき（する） | どきどき => どきどき
        さびしい，さみしい【寂しい】 | さびしい さみしい 寂しい => 寂しい[さびしい]|寂しい[さみしい]
        にほん・にっぽん【日本】 | にほん にっぽん 日本 => 日本[にほん]|日本[にっぽん]
        ジョン・スミス | ジョンスミス => ジョン・スミス|ジョンスミス
        ジャン＝バルジャン | ジャンバルジャン => ジャンバルジャン
        ベスト８ | ベスト８ => ベスト８
        メモ・る | メモる => メモる
        あおぐ→あおる | あおぐ => あおぐ

        # Lists of spellings
        おり【織(り)・折】 | おり 織り 織 折 => 織り[おり]|織[おり]|折[おり]
        うり‐あげ【売（り）上（げ）】 | うりあげ => 売り上げ[うりあげ]|売上げ[うりあげ]|売り上[うりあげ]|売上[うりあげ]
        おこな・う【行う（行なう）】 | おこなう 行う 行なう => 行う[おこなう]|行なう[おこなう]
        おこな・う【行（な）う】 | おこなう 行う => 行なう[おこなう]|行う[おこなう]
        はか・る【計る（測る・量る）・図る】 | はかる => 計る[はかる]|測る[はかる]|量る[はかる]|図る[はかる]
        れんけい【連係（繋）】 | れんけい 連係 => 連係[れんけい]|連繋[れんけい]
        あ・てる【充（当）てる】 | あてる => 充てる[あてる]|当てる[あてる]
        ごはん【（御）飯】 | ごはん 御飯 => 御飯[ごはん]|飯[ごはん]
        あいさつ【×挨×拶】 | あいさつ => 挨拶[あいさつ]
        さみだれ【五＝月＝雨】 | さみだれ => 五月雨[さみだれ]
        あじさい【《紫陽花》・〈八仙花〉】 | あじさい => 紫陽花[あじさい]|八仙花[あじさい]
        うち‐わ【｛団扇｝】 | うちわ => 団扇[うちわ]
        まるばつ【○×】 | まるばつ => ○×[まるばつ]
        ちゅうとうおう【中・東欧】 | ちゅうとうおう 中・東欧 => 中・東欧[ちゅうとうおう]
        ひとはひとわれはわれ【人は人、我は我】 | ひとはひとわれはわれ => 人は人、我は我[ひとはひとわれはわれ]
        マルクスレーニンしゅぎ【マルクス・レーニン主義】 | マルクスレーニンしゅぎ => マルクス・レーニン主義[マルクスレーニンしゅぎ]
        なつめ‐そうせき【夏目 漱石】 | なつめそうせき そうせき 夏目漱石 漱石 => 夏目漱石[なつめそうせき]
        ほねをおる【骨(ほね)を折る】 | ほねをおる => 骨を折る[ほねをおる]
        こう‐し【孔子】‥・【公子】 | こうし 孔子 公子 => 孔子[こうし]|公子[こうし]
        かた・い【堅い】【固い；硬い】 | かたい => 堅い[かたい]|固い[かたい]|硬い[かたい]
        な［名］ | な 名 => 名[な]
        まだ［副］ | まだ => まだ
        うみ〔海〕 | うみ 海 => 海[うみ]
        あめ｛雨｝（名） | あめ 雨 => 雨[あめ]
        きく^{1} 聞く, 聴く | きく 聞く 聴く => 聞く[きく]|聴く[きく]
        とりけし 取り消し, 取消し | とりけし 取り消し 取消し => 取り消し[とりけし]|取消し[とりけし]
        かわ【川】 | かわ 川 河 => 川[かわ]|河[かわ]
        すきま【隙間】 | すきま 隙間 隙間産業 => 隙間[すきま]|隙間産業

        # Loanwords
        コーヒー【coffee】 | コーヒー => コーヒー|coffee[コーヒー]
        パン〖(ポルトガル) pão〗 | パン => パン|pão[パン]
        ゲレンデ【ドイツ Gelände】 | ゲレンデ => ゲレンデ|Gelände[ゲレンデ]
        ガラス【glas_{オランダ}・硝子】 | ガラス 硝子 glas => 硝子[ガラス]|ガラス|glas[ガラス]
        カルテ[Karte^{ドイツ}] | カルテ Karte => カルテ|Karte[カルテ]
        サラリー‐マン【（和）salary＋man】 | サラリーマン => サラリーマン|salary man[サラリーマン]
        カラー【color; colour】 | カラー => カラー|color[カラー]|colour[カラー]
        グレー【gray, grey】 | グレー gray grey => グレー|gray[グレー]|grey[グレー]
        ショパン【Frédéric Chopin】 | ショパン => ショパン|Frédéric Chopin[ショパン]
        ティー‐シャツ【Ｔシャツ】 | ティーシャツ Ｔシャツ => Ｔシャツ[ティーシャツ]
        エックス‐せん【X線】 | エックスせん => X線[エックスせん]
        ビタミン‐ビーワン【ビタミンB_{1}】 | ビタミンビーワン ビタミンB1 => ビタミンB1[ビタミンビーワン]
        けし‐ゴム【消し―】 | けしゴム => 消しゴム[けしゴム]
        ガス-とう【―灯】 | ガスとう ガス灯 => ガス灯[ガスとう]
        なま-ビール【生―】 | なまビール 生ビール => 生ビール[なまビール]
        カレー-なんばん-うどん【―南蛮饂飩】 | カレーなんばんうどん => カレー南蛮饂飩[カレーなんばんうどん]
        アジア-アフリカ-かいぎ【―会議】 | アジアアフリカかいぎ => アジアアフリカ会議[アジアアフリカかいぎ]
        ローマ-の-カエサル【―の―】 | ローマのカエサル => ローマのカエサル
        お-しゃれ【御―】 | おしゃれ => 御しゃれ[おしゃれ]
        イオンか【化】 | イオンか イオン化 => イオン化[イオンか]
        ドイツご【独逸語】 | ドイツご 独逸語 => 独逸語[ドイツご]

        # Idioms and proverbs
        ○顔が広い | かおがひろい 顔が広い => 顔が広い[かおがひろい]
        ○鼻が高い_{はながたかい} | 鼻が高い => 鼻が高い[はながたかい]
        手（て）を焼・く | てをやく 手を焼く => 手を焼く[てをやく]
        気（き）が置（お）け◦ない | 気が置けない => 気が置けない[きがおけない]
        藁(わら)をも摑(つか)む | わらをもつかむ => 藁をも摑む[わらをもつかむ]
        目（メ）が高・い | めがたかい 目が高い => 目が高い[めがたかい]
        ――が立・つ | はらがたつ 腹が立つ => 腹が立つ[はらがたつ]
        ―がない | めがない 目がない => 目がない[めがない]
        花(はな)より団子(だんご) | 花より団子 => 花より団子[はなよりだんご]
        目(め)には目(め)を、歯(は)には歯(は)を | めにはめをはにははを => 目には目を、歯には歯を[めにはめをはにははを]
        鬼に金棒（おににかなぼう） | 鬼に金棒 => 鬼に金棒[おににかなぼう]
        急(いそ)がば回(まわ)れ | いそがばまわれ => 急がば回れ[いそがばまわれ]
        ＝馬(うま)〔＝犬(いぬ)〕の耳(みみ)に念仏(ねんぶつ) | 馬の耳に念仏 => 馬の耳に念仏[うまのみみにねんぶつ]|犬の耳に念仏[いぬのみみにねんぶつ]
        弘法(こうぼう)＝にも〔＝も〕筆(ふで)の誤(あやま)り | 弘法にも筆の誤り => 弘法にも筆の誤り[こうぼうにもふでのあやまり]|弘法も筆の誤り[こうぼうもふでのあやまり]
        一日(いちじつ・いちにち)千秋(せんしゅう) | 一日千秋 => 一日千秋[いちじつせんしゅう]|一日千秋[いちにちせんしゅう]
        気が利く[付く] | 気が利く => 気が利く
        取(り)消す | 取り消す 取消す => 取り消す|取消す
        東京（地名） | とうきょう 東京 => 東京[とうきょう]

        # Kanji first
        【山水】サンスイ・センズイ | 山水 => 山水[さんすい]|山水[せんずい]
        【教育】 | 教育 | 【教育】キョウイク(ケウイク)¦おしえる => 教育[きょういく]
        【亜】【亞】 | あ 亜 亞 => 亜[あ]|亞[あ]
        【悪(惡)】 | あく 悪 惡 => 悪[あく]|惡[あく]
        【一期一会】いちごいちえ | 一期一会 => 一期一会[いちごいちえ]
        哀悼【あいとう】 | あいとう 哀悼 => 哀悼[あいとう]
        哀悼 あいとう | 哀悼 => 哀悼[あいとう]
        哀悼［あいとう］ | 哀悼 => 哀悼[あいとう]
        【大】 | だい たい 大 => 大[だい]|大[たい]
        【分】ブン | ぶん ふん 分 => 分[ぶん]|分[ふん]
        山 | 山 | やま【山】¦高い所 => 山[やま]
        やま | やま | やま【山】¦高い所 => 山[やま]
        中国 Zhōngguó | 中国 zhongguo => 中国

        # Keys before their entries
        hashiru＜はしる【走る】＞ | はしる 走る hashiru => 走る[はしる]
        kōen＜こうえん２【公園】＞ | こうえん 公園 koen => 公園[こうえん]
        terebi＜テレビ＞ | テレビ terebi => テレビ
        o-＜お-【御-】＞ | お 御 o => 御[お]
        ¶公園墓地＜こうえん２【公園】＞ | 公園墓地 | 公園墓地　a park cemetery => 公園墓地
        ¶雨が降る＜あめ【雨】＞ | 雨が降る => 雨が降る
        ¶ごろごろする＜ごろごろ＞ | ごろごろする => ごろごろする
        ¶a heavy rain＜あめ【雨】＞ | a_heavy_rain => a heavy rain

        # Alphabets
        ap・ple | apple => apple
        **be·gin | begin => begin
        ìn・for・má・tion | information => information
        ˈhap·py /hǽpi/ | happy => happy
        a・bout [əbáut] | about => about
        can^{1} | can => can
        ^{2}fly | fly => fly
        lead2 | lead => lead
        ice cream 2 | ice_cream => ice cream
        B52 | B52 => B52
        H_{2}O | H2O => H2O
        Mc・Don・ald | mcdonald => McDonald
        col・o(u)r | color colour => colour|color
        judg(e)・ment | judgment => judgement|judgment
        gray, 《英》 grey | gray grey => gray|grey
        cen・ter, -tre | center => center
        jail; gaol | jail gaol => jail|gaol
        and/or | and/or => and/or
        Smith, John | smith,john => Smith, John
        mouse (pl. mice) | mouse => mouse
        (the) Alps | alps => the Alps|Alps
        swim vi. 泳ぐ | swim => swim
        dog【名】犬 | dog => dog
        -ness | ness => ness
        anti- | anti- => anti-
        ré・su・mé | resume => résumé|resume
        いぬ <dog> | いぬ dog => dog|いぬ
        well-knówn | wellknown => well-known
        o'clock | o'clock => o'clock
        na・ïve | naive => naïve|naive
        ｗａｔｅｒ | water => water
        〜 up with | put_up_with => put up with
        go | go went => go|went
        〒100-0001 | 1000001 => 100-0001|1000001
        DVDプレーヤー | DVDプレーヤー DVDぷれーやー => DVDプレーヤー
        """;

    public static TheoryData<string, string> Rows
    {
        get
        {
            TheoryData<string, string> rows = [];
            foreach (string[] line in Cases.Split('\n').Select(line => line.Trim().Split(" => ")))
            {
                if (line is [string row, string words])
                {
                    rows.Add(row, words);
                }
            }

            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_heading_gives_its_words_and_finds_its_entry(string row, string words)
    {
        using SubbookReader book = Spelled(row, Last);
        EpwingWord[] all = [.. book.ReadWords().SkipLast(1)];

        Assert.Equal(words, Show(all));
        Assert.Equal(words, Show(book.ReadWords(all[0].Page, all[0].Offset)));
        Assert.Contains(Show(book.FindWords(all[0].Heading)), words.Split('|'));
    }

    [Theory]
    [InlineData("もり‐おうがい【森鷗外】 | もりおうがい 森外", "森鷗外[もりおうがい]")]
    [InlineData("がっ‐こう【学校】 | がっこう かつこう", "学校[がっこう]")]
    [InlineData("井_{い}の中_{なか}の蛙_{かわず} | 井の中の蛙", "井の中の蛙[いのなかのかわず]")]
    [InlineData("つう‐じ【通事・通詞】 |", "通事[つうじ]|通詞[つうじ]")]
    [InlineData("これは見出しではない。 |", "")]
    public void A_word_is_neither_a_damaged_key_nor_a_sentence(string row, string words)
    {
        using SubbookReader book = Spelled(row, Last);

        Assert.Equal(words, Show(book.ReadWords().SkipLast(1)));
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_look_up_by_any_key_agrees_with_the_whole_read(string row, string words)
    {
        using SubbookReader book = Spelled(row, Last);

        Assert.All(
            row.Split(" | ")[1].Split(' '),
            key => Assert.Contains(Show(book.FindWords(key.Replace('_', ' '))), words.Split('|'))
        );
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Folded_keys_and_unknown_gaiji_cost_words_but_add_no_wrong_one(string row, string words)
    {
        using SubbookReader folded = Folded(row, Last);
        using SubbookReader unmapped = Unmapped(row, Last);
        string[] right = [.. words.Split('|'), .. words.Split('|', '[', ']')];

        Assert.All(
            folded.ReadWords().SkipLast(1).Concat(unmapped.ReadWords().SkipLast(1)),
            word => Assert.Contains(Show([word]), right, StringComparer.OrdinalIgnoreCase)
        );
    }
}
