namespace ZeroEpwing.Tests;

public class MediaTests : BookTest
{
    [Fact]
    public void Each_file_is_written_once_wherever_it_is_referred_to()
    {
        var twice = BookText.Picture(SampleArt.Mountain());
        var submenu = new Blob(BookText.Sound(SampleArt.Chime(), "音") + "⟦1F03⟧");
        Article[] articles =
        [
            new("序", BookText.Picture([0xFF, 0xD8, 1])) { Opening = "" },
            new("一", twice, "一"),
            new("二", twice, "二"),
        ];

        Assert.Equal(
            [
                [0xFF, 0xD8, 1],
                SampleArt.Mountain(),
                SampleArt.Chime(),
            ],
            ExportMedia(new SubbookPlan(articles) { Menu = BookText.MenuItem("音", submenu) }).Select(File.ReadAllBytes)
        );
    }

    [Fact]
    public void A_jpeg_without_a_length_ends_at_its_own_end_and_not_its_thumbnails()
    {
        byte[] jpeg = Bytes.Hex("FFD8 FFE1 0006 FFD8 FFD9 FFDA 0002 12 FF00 34 FFD0 56 FFFF D9");
        var body = new BookText("⟦1F4D 1209 00000000000000000000 @0 1F6D⟧", new Blob(BookText.Raw([.. jpeg, 1, 2, 3])));

        Assert.Equal(jpeg, File.ReadAllBytes(ExportMedia(new SubbookPlan([new Article("絵", body, "絵")])).Single()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("0000")]
    public void An_eb_picture_is_found_through_its_descriptor(string padding)
    {
        byte[] rows = [0xAA, 0x80, 0x55, 0x00];
        var descriptor = new Blob(
            new BookText($"⟦1F45 0000 1F31 0000 0009 0002 {padding} 1F51 @0⟧", new Blob(BookText.Raw(rows)))
        );
        string file = ExportMedia(
                new SubbookPlan([new Article("絵", new BookText("⟦1F32 1F52 @0⟧", descriptor), "絵")])
            )
            .Single();

        Assert.Equal(new MonoBitmap(9, 2, rows).ToPng(isTransparent: false), File.ReadAllBytes(file));
    }

    [Fact]
    public void Damaged_and_missing_media_is_reported_and_leaves_no_file()
    {
        string movie = Convert.ToHexString([.. new byte[20], .. Bytes.Padded(Bytes.Characters("../X"), 24)]);
        BookText body =
            new BookText("⟦1F4D 0009 00000000000000000000 @0⟧", new Blob("⟦64617461 FFFFFF00⟧"))
            + $"⟦1F39 {movie} 1F59⟧"
            + BookText.Picture(SampleArt.Mountain());

        Assert.Equal(
            ExportMedia(new SubbookPlan([new Article("絵", body, "絵")])),
            Directory.GetFiles(Path.Combine(Folder, "media"), "*", SearchOption.AllDirectories)
        );
        Assert.Collection(
            Errors,
            error => Assert.Contains("DICT/MOVIE", error.Message),
            error => Assert.Contains("cut short", error.Message)
        );
    }

    [Theory]
    [InlineData("DAIJI_2", "DAIJI_2")]
    [InlineData("..", "~2E~2E")]
    [InlineData("a/b\\c:", "a~2Fb~5Cc~3A")]
    [InlineData("\"<", "~22~3C")]
    [InlineData("con", "con~")]
    [InlineData("", "~")]
    public void A_name_from_a_book_becomes_one_harmless_file_name(string name, string portable) =>
        Assert.Equal(portable, FileNames.Portable(name));

    [Fact]
    public void Subbooks_that_share_a_directory_export_to_different_folders()
    {
        var plan = new SubbookPlan([new Article("絵", BookText.Picture(SampleArt.Mountain()), "絵")]);
        using SubbookReader second = EpwingBook.Open(Write(new BookPlan(plan, plan))).OpenSubbook(1);

        Assert.Equal(
            Path.Combine(Folder, "DICT.1", "picture_3_0.bmp"),
            MediaExporter.Write(second, Folder, overwrite: false).Single()
        );
    }

    private List<string> ExportMedia(SubbookPlan plan)
    {
        using SubbookReader subbook = Open(Write(plan), Options);
        return [.. MediaExporter.Write(subbook, Path.Combine(Folder, "media"), overwrite: false)];
    }
}
