namespace ZeroEpwing.Export;

/// <summary>What the system allows at a path that is to be written, found out before the work is done.</summary>
internal static class Destination
{
    private const string WindowsDevices = @"\\.\";
    private const int SharingViolation = unchecked((int)0x80070020);

    private static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    /// <summary>The full path. A link stays a link, and what it leads to is replaced.</summary>
    /// <exception cref="EpwingException">The system has no such paths.</exception>
    public static string Resolve(string path)
    {
        try
        {
            path = Path.GetFullPath(path);
            return IsDevice(path) || !File.Exists(path) ? path : Platform.FollowLink(path);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw EpwingException.WriteFailed(path, exception);
        }
    }

    /// <summary>
    /// Renaming a file over /dev/null would put the file in the device's place. On Windows the full path of NUL is
    /// \\.\NUL, which has no folder.
    /// </summary>
    public static bool IsDevice(string path) =>
        IsWindows
            ? path.StartsWith(WindowsDevices, StringComparison.Ordinal) && !path.Contains(':')
            : Path.GetDirectoryName(path) is "/dev" or "/dev/fd";

    /// <exception cref="EpwingException">The device is one that .NET Framework does not open.</exception>
    public static Stream OpenDevice(string path)
    {
        try
        {
            return path.Equals(WindowsDevices + "NUL", StringComparison.OrdinalIgnoreCase)
                ? Stream.Null
                : Open(path, FileMode.Open);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw EpwingException.WriteFailed(path, exception);
        }
    }

    public static FileStream Create(string path) => Open(path, FileMode.CreateNew);

    /// <summary>A free, hidden name in the folder of a path. The folder is made if need be.</summary>
    public static string NewTemporaryBeside(string path) =>
        Path.Combine(
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? path).FullName,
            $".{Path.GetRandomFileName()}.partial"
        );

    /// <exception cref="EpwingException">A file cannot be put at the path.</exception>
    public static void Require(string path, bool overwrite)
    {
        if (FindObstacle(path, overwrite) is { } obstacle)
        {
            throw obstacle.At(path);
        }
    }

    /// <summary>What keeps a new file from taking this one path, or null.</summary>
    public static WriteObstacle? FindObstacle(string path, bool overwrite) =>
        Directory.Exists(path) ? WriteObstacle.Folder
        : Path.GetFileName(path).IndexOfAny(Path.GetInvalidFileNameChars()) >= 0 ? WriteObstacle.BadName
        : !File.Exists(path) ? null
        : !overwrite ? WriteObstacle.Exists
        : IsWindows ? FindLock(path)
        : null;

    /// <summary>Only Windows refuses to replace a file that is open or read-only.</summary>
    private static WriteObstacle? FindLock(string path)
    {
        try
        {
            if (new FileInfo(path).IsReadOnly)
            {
                return WriteObstacle.ReadOnly;
            }

            File.Open(path, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
            return null;
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            // Replacing takes other rights than writing does, and may yet succeed.
            return exception.HResult == SharingViolation ? WriteObstacle.InUse : null;
        }
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.Read, bufferSize: 1);
}
