using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

internal enum DiscKind
{
    Epwing,
    Eb,
}

/// <summary>The first three values are those of the LANGUAGE file.</summary>
internal enum CharacterCode
{
    Latin1 = 1,
    Jis = 2,
    JisAndGb = 3,
    Utf8,
}

/// <summary>
/// The list of subbooks of a book or an appendix: a header, then a record for each, and in later EPWING a second
/// record.
/// </summary>
internal sealed record Catalog(DiscFolder Folder, string Path, DiscKind Disc, IReadOnlyList<SubbookRecord> Subbooks)
{
    private const string EbName = "CATALOG";
    private const string EpwingName = "CATALOGS";
    private const int HeaderSize = 16;
    private const int CountAt = 0;
    private const int VersionAt = 2;
    private const int FirstUtf8Version = 10;

    /// <summary>Whether the book uses the UTF-8 extension of EPWING.</summary>
    public bool IsUtf8 { get; private init; }

    public bool HasAppendixFiles => Subbooks.Any(subbook => FindAppendixFile(subbook) is not null);

    /// <summary>Whether the subbooks hold appendix files and no text.</summary>
    public bool IsAppendix =>
        HasAppendixFiles && Subbooks.All(subbook => FindDataFile(subbook, subbook.Text.Name) is null);

    public static bool IsCatalogFile(string path) =>
        DiscFolder.IsNamed(path, EbName) || DiscFolder.IsNamed(path, EpwingName);

    /// <summary>Reads the catalog in <paramref name="folder"/>, or returns null if it has none.</summary>
    /// <exception cref="EpwingException">The catalog is damaged.</exception>
    public static Catalog? Read(DiscFolder folder)
    {
        StoredFile? eb = folder.FindFile(EbName);
        if ((eb ?? folder.FindFile(EpwingName)) is not { } file)
        {
            return null;
        }

        using Content content = file.Open();
        DiscKind disc = eb is null ? DiscKind.Epwing : DiscKind.Eb;
        ReadOnlySpan<byte> header = content.ReadBytes(0, HeaderSize);
        int version = disc == DiscKind.Epwing ? header.U16(VersionAt) : 1;
        return new Catalog(folder, file.Path, disc, ReadRecords(content, disc, header.U16(CountAt), version))
        {
            IsUtf8 = version >= FirstUtf8Version,
        };
    }

    /// <summary>The character code that the book declares. A LANGUAGE file that names none counts as absent.</summary>
    /// <exception cref="EpwingException">The system refuses to read the LANGUAGE file.</exception>
    public CharacterCode ReadCharacterCode()
    {
        if (IsUtf8)
        {
            return CharacterCode.Utf8;
        }

        try
        {
            using Content? language = Folder.FindFile("LANGUAGE")?.Open();
            var code = (CharacterCode)(language is null ? 0 : Fields.U16(language.ReadBytes(0, 2), 0));
            return code is CharacterCode.Latin1 or CharacterCode.JisAndGb ? code : CharacterCode.Jis;
        }
        catch (EpwingException exception) when (exception.Error != EpwingError.ReadFailed)
        {
            return CharacterCode.Jis;
        }
    }

    /// <summary>A file in a subbook's directory (EB) or in the DATA folder of that (EPWING).</summary>
    public StoredFile? FindDataFile(SubbookRecord subbook, string name)
    {
        DiscFolder? directory = Folder.FindFolder(subbook.Directory);
        return (Disc == DiscKind.Eb ? directory : directory?.FindFolder("DATA"))?.FindFile(name);
    }

    public StoredFile? FindAppendixFile(SubbookRecord subbook) =>
        FindDataFile(subbook, Disc == DiscKind.Eb ? "APPENDIX" : "FUROKU");

    private static List<SubbookRecord> ReadRecords(Content content, DiscKind disc, int count, int version)
    {
        int size = disc == DiscKind.Eb ? SubbookRecord.EbSize : SubbookRecord.EpwingSize;
        if (count is 0 or > Limits.Subbooks)
        {
            throw content.Damage(
                $"the catalog is damaged: it counts {count} subbooks, where 1 to {Limits.Subbooks} are possible",
                CountAt
            );
        }

        List<SubbookRecord> records = [];
        for (long position = HeaderSize; records.Count < count; position += size)
        {
            if (records.Count > 0 && position + size > content.Length)
            {
                records.Add(
                    new SubbookRecord
                    {
                        Damage = content.Damage(
                            $"the catalog counts {count} subbooks, but is cut short after {records.Count}",
                            position
                        ),
                    }
                );
                break;
            }

            byte[] bytes = content.ReadBytes(position, size);
            SubbookRecord record = disc == DiscKind.Eb ? SubbookRecord.FromEb(bytes) : SubbookRecord.FromEpwing(bytes);
            long second = position + (count * size);
            records.Add(
                version != 1 && second + size <= content.Length
                    ? record.WithFiles(content.ReadBytes(second, size))
                    : record
            );
        }

        return records;
    }
}
