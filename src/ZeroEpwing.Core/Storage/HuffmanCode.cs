using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ZeroEpwing.Storage;

/// <summary>One to four bytes that a code stands for, first byte lowest. The end symbol has no bytes.</summary>
internal readonly record struct HuffmanSymbol(uint Bytes, int Length, int Weight);

/// <summary>The code that EPWING V4 and V6 derive from their weights, and a table-driven decoder for it.</summary>
internal sealed class HuffmanCode
{
    /// <summary>Room that <see cref="Decode"/> needs after the page, for a symbol that overhangs it.</summary>
    public const int Overhang = 4;

    private const int TableBits = 13;

    // Nodes are numbered with the symbols first. Inner node n has its two children at 2 * (n - symbols) and the place
    // after.
    private readonly HuffmanSymbol[] _symbols;
    private readonly int[] _children;
    private readonly Step[] _table = new Step[1 << TableBits];

    public HuffmanCode(IEnumerable<HuffmanSymbol> symbols)
    {
        _symbols = [.. symbols, new HuffmanSymbol(0, 0, Weight: 1)];
        SortHeaviestFirst(_symbols);
        _children = BuildTree(_symbols);
        FillTable(node: (2 * _symbols.Length) - 2, code: 0, bits: 0);
    }

    /// <summary>Decodes one page.</summary>
    /// <param name="packed">The page's bits, high bit first.</param>
    /// <param name="page">A page and <see cref="Overhang"/>.</param>
    /// <param name="endsWithSymbol">Whether a full page must still be followed by the end symbol, as in V4.</param>
    /// <exception cref="InvalidDataException">The bits run out, or go on past the page.</exception>
    [MethodImpl(Platform.Hot)]
    public void Decode(ReadOnlySpan<byte> packed, Span<byte> page, bool endsWithSymbol)
    {
        Step[] table = _table;
        long bit = 0;
        int written = 0;
        while (written < Pages.Size || endsWithSymbol)
        {
            Step step = table[PeekBits(packed, bit) >> (32 - TableBits)];
            bit += step.Bits;
            if (step.Length < 0)
            {
                step = Descend((int)step.Bytes, packed, bit);
                bit += step.Bits;
            }

            if (step.Length == 0)
            {
                page[written..].Clear();
                break;
            }

            if (written >= Pages.Size)
            {
                throw new InvalidDataException("The page has no end symbol.");
            }

            BinaryPrimitives.WriteUInt32LittleEndian(page[written..], step.Bytes);
            written += step.Length;
        }

        if (bit > 8L * packed.Length)
        {
            throw new InvalidDataException("The page's bits run out.");
        }
    }

    /// <summary>
    /// At least 25 bits from <paramref name="bit"/> on, at the top of the result. Past the end they are zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint PeekBits(ReadOnlySpan<byte> packed, long bit)
    {
        int at = (int)(bit >> 3);
        return (at + sizeof(uint) <= packed.Length ? packed.U32(at) : PeekTail(packed, at)) << (int)(bit & 7);
    }

    private static uint PeekTail(ReadOnlySpan<byte> packed, int at)
    {
        int left = packed.Length - at;
        return left <= 0 ? 0 : (uint)packed.Unsigned(at, left) << (8 * (sizeof(uint) - left));
    }

    /// <summary>
    /// The format's own selection sort. It is not stable, and the order it leaves equal weights in decides their codes.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private static void SortHeaviestFirst(HuffmanSymbol[] symbols)
    {
        for (int place = 0; place < symbols.Length; place++)
        {
            int heaviest = place;
            for (int other = place + 1; other < symbols.Length; other++)
            {
                if (symbols[other].Weight > symbols[heaviest].Weight)
                {
                    heaviest = other;
                }
            }

            (symbols[place], symbols[heaviest]) = (symbols[heaviest], symbols[place]);
        }
    }

    /// <summary>
    /// Joins the two lightest nodes until one is left. Among equal weights the latest node goes first, as bit 1.
    /// </summary>
    private static int[] BuildTree(HuffmanSymbol[] symbols)
    {
        const int NodeBits = 20;
        const int NodeMask = (1 << NodeBits) - 1;
        static long Rank(long weight, int node) => (weight << NodeBits) | (long)(NodeMask - node);

        var unused = new SortedSet<long>(symbols.Select((symbol, node) => Rank(symbol.Weight, node)));
        int[] children = new int[2 * (symbols.Length - 1)];
        for (int inner = 0; unused.Count > 1; inner++)
        {
            long weight = 0;
            for (int branch = 1; branch >= 0; branch--)
            {
                long lightest = unused.Min;
                unused.Remove(lightest);
                children[(2 * inner) + branch] = NodeMask - (int)(lightest & NodeMask);
                weight += lightest >> NodeBits;
            }

            unused.Add(Rank(weight, symbols.Length + inner));
        }

        return children;
    }

    private void FillTable(int node, int code, int bits)
    {
        if (node < _symbols.Length || bits == TableBits)
        {
            _table.AsSpan(code << (TableBits - bits), 1 << (TableBits - bits)).Fill(StepTo(node, bits));
            return;
        }

        FillTable(Child(node, 0), 2 * code, bits + 1);
        FillTable(Child(node, 1), (2 * code) + 1, bits + 1);
    }

    [MethodImpl(Platform.Hot)]
    private Step Descend(int node, ReadOnlySpan<byte> packed, long bit)
    {
        int bits = 0;
        for (; node >= _symbols.Length; bits++)
        {
            node = Child(node, (int)(PeekBits(packed, bit + bits) >> 31));
        }

        return StepTo(node, bits);
    }

    private int Child(int node, int branch) => _children[(2 * (node - _symbols.Length)) + branch];

    private Step StepTo(int node, int bits) =>
        node < _symbols.Length
            ? new Step(_symbols[node].Bytes, (short)_symbols[node].Length, (ushort)bits)
            : new Step((uint)node, -1, (ushort)bits);

    /// <summary>
    /// Where some bits lead: to a symbol or, if the length is negative, to the inner node whose number is in the bytes.
    /// </summary>
    private readonly record struct Step(uint Bytes, short Length, ushort Bits);
}
