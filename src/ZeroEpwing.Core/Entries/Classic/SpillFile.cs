namespace ZeroEpwing.Entries.Classic;

/// <summary>A temporary file. It loses its name at once, so that it is gone however the process ends.</summary>
internal sealed class SpillFile : IDisposable
{
    private readonly string _folder = Path.GetTempPath();
    private readonly FileStream _file;
    private readonly ReadAt _readAt;

    /// <exception cref="EpwingException">The file cannot be made.</exception>
    public SpillFile()
    {
        try
        {
            string path = Path.GetTempFileName();
            _file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1);
            _readAt = Platform.ReaderOf(_file);
            File.Delete(path);
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw Failure(exception);
        }
    }

    /// <summary>Writes a chunk, and returns its position.</summary>
    public long Append(byte[] chunk)
    {
        try
        {
            _file.Write(chunk, 0, chunk.Length);
            return _file.Position - chunk.Length;
        }
        catch (IOException exception)
        {
            throw Failure(exception);
        }
    }

    public void Read(long position, Span<byte> chunk)
    {
        try
        {
            while (!chunk.IsEmpty)
            {
                int count = _readAt(position, chunk);
                chunk = count > 0 ? chunk[count..] : throw new EndOfStreamException();
                position += count;
            }
        }
        catch (IOException exception)
        {
            throw Failure(exception);
        }
    }

    public void Dispose() => _file.Dispose();

    private EpwingException Failure(Exception refusal) =>
        new(
            EpwingError.WriteFailed,
            _folder,
            $"the temporary file for the classic order failed: {refusal.Message.TrimEnd('.')}",
            inner: refusal
        );
}
