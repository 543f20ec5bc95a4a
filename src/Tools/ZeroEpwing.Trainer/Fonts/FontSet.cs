namespace ZeroEpwing.Trainer;

/// <summary>The fonts to draw kanji from, and those for everything else.</summary>
internal sealed record FontSet(Typeface[] Kanji, Typeface[] Signs)
{
    /// <summary>Only fonts whose terms ask for no more than a notice, since the model is made from them.</summary>
    public static FontSet Training { get; } =
        new(
            [
                .. Japanese(),
                .. Bitmaps("xfonts-intl-japanese", "jiskan", Charset.Jis0212, "jksp16:16*3"),
                .. Bitmaps("xfonts-intl-japanese", "jisksp", Charset.Jis0212, "jksp24:24"),
                .. Bitmaps("xfonts-intl-chinese", "taipei", Charset.Big5, "taipei16:16*2 taipei24:24*1.5"),
                .. Bitmaps("xfonts-base", "isas", Charset.Gb2312, "gb16st:16*2 gb16fs:16*0.5 gb24st:24"),
                .. Bitmaps("xfonts-base", "misc", null, "18x18ja:18 18x18ko:18*0.5"),
                .. Bitmaps("xfonts-jisx0213", "jiskan", Charset.Jis0213Plane2, "jiskan16-2000-2:16*3"),
                .. Bitmaps("xfonts-jisx0213", "k14", Charset.Jis0213Plane2, "K14-2000-2:14 K12-2000-2:12*0.3"),
                .. Outlines("fonts-hanazono", "hanazono", "truetype/hanazono/HanaMin{0}.ttf", "A*2 B*2"),
                .. Outlines("fonts-cns11643-sung", "cns", "truetype/cns11643/TW-Sung-{0}98_1.ttf", "*2 Ext-B-*2"),
                .. from style in (string[])["Serif", "Sans"]
                from region in (int[])[0, 2, 3]
                select new Typeface("fonts-noto-cjk", "noto", $"opentype/noto/Noto{style}CJK-Regular.ttc", 0)
                {
                    Index = region,
                    Weight = region == 0 ? 1 : 0.25,
                },
            ],
            [
                .. Japanese(),
                .. Bitmaps("xfonts-efont-unicode-ib", "etl", null, "b16_b:16 b16_i:16 b24_b:24*0.5 b24_i:24*0.5"),
                .. Bitmaps("xfonts-efont-unicode", "etl", null, "h16:16*3 f16:16*2 h14:14 h24:24 f24:24 b10:10"),
                .. Bitmaps(
                    "xfonts-base",
                    "misc",
                    null,
                    "8x13:13*2 8x13B:13 8x13O:13 7x14:14 7x13:13 6x13:13*0.5 5x7:7 5x8:8"
                ),
                .. Bitmaps("xfonts-base", "misc", null, "9x15:15*2 9x15B:15 9x18:18*2 10x20:20*2 6x9:9 6x10:10 4x6:6"),
                .. Bitmaps("xfonts-base", "sony", null, "8x16:16*3 12x24:24*2"),
                .. Bitmaps("xfonts-base", "clean", null, "clR8x16:16 clB8x16:16*0.5 cu12:17*2"),
                .. Bitmaps(
                    "xfonts-shinonome",
                    "shinonome",
                    null,
                    "shnm8x16a:16*3 shnm8x16ab:16 shnm8x16ai:16 shnm7x14a:14"
                ),
                .. Bitmaps(
                    "xfonts-terminus",
                    "terminus",
                    null,
                    "ter-u16n_unicode:16*2 ter-u16b_unicode:16 ter-u24n_unicode:24"
                ),
                .. from name in "timR timI timB helvR helvB ncenR ncenI courR".Split(' ')
                from size in (int[])[10, 14, 18, 24]
                select new Typeface("xfonts-75dpi", name[..3], $"X11/75dpi/{name}{size}.pcf.gz", size) { Weight = 0.4 },
                .. Outlines(
                    "fonts-sil-charis",
                    "charis",
                    "truetype/charis/CharisSIL-{0}.ttf",
                    "Regular*2 Italic Bold*0.5"
                ),
                .. Outlines("fonts-sil-andika", "andika", "truetype/andika/Andika-{0}.ttf", "Regular"),
                .. Outlines(
                    "fonts-dejavu-core",
                    "dejavu",
                    "truetype/dejavu/DejaVu{0}.ttf",
                    "Sans SansMono*2 Serif Sans-Bold*0.5"
                ),
                .. Outlines(
                    "fonts-dejavu-extra",
                    "dejavu",
                    "truetype/dejavu/DejaVu{0}.ttf",
                    "Sans-ExtraLight Serif-Italic*0.5"
                ),
                .. Outlines(
                    "fonts-liberation2",
                    "liberation",
                    "truetype/liberation2/Liberation{0}.ttf",
                    "Serif-Regular*2 Sans-Regular Mono-Regular Serif-Italic Serif-Bold*0.5"
                ),
                .. Outlines(
                    "fonts-noto-cjk",
                    "noto",
                    "opentype/noto/Noto{0}.ttc",
                    "SerifCJK-Regular SansCJK-Regular SansCJK-Bold*0.5"
                ),
                .. Outlines("fonts-hanazono", "hanazono", "truetype/hanazono/HanaMin{0}.ttf", "A"),
            ]
        );

