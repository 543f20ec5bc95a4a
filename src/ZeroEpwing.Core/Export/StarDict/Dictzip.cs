using System.Buffers.Binary;
using System.IO.Compression;

namespace ZeroEpwing.Export.StarDict;

/// <summary>
/// Packs a file as dictzip does: a gzip file whose chunks can each be unpacked alone, with their sizes in its header.
/// </summary>
/// <remarks>
/// The header is gzip's ten bytes, a u16 length of the extra field, and that field: RA, a u16 length, and then as u16
/// the version 1, the size of a chunk, the number of chunks, and the packed size of each. Numbers are little-endian.
/// </remarks>
internal static class Dictzip
{
    /// <summary>The extra field has room for only so many chunks.</summary>
    public const long LargestFile = 32_760L * ChunkSize;

    /// <summary>As dictzip's own. Such a chunk fits in 64 KiB even if packing makes it larger.</summary>
    private const int ChunkSize = 58_315;
    private const int SizesAt = 22;

    private static ReadOnlySpan<byte> FlushMark => [0x00, 0x00, 0xFF, 0xFF];

    /// <summary>An empty block that says that it is the last.</summary>
    private static ReadOnlySpan<byte> LastBlock => [0x03, 0x00];

    /// <summary>Returns false if the runtime cannot pack chunks, so that they are stored as they are.</summary>
    public static bool Pack(Stream source, Stream destination, CancellationToken cancellation)
    {
        int count = (int)((source.Length + ChunkSize - 1) / ChunkSize);
        byte[] header =
        [
            0x1F,
            0x8B,
            8,
            4,
            0,
            0,
            0,
            0,
            0,
            0xFF,
            0,
            0,
            .. "RA"u8,
            .. new byte[SizesAt - 14 + (2 * count)],
        ];
        void Put(int at, int value) => BinaryPrimitives.WriteUInt16LittleEndian(header.AsSpan(at), (ushort)value);

        Put(10, header.Length - 12);
        Put(14, header.Length - 16);
        Put(16, 1);
        Put(18, ChunkSize);
        Put(20, count);
        destination.Write(header, 0, header.Length);
        (uint crc, int number, bool isPacked) = (0, 0, true);
        foreach (
            Chunk chunk in Pipeline.Map<byte[], Chunk>(
                _ => ReadChunks(source),
                Background.Threads,
                () => Deflate,
                cancellation
            )
        )
        {
            (crc, isPacked) = (Crc32.Of(chunk.Content, crc), isPacked && chunk.IsPacked);
            Put(SizesAt + (2 * number++), chunk.Blocks.Length);
            destination.Write(chunk.Blocks, 0, chunk.Blocks.Length);
        }

        byte[] trailer = [.. LastBlock, .. new byte[2 * sizeof(uint)]];
        BinaryPrimitives.WriteUInt32LittleEndian(trailer.AsSpan(LastBlock.Length), crc);
        BinaryPrimitives.WriteUInt32LittleEndian(trailer.AsSpan(LastBlock.Length + sizeof(uint)), (uint)source.Length);
        destination.Write(trailer, 0, trailer.Length);
        destination.Position = 0;
        destination.Write(header, 0, header.Length);
        return isPacked;
    }

    private static IEnumerable<byte[]> ReadChunks(Stream source)
    {
        var reader = new BinaryReader(source);
        for (source.Position = 0; source.Position < source.Length;)
        {
            yield return reader.ReadBytes(ChunkSize);
        }
    }

    /// <summary>
    /// A chunk must end on a byte, and not with a last block. A flush does that, but not in .NET Framework.
    /// </summary>
    private static Chunk Deflate(byte[] content)
    {
        var packed = new MemoryStream();
        using var deflate = new DeflateStream(packed, CompressionLevel.Optimal);
        deflate.Write(content, 0, content.Length);
        deflate.Flush();
        byte[] blocks = packed.ToArray();
        (byte low, byte high) = ((byte)content.Length, (byte)(content.Length >> 8));
        return blocks.AsSpan().EndsWith(FlushMark)
            ? new Chunk(content, blocks, IsPacked: true)
            : new Chunk(content, [0, low, high, (byte)~low, (byte)~high, .. content], IsPacked: false);
    }

    private sealed record Chunk(byte[] Content, byte[] Blocks, bool IsPacked);
}
