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

    /// <summary>
    /// A block of a plain file is kept only once it has been asked for this often. A single look-up then loads none.
    /// </summary>
    private const int ReadsWorthABlock = 6;

    private readonly Content _source;
    private readonly int _blockSize;
    private readonly Block?[] _slots;

    // By slot. Threads may lose counts, which only delays the keeping.
    private readonly byte[] _misses;

    public CachedContent(Content source, int capacity)
        : base(source.Path)
    {
        _source = source;
        _blockSize = source.Alignment > 1 ? source.Alignment : PlainBlockSize;
        _slots = new Block[(Math.Min(capacity, source.Length) / _blockSize) + 1];
        _misses = new byte[_slots.Length];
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
            Block? block = Find(position + total);
            long skip = position + total - (block?.Start ?? 0);
            if (block is null || skip >= block.Length)
            {
                return total > 0 && block is not null ? total : _source.Read(position, destination);
            }

            int count = Math.Min(block.Length - (int)skip, destination.Length - total);
            block.Bytes.AsSpan((int)skip, count).CopyTo(destination[total..]);
            total += count;
        }

        return total;
    }

    [MethodImpl(Platform.Hot)]
    public override Block? Lend(long position) =>
        _slots[SlotOf(position)] is { } kept && position >= kept.Start && position < kept.Start + _blockSize
            ? kept
            : null;

    public override void Dispose() => Array.Clear(_slots, 0, _slots.Length);

    private long SlotOf(long position) => position / _blockSize % _slots.Length;

    private Block? Find(long position) =>
        Lend(position)
        ?? (_source.Alignment > 1 || ++_misses[SlotOf(position)] >= ReadsWorthABlock ? Load(position) : null);

    private Block Load(long position)
    {
        long start = position - (position % _blockSize);
        Block block;
        try
        {
            byte[] bytes = Platform.Allocate<byte>((int)Math.Min(_blockSize, Length - start));
            block = new Block(start, bytes, _source.Read(start, bytes));
        }
        catch (EpwingException)
        {
            // An empty block sends its readers to the source, which names the damage.
            block = new Block(start, [], 0);
        }

        Volatile.Write(ref _slots[SlotOf(position)], block);
        _misses[SlotOf(position)] = 0;
        return block;
    }
}
