namespace ZeroEpwing.Tests;

public class MediaTests : BookTest
{
    private const string WavFormat = "666D7420 10000000 0100 0100 401F0000 401F0000 0100 0800 64617461";

    /// <summary>The smallest there is: 8 kbit/s at 24 kHz.</summary>
    private const string Mp3Frame = "FFF314C4 0000000000000000000000000000000000000000";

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

    [Theory]
    [InlineData(".mid", "4D546864 00000006 0000 0001 0060 4D54726B 00000004 00FF2F00")]
    [InlineData(".mp3", "494433 0300 00 00000000")]
    [InlineData(".mp3", $"{Mp3Frame} {Mp3Frame}")]
    [InlineData(".wav", $"52494646 26000000 57415645 {WavFormat} 02000000 0102")]
    public void A_sound_that_is_a_whole_file_is_named_by_its_bytes(string extension, string hex)
    {
        string file = ExportOne(BookText.StoredSound(Bytes.Hex(hex)));

        Assert.Equal(extension, Path.GetExtension(file));
        Assert.Equal(Bytes.Hex(hex), File.ReadAllBytes(file));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("4A554E4B 03000000 000000 00", "02000000", 0)]
    [InlineData("", "FF000000", 1)]
    public void A_wav_may_start_with_any_chunk_and_its_sizes_are_made_to_fit(string first, string size, int warnings)
    {
        byte[] chunks = Bytes.Hex($"{first} {WavFormat} 02000000 0102");
        string file = ExportOne(BookText.StoredSound(Bytes.Hex($"{first} {WavFormat} {size} 0102")));

        Assert.Equal(
            [.. "RIFF"u8, (byte)(4 + chunks.Length), 0, 0, 0, .. "WAVE"u8, .. chunks],
            File.ReadAllBytes(file)
        );
        Assert.Equal(warnings, Warnings.Count);
    }

    [Theory]
    [InlineData("FFFB9000 FFFFFFFF", false, "no format of its own")]
    [InlineData("666D7420 FFFFFFFF 0000", false, "header of a sound is damaged")]
    [InlineData("0102030405060708", true, "header of a sound is damaged")]
    public void A_sound_of_no_known_form_is_an_error_and_no_file(string hex, bool isMidi, string cause)
    {
        BookText sound = BookText.StoredSound(Bytes.Hex(hex), isMidi: isMidi);

        Assert.Empty(ExportMedia(new SubbookPlan([new Article("音", sound, "音")])));
        Assert.Contains(cause, Assert.Single(Errors).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_png_has_its_own_extension_in_the_export_and_in_html(bool isBare)
    {
        byte[] png = new MonoBitmap(9, 1, [1, 128]).ToPng(isTransparent: false);
        BookText picture = isBare
            ? new BookText("⟦1F4D 0009 00000000000000000000 @0 1F6D⟧", new Blob(BookText.Raw([.. png, 1])))
            : BookText.Picture(png);
        string file = ExportOne(picture);

        Assert.Equal("picture_3_0.png", Path.GetFileName(file));
        Assert.Equal(png, File.ReadAllBytes(file));
        Assert.Contains("src=\"DICT/picture_3_0.png\"", Render(picture, TextFormat.Html));
    }

    [Fact]
    public void A_picture_that_is_cut_short_is_written_with_a_warning()
    {
        ExportOne(BookText.Picture(SampleArt.Mountain()[..^10]));

        Assert.EndsWith("damaged or of an unknown kind (page 3, offset 0).", Assert.Single(Warnings));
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

    private string ExportOne(BookText media) => ExportMedia(new SubbookPlan([new Article("絵", media, "絵")])).Single();

    private List<string> ExportMedia(SubbookPlan plan)
    {
        using SubbookReader subbook = Open(Write(plan), Options);
        return [.. MediaExporter.Write(subbook, Path.Combine(Folder, "media"), overwrite: false)];
    }
}
