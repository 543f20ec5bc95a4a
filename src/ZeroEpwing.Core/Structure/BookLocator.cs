using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>Finds the catalog that a user's path leads to.</summary>
internal static class BookLocator
{
    /// <summary>From a file such as DICT/DATA/HONMON up to the book.</summary>
    private const int LevelsUp = 3;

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
            ?? throw WrongPaths.Explain(path);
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

    public static bool HasCatalog(DiscFolder folder) => folder.Files.Any(Catalog.IsCatalogFile);

    public static IEnumerable<DiscFolder> Walk(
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
}
