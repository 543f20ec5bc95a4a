using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ZeroEpwing.Tests;

public class GlyphTests : BookTest
{
    [Theory]
    [InlineData(false, 16, 8, 16)]
    [InlineData(true, 24, 16, 24)]
    [InlineData(false, 30, 16, 32)]
    [InlineData(true, 48, 24, 48)]
    public void Fonts_of_every_height_read_back_across_blocks_and_rows(
        bool isEb,
        int height,
        int narrowWidth,
        int wideWidth
    )
    {
        var random = new Random(height);
        byte[][] Glyphs(int width) =>
            [.. Enumerable.Range(0, 100).Select(_ => random.GetItems<byte>([1, 2, 0xF0, 0xFF], width / 8 * height))];
        FontPlan[] fonts =
        [
            new(IsWide: false, height, 0xA17D, Glyphs(narrowWidth)),
            new(IsWide: true, height, 0xB121, Glyphs(wideWidth)),
        ];
        using SubbookReader subbook = Open(
            Write(
                new BookPlan(new SubbookPlan(Numbered(1)) { Fonts = fonts, Storage = StorageKind.Ebzip0 })
                {
                    IsEb = isEb,
                }
            )
        );
        List<EpwingGlyph> glyphs = [.. subbook.ReadGlyphs()];

        Assert.Equal(fonts.SelectMany(font => font.Glyphs), glyphs.Select(glyph => glyph.Bitmap.ToArray()));
        Assert.Equal([0xA17D, 0xA17E, 0xA221], glyphs.Take(3).Select(glyph => glyph.Code));
        Assert.Equal(
            [("Narrow", narrowWidth), ("Wide", wideWidth)],
            glyphs.Select(glyph => (glyph.Kind, glyph.Width)).Distinct()
        );
        Assert.Equal([height], subbook.Describe().FontHeights);
    }

    [Fact]
    public void Used_glyphs_come_most_used_first_and_a_subentry_counts_once()
    {
        Article[] articles =
        [
            new("親", "⟦B121⟧\n", "親"),
            new("子", "前⟦B122 B121⟧後\n⟦B122 B122 C121⟧\n", "子") { Opening = "1F09 0002" },
        ];
        string path = Write(new SubbookPlan(articles) { Fonts = [SampleArt.WideFont] });
        using SubbookReader subbook = Open(path, new ReadOptions { GaijiMap = GaijiMap.Load(Sample + "/SAMPLE.map") });

        Assert.Equal(
            [
                ("{{w_45346}}", 3, "前{{w_45346}}❶後", 16),
                ("{{w_45345}}", 2, "{{w_45345}}", 16),
                ("{{w_49441}}", 1, "❷❷{{w_49441}}", 0),
            ],
            subbook.ReadUsedGlyphs().Select(glyph => (glyph.Marker, glyph.UseCount, glyph.Example, glyph.Height))
        );
    }

    [Fact]
    public void Uses_are_counted_in_a_long_text_without_keywords()
    {
        using SubbookReader subbook = Open(
            Write(Numbered(3000, new string('文', 100) + "⟦1F04 A121 1F05⟧\n", opening: ""))
        );

        Assert.Equal([("{{n_41249}}", 3000)], subbook.ReadUsedGlyphs().Select(glyph => (glyph.Marker, glyph.UseCount)));
    }

    [Fact]
    public void A_character_outside_the_basic_plane_is_no_gaiji_and_an_example_never_cuts_it()
    {
        string nineteen = new('文', 19);
        using SubbookReader subbook = Open(
            Write(new Article("語", $"前⟦2E22⟧{nineteen}⟦B121⟧{nineteen}⟦2E22⟧後\n", "語"))
        );

        Assert.Equal($"…𠀋{nineteen}{{{{w_45345}}}}{nineteen}𠀋…", Assert.Single(subbook.ReadUsedGlyphs()).Example);
    }

    [Fact]
    public void A_glyph_is_drawn_two_rows_to_a_line() =>
        Assert.Equal("▀▄█ \n▀   ", new MonoBitmap(4, 3, [0b1010_0000, 0b0110_0000, 0b1000_0000]).Draw());

    [Fact]
    public void A_png_holds_the_pixels_of_its_glyph()
    {
        using SubbookReader subbook = Open(Sample);
        _ = FontExporter.Write(subbook, Folder, overwrite: false).ToList();
        byte[] png = File.ReadAllBytes(Path.Combine(Folder, "SAMPLE", "16", "w_45345.png"));
        var scanlines = new MemoryStream();
        new ZLibStream(
            new MemoryStream(png[(png.AsSpan().IndexOf("IDAT"u8) + 4)..]),
            CompressionMode.Decompress
        ).CopyTo(scanlines);

        Assert.Equal(
            Bytes.Hex("89504E47 0D0A1A0A 0000000D 49484452 00000010 00000010 01 03 000000 253D6D22"),
            png[..33]
        );
        Assert.Equal(SampleArt.WideFont.Glyphs[0], scanlines.ToArray().Chunk(3).SelectMany(row => row[1..]));
    }

    [Fact]
    public void The_sheet_has_every_gaiji_by_use_and_a_books_text_cannot_break_out_of_it()
    {
        string path = Write(
            new SubbookPlan([new Article("語", "</script><!--/*data*/⟦B122⟧", "語")]) { Fonts = [SampleArt.WideFont] }
        );
        using SubbookReader subbook = Open(path, new ReadOptions { GaijiMap = GaijiMap.From([new("hA121", "ō")]) });
        string sheet = File.ReadAllText(FontExporter.Write(subbook, Folder, overwrite: false).Last());
        JsonArray gaiji = JsonNode.Parse(Regex.Match(sheet, "application/json\">(.*?)</script>").Groups[1].Value)![
            "gaiji"
        ]!.AsArray();

        Assert.Equal(["zB122", "hA121", "zB121", "zB123", "zB124"], gaiji.Select(item => (string)item!["key"]!));
        Assert.EndsWith("/script><!--/*data*/{{w_45346}}", (string)gaiji[0]!["examples"]![0]!);
        Assert.Equal("ō", (string)gaiji[1]!["mapping"]!);
        Assert.DoesNotMatch("https?:", sheet);
    }
}
