using System.IO.Compression;
using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

/// <summary>The content of a file, with a run of zeros in it that may be gigabytes long.</summary>
public sealed record FileImage(byte[] Head, long Gap = 0, byte[]? Tail = null)
{
    private long Length => Head.Length + Gap + (Tail?.Length ?? 0);

    /// <summary>Saves the content at <paramref name="path"/>, with .ebz added for ebzip.</summary>
    public void Save(string path, StorageKind storage)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using FileStream file = File.Create(storage < StorageKind.Plain ? path + ".ebz" : path);
        switch (storage)
        {
            case < StorageKind.Plain:
                WriteEbzip(file, (int)storage);
                break;
            case StorageKind.V4 or StorageKind.V6:
                new HuffmanPacker([.. Head, .. new byte[Gap], .. Tail ?? []], isV6: storage == StorageKind.V6).WriteTo(
                    file
                );
                break;
            default:
                file.Write(Head);
                file.Seek(Gap, SeekOrigin.Current);
                file.Write(Tail);
                break;
        }
    }

    private static byte[] PackSlice(byte[] slice)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(slice);
        }

        return packed.ToArray() is var bytes && bytes.Length < slice.Length ? bytes : slice;
    }

    private static void Place(byte[] part, long at, byte[] slice)
    {
        long skip = Math.Max(0, -at);
        long count = Math.Min(part.Length - skip, slice.Length - Math.Max(0, at));
        if (count > 0)
        {
            Array.Copy(part, skip, slice, Math.Max(0, at), count);
        }
    }

    /// <summary>The header's checksum of the whole content is left at zero: readers check the slices.</summary>
    private void WriteEbzip(Stream file, int level)
    {
        int size = Page << level;
        byte[] zeros = PackSlice(new byte[size]);
        List<byte[]> slices = [];
        for (long start = 0; start < Length; start += size)
        {
            slices.Add(
                start >= Head.Length && start + size <= Head.Length + Gap ? zeros : PackSlice(Slice(start, size))
            );
        }

        int width =
            Length < 1L << 16 ? 2
            : Length < 1L << 24 ? 3
            : Length < 1L << 32 ? 4
            : 5;
        long offset = 22 + ((slices.Count + 1L) * width);
        file.Write(
            Padded([.. "EBZip"u8, (byte)((width == 5 ? 0x20 : 0x10) | level), 0, 0, 0, .. Number(Length, 5)], 22)
        );
        file.Write([.. Number(offset, width), .. slices.SelectMany(slice => Number(offset += slice.Length, width))]);
        slices.ForEach(slice => file.Write(slice));
    }

    private byte[] Slice(long start, int size)
    {
        byte[] slice = new byte[size];
        Place(Head, -start, slice);
        Place(Tail ?? [], Head.Length + Gap - start, slice);
        return slice;
    }
}
