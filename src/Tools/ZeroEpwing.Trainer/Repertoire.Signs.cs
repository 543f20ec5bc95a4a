using System.Text;

namespace ZeroEpwing.Trainer;

// Letters, accents and symbols.
internal static partial class Repertoire
{
    public const double Usual = 3e-4;

    private const double Common = 1e-3;
    private const double Rare = 3e-5;
    private const double Odd = 1e-5;

    /// <summary>In pairs: a letter, and one of another alphabet that looks the same.</summary>
    private const string Twins =
        "aаeеoоpрcсyуxхiіjјsѕəәæӕAАBВEЕKКMМHНOОPРCСTТXХIІɛεoοΓГΠПΦФÐĐəǝμµAΑBΒEΕZΖHΗIΙKΚMΜNΝOΟPΡTΤYΥXΧ";

    /// <summary>In pairs: a combining accent, and the same standing alone.</summary>
    private const string Accents =
        "\u0301´\u0300`\u0302ˆ\u0303˜\u0304¯\u0306˘\u0307˙\u0308¨\u030A˚\u030B˝\u030Cˇ\u0327¸\u0328˛";

    // The lists, commonest first, are as Expand reads them. This one has Western Europe, romanised Japanese, pinyin,
    // Sanskrit and the IPA of English.
    private const string CommonSigns = """
        00C0-00D6 00D8-00F6 00F8-00FF āēīōūĀĒĪŌŪǎěǐǒǔǖǘǚǜăĕĭŏŭœŒčšžśṣṭḍṇṃṛḥṅñãẽəɔɛɑʌɪʊʃʒ ŋθðɚːˈˌ əɔɛɑʌæɪʊɚ+301,300
        """;

    private const string UsualSigns = """
        0100-0131 0134-0137 0139-0148 014A-017E 01CD-01DC 0021-007E 00A1-00A7 00A9-00AC 00B0-00B3 00B6-00B7
        00B9-00BF 03B1-03C9 03AC-03AF 03CC-03CE 2160-216B 2170-217B 2474-2487
        ɐɒɕɜɝɡɣɥɦɨɫɬɯɲɵɸɹɾʁʉʎʏʑʔʤʧˑʰʲʷʼʻ‿ḷṝḹṁẖḫṯḏḳẓǹḿỳỹșțǣ ΓΔΘΛΞΠΣΦΨΩ®€™℃℉ℓ№†‡‰′″•‹›„–—⇒⇔→←↑↓↔⇄⇨⇦☞☜
        ▶▷◀◁▲△▼▽◆◇■□●○◎★☆♠♡♢♣♤♥♦♧♩♪♫♭♮♯⅓⅔⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆ ₇₈₉〘〙〖〗〚〛｟｠〳〴〵〻〽ゟヿ〓※×÷ ɜɒɔɛɑœ+301,300,303
        аеиоуыэюя+301
        """;

    /// <summary>
    /// English dictionaries put a stress mark on whatever starts a syllable, or stands for the headword.
    /// </summary>
    private const string Stressed = "bcdfghjklmnpqrstvwxzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789~‐―+301,300";

    private const string MarkedLetters = "bcdfghjklmnpqrstvwxzABCDEFGHIJKLMNOPQRSTUVWXYZ+302,303,304,306";

    private const string Cyrillic = "0410-044F ЁёіїєўђјљњћџѣѳѵІ";

    private const string RareSigns = """
        aeiouy+304.301,304.300,304.306,306.301,303.301,304,32F,330,331 əɔɛɑʌæøɨ+301,303,304,306,302,308 ɔɛɑœ+303.301
        lmnr+325,329,304,300 АЕИОУЫЭЮЯ+301 аеиоуыэюя+300 0250-02A8 1E00-1E99 1EA0-1EF9 01F8-01FF 0218-021B 0226-0233
        01E6-01ED αεηιουω+300,313,314,313.301,314.301 ᾶῆῖῦῶᾳῃῳῥϊϋΐΰϑϕϝᾱῑῡᾰῐῠ ƒƏơưƠƯǰǂʾʿ˞ˠˤ˥˦˧˨˩ᵊᵻᵿﬀﬁﬂﬃﬄ
        +323,325,32F,329,32A 2153-215E 2488-2490 249C-24B5 3220-3243 2196-2199 2630-2637 263F-2653 2680-2685
        3105-3129 31F0-31FF ㆑ 30F7-30FA ‘’“”‚…‖‼⁇⁈⁉⁂⁑ℏℵÅ℧℞℡℮↕↩↪⇀⇌⇐⇑⇓⇧⇩⤴⤵➡⬅⬆⬇∀∂∃∅∇∈∉∋∓∝∞∟∠∥
        ∦∧∨∩∪∫∬∮∴∵∽≃≅≈≒≠≡≢≤≥≦≧≪≫≶≷⊂⊃⊄⊅⊆⊇⊕⊖⊗⊙⊥⊿√⌒⌘ ▸▹◂◃◈◉◊◐◑◒◓◦▱▣☀☁☂☃☎☖☗☛☝☟☺☽☾♨♬⚠✓✕✝✡✻✿❖〄〆〇〒〠〈〉《》「」『』
        【】〔〕〜〝〟ゝゞヽヾゔゕゖ゛゜㍉㍍㍑㍻㍼㍽㍾㎎㎏㎜㎝㎞㎡㎥㏄ 30A1-30F6 3041-3093
        """;

    private const string RareLetters = """
        əɔɛɑʌæɪʊɚɜɝɒɐɯɤɵʉœøɨɩɷ+301,300,303,304,306 aeoɑɔɛœ+303.301,303.300 aeiou+308.301,308.300,323.304 00A1-00AC µ
        0132-017F 0391-03A1 03A3-03A9 02B0-02B8 ǝᵃᵇᵈᵉᵍⁱᵏˡᵐᵒᵖˢᵗᵘᵛ
        """;

