using System.Text;

namespace ZeroEpwing.Trainer;

// Letters, accents and symbols.
internal static partial class Repertoire
{
    private const double Common = 1e-3;
    private const double Usual = 3e-4;
    private const double Rare = 3e-5;
    private const double Odd = 1e-5;

    /// <summary>In pairs: a letter, and one of another alphabet that looks the same.</summary>
    private const string Twins =
        "aаeеoоpрcсyуxхiіjјsѕəәæӕAАBВEЕKКMМHНOОPРCСTТXХIІɛεoοΓГΠПΦФÐĐ" + "əǝμµAΑBΒEΕZΖHΗIΙKΚMΜNΝOΟPΡTΤYΥXΧ";

    /// <summary>In pairs: a combining accent, and the same standing alone.</summary>
    private const string Accents =
        "\u0301´\u0300`\u0302ˆ\u0303˜\u0304¯\u0306˘\u0307˙\u0308¨\u030A˚\u030B˝\u030Cˇ\u0327¸\u0328˛";

    /// <summary>Everything but kanji and framed text, and a class for each of those.</summary>
    public static Class[] Signs() =>
        [
            new(Model.AnyKanji, 0.5),
            new(Model.NoText, 0.05),
            .. Frames.All.Select(frame => new Class(Model.LabelOf(frame), frame >= Frame.Diamond ? 0.005 : 0.03)),
            .. Accents
                .Chunk(2)
                .Select(pair => new Class(
                    $"{pair[0]}{Spellings.Separator}{pair[1]}",
                    pair[0] == '\u0301' ? 3 * Common : Usual
                )),
            .. Radicals(),
            .. Tiers(SignTiers())
                .GroupBy(sign => Skeleton(sign.Label))
                .Select(twins => new Class(
                    string.Join(Spellings.Separator, twins.Select(sign => sign.Label)),
                    twins.First().Prior
                )),
        ];

