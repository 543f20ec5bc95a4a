using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Tests;

public class GaijiMapTests : BookTest
{
    [Theory]
    [InlineData("zB121\tu2776", "❶")]
    [InlineData("ZB121\tu00e1\ta\t# comment", "á")]
    [InlineData("zb121 u0072,u0323 r", "r\u0323")]
    [InlineData("  zB121   u0072, u0323  ", "r\u0323")]
    [InlineData("zB121\tu006Eu0144", "nń")]
    [InlineData("zB121\t017B", "Ż")]
    [InlineData("zB121\tU+22650", "𢙐")]
    [InlineData("zB121\tu22650#comment", "𢙐")]
    [InlineData("zB121\tuD849,uDE50", "𢙐")]
    [InlineData("zＢ１２１\u3000u2776", "❶")]
    [InlineData("zB121\tnull\tx", "")]
    [InlineData("zB121\t-\t〔Ａ〕", "〔Ａ〕")]
    [InlineData("zB121 - a b", "a b")]
    [InlineData("zB121\t\t(1)", "(1)")]
    [InlineData("zB121\t-\t\t# unknown", "{{w_45345}}")]
    [InlineData("zB121", "{{w_45345}}")]
    [InlineData("hB121\tu2776", "{{w_45345}}")]
    [InlineData("zB121\tu0041\nzB121\tu0042\nzB121\t-", "B")]
    [InlineData("zB121\t☞", "☞")]
    [InlineData("zB121 ō o # comment", "ō")]
    [InlineData("zB121\u3000𠮟", "𠮟")]
    [InlineData("zB121\tsee also\tx", "see also")]
    [InlineData("zB121\tＡ", "Ａ")]
    [InlineData("zB121\tu", "u")]
    [InlineData("zB121\t12", "12")]
    [InlineData("zB121\t(1)", "(1)")]
    public void A_line_gives_its_value_or_else_its_fallback(string map, string text)
    {
        Assert.Equal(text, RenderWith(Encoding.UTF8.GetBytes(map)));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(932, false, "\r\n")]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\r\n")]
    public void A_map_is_read_in_any_encoding_and_with_any_line_end(int codePage, bool hasMark, string lineEnd)
    {
        Encoding encoding = CharacterSets.CodePage(codePage);

        Assert.Equal(
            "表示",
            RenderWith([
                .. hasMark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes($"zB122\tu0041{lineEnd}# 外字{lineEnd}zB121\t-\t表示{lineEnd}"),
            ])
        );
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(936, "[副]", "[ｸｱ]", true)]
    [InlineData(949, "가", "ｰ｡", true)]
    [InlineData(932, "ｱ", "ｱ", true)]
    [InlineData(932, "uFF71", "ｱ", false)]
    [InlineData(65001, "ｱ", "ｱ", false)]
    public void Text_that_may_be_in_another_code_page_is_kept_with_one_warning(
        int codePage,
        string value,
        string text,
        bool warns
    )
    {
        Assert.Equal(text, RenderWith(CharacterSets.CodePage(codePage).GetBytes($"zB121\t{value}\nzB122\t{value}")));
        Assert.Equal(
            warns ? [true] : [],
            Warnings.Select(warning => warning.Contains("line 1 is read in code page 932"))
        );
    }

    [Theory]
    [InlineData("nonsense")]
    [InlineData("zB12\tu0041")]
    [InlineData("zB122\tuZZZZ")]
    [InlineData("zB122\tuD800")]
    [InlineData("zB122\tu110000")]
    [InlineData("zB122\tU+26")]
    [InlineData("zB122\tu261")]
    [InlineData("zB122\t0x261E")]
    [InlineData("zB122\t&#x261E;")]
    [InlineData("zB122\t101")]
    [InlineData("zB122\t0.00E+00")]
    [InlineData("zB122\t\"u0072,u0323\"")]
    [InlineData("zB122 = ☞")]
    public void A_line_that_makes_no_sense_is_a_warning_with_its_number(string line)
    {
        Assert.Equal("A", RenderWith(Encoding.UTF8.GetBytes($"# comment\n\n{line}\nzB121\tu0041")));
        Assert.Contains("line 3 ", Assert.Single(Warnings));
    }

    [Fact]
    public void A_stray_byte_does_not_change_how_the_rest_is_read()
    {
        Assert.Equal("→見よ", RenderWith([.. "# 外字"u8, 0xE9, .. "\nzB121\t-\t→見よ"u8]));
        Assert.Equal("A", RenderWith([(byte)'#', 0x93, .. "\nzB121\tu0041"u8]));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_fallback_in_another_encoding_and_an_empty_map_are_warnings()
    {
        Assert.Equal("{{w_45345}}", RenderWith([.. "zB121\t-\t"u8, 0xE9]));
        Assert.Equal("{{w_45345}}", RenderWith([]));
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("line 1 is not in UTF-8", warning),
            warning => Assert.Contains("is empty", warning)
        );
    }

    [Fact]
    public void A_file_of_something_else_is_refused() =>
        Assert.Equal(
            EpwingError.NotAGaijiMap,
            Assert.Throws<EpwingException>(() => GaijiMap.Load(Path.Combine(Root, "build.ps1"))).Error
        );

