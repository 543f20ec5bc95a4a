namespace ZeroEpwing.Storage;

/// <summary>What the ending of a file's name says about its content, in order of preference.</summary>
internal enum FileEnding
{
    /// <summary>.org: never compressed.</summary>
    Original,

    /// <summary>Compressed as the catalog says.</summary>
    None,

    /// <summary>.ebz: ebzip, whatever the catalog says.</summary>
    Ebzip,
}

/// <summary>The compression codes of a catalog.</summary>
internal enum CatalogCompression : byte
{
    None = 0x00,
    EpwingV4 = 0x11,
    EpwingV6 = 0x12,
}

/// <summary>A file that was found on the disc.</summary>
internal sealed record StoredFile(string Path, FileEnding Ending)
{
    /// <exception cref="EpwingException">The file cannot be read, or its header is damaged.</exception>
    public Content Open(CatalogCompression compression = CatalogCompression.None)
    {
        var file = new PlainContent(Path);
        try
        {
            Content content = (Ending, compression) switch
            {
                _ when file.Length == 0 => file,
                _ when Ending == FileEnding.Ebzip || file.HasAt(0, EbzipContent.Signature) => new EbzipContent(file),
                (FileEnding.Original, _) or (_, CatalogCompression.None) => file,
                (_, CatalogCompression.EpwingV4) => new HuffmanContent(file, isV6: false),
                (_, CatalogCompression.EpwingV6) => new HuffmanContent(file, isV6: true),
                _ => throw new EpwingException(
                    EpwingError.UnsupportedBook,
                    Path,
                    $"the catalog names compression {(int)compression:X2}, which is unknown"
                ),
            };
            return content.Length <= Limits.FileBytes
                ? content
                : throw file.Excess($"the content is over the limit of {Limits.FileBytes >> 30} GiB", 0);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }
}
