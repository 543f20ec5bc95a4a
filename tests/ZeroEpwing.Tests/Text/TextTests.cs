using System.Xml.Linq;

namespace ZeroEpwing.Tests;

public class TextTests : BookTest
{
    [Theory]
    [InlineData("213D 2140 2141 2142 215D 2171 2172 224C 2126", "―＼〜‖−¢£¬・")]
    [InlineData("2D21 2D35 2D70 7921 7C7E", "①Ⅰ≒纊＂")]
    [InlineData("1F04 2341 2121 215D 2147 216F 2522 B121 1F05 2341 B121", "A -'\\ア{{n_45345}}Ａ{{w_45345}}")]
    [InlineData("30A1 0000 FFFF 3021", "啊亜")]
    [InlineData("3021 1F35 3022 1F0A 1F55 3023", "亜娃")]
    [InlineData("3021 1F3B 1F04 2361 2125 2362 1F05 1F5B 3023", "亜a.b娃")]
    [InlineData("3021 1F3B 2361 0001 1F5B 3023", "亜娃")]
    [InlineData("3021 1F3B 6874 7470 1F5B 3023", "亜娃")]
    public void Characters_decode_as_in_the_standard(string hex, string text)
    {
        Assert.Equal(text, Render($"⟦{hex}⟧"));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("⟦1FE0 1101⟧太⟦1FE1 1FE0 1103⟧斜⟦1FE1⟧", "<b>太</b><i>斜</i>")]
    [InlineData("⟦1FE0 0004⟧強⟦1FE1 1FE0 0005⟧下⟦1FE1 1FE0 0006⟧上⟦1FE1⟧", "<em>強</em><sub>下</sub><sup>上</sup>")]
    [InlineData("⟦1FE0 0003⟧前⟦1FE0 0777⟧中⟦1FE1⟧後⟦1FE1⟧外", "<b>前中後</b>外")]
    [InlineData("⟦1FE0 0003⟧前⟦1FE0 1101⟧中⟦1FE1⟧後⟦1FE1⟧外", "<b>前中後</b>外")]
    public void Each_style_has_its_tag_and_one_inside_another_does_not_close_that(string body, string html) =>
        Assert.Equal($"<div>{html}</div>", Render(body, TextFormat.Html));

    [Fact]
    public void A_section_code_is_no_margin() =>
        Assert.Equal("<div data-indent=\"4097\">節</div>", Render("⟦1F09 1001⟧節", TextFormat.Html));

    [Fact]
    public void Empty_cells_become_replacement_characters_and_one_warning()
    {
        Assert.Equal(["語\n\uFFFD亜\uFFFD"], Texts(Write(new Article("語", "⟦287E 3021 247E⟧", "語")), Options));
        Assert.EndsWith("is written as U+FFFD (page 2, offset 16). This occurs 2 times.", Assert.Single(Warnings));
    }

    [Fact]
    public void In_an_eb_book_a_style_without_an_argument_is_two_bytes()
    {
        string path = Write(
            new BookPlan(new SubbookPlan([new Article("語", "⟦1FE0⟧甲⟦1FE1 1F1A⟧乙", "語")])) { IsEb = true }
        );

        Assert.EndsWith(
            "<newline>甲<end_decoration>乙",
            Texts(path, new ReadOptions { TextFormat = TextFormat.Markup })[0]
        );
    }

    [Theory]
    [InlineData("<&\">'", "<div>&lt;&amp;&quot;&gt;'</div>")]
    [InlineData(
        "甲\n\n⟦1F09 0003⟧乙⟦1F09 0001⟧",
        "<div>甲</div><div><br/></div><div data-indent=\"3\" style=\"margin-left:2em\">乙</div>"
    )]
    [InlineData(
        "⟦1F41 0160⟧甲⟦1F61 1F06⟧乙⟦1F07 1F0E⟧丙⟦1F0F⟧",
        "<div><b class=\"keyword\">甲</b><sub>乙</sub><sup>丙</sup></div>"
    )]
    [InlineData("⟦1FE0 0001⟧甲⟦1FE0 0003⟧乙⟦1FE1⟧丙⟦1FE1⟧", "<div><i>甲<b>乙</b>丙</i></div>")]
    [InlineData("⟦1F12⟧甲⟦1F06⟧乙⟦1F13⟧丙⟦1F07⟧", "<div><em>甲<sub>乙</sub></em><sub>丙</sub></div>")]
    [InlineData("⟦1F13 1F07⟧甲⟦1F12⟧乙\n丙", "<div>甲<em>乙</em></div><div><em>丙</em></div>")]
    [InlineData(
        "⟦1F42⟧甲⟦1F62 00000012 0034⟧",
        "<div><a class=\"reference\" href=\"#p12-34\" data-page=\"12\" data-offset=\"34\">甲</a></div>"
    )]
    [InlineData("⟦1F42⟧甲⟦B121⟧", "<div>甲<span class=\"gaiji\">{{w_45345}}</span></div>")]
    public void Html_is_balanced_and_escaped(string body, string html) =>
        Assert.Equal(html, Render(body, TextFormat.Html));

    [Fact]
    public void Html_is_well_formed_and_keeps_the_text_whatever_the_order_of_the_tags()
    {
        string[] parts =
        [
            "甲",
            "<a>",
            "&",
            "\n",
            "⟦1F06⟧",
            "⟦1F07⟧",
            "⟦1F0E⟧",
            "⟦1F0F⟧",
            "⟦1F10⟧",
            "⟦1F11⟧",
            "⟦1F12⟧",
            "⟦1F13⟧",
            "⟦1F61⟧",
            "⟦1FE0 0001⟧",
            "⟦1FE0 0003⟧",
            "⟦1FE1⟧",
            "⟦1F42⟧",
            "⟦1F62 00000002 0002⟧",
            "⟦1F43⟧",
            "⟦1F63 00000002 0002⟧",
            "⟦1F09 0002⟧",
            "⟦1F14 0000⟧",
            "⟦1F15⟧",
        ];
        var random = new Random(11);
        string path = Write([
            .. Enumerable
                .Range(0, 300)
                .Select(i => new Article("語", string.Concat(random.GetItems(parts, 40)), $"{i}")),
        ]);

        Assert.Equal(
            Texts(path).Select(text => text.Replace("\n", "")),
            Texts(path, new ReadOptions { TextFormat = TextFormat.Html })
                .Select(html => XElement.Parse($"<p>{html}</p>").Value)
        );
    }

    [Fact]
    public void Html_names_the_files_that_the_exports_write()
    {
        using SubbookReader subbook = Open(Sample, new ReadOptions { TextFormat = TextFormat.Html });
        string[] written =
        [
            .. MediaExporter.Write(subbook, Folder, overwrite: false),
            .. FontExporter.Write(subbook, Folder, overwrite: false),
        ];
        IEnumerable<string> named = subbook
            .ReadEntries()
            .SelectMany(entry => XElement.Parse($"<p>{entry.Text}</p>").Descendants().Attributes("src"))
            .Select(source => source.Value);

        Assert.Equal(
            written.Where(file => Path.GetExtension(file) != ".html").Order(),
            named.Select(name => Path.GetFullPath(name, Folder)).Distinct().Order()
        );
    }
}
