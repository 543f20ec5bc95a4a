using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>A list of millions of numbers that grows by chunks, and so never holds two copies of itself.</summary>
internal sealed class ChunkedList<T>
    where T : struct
{
    private const int ChunkBits = 13;
    private const int ChunkMask = (1 << ChunkBits) - 1;

    private T[][] _chunks = new T[4][];
    private T[] _last = [];

    public int Count { get; private set; }

    public IEnumerable<ReadOnlyMemory<T>> Chunks =>
        _chunks
            .Take((Count + ChunkMask) >> ChunkBits)
            .Select((chunk, i) => new ReadOnlyMemory<T>(chunk, 0, Math.Min(chunk.Length, Count - (i << ChunkBits))));

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _chunks[index >> ChunkBits][index & ChunkMask];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T value)
    {
        int place = Count & ChunkMask;
        if (place == 0)
        {
            AddChunk();
        }

        _last[place] = value;
        Count++;
    }

    private void AddChunk()
    {
        int chunk = Count >> ChunkBits;
        if (chunk == _chunks.Length)
        {
            Array.Resize(ref _chunks, 2 * chunk);
        }

        _chunks[chunk] = _last = Platform.Allocate<T>(1 << ChunkBits);
    }
}
