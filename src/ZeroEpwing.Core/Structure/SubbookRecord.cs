using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>A file as a catalog names it.</summary>
internal sealed record NamedFile(string Name, CatalogCompression Compression = CatalogCompression.None);

/// <summary>What a catalog says about one subbook.</summary>
internal sealed record SubbookRecord
{
    public const int EbSize = 40;
    public const int EpwingSize = 164;

    private const int NameSize = 8;
    private const int TitleAt = 2;
    private const int EbTitleSize = 30;
    private const int EpwingTitleSize = 80;
    private const int TablePageAt = 94;
    private const int WideFontsAt = 100;
    private const int NarrowFontsAt = 132;
    private const int TextFileAt = 4;
    private const int TextCompressionAt = 55;
    private const int SoundKind = 1;
    private const int PictureKind = 2;

    private static readonly (int NameAt, int KindAt, int CompressionAt)[] MediaFiles = [(44, 42, 54), (56, 41, 53)];

    public static IReadOnlyList<int> FontHeights { get; } = [16, 24, 30, 48];

    /// <summary>The title, not yet decoded.</summary>
    public byte[] Title { get; private init; } = [];

    public string Directory { get; private init; } = "";

    /// <summary>The page of the component table; 0 if the subbook has no text.</summary>
    public int TablePage { get; private init; }

    public NamedFile Text { get; private init; } = new("HONMON");

    public NamedFile? Pictures { get; private init; }

    public NamedFile? Sounds { get; private init; }

    /// <summary>The font file for each of <see cref="FontHeights"/>, if there is one.</summary>
    public IReadOnlyList<string?> WideFonts { get; private init; } = new string?[FontHeights.Count];

    /// <inheritdoc cref="WideFonts"/>
    public IReadOnlyList<string?> NarrowFonts { get; private init; } = new string?[FontHeights.Count];

    /// <summary>Set if this stands in for the records that a damaged catalog lacks.</summary>
    public EpwingException? Damage { get; init; }

    public static SubbookRecord FromEb(ReadOnlySpan<byte> record) =>
        new()
        {
            Title = record.Terminated(TitleAt, EbTitleSize).ToArray(),
            Directory = ReadName(record, TitleAt + EbTitleSize),
            TablePage = 1,
            Text = new NamedFile("START"),
        };

    public static SubbookRecord FromEpwing(ReadOnlySpan<byte> record) =>
        new()
        {
            Title = record.Terminated(TitleAt, EpwingTitleSize).ToArray(),
            Directory = ReadName(record, TitleAt + EpwingTitleSize),
            TablePage = record.U16(TablePageAt),
            WideFonts = ReadFontNames(record[WideFontsAt..]),
            NarrowFonts = ReadFontNames(record[NarrowFontsAt..]),
        };

    /// <summary>Adds the file names and compressions of the subbook's second record.</summary>
    public SubbookRecord WithFiles(ReadOnlySpan<byte> second)
    {
        if (second[TextFileAt] == 0)
        {
            return this;
        }

        SubbookRecord record = this with
        {
            Text = new NamedFile(ReadName(second, TextFileAt), (CatalogCompression)second[TextCompressionAt]),
        };
        foreach ((int nameAt, int kindAt, int compressionAt) in MediaFiles)
        {
            var file = new NamedFile(ReadName(second, nameAt), (CatalogCompression)second[compressionAt]);
            record = (file.Name.Length > 0 ? second[kindAt] & 3 : 0) switch
            {
                SoundKind => record with { Sounds = file },
                PictureKind => record with { Pictures = file },
                _ => record,
            };
        }

        return record;
    }

    private static string?[] ReadFontNames(ReadOnlySpan<byte> fields)
    {
        string?[] names = new string?[FontHeights.Count];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = fields[i * NameSize] is > 0 and < 0x80 ? ReadName(fields, i * NameSize) : null;
        }

        return names;
    }

    private static string ReadName(ReadOnlySpan<byte> record, int offset) =>
        new([
            .. record.Terminated(offset, NameSize).ToArray().TakeWhile(code => code != ' ').Select(code => (char)code),
        ]);
}
