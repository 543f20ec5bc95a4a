namespace ZeroEpwing.Export;

/// <summary>Writes a file under a temporary name beside it, and gives it its own name once it is whole.</summary>
internal static class OutputFile
{
    /// <exception cref="EpwingException">The file exists, or cannot be written.</exception>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        try
        {
            // A link stays a link, and what it leads to is replaced.
            path = Path.GetFullPath(path);
            path = IsDevice(path) || !File.Exists(path) ? path : Platform.FollowLink(path);
            if (IsDevice(path))
            {
                using FileStream device = Open(path, FileMode.Open);
                write(device);
                return;
            }

            if (Directory.Exists(path))
            {
                throw new EpwingException(EpwingError.WriteFailed, path, "this is a folder. Give the name of a file");
            }

            Replace(overwrite || !File.Exists(path) ? path : throw Exists(path), overwrite, write);
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw EpwingException.WriteFailed(path, exception);
        }
    }

    public static EpwingException Exists(string path, int others = 0) =>
        new(
            EpwingError.DestinationExists,
            path,
            others == 0
                ? "this file already exists, and is left as it is"
                : $"this file and {others} more already exist, and are left as they are"
        );

    private static void Replace(string path, bool overwrite, Action<Stream> write)
    {
        string folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        string temporary = Path.Combine(folder, $".{Path.GetRandomFileName()}.partial");
        try
        {
            using (FileStream file = Open(temporary, FileMode.CreateNew))
            {
                write(file);
            }

            File.Move(temporary, path, overwrite);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.Read, bufferSize: 1);

    /// <summary>Renaming a file over /dev/null or /dev/stdout would put the file in the device's place.</summary>
    private static bool IsDevice(string path) => Path.GetDirectoryName(path) is "/dev" or "/dev/fd";
}
