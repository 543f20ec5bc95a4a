namespace ZeroEpwing.Export;

/// <summary>Writes a file under a temporary name beside it, and gives it its own name once it is whole.</summary>
internal static class OutputFile
{
    /// <exception cref="EpwingException">The file exists, or cannot be written.</exception>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        try
        {
            path = Destination.Resolve(path);
            if (Destination.IsDevice(path))
            {
                using Stream device = Destination.OpenDevice(path);
                write(device);
                return;
            }

            Destination.Require(path, overwrite);
            Replace(path, overwrite, write);
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw EpwingException.WriteFailed(path, exception);
        }
    }

    private static void Replace(string path, bool overwrite, Action<Stream> write)
    {
        string temporary = Destination.NewTemporaryBeside(path);
        try
        {
            using (FileStream file = Destination.Create(temporary))
            {
                write(file);
            }

            // The file may have been opened meanwhile, and all that Windows would say is "access denied".
            Destination.Require(path, overwrite);
            File.Move(temporary, path, overwrite);
        }
        catch when (File.Exists(temporary))
        {
            File.Delete(temporary);
            throw;
        }
    }
}