    [Fact]
    public void A_folder_has_a_map_for_each_directory()
    {
        File.WriteAllText(Path.Combine(Folder, "dict.MAP"), "zB121 u2776");
        var options = new ReadOptions { GaijiMap = GaijiMap.Load(Folder, Warnings.Add) };

        Assert.Equal("❶", Render("⟦B121⟧", options: options));
        Assert.Contains("{{w_45345}}", string.Concat(Texts(Sample, options)));
        Assert.Contains("no SAMPLE.map", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("☞", "☞")]
    [InlineData("U+261E", "☞")]
    [InlineData(" ｕ＋２６１ｅ ", "☞")]
    [InlineData("u0072, U+0323", "r\u0323")]
    [InlineData("U+20B9F", "𠮟")]
    [InlineData("null", "")]
    [InlineData("2776", "2776")]
    [InlineData("up", "up")]
    public void A_pair_takes_text_or_codes(string value, string text) =>
        Assert.Equal(text, Render("⟦B121⟧", options: new ReadOptions { GaijiMap = Map(("zB121", value)) }));

    [Theory]
    [InlineData("U+D800")]
    [InlineData("U+110000")]
    public void A_pair_with_the_code_of_no_character_is_refused(string value) =>
        Assert.Contains(value, Assert.Throws<FormatException>(() => Map(("zB121", value))).Message);

    [Fact]
    public void Of_combined_maps_the_later_counts()
    {
        var map = GaijiMap.Combine(Map(("zB121", "a"), ("zB122", "b")), Map(("zB122", "c")));

        Assert.Equal("ac", Render("⟦B121 B122⟧", options: new ReadOptions { GaijiMap = map }));
    }

    [Theory]
    [InlineData("DICT", "zB122 b", "ab", 0)]
    [InlineData("dict", "zB121 x\nzB122 b", "a{{w_45346}}", 0)]
    [InlineData("FIRST", "zB121 x\nzB122 b", "xb", 1)]
    public void Matched_maps_add_up_unless_they_are_of_different_dictionaries(
        string name,
        string other,
        string text,
        int warnings
    )
    {
        string[] paths = [Path.Combine(Folder, name + ".map"), Path.Combine(Folder, "OTHER.map")];
        File.WriteAllText(paths[0], "zB121 a");
        File.WriteAllText(paths[1], other);
        var options = new ReadOptions { GaijiMap = GaijiMap.LoadMatches(paths, Warnings.Add) };

        Assert.Equal(text, Render("⟦B121 B122⟧", options: options));
        Assert.Equal(warnings, Warnings.Count);
    }

    [Fact]
    public void A_map_applies_to_headings_keys_and_text()
    {
        string path = Write(new Article("⟦B121⟧語", "⟦B121⟧", "亜"));
        Patch(TextFile(path), Locate(path, 0x91).Start + 5, 0xB1);
        EpwingEntry entry = Read(path, new ReadOptions { GaijiMap = Map(("{{w_45345}}", "❶")) }).Single();

        Assert.Equal(("❶語", "❶", "❶語\n❶"), (entry.Heading, entry.Keys.Single(), entry.Text));
    }

    [Fact]
    public void Mapped_text_stays_text_in_html_and_json()
    {
        var options = new ReadOptions { GaijiMap = Map(("w_45345", "<\"\\\t\u0001")) };

        Assert.Equal("<div>&lt;&quot;\\\t\uFFFD</div>", Render("⟦B121⟧", TextFormat.Html, options));
        Assert.Contains(@"<\""\\\t\u0001", Encoding.UTF8.GetString(Export(Sample, new ExportOptions(), options)));
    }

    [Fact]
    public void Ebxa_c_keys_map_the_gaiji_span_and_empty_gb_cells()
    {
        string path = Write(
            new BookPlan(new SubbookPlan([new Article("語", "⟦1F1C 3021 3022 1F1D 3021 27D7⟧", "語")]))
            {
                IsEb = true,
                Language = 3,
            }
        );

        Assert.Equal(
            ["語\n众唖亜毨"],
            Texts(path, new ReadOptions { GaijiMap = Map(("c3021", "众"), ("gA7D7", "毨")) })
        );
    }

    [Fact]
    public void An_appendix_stands_in_where_the_map_has_nothing()
    {
        var appendix = Appendix.Open(
            AppendixWriter.Write(
                NewPath(),
                null,
                [.. "(1)"u8],
                [0xB0, 0xA1, 0xA1, 0xC1, 0x8E, 0xB1],
                [.. @"\u2778\U00022650"u8],
                []
            )
        );

        Assert.Equal(
            "❶亜〜ｱ❸𢙐{{w_45348}}",
            Render(
                "⟦B121 B122 B123 B124⟧",
                options: new ReadOptions { Appendix = appendix, GaijiMap = Map(("zB121", "❶")) }
            )
        );
        Assert.Equal(EpwingError.NotAnAppendix, Assert.Throws<EpwingException>(() => Appendix.Open(Sample)).Error);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(383)]
    public void A_wrong_count_in_an_appendix_neither_loses_a_stand_in_nor_takes_one_from_the_next_table(int count)
    {
        // The narrow table takes the page before the wide one, in place of the stop code.
        string folder = AppendixWriter.Write(NewPath(), null, [.. "W"u8]);
        string file = Path.Combine(folder, "DICT", "DATA", "FUROKU");
        Patch(file, 16, [.. Bytes.Padded(Bytes.Number(2, 4), 10), 0xA1, 0x21, .. Bytes.Number(count, 2)]);
        Patch(file, Bytes.Page + 32, (byte)'N');

        Assert.Equal(
            "N{{n_41313}}",
            Render("⟦1F04 A122 A161 1F05⟧", options: new ReadOptions { Appendix = Appendix.Open(folder) })
        );
    }

    private static GaijiMap Map(params (string Name, string Text)[] mappings) => GaijiMap.From(mappings.ToDictionary());

    private string RenderWith(byte[] map)
    {
        string path = NewPath(".map");
        File.WriteAllBytes(path, map);
        return Render("⟦B121⟧", options: new ReadOptions { GaijiMap = GaijiMap.Load(path, Warnings.Add) });
    }
}
