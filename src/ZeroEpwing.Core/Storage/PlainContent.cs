namespace ZeroEpwing.Storage;

/// <summary>A file as it lies on the disc.</summary>
internal sealed class PlainContent : Content
{
    private readonly FileStream _file;
    private readonly ReadAt _readAt;

    /// <exception cref="EpwingException">The file cannot be opened.</exception>
    public PlainContent(string path)
        : base(path)
    {
        try
        {
            // Windows refuses a file that a viewer or an editor has open for writing, unless the reader allows that.
            _file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1);
            _readAt = Platform.ReaderOf(_file);
            Length = _file.CanSeek ? _file.Length : 0;
        }
        catch (Exception exception) when (EpwingException.IsRefusal(exception))
        {
            throw EpwingException.ReadFailed(path, exception);
        }
    }

    public override long Length { get; }

    public override string Compression => "None";

    public bool HasAt(long position, ReadOnlySpan<byte> signature)
    {
        Span<byte> found = stackalloc byte[signature.Length];
        return found[..Read(position, found)].SequenceEqual(signature);
    }

    public override int Read(long position, Span<byte> destination)
    {
        int total = 0;
        int step = destination.Length;
        while (total < destination.Length && position + total < Length)
        {
            try
            {
                int count = _readAt(
                    position + total,
                    destination.Slice(total, Math.Min(step, destination.Length - total))
                );
                if (count == 0)
                {
                    break;
                }

                total += count;
            }
            catch (IOException) when (step > Pages.Size)
            {
                // One bad sector of a disc fails the whole read. The pages before it are still good.
                step = Pages.Size;
            }
            catch (IOException exception)
            {
                return total > 0 ? total : throw EpwingException.ReadFailed(Path, exception, position);
            }
        }

        return total;
    }

    public override void Dispose() => _file.Dispose();
}
