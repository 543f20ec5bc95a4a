using System.Buffers;

namespace ZeroEpwing.Storage;

/// <summary>A file that is compressed in slices of one size, each of which unpacks alone.</summary>
internal abstract class PackedContent(Content file) : Content(file.Path)
{
    /// <summary>Enough cache for the slice table of the largest files to be read about once.</summary>
    private const int TableCacheBytes = 4 << 20;

    private readonly CachedContent _tables = new(file, TableCacheBytes);

    public sealed override int Alignment => SliceSize;

    protected Content File => file;

    protected abstract int SliceSize { get; }

    /// <summary>The positions that the slices cover.</summary>
    protected virtual Extent Packed => new(0, Length);

    public override int Read(long position, Span<byte> destination)
    {
        int wanted = (int)Math.Max(0, Math.Min(destination.Length, Packed.End - position));
        int total = 0;
        try
        {
            while (total < wanted)
            {
                total += ReadFromSlice(position + total, destination[total..wanted]);
            }
        }
        catch (EpwingException) when (total > 0)
        {
            // The read that starts at the damage will report it.
        }

        return total;
    }

    public sealed override void Dispose() => file.Dispose();

    /// <summary>Fills <paramref name="destination"/>, which is short for the last slice.</summary>
    /// <exception cref="InvalidDataException">The slice is damaged.</exception>
    /// <exception cref="EndOfStreamException">The slice lies past the end of the file.</exception>
    protected abstract void Unpack(long slice, Span<byte> destination);

    /// <summary>Reads a big-endian number from the file's table of slices.</summary>
    protected long ReadTable(long position, int size)
    {
        Span<byte> field = stackalloc byte[size];
        _tables.ReadExactly(position + size <= file.Length ? position : throw new EndOfStreamException(), field);
        return Fields.Unsigned(field, 0, size);
    }

    /// <summary>Reads packed bytes, as many of <paramref name="count"/> as the file has.</summary>
    protected PooledBytes ReadPacked(long position, int count)
    {
        var packed = new PooledBytes(
            file.Contains(position) ? (int)Math.Min(count, file.Length - position) : throw new EndOfStreamException()
        );
        file.ReadExactly(position, packed.Span);
        return packed;
    }

    private int ReadFromSlice(long position, Span<byte> destination)
    {
        long slice = Math.DivRem(position - Packed.Start, SliceSize, out long skip);
        long start = position - skip;
        int size = (int)Math.Min(SliceSize, Packed.End - start);
        try
        {
            if (skip == 0 && destination.Length >= size)
            {
                Unpack(slice, destination[..size]);
                return size;
            }

            using var whole = new PooledBytes(size);
            Unpack(slice, whole.Span);
            int count = Math.Min(size - (int)skip, destination.Length);
            whole.Span.Slice((int)skip, count).CopyTo(destination);
            return count;
        }
        catch (InvalidDataException exception)
        {
            throw Damage($"a slice is damaged and cannot be unpacked as {Compression}", start, exception);
        }
        catch (EndOfStreamException)
        {
            throw Missing(start);
        }
    }

    /// <summary>A borrowed array, of which the first bytes are in use.</summary>
    protected readonly struct PooledBytes(int length) : IDisposable
    {
        public byte[] Array { get; } = ArrayPool<byte>.Shared.Rent(length);

        public int Length => length;

        public Span<byte> Span => Array.AsSpan(0, length);

        public void Dispose() => ArrayPool<byte>.Shared.Return(Array);
    }
}
