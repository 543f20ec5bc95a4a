using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ZeroEpwing.Text;

namespace ZeroEpwing.Tests;

/// <summary>Recognition as a user meets it, with the model that ships.</summary>
public class RecognitionTests : BookTest
{
    private ReadOptions Recognizing => Options with { RecognizeGaiji = true };

    [Fact]
    public void The_samples_numbers_and_letters_are_sure_without_a_map()
    {
        Assert.Equal(["ō", "ū", "❶", "❷", "❸"], Glyphs(Sample).Take(5).Select(glyph => glyph.Mapping));
        Assert.Contains(Texts(Sample, Recognizing), text => text.Contains("gyūnyū"));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(30)]
    [InlineData(48)]
    public void Kanji_labels_and_letters_are_read_at_every_height(int height)
    {
        string book = WriteBook(
            "",
            GlyphArt.Font(height, GlyphArt.Diaeresis),
            GlyphArt.Font(height, GlyphArt.Scold, GlyphArt.Gull, GlyphArt.Noun, GlyphArt.CircledA)
        );
        List<EpwingGlyph> glyphs = Glyphs(book);

        Assert.Equal(["ë", "𠮟", "鷗", "[名]", "㋐"], glyphs.Select(glyph => glyph.Candidates[0]));
        Assert.All(glyphs, glyph => Assert.InRange(glyph.Candidates.Distinct().Count(), glyph.Candidates.Count, 10));
    }

