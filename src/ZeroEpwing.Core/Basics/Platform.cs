using System.IO.Compression;
using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
#else
using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
#endif

namespace ZeroEpwing;

/// <summary>Reads from a file at a position, and returns the count: 0 only at the end of the file.</summary>
internal delegate int ReadAt(long position, Span<byte> destination);

/// <summary>
/// What .NET 8 and .NET Standard 2.0 do in different ways. Only this file and Strides.cs tell them apart.
/// </summary>
internal static class Platform
{
    /// <summary>
    /// Marks an inner loop, to be optimized at its first call: a cmdlet is often called once, and would end before
    /// tiered compilation got to it. A method with this option cannot be precompiled, so that build does without.
    /// </summary>
#if NET && !PRECOMPILED
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Hot = 0;
#endif

#if NET
    /// <summary>Gives a way to read a file at any position, without regard to other threads.</summary>
    public static ReadAt ReaderOf(FileStream file)
    {
        // Asking for the handle costs a system call each time.
        var handle = file.SafeFileHandle;
        return (position, destination) => RandomAccess.Read(handle, destination, position);
    }

    /// <summary>An array that is about to be overwritten, and so need not be cleared.</summary>
    public static T[] Allocate<T>(int length) => GC.AllocateUninitializedArray<T>(length);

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
#else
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

    public static T[] Allocate<T>(int length) => new T[length];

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

    // These are members of .NET 8, under their own names.
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            [NotNull] object? argument,
            [CallerArgumentExpression(nameof(argument))] string? name = null
        ) => _ = argument ?? throw new ArgumentNullException(name);
    }

    extension(File)
    {
        public static void Move(string source, string destination, bool overwrite)
        {
            if (overwrite && File.Exists(destination))
            {
                File.Replace(source, destination, destinationBackupFileName: null);
            }
            else
            {
                File.Move(source, destination);
            }
        }
    }

    public static string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes) =>
        encoding.GetString(bytes.ToArray());

    public static int GetChars(this Encoding encoding, ReadOnlySpan<byte> bytes, Span<char> characters)
    {
        char[] decoded = encoding.GetChars(bytes.ToArray());
        decoded.CopyTo(characters);
        return decoded.Length;
    }

    public static void Write(this Stream stream, ReadOnlySpan<byte> bytes) =>
        stream.Write(bytes.ToArray(), 0, bytes.Length);

    public static TValue? GetValueOrDefault<TKey, TValue>(
        this IReadOnlyDictionary<TKey, TValue> dictionary,
        TKey key
    ) => dictionary.TryGetValue(key, out TValue? value) ? value : default;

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
