namespace ZeroEpwing.Export;

/// <summary>
/// Writes many files below one folder. Files that exist, are in use or have damaged content are logged, and the others
/// still written.
/// </summary>
internal sealed class FolderWriter(string folder, bool overwrite, ProblemLog log)
{
    /// <summary>Writes each file as the result is enumerated, and yields its full path.</summary>
    /// <param name="files">Paths relative to the folder, with forward slashes, and what writes each.</param>
    /// <exception cref="EpwingException">The folder cannot be written to, or the disk is full.</exception>
    public IEnumerable<string> Write(IEnumerable<(string Name, Action<Stream> Write)> files)
    {
        string root = Destination.Resolve(folder);
        if (File.Exists(root) || (Destination.IsDevice(root) && !Directory.Exists(root)))
        {
            throw new EpwingException(EpwingError.WriteFailed, root, "this is not a folder. Give the name of one");
        }

        List<(WriteObstacle WriteObstacle, string Path)> skipped = [];
        foreach ((string name, Action<Stream> write) in files)
        {
            string path = Path.Combine(root, name.Replace('/', Path.DirectorySeparatorChar));
            if (Destination.FindObstacle(path, overwrite) is { } obstacle)
            {
                skipped.Add((obstacle, path));
            }
            else if (log.Attempt(() => WriteOne(path, write)) is not null)
            {
                yield return path;
            }
        }

        foreach (
            IGrouping<WriteObstacle, string> paths in skipped.GroupBy(file => file.WriteObstacle, file => file.Path)
        )
        {
            log.Error(paths.Key.At(paths.First(), paths.Count() - 1));
        }
    }

    private string WriteOne(string path, Action<Stream> write)
    {
        OutputFile.Write(path, overwrite, write);
        return path;
    }
}
