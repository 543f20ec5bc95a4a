namespace ZeroEpwing.Tests;

/// <summary>What is odd about old discs, and costs the user nothing. An error fails each of these.</summary>
public class ToleranceTests : BookTest
{
    private ReadOptions Warned => new() { OnWarning = Warnings.Add };

    [Theory]
    [InlineData("00000000")]
    [InlineData("60020000")]
    [InlineData("60020001 FFFF @")]
    public void An_index_that_is_listed_and_unused_has_no_hits(string root)
    {
        string path = Write(new SubbookPlan([new Article("a", "", "a"), new("あ", "", "あ")]) { SplitsIndexes = true });
        (int record, int start) = Locate(path, 0x92);
        Patch(TextFile(path), start, Bytes.Padded(Bytes.Hex(root.Replace("@", $"{(start / Bytes.Page) + 1:X8}")), 64));

        // Its page count takes in the leaves of the next index.
        Patch(TextFile(path), record + 9, 9);
        using SubbookReader subbook = Open(path, Warned);

        Assert.Equal(["あ"], subbook.ReadEntries().SelectMany(entry => entry.Keys));
        Assert.Empty(subbook.Find(SearchMethod.Prefix, "a"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void An_index_whose_last_leaf_is_not_flagged_ends_with_its_pages()
    {
        string path = Write(new Article("辞書", "", "辞書"));
        Patch(TextFile(path), Locate(path, 0x91).Start, 0xC0);
        Patch(TextFile(path), Locate(path, 0x71).Start, 0xC0);

        Assert.Equal(["辞書"], Read(path).Single().Keys);
    }

    [Fact]
    public void A_table_without_components_is_an_empty_subbook()
    {
        string path = Write(Numbered(1));
        Patch(TextFile(path), 1, 0);

        Assert.Empty(Read(path, Warned));
        Assert.Contains("its component table lists nothing", Assert.Single(Warnings));
    }

    [Fact]
    public void The_pages_of_sounds_in_a_file_of_their_own_do_not_bound_the_text()
    {
        string path = CopyOf(Fixture("media"));
        string text = Path.Combine(path, "DICT", "DATA", "HONMON");
        byte[] table = File.ReadAllBytes(text);
        int RecordOf(byte id) => Enumerable.Range(1, table[1]).Select(i => 16 * i).First(at => table[at] == id);
        Patch(text, RecordOf(0xD8) + 2, table[(RecordOf(0x00) + 2)..][..8]);
        Patch(text, RecordOf(0x00), 0x03, 0, 0, 0, 0, 0);
        using SubbookReader subbook = Open(path);

        Assert.False(subbook.Source!.Components.IsListed(Pages.At(Fields.U32(table, RecordOf(0x00) + 2))));
    }

    [Fact]
    public void A_multi_search_may_have_six_fields_and_unused_records()
    {
        string[] fields = ["一", "二", "三", "四", "五", "六つ"];
        string path = Write(new SubbookPlan([new Article("語", "", "語") { Fields = fields }]) { FieldLabels = fields });
        int lastField = Locate(path, 0xFF).Start + 16 + (5 * 48);
        Patch(TextFile(path), lastField, 2);
        Patch(TextFile(path), lastField + 48, 0x01);
        using SubbookReader subbook = Open(path);

        // With a menu of candidates, only the whole value would match.
        Assert.Single(subbook.FindMulti(0, "一", "", "", "", "", "六"));
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(Bytes.Page, 0, 1)]
    [InlineData(Bytes.Page + 1024 + 40, 33, 1)]
    public void A_short_font_has_the_glyphs_that_are_there(int length, int glyphs, int warnings)
    {
        string path = WriteFont();
        Truncate(Path.Combine(path, "DICT", "GAIJI", "GA16FULL"), length);
        using SubbookReader subbook = Open(path, Warned);

        Assert.Equal((glyphs, warnings), (subbook.ReadGlyphs().Count(), Warnings.Count));
    }

    [Fact]
    public void A_font_with_an_impossible_range_is_absent()
    {
        string path = WriteFont();
        Patch(Path.Combine(path, "DICT", "GAIJI", "GA16FULL"), 10, 0xFF, 0xFF);
        using SubbookReader subbook = Open(path, Warned);

        Assert.Empty(subbook.Describe().FontHeights);
        Assert.Contains("codes that cannot exist", Assert.Single(Warnings));
    }

    [Fact]
    public void An_appendix_of_the_older_layout_gives_its_stand_ins_and_stop_code()
    {
        string folder = AppendixWriter.Write(NewPath(), stopCode: "1F09 0002", "(+)"u8.ToArray());
        string file = Path.Combine(folder, "DICT", "DATA", "FUROKU");
        Patch(file, 0, File.ReadAllBytes(file)[16..80]);

        (var standIns, uint? stopCode) = Appendix.Open(folder).For("DICT", new ProblemLog());

        Assert.Equal(["w_45345 (+)"], standIns.Select(standIn => $"{standIn.Key.Name} {standIn.Value}"));
        Assert.Equal(0x1F090002u, stopCode);
    }

    [Theory]
    [InlineData("2C29 233F 2474 2921", "❾◦ゔ€")]
    [InlineData("2477 2B65 2E22", "か\u309A˩˥𠀋")]
    [InlineData("1F04 2321 1F05 7921 7E7E", "▷纊繫")]
    public void Cells_outside_jis_x_0208_are_those_of_code_page_932_or_else_of_jis_x_0213(string hex, string text)
    {
        Assert.Equal(text, Render($"⟦{hex}⟧"));
        Assert.Empty(Warnings);
    }

    private string WriteFont() =>
        Write(
            new SubbookPlan(Numbered(1))
            {
                Fonts = [new FontPlan(IsWide: true, 16, 0xB121, [.. Enumerable.Repeat(new byte[32], 50)])],
            }
        );
}
