namespace ZeroEpwing.Storage;

/// <summary>
/// A folder of a disc, or of a copy of one. Names match in any letter case and with the endings that ISO 9660 and ebzip
/// add. They are looked up in the folder's listing and never joined to its path, so a name from a book cannot lead
/// outside the book.
/// </summary>
internal sealed class DiscFolder(string path)
{
    private static readonly (string Suffix, FileEnding Ending)[] Endings =
    [
        (".ORG", FileEnding.Original),
        (".EBZ", FileEnding.Ebzip),
    ];

    private string[]? _files;
    private string[]? _folders;

    public string Path => path;

    /// <exception cref="EpwingException">The folder cannot be listed.</exception>
    public IReadOnlyList<string> Files => _files ??= List(Directory.GetFiles);

    /// <inheritdoc cref="Files"/>
    public IReadOnlyList<string> Folders => _folders ??= List(Directory.GetDirectories);

    /// <summary>
    /// Whether the last part of <paramref name="itemPath"/> is a spelling of <paramref name="name"/>.
    /// </summary>
    public static bool IsNamed(string itemPath, string name) =>
        Parse(itemPath).Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc cref="Files"/>
    public StoredFile? FindFile(string name)
    {
        StoredFile? best = null;
        foreach (string file in Files)
        {
            if (IsNamed(file, name) && (best is null || Parse(file).Ending < best.Ending))
            {
                best = new StoredFile(file, Parse(file).Ending);
            }
        }

        return best;
    }

    /// <inheritdoc cref="Files"/>
    public DiscFolder? FindFolder(string name) =>
        Folders.FirstOrDefault(folder => IsNamed(folder, name)) is { } found ? new DiscFolder(found) : null;

    private static (string Name, FileEnding Ending) Parse(string itemPath)
    {
        string name = WithoutVersion(System.IO.Path.GetFileName(itemPath));
        foreach ((string suffix, FileEnding ending) in Endings)
        {
            if (name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
            {
                return (WithoutVersion(name[..^suffix.Length]), ending);
            }
        }

        return (name, FileEnding.None);
    }

    private static string WithoutVersion(string name) =>
        (name is [.., ';', >= '0' and <= '9'] ? name[..^2] : name).TrimEnd('.');

    private string[] List(Func<string, string[]> list)
    {
        try
        {
            string[] items = list(path);
            Array.Sort(items, StringComparer.Ordinal);
            return items;
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw EpwingException.ReadFailed(path, exception);
        }
    }
}
