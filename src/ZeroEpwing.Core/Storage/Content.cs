namespace ZeroEpwing.Storage;

/// <summary>The unpacked bytes of one file of a book. Any number of threads may read it at once.</summary>
internal abstract class Content(string path) : IDisposable
{
    public string Path => path;

    public abstract long Length { get; }

    /// <summary>The name of the compression, as users see it.</summary>
    public abstract string Compression { get; }

    /// <summary>Reads that start and end at multiples of this unpack nothing in vain.</summary>
    public virtual int Alignment => 1;

    /// <summary>
    /// Fills <paramref name="destination"/> up to the end of the file or the first damage, and returns the count.
    /// </summary>
    /// <exception cref="EpwingException">The damage starts right at <paramref name="position"/>.</exception>
    public abstract int Read(long position, Span<byte> destination);

    /// <summary>The block that holds a position, if the content keeps one that can be read in place.</summary>
    public virtual Block? Lend(long position) => null;

    /// <exception cref="EpwingException">Some of the bytes are damaged or missing.</exception>
    public void ReadExactly(long position, Span<byte> destination)
    {
        while (!destination.IsEmpty)
        {
            int count = position < 0 ? 0 : Read(position, destination);
            destination = count > 0 ? destination[count..] : throw Missing(position);
            position += count;
        }
    }

    /// <inheritdoc cref="ReadExactly"/>
    public byte[] ReadBytes(long position, int count)
    {
        Require(new Extent(position, position + count));
        byte[] bytes = new byte[count];
        ReadExactly(position, bytes);
        return bytes;
    }

    /// <inheritdoc cref="ReadExactly"/>
    public void CopyTo(Stream destination, Extent extent, CancellationToken cancellation)
    {
        Require(extent);
        byte[] buffer = new byte[Math.Min(extent.Length, 64 << 10)];
        for (long position = extent.Start; position < extent.End; position += buffer.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = (int)Math.Min(buffer.Length, extent.End - position);
            ReadExactly(position, buffer.AsSpan(0, count));
            destination.Write(buffer, 0, count);
        }
    }

    public bool Contains(long position) => (ulong)position < (ulong)Length;

    /// <summary>
    /// Where to go on after a read from <paramref name="position"/> met damage: the first page past the bad slice.
    /// </summary>
    public long Resume(long position, EpwingException damage) =>
        Pages.Next(Math.Max(position, (damage.Position ?? 0) + Alignment - 1));

    public EpwingException Damage(string cause, long position, Exception? inner = null) =>
        new(EpwingError.DamagedBook, Path, cause, position, inner);

    public EpwingException Excess(string cause, long position) => new(EpwingError.LimitExceeded, Path, cause, position);

    public EpwingException Missing(long position) =>
        Damage("the file is cut short, or the book points outside it", position);

    public abstract void Dispose();

    private void Require(Extent extent)
    {
        if (extent.Start < 0 || extent.Length < 0 || extent.End > Length)
        {
            throw Missing(Contains(extent.Start) ? Length : extent.Start);
        }
    }
}

/// <summary>Some of a file's bytes, which never change. Damage may have made them fewer than the array holds.</summary>
internal sealed record Block(long Start, byte[] Bytes, int Length);
