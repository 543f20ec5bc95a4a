using System.Runtime.CompilerServices;

namespace ZeroEpwing.Storage;

/// <summary>An S-EBXA file: the main text is LZSS-compressed in slices, and everything around it is plain.</summary>
/// <param name="file">The file as it lies on the disc.</param>
/// <param name="text">Where the main text would be if it were not compressed.</param>
/// <param name="data">Where the first slice starts.</param>
/// <param name="table">Where the u32 offsets of the other slices from the first are.</param>
internal sealed class SebxaContent(Content file, Extent text, long data, long table) : PackedContent(file)
{
    private const int Slice = 4096;
    private const int ItemsPerFlagByte = 8;
    private const int LongestPackedSlice = Slice + (Slice / ItemsPerFlagByte) + 2;
    private const int ShortestCopy = 3;
    private const int CopyBias = 18;
    private const int BestRatio = 9;

    // A damaged page count may claim more than the file could unpack to. Past that, the text is missing like any other.
    private readonly Extent _text = text with
    {
        End = Math.Min(text.End, Math.Min(text.Start, file.Length) + (BestRatio * file.Length)),
    };

    public override long Length => Math.Max(File.Length, _text.End);

    public override string Compression => "SEbxa";

    protected override int SliceSize => Slice;

    protected override Extent Packed => _text;

    public override int Read(long position, Span<byte> destination) =>
        _text.Contains(position)
            ? base.Read(position, destination)
            : File.Read(
                position,
                position < _text.Start
                    ? destination[..(int)Math.Min(destination.Length, _text.Start - position)]
                    : destination
            );

    /// <summary>
    /// A flag byte governs eight items, low bit first: 1 is a literal byte, 0 is two bytes that say what to copy.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    protected override void Unpack(long slice, Span<byte> destination)
    {
        if (slice > 0 && OffsetOf(slice) <= OffsetOf(slice - 1))
        {
            throw new InvalidDataException("The slice table is out of order.");
        }

        using PooledBytes packed = ReadPacked(data + OffsetOf(slice), LongestPackedSlice);
        ReadOnlySpan<byte> input = packed.Span;
        int read = 0;
        int flags = 0;
        for (int written = 0, item = 0; written < destination.Length; item++, flags >>= 1)
        {
            if (item % ItemsPerFlagByte == 0)
            {
                flags = Next(input, ref read);
            }

            byte first = Next(input, ref read);
            if ((flags & 1) != 0)
            {
                destination[written++] = first;
                continue;
            }

            byte second = Next(input, ref read);
            int source = ((second >> 4) * 256) + first + CopyBias;
            for (
                int end = Math.Min(written + (second & 15) + ShortestCopy, destination.Length);
                written < end;
                written++, source++
            )
            {
                destination[written] = source % Slice < written ? destination[source % Slice] : (byte)0;
            }
        }
    }

    private long OffsetOf(long slice) => slice == 0 ? 0 : ReadTable(table + (4 * (slice - 1)), 4);

    private static byte Next(ReadOnlySpan<byte> input, ref int read) =>
        read < input.Length ? input[read++] : throw new EndOfStreamException();
}
