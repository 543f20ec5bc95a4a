using System.Runtime.CompilerServices;

namespace ZeroEpwing.Storage;

/// <summary>
/// Keeps the blocks it has read, for scattered access. A block has one slot that it can be in, and never changes once
/// it is there, so threads share the cache without a lock. The cache does not own its source.
/// </summary>
internal sealed class CachedContent : Content
{
    /// <summary>
    /// Large enough for few system calls, and for the large object heap, where blocks are not copied by every
    /// collection.
    /// </summary>
    private const int PlainBlockSize = 96 << 10;

    private readonly Content _source;
    private readonly int _blockSize;
    private readonly Block?[] _slots;

    public CachedContent(Content source, int capacity)
        : base(source.Path)
    {
        _source = source;
        _blockSize = source.Alignment > 1 ? source.Alignment : PlainBlockSize;
        _slots = new Block[(Math.Min(capacity, source.Length) / _blockSize) + 1];
        Length = source.Length;
    }

    public override long Length { get; }

    public override string Compression => _source.Compression;

    [MethodImpl(Platform.Hot)]
    public override int Read(long position, Span<byte> destination)
    {
        int total = 0;
        while (total < destination.Length && position + total < Length)
        {
            long number = Math.DivRem(position + total, _blockSize, out long skip);
            Block block = _slots[number % _slots.Length] is { } kept && kept.Number == number ? kept : Load(number);
            if (skip >= block.Length)
            {
                return total > 0 ? total : _source.Read(position, destination);
            }

            int count = Math.Min(block.Length - (int)skip, destination.Length - total);
            block.Bytes.AsSpan((int)skip, count).CopyTo(destination[total..]);
            total += count;
        }

        return total;
    }

    public override void Dispose() => Array.Clear(_slots, 0, _slots.Length);

    private Block Load(long number)
    {
        Block block;
        try
        {
            byte[] bytes = Platform.Allocate((int)Math.Min(_blockSize, Length - (number * _blockSize)));
            block = new Block(number, bytes, _source.Read(number * _blockSize, bytes));
        }
        catch (EpwingException)
        {
            // An empty block sends its readers to the source, which names the damage.
            block = new Block(number, [], 0);
        }

        Volatile.Write(ref _slots[number % _slots.Length], block);
        return block;
    }

    private sealed record Block(long Number, byte[] Bytes, int Length);
}
