using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// A rendered heading or text on its way to its place in the output: its size, its slot, its position in the book, then
/// its UTF-8.
/// </summary>
internal readonly ref struct SlottedText
{
    private const int SlotAt = 4;
    private const int PositionAt = 8;
    private const int HeaderSize = 16;

    /// <summary>Views the text that <paramref name="bytes"/> start with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SlottedText(ReadOnlySpan<byte> bytes) => Bytes = bytes[..BinaryPrimitives.ReadInt32LittleEndian(bytes)];

    public ReadOnlySpan<byte> Bytes { get; }

    public int Slot => BinaryPrimitives.ReadInt32LittleEndian(Bytes[SlotAt..]);

    public RawText Rendered
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(BinaryPrimitives.ReadInt64LittleEndian(Bytes[PositionAt..]), Bytes[HeaderSize..]);
    }

    /// <summary>Starts a parcel. Append its UTF-8, then pass the result to <see cref="End"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Begin(ByteBuffer output, int slot, long position)
    {
        Span<byte> header = output.Reserve(HeaderSize);
        BinaryPrimitives.WriteInt32LittleEndian(header[SlotAt..], slot);
        BinaryPrimitives.WriteInt64LittleEndian(header[PositionAt..], position);
        output.Length += HeaderSize;
        return output.Length - HeaderSize;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void End(ByteBuffer output, int start) =>
        BinaryPrimitives.WriteInt32LittleEndian(output.Written[start..], output.Length - start);
}
