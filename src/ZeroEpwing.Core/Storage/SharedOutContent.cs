namespace ZeroEpwing.Storage;

/// <summary>
/// Shares each large read of a compressed file out among the cores, for work that is otherwise on one thread. It does
/// not own its source.
/// </summary>
internal sealed class SharedOutContent(Content source) : Content(source.Path)
{
    /// <summary>Reads of this size are worth sharing out.</summary>
    public const int ReadAhead = 1 << 20;

    private const int ShareSize = 64 << 10;

    private byte[] _unpacked = [];

    public override long Length => source.Length;

    public override string Compression => source.Compression;

    public override int Alignment => source.Alignment;

    /// <summary>Unlike other content, this serves one caller at a time.</summary>
    public override int Read(long position, Span<byte> destination)
    {
        int length = destination.Length;
        byte[] unpacked = _unpacked = _unpacked.Length < length ? new byte[length] : _unpacked;
        int[] counts = new int[(length + ShareSize - 1) / ShareSize];
        Parallel.For(0, counts.Length, share =>
        {
            int start = share * ShareSize;
            counts[share] = TryRead(position + start, unpacked.AsSpan(start, Math.Min(ShareSize, length - start)));
        });

        // The read ends with the first share that damage or the end of the file has cut short.
        int whole = Array.FindIndex(counts, count => count < ShareSize);
        int total = whole < 0 ? length : (whole * ShareSize) + counts[whole];
        unpacked.AsSpan(0, total).CopyTo(destination);
        return total > 0 ? total : source.Read(position, destination);
    }

    public override void Dispose() { }

    private int TryRead(long position, Span<byte> destination)
    {
        try
        {
            return source.Read(position, destination);
        }
        catch (EpwingException)
        {
            // The read that starts at the damage will report it.
            return 0;
        }
    }
}
