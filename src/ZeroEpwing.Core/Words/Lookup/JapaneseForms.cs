namespace ZeroEpwing.Words.Lookup;

/// <summary>How Japanese words conjugate, as tables that <see cref="JapaneseRules"/> runs.</summary>
internal static class JapaneseForms
{
    /// <summary>
    /// The forms of each class of word, and then the verbs that are made from it. A row has the class, the ending of
    /// the dictionary form, and what replaces that. A slash parts choices, 0 is nothing, and - is no form of its own.
    /// </summary>
    public const string Conjugations = """
        class     ending negative continuative te            past          conditional imperative   volitional
        godan     う     わ       い           って/うて     った/うた     え          え           おう
        godan     く     か       き           いて          いた          け          け           こう
        godan     ぐ     が       ぎ           いで          いだ          げ          げ           ごう
        godan     す     さ       し           して          した          せ          せ           そう
        godan     つ     た       ち           って          った          て          て           とう
        godan     ぬ     な       に           んで          んだ          ね          ね           のう
        godan     ぶ     ば       び           んで          んだ          べ          べ           ぼう
        godan     む     ま       み           んで          んだ          め          め           もう
        godan     る     ら       り           って          った          れ          れ           ろう
        godan     行く   -        -            行って        行った        -           -            -
        godan     逝く   -        -            逝って        逝った        -           -            -
        godan     往く   -        -            往って        往った        -           -            -
        godan     いく   -        -            いって        いった        -           -            -
        godan     ゆく   -        -            ゆって/いって ゆった/いった -           -            -
        godan     さる   -        さい         -             -             -           さい         -
        godan     ざる   -        ざい         -             -             -           -            -
        godan     ゃる   -        ゃい         -             -             -           ゃい         -
        godan     座る   -        座い         -             -             -           -            -
        godan     仰る   -        仰い         -             -             -           仰い         -
        godan     仰有る -        仰有い       -             -             -           仰有い       -
        ichidan   る     0        0            て            た            れ          ろ/よ        よう
        suru      する   し/せ/さ し           して          した          すれ        しろ/せよ/せ しよう/そう
        suru      為る   為       為           為て          為た          為れ        為ろ/為よ    為よう
        zuru      ずる   じ/ぜ    じ           じて          じた          ずれ        じろ/ぜよ    じよう
        kuru      くる   こ       き           きて          きた          くれ        こい         こよう
        kuru      来る   来       来           来て          来た          来れ        来い         来よう
        kuru      來る   來       來           來て          來た          來れ        來い         來よう
        adjective い     く/から  -            くて/くって   かった        けれ        かれ         かろう

        class   ending passive           causative         short-causative potential
        godan   う     われる            わせる            わす            える
        godan   く     かれる            かせる            かす            ける
        godan   ぐ     がれる            がせる            がす            げる
        godan   す     される            させる            さす            せる
        godan   つ     たれる            たせる            たす            てる
        godan   ぬ     なれる            なせる            なす            ねる
        godan   ぶ     ばれる            ばせる            ばす            べる
        godan   む     まれる            ませる            ます            める
        godan   る     られる            らせる            らす            れる
        ichidan る     られる            させる            さす            られる/れる
        suru    する   される/せられる   させる            さす            できる/出来る/せる
        suru    為る   為れる/為られる   為せる/為させる   -               -
        zuru    ずる   じられる/ぜられる じさせる/ぜさせる -               じられる
        kuru    くる   こられる          こさせる          こさす          こられる/これる
        kuru    来る   来られる          来させる          来さす          来られる/来れる
        kuru    來る   來られる          來させる          來さす          來られる/來れる
        """;

    /// <summary>
    /// What can follow each form. A row has the form, what the result is, and the endings; a&gt;b is an ending a that
    /// takes the place of b. A result that is "final" takes nothing more, and one that is "plain" only what follows
    /// any plain form.
    /// </summary>
    public const string Endings = """
        negative     adjective   ない 無い んない>ら
        negative     te          ないで んで
        negative     final       ず ずに ぬ ん ざる ねば なきゃ なけりゃ んかった まい へん ねえ ねー
        continuative polite      ます
        continuative past        ました
        continuative te          まして
        continuative adjective   たい やすい 易い にくい 難い づらい 辛い がたい
        continuative ichidan     すぎる 過ぎる 始める はじめる 続ける つづける かねる
        continuative godan       たがる なさる やがる
        continuative plain       そう がち っぱなし
        continuative final       ながら つつ たまえ そうだ そうな そうに
        polite       final       ません>ます ませんでした>ます ましょう>ます ませ>ます ますれば>ます ますまい>ます
        te           ichidan     いる 居る る みる 見る あげる くれる
        te           godan       ある おる おく しまう いく ゆく 行く く もらう いただく くださる 下さる やる
        te           godan       とく>て どく>で とる>て どる>で ちゃう>て じゃう>で ちまう>て じまう>で
        te           kuru        くる 来る
        te           adjective   ほしい 欲しい
        te           final       も は から ちゃ>て じゃ>で ん
        past         final       ら らば り
        conditional  final       ば りゃ>れ きゃ>け
        verb         final       な まい べき べし
        plain        final       です でしょう だろう んだ んです のだ のです なら らしい そうだ そうです
        adjective    final       く>い さ>い げ>い き>い くありません>い くありませんでした>い うございます>い
        adjective    final       そうだ>い そうな>い そうに>い
        adjective    plain       そう>い なさそう>ない よさそう>よい 良さそう>良い
        adjective    adjective   よい>いい
        adjective    ichidan     すぎる>い 過ぎる>い なさすぎる>ない
        adjective    godan       がる>い くなる>い
        godan        adjective   ない>ある ない>有る ない>在る 無い>有る 無い>在る
        suru-noun    suru        する
        na           past        だった でした
        na           adjective   ではない じゃない でない
        na           final       だ です な に で さ なら だろう でしょう ではありません じゃありません ではありませんでした
        """;

    /// <summary>
    /// The forms that an export lists for readers that cannot conjugate. Each item before a colon is followed by each
    /// item after it. An item is a chain of the forms and endings above, joined by +, and 0 is the empty chain.
    /// </summary>
    public const string Common = """
        0 : te past past+ら past+り conditional+ば volitional imperative continuative te+も te+は te+くださる+imperative さ そう く
        0 : negative+ず negative+ずに negative+ぬ negative+ないで negative+ない+conditional+ば negative+ない+te
        continuative : ながら たい たい+past たい+negative+ない そう ます+ましょう ます+ません ます+ませんでした なさる+imperative
        0 passive causative potential causative+passive te+いる te+しまう te+ちゃう te+じゃう : 0 te past continuative+ます
        0 passive causative potential te+いる : negative+ない negative+ない+past continuative+ました continuative+ます+ません
        passive causative causative+passive : continuative+たい continuative+たい+negative+ない
        0 : くありません くありませんでした すぎる すぎる+te すぎる+past すぎる+continuative+ます
        te+る te+くる te+いく te+おく te+みる : 0 past
        """;
}
