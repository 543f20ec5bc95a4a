namespace ZeroEpwing.Export;

/// <summary>
/// Writes many files below one folder. Files that exist or whose content is damaged are logged, and the others still
/// written.
/// </summary>
internal sealed class FolderWriter(string folder, bool overwrite, ProblemLog log)
{
    /// <summary>Writes each file as the result is enumerated, and yields its full path.</summary>
    /// <param name="files">Paths relative to the folder, with forward slashes, and what writes each.</param>
    /// <exception cref="EpwingException">A file cannot be written.</exception>
    public IEnumerable<string> Write(IEnumerable<(string Name, Action<Stream> Write)> files)
    {
        List<string> existing = [];
        foreach ((string name, Action<Stream> write) in files)
        {
            string path = Path.GetFullPath(Path.Combine(folder, name));
            if (!overwrite && File.Exists(path))
            {
                existing.Add(path);
            }
            else if (log.Attempt(() => WriteOne(path, write)) is not null)
            {
                yield return path;
            }
        }

        if (existing.Count > 0)
        {
            log.Error(OutputFile.Exists(existing[0], existing.Count - 1));
        }
    }

    private string WriteOne(string path, Action<Stream> write)
    {
        OutputFile.Write(path, overwrite, write);
        return path;
    }
}
