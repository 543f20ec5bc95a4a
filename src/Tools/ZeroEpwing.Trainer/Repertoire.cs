namespace ZeroEpwing.Trainer;

/// <summary>Something that a classifier can answer.</summary>
/// <param name="Label">The text, or several that look the same, as <see cref="Homoglyphs"/> takes them.</param>
/// <param name="Prior">How common it is as a gaiji, against the classifier's other classes. At most 1.</param>
internal sealed record Class(string Label, double Prior)
{
    public string[] Texts => Label.Split(Homoglyphs.Separator);
}

/// <summary>
/// What the model knows. The priors are judged from what the character sets leave out and what dictionaries print; no
/// map or disc was counted.
/// </summary>
internal static partial class Repertoire
{
    /// <summary>
    /// The kanji that dictionaries put in frames: parts of speech, registers, fields and cross-references.
    /// </summary>
    public const string LabelKanji =
        "名動形副自他代助接感連句文古俗方雅話口慣成類対反同派用例参注補解語源訳意味図表写音訓漢呉唐慣外国常人地姓"
        + "複単数冠前間尾頭体格係終可能不受使敬謙丁尊男女中幼児略英米仏独露伊西和季春夏秋冬新年医化生物理法経哲心"
        + "史宗天気植鳥魚虫工建電機農商軍楽美劇言詩上下左右大小正誤難比関発活変段原現過未分限叙諺熟関転義異別旧本";

    public static Class[] Kanji(FontSet fonts) =>
        [
            .. from character in Codes((0x4E00, 0x9FFF), (0x3400, 0x4DBF), (0x20000, 0x2A6DF))
                .Union(
                    Charset
                        .Jis0213Plane1.Keys.Concat(Charset.Jis0213Plane2.Keys)
                        .Where(code => code is >= 0xF900 and < 0xFB00)
                )
            where fonts.Kanji.Any(font => font.Has(character))
            select new Class(char.ConvertFromUtf32(character), PriorOfKanji(character)),
        ];

    /// <summary>What may stand in a frame.</summary>
    public static Class[] Insides() =>
        [
            .. Tiers(
                (0.03, Frames.Numbers(1, 20)),
                (0.02, Frames.Each("一二三四五アイウエオ")),
                (0.005, Frames.Numbers(21, 50).Concat(Frames.Each("六七八九十カキクケコ"))),
                (
                    0.002,
                    Frames.Each(
                        LabelKanji + "サシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヰヱヲン"
                    )
                ),
                (0.002, Range(('A', 'Z'), ('a', 'z')).Append("0")),
                (
                    0.0003,
                    Frames.Each(
                        "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふほまみむめもやゆよらりるれろわをん?!"
                    )
                ),
                (0.0003, Frames.Numbers(51, 99).Concat(Frames.Characters.Keys.Select(key => key.Text))),
                (
                    0.00005,
                    Charset
                        .Jis0208.Where(kanji => kanji.Value is >= 0x3021 and < 0x5000)
                        .Select(kanji => $"{(char)kanji.Key}")
                )
            ),
            new(Model.NoText, 0.01),
        ];

    private static double PriorOfKanji(int character) =>
        Charset.Jis0208.ContainsKey(character) ? 0.015
        : Charset.Jis0213Plane1.ContainsKey(character) ? 0.25
        : Charset.Jis0213Plane2.ContainsKey(character) ? 0.1
        : Charset.Jis0212.ContainsKey(character) ? 0.06
        : Charset.Gb2312.ContainsKey(character) ? 0.02
        : character >= 0x20000 ? 0.0007
        : character >= 0x4E00 ? 0.01
        : 0.003;

    /// <summary>A text that is in several tiers counts in the first.</summary>
    private static IEnumerable<Class> Tiers(params (double Prior, IEnumerable<string> Texts)[] tiers) =>
        tiers
            .SelectMany(tier => tier.Texts.Select(text => new Class(text.Normalize(), tier.Prior)))
            .DistinctBy(sign => sign.Label);

    private static IEnumerable<int> Codes(params (int First, int Last)[] ranges) =>
        ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    private static IEnumerable<string> Range(params (int First, int Last)[] ranges) =>
        Codes(ranges).Select(char.ConvertFromUtf32);
}
