using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>Finds the catalog that a user's path leads to, or says what the path is instead.</summary>
internal static class BookLocator
{
    /// <summary>From a file such as DICT/DATA/HONMON up to the book.</summary>
    private const int LevelsUp = 3;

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

    /// <summary>
    /// The catalog at or above <paramref name="path"/> and, if the path is inside a subbook's directory, that item of
    /// the book's folder.
    /// </summary>
    /// <exception cref="EpwingException">The path leads to no catalog, or to a damaged one.</exception>
    public static (Catalog Catalog, string? SubbookFolder) Locate(string path)
    {
        path = ToFullPath(path);
        if (Directory.Exists(path) && Catalog.Read(new DiscFolder(path)) is { } own)
        {
            return (own, null);
        }

        if (!Directory.Exists(path) && !File.Exists(path))
        {
            throw EpwingException.NotFound(path);
        }

        return LookAbove(path)
            ?? LookAbove(Platform.FollowLink(path))
            ?? throw NotABook(path, Directory.Exists(path) ? DescribeFolder(path) : DescribeFile(path));
    }

    /// <summary>
    /// The folders at or below <paramref name="path"/> that hold a catalog, in name order. Each is visited once,
    /// whatever links there are.
    /// </summary>
    public static IEnumerable<string> FindCatalogFolders(
        string path,
        Action<EpwingException> onUnreadable,
        CancellationToken cancellation
    ) => Walk(ToFullPath(path), onUnreadable, cancellation).Where(HasCatalog).Select(folder => folder.Path);

    public static EpwingException NotABook(string path, string cause) => new(EpwingError.NotABook, path, cause);

    private static string ToFullPath(string path)
    {
        try
        {
            string full = Path.GetFullPath(path);
            return full == Path.GetPathRoot(full) ? full : full.TrimEnd(Path.DirectorySeparatorChar);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException or IOException)
        {
            throw EpwingException.NotFound(path);
        }
    }

    private static (Catalog, string?)? LookAbove(string path)
    {
        string child = path;
        for (
            int level = 0;
            level < LevelsUp && Path.GetDirectoryName(child) is { } parent && Directory.Exists(parent);
            level++, child = parent
        )
        {
            bool isCatalog = level == 0 && File.Exists(child) && Catalog.IsCatalogFile(child);
            Catalog? catalog =
                isCatalog ? Catalog.Read(new DiscFolder(parent))
                : Directory.Exists(child) ? ReadIfListable(parent)
                : null;
            if (
                catalog is not null
                && (isCatalog || catalog.Subbooks.Any(subbook => DiscFolder.IsNamed(child, subbook.Directory)))
            )
            {
                return (catalog, isCatalog ? null : child);
            }
        }

        return null;
    }

    private static Catalog? ReadIfListable(string folder)
    {
        try
        {
            return Catalog.Read(new DiscFolder(folder));
        }
        catch (EpwingException exception) when (exception.Path == folder)
        {
            return null;
        }
    }

    private static bool HasCatalog(DiscFolder folder) => folder.Files.Any(Catalog.IsCatalogFile);

    private static IEnumerable<DiscFolder> Walk(
        string path,
        Action<EpwingException> onUnreadable,
        CancellationToken cancellation
    )
    {
        // Links are told apart by where they lead. Where that cannot be read, the depth ends a cycle.
        const int DeepestLevel = 32;
        HashSet<string> visited = [];
        Stack<(string Path, string Parent, int Level)> pending = new([(path, Path.GetDirectoryName(path) ?? path, 0)]);
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            (string next, string realParent, int level) = pending.Pop();
            var folder = new DiscFolder(next);
            try
            {
                string real = ToFullPath(Platform.FollowLink(Path.Combine(realParent, Path.GetFileName(next))));
                if (level > DeepestLevel || !visited.Add(real))
                {
                    continue;
                }

                _ = folder.Files;
                foreach (string child in folder.Folders.Reverse())
                {
                    pending.Push((child, real, level + 1));
                }
            }
            catch (Exception exception) when (exception is EpwingException || EpwingException.IsRefusal(exception))
            {
                onUnreadable(exception as EpwingException ?? EpwingException.ReadFailed(next, exception));
                continue;
            }

            yield return folder;
        }
    }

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

    private static string DescribeFolder(string path)
    {
        var folder = new DiscFolder(path);
        if (folder.Files.Count + folder.Folders.Count == 0)
        {
            return "this folder is empty. "
                + "Insert or mount the disc, or copy it here whole, with its CATALOGS or CATALOG file";
        }

        string[] below =
        [
            .. Walk(path, _ => { }, CancellationToken.None)
                .Take(FoldersSearchedForHint)
                .Where(HasCatalog)
                .Select(book => book.Path),
        ];
        string more = below.Length > BooksNamedInHint ? $" and {below.Length - BooksNamedInHint} more" : "";
        return below.Length == 0
            ? "this folder is not a book: it has no CATALOGS or CATALOG file. "
                + "Give the top folder of a complete copy of the disc"
            : "this folder is not a book, but has books further down. "
                + $"Give one of these: {string.Join(", ", below.Take(BooksNamedInHint))}{more}";
    }
}