    /// <summary>Whole families that the model never sees, to score it on. Nothing of them is shipped.</summary>
    public static FontSet HeldOut { get; } =
        new(
            [.. HeldOutJapanese(), .. Outlines("fonts-arphic-uming", "uming", "truetype/arphic/{0}.ttc", "uming")],
            [
                .. HeldOutJapanese(),
                .. Bitmaps("xfonts-jmk", "neep", null, "neep-iso10646-1-08x15:15*2 neep-iso10646-1-10x20:20"),
                .. Bitmaps("fonts-spleen", "spleen", null, "spleen-8x16:16*2 spleen-12x24:24"),
                .. Bitmaps("xfonts-mplus", "mplus", null, "mplus_f12r:13 mplus_h10r:11"),
                .. Outlines(
                    "fonts-freefont-ttf",
                    "freefont",
                    "truetype/freefont/Free{0}.ttf",
                    "Serif Sans Mono SerifItalic*0.5"
                ),
            ]
        );

    public IEnumerable<string> Packages => Kanji.Concat(Signs).Select(font => font.Package).Distinct().Order();

    private static Typeface[] Japanese() =>
        [
            .. Bitmaps("xfonts-jisx0213", "jiskan", Charset.Jis0213Plane1, "jiskan16-2004-1:16*3"),
            .. Bitmaps("xfonts-jisx0213", "k14", Charset.Jis0213Plane1, "K14-2004-1:14 K12-2004-1:12*0.3"),
            .. Bitmaps("xfonts-base", "jiskan24", Charset.Jis0208, "jiskan24:24"),
            .. Bitmaps("xfonts-shinonome", "shinonome", Charset.Jis0208, "shnmk16:16 shnmk16min:16 shnmk12:12*0.3"),
            .. Bitmaps("xfonts-efont-unicode", "jiskan", null, "b16:16 b24:24*0.5 b14:14*0.5 b12:12*0.2"),
            .. Bitmaps("xfonts-ayu", "ayu", Charset.Jis0208, "k18gm:18*0.5 k20gm:20*0.5"),
            .. Outlines("fonts-morisawa-bizud-mincho", "biz", "truetype/bizud-mincho/BIZUD{0}-Regular.ttf", "Mincho"),
            .. Outlines("fonts-morisawa-bizud-gothic", "biz", "truetype/bizud-gothic/BIZUD{0}-Regular.ttf", "Gothic"),
        ];

    private static Typeface[] HeldOutJapanese() =>
        [
            .. Bitmaps("xfonts-unifont", "unifont", null, "unifont:16*2"),
            .. Bitmaps("xfonts-mplus", "mplus", Charset.Jis0208, "mplus_j12r:12 mplus_j10r:10"),
            .. Outlines("fonts-ipafont-mincho", "ipa", "opentype/ipafont-mincho/{0}.ttf", "ipam"),
            .. Outlines("fonts-ipafont-gothic", "ipa", "opentype/ipafont-gothic/{0}.ttf", "ipag"),
        ];

    /// <summary>Fonts given as name:size, each with *weight if that is not 1.</summary>
    private static IEnumerable<Typeface> Bitmaps(
        string package,
        string family,
        Dictionary<int, int>? codes,
        string list
    ) =>
        from item in Weighted(list)
        let parts = item.Name.Split(':')
        select new Typeface(package, family, $"X11/misc/{parts[0]}.pcf.gz", (int)Number(parts[1]))
        {
            Codes = codes,
            Weight = item.Weight,
        };

    /// <summary>Fonts given by what stands for {0} in their path, each with *weight if that is not 1.</summary>
    private static IEnumerable<Typeface> Outlines(string package, string family, string path, string list) =>
        Weighted(list)
            .Select(item => new Typeface(package, family, path.Replace("{0}", item.Name), 0) { Weight = item.Weight });

    private static IEnumerable<(string Name, double Weight)> Weighted(string list) =>
        list.Split(' ')
            .Select(item => item.Split('*'))
            .Select(parts => (parts[0], parts.Length > 1 ? Number(parts[1]) : 1));

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
