namespace ZeroEpwing.Storage;

/// <summary>
/// A file compressed by ebzip: a header, the file offset of every slice and of the end, then the slices. A slice stored
/// at full size is raw; any other is a zlib stream.
/// </summary>
internal sealed class EbzipContent : PackedContent
{
    private const int ModeAndLevelAt = 5;
    private const int LengthAt = 9;
    private const int LengthSize = 5;
    private const int HeaderSize = 22;
    private const int HighestLevel = 5;

    private readonly int _offsetSize;

    /// <exception cref="EpwingException">The header is damaged.</exception>
    public EbzipContent(Content file)
        : base(file)
    {
        ReadOnlySpan<byte> header = file.ReadBytes(0, HeaderSize);
        int mode = header[ModeAndLevelAt] >> 4;
        int level = header[ModeAndLevelAt] & 15;
        if (!header.StartsWith(Signature) || mode is not (1 or 2) || level > HighestLevel)
        {
            throw Damage("the file does not start with an ebzip header", 0);
        }

        Compression = $"Ebzip{level}";
        SliceSize = Pages.Size << level;
        Length = header.Unsigned(LengthAt, LengthSize);
        _offsetSize = Length switch
        {
            < 1L << 16 => 2,
            < 1L << 24 => 3,
            < 1L << 32 => 4,
            _ => 5,
        };
        if (HeaderSize + (Length / SliceSize * _offsetSize) > file.Length)
        {
            throw Damage("the file is too short for the size that its ebzip header states", 0);
        }
    }

    public static ReadOnlySpan<byte> Signature => "EBZip"u8;

    public override long Length { get; }

    public override string Compression { get; }

    protected override int SliceSize { get; }

    protected override void Unpack(long slice, Span<byte> destination)
    {
        long start = ReadTable(HeaderSize + (slice * _offsetSize), _offsetSize);
        long size = ReadTable(HeaderSize + ((slice + 1) * _offsetSize), _offsetSize) - start;
        if (size <= 0 || size > 2 * SliceSize)
        {
            throw new InvalidDataException("The slice table is out of order.");
        }

        using PooledBytes packed = ReadPacked(start, (int)size);
        if (packed.Length < size)
        {
            throw new EndOfStreamException();
        }

        if (size == SliceSize)
        {
            packed.Span[..destination.Length].CopyTo(destination);
        }
        else if (destination.Length == SliceSize)
        {
            Inflate(packed, destination, destination.Length);
        }
        else
        {
            // The last slice is padded, and its checksum covers the padding.
            using var whole = new PooledBytes(SliceSize);
            Inflate(packed, whole.Span, destination.Length);
            whole.Span[..destination.Length].CopyTo(destination);
        }
    }

    private static void Inflate(PooledBytes packed, Span<byte> destination, int needed)
    {
        if (Platform.Inflate(packed.Array, packed.Length, destination) < needed)
        {
            throw new InvalidDataException("The slice unpacks to too few bytes.");
        }
    }
}