    private const string OddLetters = """
        0180-01BF 01DE-01E5 01EE-01F0 01F4-01F5 0200-0217 021C-021F 02BD-02C5 Ά 0388-038A Ό 038E-038F 0400-045F
        """;

    /// <summary>
    /// Pronunciations have raised letters, and etymologies have vowels with two accents. A sign that is left out would
    /// pass for the nearest that is in, so these are whole ranges.
    /// </summary>
    private const string ScholarsLetters = """
        02E0-02E4 1D2C-1D6A 1D9B-1DBF 207A-207E 208A-208E 2090-209C
        aeiouyAEIOUæœøəɔɛɑ+302.301,302.300,303.301,303.300,304.301,304.300,306.301,306.300,308.301,308.300
        aeiouy+304.302,304.303,304.306,304.308,304.306.301,307.304,308.304,323.301,323.300,328.301,328.304
        lmnr+323.301,323.304.301,325.301,325.304
        """;

    /// <summary>Everything but kanji and framed text, and a class for each of those.</summary>
    public static Class[] Signs() =>
        [
            new(Model.AnyKanji, 0.5),
            new(Model.NoText, 0.05),
            .. Frames.All.Select(frame => new Class(Model.LabelOf(frame), frame >= Frame.Diamond ? 0.005 : 0.03)),
            .. Accents
                .Chunk(2)
                .Select(pair => new Class(
                    $"{pair[0]}{Homoglyphs.Separator}{pair[1]}",
                    pair[0] == '\u0301' ? 3 * Common : Usual
                )),
            .. Radicals(),
            .. Tiers(SignTiers())
                .ExceptBy(Frames.Each(Accents), sign => sign.Label)
                .GroupBy(sign => Skeleton(sign.Label))
                .Select(twins => new Class(
                    string.Join(Homoglyphs.Separator, twins.Select(sign => sign.Label)),
                    twins.First().Prior
                )),
        ];

    private static (double, IEnumerable<string>)[] SignTiers() =>
        [
            (Common, Expand(CommonSigns)),
            (Usual, Expand(UsualSigns)),
            (3 * Rare, Expand(Cyrillic)),
            (1.5 * Rare, Expand(Stressed)),
            (Rare, [.. Expand(RareSigns), .. Frames.Numbers(10, 31), .. Expand(RareLetters)]),
            (Odd, [.. Expand(OddLetters), .. Expand(MarkedLetters), .. Expand(ScholarsLetters), .. AncientGreek()]),
            (Odd, Charset.Jis0213Plane1.Keys.Select(char.ConvertFromUtf32).Where(IsOwnSign)),
        ];

    /// <summary>
    /// Reads a list of items: a range of code points, some characters, or letters+accents, which is each letter with
    /// each accent. Commas part the accents' codes, and a full stop joins two on one letter.
    /// </summary>
    private static IEnumerable<string> Expand(string list) =>
        list.Split(' ', '\n')
            .SelectMany(item =>
                item.Split('-') is [string first, string last] ? Range((Hex(first), Hex(last)))
                : item.Split('+') is [string letters, string accents] ? Accented(letters, accents)
                : Frames.Each(item)
            );

    private static IEnumerable<string> Accented(string letters, string accents) =>
        from letter in Frames.Each(letters).DefaultIfEmpty("")
        from accent in accents.Split(',')
        select letter + string.Concat(accent.Split('.').Select(code => (char)Hex(code)));

    /// <summary>The letters of Greek Extended. The lone iota at U+1FBE is an accent.</summary>
    private static IEnumerable<string> AncientGreek() =>
        Range((0x1F00, 0x1FBC), (0x1FC2, 0x1FFC)).Where(text => char.IsLetter(text[0]));

    private static int Hex(string digits) => Convert.ToInt32(digits, 16);

    /// <summary>
    /// Whether a character needs a class: no other class draws it, and it is not a piece of a ruled line.
    /// </summary>
    private static bool IsOwnSign(string text) =>
        text[0] is > '\u0370' and not (>= '\u2460' and < '\u2580') and not (>= '\u3200' and < '\u3300') and < '\u3400'
        && !char.IsWhiteSpace(text[0])
        && !Frames.Characters.Values.Contains(text);

    /// <summary>
    /// The forms that radicals take inside kanji, such as 氵. Most have two codes, a kanji's and a radical's. Those that
    /// are everyday kanji as well are left to the kanji.
    /// </summary>
    private static IEnumerable<Class> Radicals() =>
        from line in File.ReadLines("/usr/share/unicode/EquivalentUnifiedIdeograph.txt")
        where line.StartsWith("2E", StringComparison.Ordinal)
        let codes = line.Split(';', '#')[..2].Select(field => Hex(field.Split("..")[0].Trim())).ToArray()
        where
            !Charset.Jis0208.ContainsKey(codes[1]) && Charset.Gb2312.GetValueOrDefault(codes[1], int.MaxValue) >= 0x5821
        group char.ConvertFromUtf32(codes[0]) by char.ConvertFromUtf32(codes[1]) into radicals
        select new Class(string.Join(Homoglyphs.Separator, radicals.Prepend(radicals.Key)), 3 * Rare);

    /// <summary>The same for texts that look the same.</summary>
    private static string Skeleton(string text) =>
        string.Concat(
            text.Normalize(NormalizationForm.FormD)
                .Select(letter => Twins.IndexOf(letter) is int at && at % 2 == 1 ? Twins[at - 1] : letter)
        );
}
