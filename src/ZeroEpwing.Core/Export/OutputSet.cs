namespace ZeroEpwing.Export;

/// <summary>
/// Writes files that belong together into a hidden folder, and moves them into place once all are whole. If anything
/// fails, the files that were there stay as they were.
/// </summary>
internal sealed class OutputSet
{
    private readonly string _folder;
    private readonly string _stage;
    private readonly bool _overwrite;
    private readonly List<string> _names = [];
    private readonly HashSet<string> _claimed = [];

    private OutputSet(string path, bool overwrite) =>
        (_folder, _stage, _overwrite) = (Path.GetDirectoryName(path)!, Destination.NewTemporaryBeside(path), overwrite);

    /// <param name="path">The file by which the others are found. It is the last to appear.</param>
    /// <param name="overwrite">Whether files that exist are replaced.</param>
    /// <param name="write">Creates the files, that one too.</param>
    /// <returns>The full paths of the files that were created, in the order in which they were first named.</returns>
    /// <exception cref="EpwingException">One of the files exists, or cannot be written.</exception>
    public static IReadOnlyList<string> Write(string path, bool overwrite, Action<OutputSet> write)
    {
        try
        {
            if (Destination.IsDevice(Destination.Resolve(path)))
            {
                throw new EpwingException(
                    EpwingError.WriteFailed,
                    path,
                    "this is a device, and the format has several files. Give the name of a file"
                );
            }

            path = Path.GetFullPath(path);
            Destination.Require(path, overwrite);
            return new OutputSet(path, overwrite).Run(Path.GetFileName(path), write);
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw EpwingException.WriteFailed(path, exception);
        }
    }

    /// <summary>Makes a name part of the set: an old file of that name goes, even if no new one is created.</summary>
    /// <param name="name">A path from the set's folder, with forward slashes.</param>
    /// <exception cref="EpwingException">The file exists, or is in use.</exception>
    public void Claim(string name)
    {
        if (_claimed.Add(name))
        {
            _names.Add(name);
            Destination.Require(Final(name), _overwrite);
        }
    }

    /// <summary>Claims a name, and opens its new file. The caller closes it.</summary>
    /// <inheritdoc cref="Claim"/>
    public Stream Create(string name)
    {
        Claim(name);
        return Destination.Create(WithFolder(New(name)));
    }

    /// <summary>Opens a file for writing and reading that is no part of the result. The caller closes it.</summary>
    public Stream CreateScratch() => new FileStream(WithFolder(New(Path.GetRandomFileName())), FileMode.CreateNew);

    private static string WithFolder(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private string[] Run(string mainName, Action<OutputSet> write)
    {
        try
        {
            Claim(mainName);
            write(this);
            string[] created = [.. _names.Where(name => File.Exists(New(name)))];
            _names.ForEach(name => Destination.Require(Final(name), _overwrite));
            MoveAllOrNone([
                .. _names.Where(name => File.Exists(Final(name))).Select(name => (Final(name), Old(name))),
                .. Enumerable.Reverse(created).Select(name => (New(name), Final(name))),
            ]);
            Remove(Old(""));
            return Array.ConvertAll(created, Final);
        }
        finally
        {
            // Old files that could not be moved back must not go with the rest.
            bool holdsOldFiles = _names.Exists(name => File.Exists(Old(name)));
            Remove(holdsOldFiles ? New("") : _stage);
        }
    }

    private static void MoveAllOrNone((string From, string To)[] moves)
    {
        int done = 0;
        try
        {
            for (; done < moves.Length; done++)
            {
                File.Move(moves[done].From, WithFolder(moves[done].To));
            }
        }
        catch
        {
            while (--done >= 0)
            {
                File.Move(moves[done].To, moves[done].From);
            }

            throw;
        }
    }

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private string Final(string name) => Path.GetFullPath(Path.Combine(_folder, name));

    private string New(string name) => Path.Combine(_stage, "new", name);

    private string Old(string name) => Path.Combine(_stage, "old", name);
}
