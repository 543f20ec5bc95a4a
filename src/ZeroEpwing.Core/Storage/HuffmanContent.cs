using System.Buffers.Binary;

namespace ZeroEpwing.Storage;

/// <summary>
/// A file in EPWING V4 or V6 compression. The header locates a page table and the weights. The table has a group for
/// each 16 pages: a u32 base and 16 u16 offsets from it. Each page is Huffman-coded alone.
/// </summary>
internal sealed class HuffmanContent : PackedContent
{
    private const int HeaderSize = 16;
    private const int PagesPerGroup = 16;
    private const int GroupSize = 4 + (2 * PagesPerGroup);
    private const int LongestPackedPage = ushort.MaxValue;
    private const int PairsInV6 = 1024;
    private const int WeightSize = 2;

    private readonly bool _isV6;
    private readonly long _table;
    private readonly HuffmanCode _code;

    /// <exception cref="EpwingException">The header, the page table or the weights are damaged.</exception>
    public HuffmanContent(Content file, bool isV6)
        : base(file)
    {
        _isV6 = isV6;
        ReadOnlySpan<byte> header = file.ReadBytes(0, HeaderSize);
        _table = header.U32(0);
        long groups = header.U32(4) / GroupSize;
        if (groups == 0)
        {
            throw BadHeader();
        }

        ReadOnlySpan<byte> lastGroup = file.ReadBytes(_table + ((groups - 1) * GroupSize), GroupSize);
        int lastPages = 1;
        while (lastPages < PagesPerGroup && lastGroup.U16(4 + (2 * lastPages)) != 0)
        {
            lastPages++;
        }

        Length = (((groups - 1) * PagesPerGroup) + lastPages) * Pages.Size;
        _code = new HuffmanCode(ReadSymbols(header.U32(8), header.U32(12)));
    }

    public override long Length { get; }

    public override string Compression => _isV6 ? "EpwingV6" : "EpwingV4";

    protected override int SliceSize => Pages.Size;

    protected override void Unpack(long slice, Span<byte> destination)
    {
        long start = StartOf(slice);
        long size = (slice + 1) * Pages.Size < Length ? StartOf(slice + 1) - start : 0;
        using PooledBytes packed = ReadPacked(
            start,
            size is > 0 and < LongestPackedPage ? (int)size : LongestPackedPage
        );
        if (_isV6 && packed.Span[0] != 0)
        {
            Span<byte> raw =
                packed.Length > Pages.Size
                    ? packed.Span[1..]
                    : throw new InvalidDataException("The raw page is short.");
            raw[..Pages.Size].CopyTo(destination);
            return;
        }

        using var page = new PooledBytes(Pages.Size + HuffmanCode.Overhang);
        _code.Decode(packed.Span[(_isV6 ? 1 : 0)..], page.Span, endsWithSymbol: !_isV6);
        page.Span[..Pages.Size].CopyTo(destination);
    }

    private long StartOf(long page)
    {
        long group = _table + (page / PagesPerGroup * GroupSize);
        return ReadTable(group, 4) + ReadTable(group + 4 + (2 * (page % PagesPerGroup)), 2);
    }

    /// <summary>
    /// The weights are those of four-byte symbols (V6 only), then of two-byte symbols, then of all 256 single bytes.
    /// </summary>
    private List<HuffmanSymbol> ReadSymbols(long position, long length)
    {
        long room = length - (256 * WeightSize) - (_isV6 ? PairsInV6 * (2 + WeightSize) : 0);
        long quads = _isV6 ? room / (4 + WeightSize) : 0;
        long pairs = _isV6 ? PairsInV6 : room / (2 + WeightSize);
        if (room < 0 || quads + pairs > Limits.HuffmanSymbols)
        {
            throw BadHeader();
        }

        ReadOnlySpan<byte> weights = File.ReadBytes(position, (int)length);
        List<HuffmanSymbol> symbols = [];
        for (int i = 0; i < quads + pairs; i++)
        {
            int size = i < quads ? 4 : 2;
            uint bytes =
                size == 4
                    ? BinaryPrimitives.ReadUInt32LittleEndian(weights)
                    : BinaryPrimitives.ReadUInt16LittleEndian(weights);
            symbols.Add(new HuffmanSymbol(bytes, size, weights.U16(size)));
            weights = weights[(size + WeightSize)..];
        }

        for (int value = 0; value < 256; value++)
        {
            symbols.Add(new HuffmanSymbol((uint)value, 1, weights.U16(value * WeightSize)));
        }

        return symbols;
    }

    private EpwingException BadHeader() =>
        Damage($"the catalog says that the file is compressed as {Compression}, but its header does not fit that", 0);
}