    [Theory]
    [InlineData("", "鷗外", 1)]
    [InlineData("zB121\t-", "鷗外", 1)]
    [InlineData("zB121\t-\t# picture", "鷗外", 1)]
    [InlineData("zB121\tu9DD7\t# recognised", "鷗外", 1)]
    [InlineData("zB121\tu9DD7", "鷗外", 0)]
    [InlineData("zB121\t-\t# keep-picture", "おうがい", 0)]
    public void An_export_counts_the_headwords_that_rest_on_a_guess_and_a_map_can_refuse_it(
        string line,
        string word,
        int warnings
    )
    {
        string map = NewPath(".map");
        File.WriteAllText(map, "zC121 u2460\n" + line);
        var plan = new SubbookPlan([new Article("おうがい【⟦B121⟧外】", "本文\n", "おうがい")])
        {
            Fonts = [GlyphArt.Font(16, GlyphArt.Gull)],
            Copyright = "⟦B121⟧社\n",
        };
        using var zip = new ZipArchive(
            new MemoryStream(
                Export(
                    Write(plan),
                    new ExportOptions { Format = ExportFormat.Yomitan },
                    Options with
                    {
                        GaijiMap = GaijiMap.Load(map),
                    }
                )
            )
        );

        Assert.Equal(word, (string)JsonNode.Parse(zip.GetEntry("term_bank_1.json")!.Open())![0]![0]!);
        Assert.Equal(
            word == "鷗外" ? "鷗社" : "{{w_45345}}社",
            (string)JsonNode.Parse(zip.GetEntry("index.json")!.Open())!["attribution"]!
        );
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("rests on a gaiji")));
    }

    [Fact]
    public void A_digit_is_as_wide_as_its_cell()
    {
        string[] rows = "........  ####### #.....# .....# .....# ....# ....# ...# ...# ...# ...# ...#".Split(' ');
        string Seven(string margin) => string.Join('\n', rows.Select(row => margin + row + margin));
        string book = WriteBook("", GlyphArt.Font(16, Seven("")), GlyphArt.Font(16, Seven("....")));

        Assert.Equal(["7", "７"], Glyphs(book).Select(glyph => glyph.Candidates[0]));
    }

    [Fact]
    public void A_gaiji_has_one_answer_for_all_heights_even_if_one_is_blank()
    {
        string book = WriteBook("", GlyphArt.Font(16, new string('.', 16) + "\n"), GlyphArt.Font(48, GlyphArt.Noun));

        Assert.Equal([(16, "[名]"), (48, "[名]")], Glyphs(book).Select(glyph => (glyph.Height, glyph.Candidates[0])));
    }

    [Fact]
    public void A_blank_a_picture_and_noise_are_never_sure()
    {
        var random = new Random(1);
        IEnumerable<byte[]> Noise(int width) =>
            Enumerable.Range(0, 90).Select(i => SampleArt.Pixels(width, 16, (_, _) => random.Next(100) < 10 + i));
        string book = WriteBook(
            "",
            new FontPlan(IsWide: false, 16, 0xA121, [new byte[16], .. Noise(8)]),
            new FontPlan(IsWide: true, 16, 0xB121, [.. GlyphArt.Font(16, GlyphArt.Fish).Glyphs, .. Noise(16)])
        );
        List<EpwingGlyph> glyphs = Glyphs(book);

        Assert.Empty(glyphs[0].Candidates);
        Assert.Equal(182, glyphs.Count(glyph => glyph is { IsSure: false, Mapping: null }));
    }

    [Fact]
    public void Sure_gaiji_print_as_text_below_a_map_and_one_warning_counts_them_by_use()
    {
        string book = WriteBook(
            "⟦B121 B122 B122 B123 B123 B123 C121⟧",
            GlyphArt.Font(16, GlyphArt.CircledA, GlyphArt.Noun, GlyphArt.Fish)
        );
        string text = Texts(book, Recognizing with { GaijiMap = GaijiMap.From([new("zB121", "(ア)")]) })[0];

        Assert.Contains("(ア)[名][名]{{w_45347}}{{w_45347}}{{w_45347}}{{w_49441}}", text);
        Assert.EndsWith("recognised: 1, used 2 times; left as they are: 2, used 4 times.", Assert.Single(Warnings));
    }

    [Fact]
    public void Nothing_is_recognised_unless_that_is_asked_for()
    {
        using SubbookReader subbook = Open(Sample, Options);

        Assert.All(
            subbook.ReadGlyphs(),
            glyph => Assert.True(glyph is { Candidates: [], IsSure: false, Mapping: null })
        );
        Assert.DoesNotContain(
            FontExporter.Write(subbook, Folder, overwrite: false),
            path => path.EndsWith(".map", StringComparison.Ordinal)
        );
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("No⟦1F04 A121 1F05⟧l", "ë")]
    [InlineData("вс⟦1F04 A121 1F05⟧", "всё")]
    [InlineData("доро⟦1F04 A122 1F05⟧га", "доро\u0301га")]
    [InlineData("記号⟦1F04 A122 1F05⟧は", "記号´は")]
    public void The_text_around_a_gaiji_chooses_among_characters_that_look_the_same(string body, string expected) =>
        Assert.Contains(
            expected,
            Texts(
                WriteBook($"{body}\n{body}\n{body}\n", GlyphArt.Font(16, GlyphArt.Diaeresis, GlyphArt.Acute)),
                Recognizing
            )[0],
            StringComparison.Ordinal
        );

    [Fact]
    public void Headwords_are_spelled_with_sure_gaiji_without_the_option()
    {
        using SubbookReader subbook = Open(Sample, Options with { GaijiMap = GaijiMap.From([new("hA121", "o")]) });
        string? Spell(IGaijiText table, int code) =>
            table.Find(new GaijiCode(GaijiKind.Narrow, code)) is { } text ? Encoding.UTF8.GetString(text) : null;

        Assert.Equal(
            ["o", "ū", null],
            Enumerable.Range(0xA121, 3).Select(code => Spell(subbook.Source!.Gaiji.ForHeadwords, code))
        );
        Assert.Null(Spell(subbook.Source!.Gaiji, 0xA122));
    }

    [Fact]
    public void A_word_with_a_gaiji_is_found_in_the_yomitan_zip()
    {
        string book = Write(
            new SubbookPlan([new Article("もりおうがい【森⟦B121⟧外】", "作家。\n", "もりおうがい")])
            {
                Fonts = [GlyphArt.Font(16, GlyphArt.Gull)],
            }
        );
        using var zip = new ZipArchive(
            new MemoryStream(Export(book, new ExportOptions { Format = ExportFormat.Yomitan }))
        );
        JsonArray terms = JsonNode.Parse(zip.GetEntry("term_bank_1.json")!.Open())!.AsArray();

        Assert.Contains(("森鷗外", "もりおうがい"), terms.Select(term => ((string)term![0]!, (string)term[1]!)));
    }

    [Fact]
    public void A_font_export_has_a_map_of_the_sure_gaiji_and_a_sheet_with_the_unsure_first()
    {
        string book = WriteBook(
            "⟦B121 B121 B121 B122 B122 B124⟧",
            GlyphArt.Font(16, GlyphArt.CircledA, GlyphArt.Scold, GlyphArt.Fish, GlyphArt.Fish, "")
        );
        using SubbookReader subbook = Open(book, Recognizing with { GaijiMap = GaijiMap.From([new("zB121", "")]) });
        string sheet = File.ReadAllText(FontExporter.Write(subbook, Folder, overwrite: false).Last());
        JsonNode data = JsonNode.Parse(Regex.Match(sheet, "application/json\">(.*?)</script>").Groups[1].Value)!;

        Assert.Equal(
            [
                ("zB124", null, false),
                ("zB123", null, false),
                ("zB122", "𠮟", true),
                ("zB121", "", false),
                ("zB125", null, false),
            ],
            data["gaiji"]!
                .AsArray()
                .Select(row => ((string)row!["key"]!, (string?)row["mapping"], (bool)row["isSure"]!))
        );
        Assert.Equal("㋐", (string)data["gaiji"]![3]!["candidates"]![0]!);
        Assert.Equal(
            "# Gaiji map for DICT\r\nzB121\tnull\r\nzB122\tu20B9F\t# recognised\r\n",
            File.ReadAllText(Path.Combine(Folder, "DICT.map"))
        );
        Assert.Contains("\n𠮟𠮟{{w_45348}}", Texts(book, Options with { GaijiMap = GaijiMap.Load(Folder) })[0]);
    }

    [Fact]
    public void A_cut_font_costs_only_its_lost_glyphs()
    {
        string book = WriteBook("⟦B121⟧", GlyphArt.Font(16, GlyphArt.Noun, GlyphArt.Scold));
        Truncate(Directory.GetFiles(book, "GA16F*", SearchOption.AllDirectories).Single(), Bytes.Page + 40);

        Assert.Contains("[名]", Texts(book, new ReadOptions { RecognizeGaiji = true })[0]);
        Assert.Equal("[名]", Assert.Single(Glyphs(book)).Mapping);
    }

    [Fact]
    public void Recognition_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Open(Sample, Recognizing with { CancellationToken = new CancellationToken(canceled: true) })
        );

    private string WriteBook(string body, params FontPlan[] fonts) =>
        Write(new SubbookPlan([new Article("語", body, "語")]) { Fonts = fonts });

    private List<EpwingGlyph> Glyphs(string book)
    {
        using SubbookReader subbook = Open(book, Recognizing);
        return [.. subbook.ReadGlyphs()];
    }
}
