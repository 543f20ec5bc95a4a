namespace ZeroEpwing;

/// <summary>Tells whether two books are the same folder, however their paths are spelled or linked.</summary>
public sealed class BookComparer : IEqualityComparer<EpwingBook>
{
    /// <summary>Ends a cycle of links.</summary>
    private const int MostLinks = 40;

    private BookComparer() { }

    /// <summary>The comparer.</summary>
    public static BookComparer Instance { get; } = new();

    /// <inheritdoc/>
    public bool Equals(EpwingBook? x, EpwingBook? y) =>
        x?.Path == y?.Path || (x is not null && y is not null && RealPath(x.Path) == RealPath(y.Path));

    /// <inheritdoc/>
    public int GetHashCode(EpwingBook obj)
    {
        ArgumentNullException.ThrowIfNull(obj);
        return RealPath(obj.Path).GetHashCode();
    }

    /// <summary>A folder's path without links, and in the letter case that the file system has.</summary>
    private static string RealPath(string path, int links = 0)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path.ToUpperInvariant();
        }

        (parent, string name) = (RealPath(parent, links), Path.GetFileName(path));
        path = Path.Combine(parent, name);
        try
        {
            string target = Platform.FollowLink(path);
            if (target != path && links < MostLinks)
            {
                return RealPath(target, links + 1);
            }

            string[] spellings = Array.FindAll(Directory.GetDirectories(parent), folder =>
                folder.Equals(path, StringComparison.OrdinalIgnoreCase)
            );
            return spellings is [string only] ? only : path;
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            return path;
        }
    }
}
