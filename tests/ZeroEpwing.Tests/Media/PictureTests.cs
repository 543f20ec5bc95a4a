using ZeroEpwing.Media;

namespace ZeroEpwing.Tests;

/// <summary>Which pictures a browser can decode. Each is 3 by 2 pixels.</summary>
public class PictureTests
{
    private const string Scan = "FFDA 0008 01 0100 003F00 12 FF00 34 FFD9";
    private const string GifImage = "2C 0000 0000 0300 0200 00 02 02 845F 00";

    private static byte[] Png => new MonoBitmap(3, 2, [0xA0, 0x40]).ToPng(isTransparent: false);

    public static TheoryData<byte[]> Whole =>
        [
            Bmp(bits: 24, compression: 0, new string('7', 48)),
            Bmp(bits: 1, compression: 0, "A0000000 40000000", height: -2),
            Bmp(bits: 8, compression: 1, "0301 0000 0003 010203 00 0001"),
            Bmp(bits: 4, compression: 2, "0002 0001 0003 1230 0000"),
            Bytes.Hex("424D 00000000 00000000 20000000 0C000000 0300 0200 0100 0100 000000 FFFFFF A0000000 40000000"),
            Jpeg("C0", precision: "08"),
            Jpeg("C2", precision: "08"),
            Png,
            Bytes.Hex($"474946383961 0300 0200 80 00 00 000000 FFFFFF 21F9 04 00000000 00 {GifImage}"),
        ];

    public static TheoryData<byte[]> Undecodable =>
        [
            "not a picture"u8.ToArray(),
            Bmp(bits: 7, compression: 0, new string('7', 48)),
            Bmp(bits: 24, compression: 1, "0001"),
            Bmp(bits: 8, compression: 1, "0001", height: -2),
            Bmp(bits: 24, compression: 0, "", height: 0),
            Jpeg("C9", precision: "08"),
            Jpeg("C1", precision: "0C"),
            Bytes.Hex($"FFD8 {Scan}"),
            Bytes.Hex($"474946383961 0300 0200 80 00 00 000000 FFFFFF 3B{GifImage[2..]}"),
            [.. Png.Select((value, i) => (byte)(i == 60 ? ~value : value))],
        ];

    [Theory]
    [MemberData(nameof(Whole))]
    public void A_whole_picture_has_its_size_and_no_beginning_of_it_has_one(byte[] file)
    {
        Assert.Equal((3, 2), Picture.Inspect(file).Size);
        Assert.All(Enumerable.Range(0, file.Length), length => Assert.Null(Picture.Inspect(file[..length]).Size));
    }

    [Theory]
    [MemberData(nameof(Undecodable))]
    public void A_picture_that_browsers_refuse_has_no_size(byte[] file) => Assert.Null(Picture.Inspect(file).Size);

    [Theory]
    [MemberData(nameof(Whole))]
    public void No_byte_of_a_picture_can_make_the_check_fail_or_give_an_empty_size(byte[] file)
    {
        foreach (int at in Enumerable.Range(0, file.Length))
        {
            foreach (byte value in (byte[])[0, 1, 2, 0x0C, 0x7F, 0x80, 0xFF])
            {
                byte[] changed = [.. file[..at], value, .. file[(at + 1)..]];
                Assert.True(Picture.Inspect(changed).Size is null or ( > 0, > 0));
            }
        }
    }

    private static byte[] Bmp(int bits, int compression, string pixels, int height = 2)
    {
        int palette = bits > 8 ? 0 : 4 << bits;
        int[] header = [0, 0, 54 + palette, 40, 3, height, (bits << 16) | 1, compression, 0, 0, 0, 0, 0];
        return [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), .. new byte[palette], .. Bytes.Hex(pixels)];
    }

    private static byte[] Jpeg(string frame, string precision) =>
        Bytes.Hex($"FFD8 FFDB 0043 00 {new string('1', 128)} FF{frame} 000B {precision} 0002 0003 01 011100 {Scan}");
}
