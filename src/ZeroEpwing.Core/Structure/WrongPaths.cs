using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>Says what a path is that leads to no book, and what to give instead.</summary>
internal static class WrongPaths
{
    private const string LogoVista =
        "this is a LogoVista package. Its format is not EPWING, and ZeroEpwing does not read it";
    private const int FoldersSearchedForHint = 2000;
    private const int BooksNamedInHint = 10;
    private const string Tar = "a tar archive. Extract it";

    private static readonly (long Position, byte[] Signature, string Advice)[] Containers =
    [
        (0, "PK\x03\x04"u8.ToArray(), "a zip archive. Extract it"),
        (0, "PK\x05\x06"u8.ToArray(), "a zip archive. Extract it"),
        (0, "Rar!"u8.ToArray(), "a RAR archive. Extract it"),
        (0, [(byte)'7', (byte)'z', 0xBC, 0xAF], "a 7-Zip archive. Extract it"),
        (2, "-lh"u8.ToArray(), "an LHA archive. Extract it"),
        (257, "ustar"u8.ToArray(), Tar),
        (0, [0x1F, 0x8B], "a gzip archive, such as a compressed tar archive. Extract it"),
        (0, "BZh"u8.ToArray(), "a bzip2 archive, such as a compressed tar archive. Extract it"),
        (0, [0xFD, .. "7zXZ"u8], "an xz archive, such as a compressed tar archive. Extract it"),
        (0, [0x28, 0xB5, 0x2F, 0xFD], "a Zstandard archive, such as a compressed tar archive. Extract it"),
        (0x8001, "CD001"u8.ToArray(), "an ISO disc image. Mount or extract it"),
        (0x9311, "CD001"u8.ToArray(), "a raw disc image. Mount or extract it"),
    ];

    public static EpwingException Explain(string path)
    {
        if (!Directory.Exists(path))
        {
            return NotABook(path, IsLogoVistaIndex(path) ? LogoVista : DescribeFile(path));
        }

        DiscFolder[] folders =
        [
            .. BookLocator.Walk(path, _ => { }, CancellationToken.None).Take(FoldersSearchedForHint),
        ];
        string[] books = [.. folders.Where(BookLocator.HasCatalog).Select(book => book.Path)];
        if (books.Length > 0)
        {
            string more = books.Length > BooksNamedInHint ? $" and {books.Length - BooksNamedInHint} more" : "";
            string list = string.Join(", ", books.Take(BooksNamedInHint)) + more;
            return NotABook(
                path,
                $"this folder is not a book, but has books further down. Give one of these: {list}",
                PathContent.BooksFurtherDown
            );
        }

        var folder = new DiscFolder(path);
        return NotABook(
            path,
            folder.Files.Count + folder.Folders.Count == 0
                    ? "this folder is empty. Insert or mount the disc, or copy it here whole, with its CATALOGS or CATALOG file"
                : folders.SelectMany(below => below.Files).Any(IsLogoVistaIndex) ? LogoVista
                : "this folder is not a book: it has no CATALOGS or CATALOG file. Give the top folder of a complete copy of the disc"
        );
    }

    public static EpwingException NotABook(string path, string cause, PathContent content = PathContent.Unknown) =>
        new(EpwingError.NotABook, path, cause) { Content = content };

    private static bool IsLogoVistaIndex(string path) =>
        path.EndsWith(".IDX", StringComparison.OrdinalIgnoreCase)
        && new ProblemLog().Attempt(() =>
        {
            using var file = new PlainContent(path);
            return file.HasAt(0, "SSEDINFO"u8.ToArray()) ? path : null;
        }) is not null;

    private static string DescribeFile(string path)
    {
        const string Remedy = "give the folder that holds CATALOGS or CATALOG";
        using var file = new PlainContent(path);
        string? advice = Containers
            .FirstOrDefault(container => file.HasAt(container.Position, container.Signature))
            .Advice;

        // The oldest tar format has no signature.
        advice ??= path.EndsWith(".tar", StringComparison.OrdinalIgnoreCase) ? Tar : null;
        return advice is null
            ? $"this file is not part of an EPWING or EB book. Instead, {Remedy}"
            : $"this is {advice}, and {Remedy}";
    }
}