    private static (double, IEnumerable<string>)[] SignTiers() =>
        [
            // Western Europe, romanised Japanese, pinyin, Sanskrit and the IPA of English.
            (Common, Range((0xC0, 0xD6), (0xD8, 0xF6), (0xF8, 0xFF))),
            (Common, Frames.Each("āēīōūĀĒĪŌŪǎěǐǒǔǖǘǚǜăĕĭŏŭœŒčšžśṣṭḍṇṃṛḥṅñãẽəɔɛɑʌɪʊʃʒŋθðɚːˈˌ")),
            (Common, Accented("əɔɛɑʌæɪʊɚ", "\u0301", "\u0300")),
            (Usual, Range((0x100, 0x131), (0x134, 0x137), (0x139, 0x148), (0x14A, 0x17E), (0x1CD, 0x1DC))),
            (Usual, Range(('!', '~'), (0xA1, 0xA7), (0xA9, 0xAC), (0xB0, 0xB3), (0xB6, 0xB7), (0xB9, 0xBF))),
            (
                Usual,
                Range(
                    (0x3B1, 0x3C9),
                    (0x3AC, 0x3AF),
                    (0x3CC, 0x3CE),
                    (0x2160, 0x216B),
                    (0x2170, 0x217B),
                    (0x2474, 0x2487)
                )
            ),
            (
                Usual,
                Frames.Each(
                    "ɐɒɕɜɝɡɣɥɦɨɫɬɯɲɵɸɹɾʁʉʎʏʑʔʤʧˑʰʲʷʼʻ‿ḷṝḹṁẖḫṯḏḳẓǹḿỳỹșțǣΓΔΘΛΞΠΣΦΨΩ®€™℃℉ℓ№†‡‰′″•‹›„–—⇒⇔→←↑↓↔⇄⇨⇦☞☜"
                )
            ),
            (
                Usual,
                Frames.Each("▶▷◀◁▲△▼▽◆◇■□●○◎★☆♠♡♢♣♤♥♦♧♩♪♫♭♮♯⅓⅔⁰⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉〘〙〖〗〚〛｟｠〳〴〵〻〽ゟヿ〓※×÷")
            ),
            (Usual, Accented("ɜɒɔɛɑœ", "\u0301", "\u0300", "\u0303").Concat(Accented("аеиоуыэюя", "\u0301"))),
            (Rare * 3, Range((0x410, 0x44F)).Concat(Frames.Each("ЁёіїєўђјљњћџѣѳѵІ"))),
            (
                Rare,
                Accented(
                    "aeiouy",
                    "\u0304\u0301",
                    "\u0304\u0300",
                    "\u0304\u0306",
                    "\u0306\u0301",
                    "\u0303\u0301",
                    "\u0304",
                    "\u032F",
                    "\u0330",
                    "\u0331"
                )
            ),
            (
                Rare,
                Accented("əɔɛɑʌæøɨ", "\u0301", "\u0303", "\u0304", "\u0306", "\u0302", "\u0308")
                    .Concat(Accented("ɔɛɑœ", "\u0303\u0301"))
            ),
            (
                Rare,
                Accented("lmnr", "\u0325", "\u0329", "\u0304", "\u0300")
                    .Concat(Accented("АЕИОУЫЭЮЯ", "\u0301"))
                    .Concat(Accented("аеиоуыэюя", "\u0300"))
            ),
            (
                Rare,
                Range(
                    (0x250, 0x2A8),
                    (0x1E00, 0x1E99),
                    (0x1EA0, 0x1EF9),
                    (0x1F8, 0x1FF),
                    (0x218, 0x21B),
                    (0x226, 0x233),
                    (0x1E6, 0x1ED)
                )
            ),
            (
                Rare,
                Accented("αεηιουω", "\u0300", "\u0313", "\u0314", "\u0313\u0301", "\u0314\u0301")
                    .Concat(Frames.Each("ᾶῆῖῦῶᾳῃῳῥϊϋΐΰϑϕϝᾱῑῡᾰῐῠ"))
            ),
            (Rare, Frames.Each("ƒƏơưƠƯǰǂʾʿ˞ˠˤ˥˦˧˨˩ᵊᵻᵿﬀﬁﬂﬃﬄ\u0323\u0325\u032F\u0329\u032A")),
            (
                Rare,
                Range(
                    (0x2153, 0x215E),
                    (0x2488, 0x2490),
                    (0x249C, 0x24B5),
                    (0x3220, 0x3243),
                    (0x2196, 0x2199),
                    (0x2630, 0x2637)
                )
            ),
            (
                Rare,
                Range(
                    (0x263F, 0x2653),
                    (0x2680, 0x2685),
                    (0x3105, 0x3129),
                    (0x31F0, 0x31FF),
                    (0x3191, 0x3191),
                    (0x30F7, 0x30FA)
                )
            ),
            (
                Rare,
                Frames.Each(
                    "‘’“”‚…‖‼⁇⁈⁉⁂⁑ℏℵÅ℧℞℡℮↕↩↪⇀⇌⇐⇑⇓⇧⇩⤴⤵➡⬅⬆⬇∀∂∃∅∇∈∉∋∓∝∞∟∠∥∦∧∨∩∪∫∬∮∴∵∽≃≅≈≒≠≡≢≤≥≦≧≪≫≶≷⊂⊃⊄⊅⊆⊇⊕⊖⊗⊙⊥⊿√⌒⌘"
                )
            ),
            (
                Rare,
                Frames.Each(
                    "▸▹◂◃◈◉◊◐◑◒◓◦▱▣☀☁☂☃☎☖☗☛☝☟☺☽☾♨♬⚠✓✕✝✡✻✿❖〄〆〇〒〠〈〉《》「」『』【】〔〕〜〝〟ゝゞヽヾゔゕゖ゛゜㍉㍍㍑㍻㍼㍽㍾㎎㎏㎜㎝㎞㎡㎥㏄"
                )
            ),
            (Rare, Range((0x30A1, 0x30F6), (0x3041, 0x3093)).Concat(Frames.Numbers(10, 31))),
            // The rest of the blocks and character sets that the above are taken from.
            (Rare, Accented("əɔɛɑʌæɪʊɚɜɝɒɐɯɤɵʉœøɨɩɷ", "\u0301", "\u0300", "\u0303", "\u0304", "\u0306")),
            (
                Rare,
                Accented("aeoɑɔɛœ", "\u0303\u0301", "\u0303\u0300")
                    .Concat(Accented("aeiou", "\u0308\u0301", "\u0308\u0300", "\u0323\u0304"))
            ),
            (
                Rare,
                Range((0xA1, 0xAC), (0xB5, 0xB5), (0x132, 0x17F), (0x391, 0x3A1), (0x3A3, 0x3A9), (0x2B0, 0x2B8))
                    .Concat(Frames.Each("ǝᵃᵇᵈᵉᵍⁱᵏˡᵐᵒᵖˢᵗᵘᵛ"))
            ),
            (
                Odd,
                Range(
                    (0x180, 0x1BF),
                    (0x1DE, 0x1E5),
                    (0x1EE, 0x1F0),
                    (0x1F4, 0x1F5),
                    (0x200, 0x217),
                    (0x21C, 0x21F),
                    (0x2BD, 0x2C5)
                )
            ),
            (Odd, Range((0x386, 0x386), (0x388, 0x38A), (0x38C, 0x38C), (0x38E, 0x38F), (0x400, 0x45F))),
            (
                Odd,
                Charset
                    .Jis0213Plane1.Where(sign => sign.Value < 0x2E21)
                    .Select(sign => $"{(char)sign.Key}")
                    .Where(IsOwnSign)
            ),
        ];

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
        let codes = line.Split(';', '#')[..2]
            .Select(field => Convert.ToInt32(field.Split("..")[0].Trim(), 16))
            .ToArray()
        where
            !Charset.Jis0208.ContainsKey(codes[1]) && Charset.Gb2312.GetValueOrDefault(codes[1], int.MaxValue) >= 0x5821
        group char.ConvertFromUtf32(codes[0]) by char.ConvertFromUtf32(codes[1]) into radicals
        select new Class(string.Join(Spellings.Separator, radicals.Prepend(radicals.Key)), 3 * Rare);

    /// <summary>The same for texts that look the same.</summary>
    private static string Skeleton(string text) =>
        string.Concat(
            text.Normalize(NormalizationForm.FormD)
                .Select(letter => Twins.IndexOf(letter) is int at && at % 2 == 1 ? Twins[at - 1] : letter)
        );

    private static IEnumerable<string> Accented(string letters, params string[] marks) =>
        letters.SelectMany(letter => marks.Select(mark => letter + mark));
}
