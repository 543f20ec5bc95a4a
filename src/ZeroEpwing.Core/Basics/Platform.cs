using System.IO.Compression;
using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#else
using System.Buffers;
#endif

namespace ZeroEpwing;

/// <summary>Reads from a file at a position, and returns the count: 0 only at the end of the file.</summary>
internal delegate int ReadAt(long position, Span<byte> destination);

/// <summary>
/// What .NET 8 and .NET Standard 2.0 do in different ways. Only this file and Polyfills.cs tell them apart.
/// </summary>
internal static class Platform
{
#if NET
    /// <summary>
    /// Marks an inner loop: a cmdlet is often called once, and would end before tiered compilation optimized it.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>Gives a way to read a file at any position, without regard to other threads.</summary>
    public static ReadAt ReaderOf(FileStream file)
    {
        // Asking for the handle costs a system call each time.
        var handle = file.SafeFileHandle;
        return (position, destination) => RandomAccess.Read(handle, destination, position);
    }

    /// <summary>An array that is about to be overwritten, and so need not be cleared.</summary>
    public static byte[] Allocate(int length) => GC.AllocateUninitializedArray<byte>(length);

    /// <summary>
    /// Unpacks a zlib stream until it ends or <paramref name="destination"/> is full, and checks its sum if it ends.
    /// </summary>
    /// <exception cref="InvalidDataException">The stream is damaged.</exception>
    public static int Inflate(byte[] packed, int length, Span<byte> destination)
    {
        using var zlib = new ZLibStream(new MemoryStream(packed, 0, length), CompressionMode.Decompress);
        try
        {
            int unpacked = zlib.ReadAtLeast(destination, destination.Length, throwOnEndOfStream: false);
            zlib.ReadByte();
            return unpacked;
        }
        catch (IOException exception)
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    public static byte[] Deflate(byte[] content)
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
        {
            zlib.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>Where a symbolic link leads in the end; any other path is returned as it is.</summary>
    public static string FollowLink(string path)
    {
        FileSystemInfo item = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        return item.LinkTarget is null ? path : item.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PopCount(ulong value) => BitOperations.PopCount(value);

    /// <summary>
    /// Copies some bytes, none of them a quote, a backslash or a control character, and returns their count. It may
    /// stop short of the first such byte, and may write as far as the text is long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyPlainJson(ReadOnlySpan<byte> text, Span<byte> destination)
    {
        // The last block overlaps the one before it.
        int last = text.Length - Vector128<byte>.Count;
        for (int at = 0; last >= 0; at = Math.Min(at + Vector128<byte>.Count, last))
        {
            var block = Vector128.Create(text.Slice(at, Vector128<byte>.Count));
            block.CopyTo(destination.Slice(at, Vector128<byte>.Count));
            uint specials = (
                Vector128.LessThan(block, Vector128.Create((byte)' '))
                | Vector128.Equals(block, Vector128.Create((byte)'"'))
                | Vector128.Equals(block, Vector128.Create((byte)'\\'))
            ).ExtractMostSignificantBits();
            if (specials != 0 || at == last)
            {
                return specials == 0 ? text.Length : at + BitOperations.TrailingZeroCount(specials);
            }
        }

        return 0;
    }

    /// <summary>
    /// A number of bytes that can be skipped without passing a pair that starts with <paramref name="first"/>. Runs of
    /// characters are so short that calling IndexOf would cost more than the search.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPairsWithout(ReadOnlySpan<byte> pairs, byte first)
    {
        const uint EvenBytes = 0x5555;
        int length = 0;
        for (; pairs.Length - length >= Vector128<byte>.Count; length += Vector128<byte>.Count)
        {
            var block = Vector128.Create(pairs.Slice(length, Vector128<byte>.Count));
            uint found = Vector128.Equals(block, Vector128.Create(first)).ExtractMostSignificantBits() & EvenBytes;
            if (found != 0)
            {
                return length + BitOperations.TrailingZeroCount(found);
            }
        }

        return length;
    }

    /// <summary>
    /// A number of bytes that can be skipped without passing an escape other than a line end or a change of width.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPlainPairs(ReadOnlySpan<byte> pairs)
    {
        int length = 0;
        int last = BitConverter.IsLittleEndian ? pairs.Length - Vector128<byte>.Count : -1;
        for (; length <= last; length += Vector128<byte>.Count)
        {
            // The first byte of a pair is the low one here.
            Vector128<ushort> block = Vector128.Create(pairs.Slice(length, Vector128<byte>.Count)).AsUInt16();
            Vector128<ushort> escapes = Vector128.Equals(block << 8, Vector128.Create<ushort>(0x1F00));
            Vector128<ushort> plain =
                Vector128.Equals(block | Vector128.Create<ushort>(0x0100), Vector128.Create<ushort>(0x051F))
                | Vector128.Equals(block, Vector128.Create<ushort>(0x0A1F));
            if (Vector128.AndNot(escapes, plain).AsByte().ExtractMostSignificantBits() is not 0 and uint found)
            {
                return length + BitOperations.TrailingZeroCount(found);
            }
        }

        return length;
    }
#else
    public const MethodImplOptions Hot = 0;

    private const int ZlibHeaderSize = 2;
    private const int ZlibTrailerSize = 4;

    public static ReadAt ReaderOf(FileStream file) =>
        (position, destination) =>
        {
            lock (file)
            {
                file.Position = position;
                return Read(file, destination);
            }
        };

    public static byte[] Allocate(int length) => new byte[length];

    public static int Inflate(byte[] packed, int length, Span<byte> destination)
    {
        if (length < ZlibHeaderSize + ZlibTrailerSize)
        {
            throw new InvalidDataException("The stream is too short.");
        }

        using var deflate = new DeflateStream(
            new MemoryStream(packed, ZlibHeaderSize, length - ZlibHeaderSize),
            CompressionMode.Decompress
        );
        try
        {
            int unpacked = Read(deflate, destination);
            bool intact =
                deflate.ReadByte() >= 0
                || Adler32(destination[..unpacked]) == Fields.U32(packed, length - ZlibTrailerSize);
            return intact ? unpacked : throw new InvalidDataException("The checksum is wrong.");
        }
        catch (IOException exception)
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    public static byte[] Deflate(byte[] content)
    {
        var packed = new MemoryStream();
        packed.Write([0x78, 0x9C], 0, ZlibHeaderSize);
        using (var deflate = new DeflateStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            deflate.Write(content, 0, content.Length);
        }

        uint sum = Adler32(content);
        return [.. packed.ToArray(), (byte)(sum >> 24), (byte)(sum >> 16), (byte)(sum >> 8), (byte)sum];
    }

    // .NET Standard 2.0 cannot read a link. The system still follows it when a file is opened.
    public static string FollowLink(string path) => path;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PopCount(ulong value)
    {
        // Sums the bits in twos, fours and bytes; the product gathers the bytes' sums in the top one.
        value -= (value >> 1) & 0x5555_5555_5555_5555;
        value = (value & 0x3333_3333_3333_3333) + ((value >> 2) & 0x3333_3333_3333_3333);
        return (int)((((value + (value >> 4)) & 0x0F0F_0F0F_0F0F_0F0F) * 0x0101_0101_0101_0101) >> 56);
    }

    public static int SkipPlainPairs(ReadOnlySpan<byte> _) => 0;

    public static int CopyPlainJson(ReadOnlySpan<byte> _, Span<byte> __) => 0;

    public static int SkipPairsWithout(ReadOnlySpan<byte> pairs, byte first) =>
        (pairs.IndexOf(first) is >= 0 and int index ? index : pairs.Length) & ~1;

    private static int Read(Stream stream, Span<byte> destination)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(destination.Length);
        int total = 0;
        while (
            total < destination.Length && stream.Read(buffer, total, destination.Length - total) is > 0 and int count
        )
        {
            total += count;
        }

        buffer.AsSpan(0, total).CopyTo(destination);
        ArrayPool<byte>.Shared.Return(buffer);
        return total;
    }

    private static uint Adler32(ReadOnlySpan<byte> content)
    {
        const uint Modulus = 65521;
        const int BytesBeforeOverflow = 5552;
        uint low = 1,
            high = 0;
        for (int start = 0; start < content.Length; start += BytesBeforeOverflow)
        {
            foreach (byte value in content.Slice(start, Math.Min(BytesBeforeOverflow, content.Length - start)))
            {
                low += value;
                high += low;
            }

            (low, high) = (low % Modulus, high % Modulus);
        }

        return (high << 16) | low;
    }
#endif
}
