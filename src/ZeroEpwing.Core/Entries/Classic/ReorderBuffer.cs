using System.Runtime.CompilerServices;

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
    private const int FewestSlots = 128;
    private const int ChunkSize = 16 << 10;

    private readonly Bucket?[] _buckets;
    private long _memoryLeft;
    private SpillFile? _spill;

    public ReorderBuffer(int slots, int memory = DefaultMemory)
    {
        // An even number keeps the two slots of an entry together.
        SlotsPerBucket = Math.Max(FewestSlots, 2 * ((slots / MostBuckets / 2) + 1));
        _buckets = new Bucket[(slots + SlotsPerBucket - 1) / SlotsPerBucket];
        _memoryLeft = memory;
    }

    public int SlotsPerBucket { get; }

    public int BucketCount => _buckets.Length;

    /// <exception cref="EpwingException">The temporary file cannot be written.</exception>
    [MethodImpl(Platform.Hot)]
    public void Add(ReadOnlySpan<byte> parcels)
    {
        while (!parcels.IsEmpty)
        {
            var parcel = new Parcel(parcels);
            parcels = parcels[parcel.Bytes.Length..];
            Bucket bucket = _buckets[parcel.Slot / SlotsPerBucket] ??= new Bucket();
            for (ReadOnlySpan<byte> rest = parcel.Bytes; !rest.IsEmpty;)
            {
                int count = Math.Min(rest.Length, ChunkSize - bucket.Filled);
                rest[..count].CopyTo(bucket.Open.AsSpan(bucket.Filled));
                rest = rest[count..];
                if ((bucket.Filled += count) == ChunkSize)
                {
                    PutAway(bucket);
                }
            }
        }
    }

    /// <summary>Moves the parcels of a bucket to <paramref name="output"/>, in the order in which they came.</summary>
    /// <exception cref="EpwingException">The temporary file cannot be read.</exception>
    public void Take(int number, ByteBuffer output)
    {
        Bucket bucket = _buckets[number] ?? new Bucket();
        _buckets[number] = null;
        bucket.Kept.ForEach(chunk => output.Append(chunk));
        foreach (long position in bucket.Spilled)
        {
            _spill!.Read(position, output.Reserve(ChunkSize)[..ChunkSize]);
            output.Length += ChunkSize;
        }

        output.Append(bucket.Open.AsSpan(0, bucket.Filled));
    }

    public void Dispose() => _spill?.Dispose();

    private void PutAway(Bucket bucket)
    {
        bucket.Filled = 0;
        if ((_memoryLeft -= ChunkSize) >= 0)
        {
            bucket.Kept.Add(bucket.Open);
            bucket.Open = new byte[ChunkSize];
        }
        else
        {
            bucket.Spilled.Add((_spill ??= new SpillFile()).Append(bucket.Open));
        }
    }

    /// <summary>Full chunks in memory, then full chunks in the file, then the one being filled.</summary>
    private sealed class Bucket
    {
        public List<byte[]> Kept { get; } = [];

        public List<long> Spilled { get; } = [];

        public byte[] Open { get; set; } = new byte[ChunkSize];

        public int Filled { get; set; }
    }
}
