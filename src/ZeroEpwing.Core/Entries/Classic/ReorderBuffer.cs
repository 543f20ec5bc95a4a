using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// Takes parcels in any order and gives them back bucket by bucket, where a bucket is a range of slots. What does not
/// fit in its share of memory waits in a temporary file, so time stays linear and memory flat however large the book
/// is.
/// </summary>
internal sealed class ReorderBuffer : IDisposable
{
    private const int DefaultMemory = 64 << 20;
    private const int MostBuckets = 256;
    private const int FewestSlotBits = 7;
    private const int ChunkSize = 16 << 10;

    /// <summary>
    /// A larger parcel is kept by itself: where entries run on, a bucket of them would fill gigabytes.
    /// </summary>
    private const int LargestInBucket = 2 * ChunkSize;

    private readonly int _slotBits = FewestSlotBits;
    private readonly Chain?[] _buckets;
    private readonly Dictionary<int, Chain> _large = [];
    private long _memoryLeft;
    private SpillFile? _spill;

    // The open bucket, where in it the parcel of each slot is, and the last large parcels of an even and an odd slot.
    private readonly ByteBuffer _open = new();
    private readonly int[] _places;
    private readonly ByteBuffer[] _loaded = [new(), new()];

    public ReorderBuffer(int slots, int memory = DefaultMemory)
    {
        // A power of two keeps the two slots of an entry together, and spares a division for each.
        while (slots >> _slotBits >= MostBuckets)
        {
            _slotBits++;
        }

        _buckets = new Chain[(slots + SlotsPerBucket - 1) / SlotsPerBucket];
        _places = new int[SlotsPerBucket];
        _memoryLeft = memory;
    }

    public int SlotsPerBucket => 1 << _slotBits;

    public int BucketCount => _buckets.Length;

    /// <exception cref="EpwingException">The temporary file cannot be written.</exception>
    [MethodImpl(Platform.Hot)]
    public void Add(ReadOnlySpan<byte> parcels)
    {
        while (!parcels.IsEmpty)
        {
            var parcel = new SlottedText(parcels);
            parcels = parcels[parcel.Bytes.Length..];
            if (parcel.Bytes.Length <= LargestInBucket)
            {
                Append(_buckets[parcel.Slot >> _slotBits] ??= new Chain(), parcel.Bytes);
            }
            else
            {
                Chain own = _large[parcel.Slot] = new Chain();
                Append(own, parcel.Bytes);
                PutAway(own);
                own.Open = [];
            }
        }
    }

    /// <summary>Makes the slots of a bucket available to <see cref="TryGet"/>, in place of those of the last.</summary>
    /// <exception cref="EpwingException">The temporary file cannot be read.</exception>
    [MethodImpl(Platform.Hot)]
    public void Open(int bucket)
    {
        Load(_buckets[bucket], _open);
        _buckets[bucket] = null;
        _places.AsSpan().Fill(-1);
        for (int place = 0; place < _open.Length;)
        {
            var parcel = new SlottedText(_open.Span[place..]);
            _places[parcel.Slot & (SlotsPerBucket - 1)] = place;
            place += parcel.Bytes.Length;
        }
    }

    /// <summary>
    /// Gets a slot of the open bucket, unless it is empty. It stays valid while the slot beside it is got.
    /// </summary>
    /// <exception cref="EpwingException">The temporary file cannot be read.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGet(int slot, out RawText rendered)
    {
        int place = _places[slot & (SlotsPerBucket - 1)];
        ReadOnlySpan<byte> bytes =
            place >= 0 ? _open.Span[place..] : Load(_large.GetValueOrDefault(slot), _loaded[slot % 2]);
        rendered = bytes.IsEmpty ? default : new SlottedText(bytes).Rendered;
        return !bytes.IsEmpty;
    }

    public void Dispose() => _spill?.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(Chain chain, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int count = Math.Min(bytes.Length, ChunkSize - chain.Filled);
            bytes[..count].CopyTo(chain.Open.AsSpan(chain.Filled));
            bytes = bytes[count..];
            if ((chain.Filled += count) == ChunkSize)
            {
                PutAway(chain);
            }
        }
    }

    private void PutAway(Chain chain)
    {
        chain.Filled = 0;
        if ((_memoryLeft -= ChunkSize) >= 0)
        {
            chain.Kept.Add(chain.Open);
            chain.Open = Platform.Allocate<byte>(ChunkSize);
        }
        else
        {
            chain.Spilled.Add((_spill ??= new SpillFile()).Append(chain.Open));
        }
    }

    private ReadOnlySpan<byte> Load(Chain? chain, ByteBuffer output)
    {
        output.Length = 0;
        if (chain is null)
        {
            return default;
        }

        chain.Kept.ForEach(chunk => output.Append(chunk));
        foreach (long position in chain.Spilled)
        {
            _spill!.Read(position, output.Reserve(ChunkSize)[..ChunkSize]);
            output.Length += ChunkSize;
        }

        output.Append(chain.Open.AsSpan(0, chain.Filled));
        return output.Span;
    }

    /// <summary>Bytes in chunks: full ones in memory, then full ones in the file, then the one being filled.</summary>
    private sealed class Chain
    {
        public List<byte[]> Kept { get; } = [];

        public List<long> Spilled { get; } = [];

        public byte[] Open { get; set; } = Platform.Allocate<byte>(ChunkSize);

        public int Filled { get; set; }
    }
}
