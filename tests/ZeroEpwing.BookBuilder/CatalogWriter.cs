using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

public static class CatalogWriter
{
    internal static readonly int[] FontHeights = [16, 24, 30, 48];

    /// <summary>Writes the catalog and the LANGUAGE file.</summary>
    public static void Write(BookPlan book, string folder)
    {
        int version =
            book.IsEb ? 0
            : book.IsUtf8 ? 10
            : 4;
        byte[] header = Padded([.. Number(book.Subbooks.Length, 2), .. Number(version, 2)], 16);
        byte[] records = book.IsEb
            ? [.. book.Subbooks.SelectMany(subbook => Identity(book, subbook, titleSize: 30))]
            :
            [
                .. book.Subbooks.SelectMany(subbook => FirstRecord(book, subbook)),
                .. book.Subbooks.SelectMany(SecondRecord),
            ];
        Directory.CreateDirectory(folder);
        File.WriteAllBytes(
            Path.Combine(folder, book.IsEb ? "CATALOG" : "CATALOGS"),
            WholePages([.. header, .. records])
        );
        if (book.Language != 0)
        {
            File.WriteAllBytes(Path.Combine(folder, "LANGUAGE"), WholePages(Number(book.Language, 2)));
        }
    }

    internal static string TextName(SubbookPlan subbook) =>
        subbook.Storage is StorageKind.V4 or StorageKind.V6 ? "HONMON2" : "HONMON";

    internal static string FontName(FontPlan font) => $"GA{font.Height}{(font.IsWide ? "FULL" : "HALF")}";

    private static byte[] Identity(BookPlan book, SubbookPlan subbook, int titleSize) =>
        [0, 0, .. Padded(Characters(subbook.Title, book.IsLatin), titleSize), .. Name(subbook.Directory)];

    private static byte[] FirstRecord(BookPlan book, SubbookPlan subbook)
    {
        IEnumerable<byte> Fonts(bool isWide) =>
            FontHeights.SelectMany(height =>
                Name(
                    subbook.Fonts.FirstOrDefault(font => font.IsWide == isWide && font.Height == height) is { } font
                        ? FontName(font)
                        : ""
                )
            );
        return
        [
            .. Padded(Identity(book, subbook, titleSize: 80), 94),
            .. Padded(Number(1, 2), 6),
            .. Fonts(isWide: true),
            .. Fonts(isWide: false),
        ];
    }

    private static byte[] SecondRecord(SubbookPlan subbook)
    {
        byte compression = subbook.Storage switch
        {
            StorageKind.V4 => 0x11,
            StorageKind.V6 => 0x12,
            _ => 0,
        };
        return Padded([.. Padded([0, 0, 0, 0, .. Name(TextName(subbook))], 55), compression], 164);
    }
}
