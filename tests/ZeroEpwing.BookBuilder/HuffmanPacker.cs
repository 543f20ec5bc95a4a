using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

/// <summary>
/// Compresses whole pages as EPWING V4 or V6. It builds the tree in the slow and literal way that docs/format.md
/// describes.
/// </summary>
internal sealed class HuffmanPacker
{
    private readonly byte[] _content;
    private readonly bool _isV6;
    private readonly List<Node> _weighted;
    private readonly Dictionary<(int Size, long Value), Node> _symbols;

    public HuffmanPacker(byte[] content, bool isV6)
    {
        (_content, _isV6) = (content, isV6);
        _weighted =
        [
            .. Commonest(size: 4, isV6 ? 64 : 0),
            .. Commonest(size: 2, isV6 ? 1024 : 600),
            .. Commonest(size: 1, 256).OrderBy(node => node.Value),
        ];
        List<Node> nodes = [.. _weighted, new Node(0, 0, 1)];
        _symbols = nodes.ToDictionary(node => (node.Size, node.Value));
        for (int place = 0; place < nodes.Count; place++)
        {
            int heaviest = nodes.IndexOf(nodes.Skip(place).MaxBy(node => node.Weight)!, place);
            (nodes[place], nodes[heaviest]) = (nodes[heaviest], nodes[place]);
        }

        while (nodes.Count > 1)
        {
            (Node one, Node zero) = (TakeLightest(nodes), TakeLightest(nodes));
            nodes.Add(new Node(-1, 0, one.Weight + zero.Weight) { Children = [zero, one] });
        }

        nodes[0].AssignCodes(0, 0);
    }

    public void WriteTo(Stream file)
    {
        byte[][] pages = [.. _content.Chunk(Page).Select(PackPage)];
        byte[] weights =
        [
            .. _weighted.SelectMany(node =>
                (byte[])[.. node.Size > 1 ? Number(node.Value, node.Size) : [], .. Number(node.Weight, 2)]
            ),
        ];
        int tableSize = 36 * ((pages.Length + 15) / 16);
        file.Write(
            Padded(
                [.. Number(32, 4), .. Number(tableSize, 4), .. Number(32 + tableSize, 4), .. Number(weights.Length, 4)],
                32
            )
        );
        long start = 32 + tableSize + weights.Length;
        foreach (byte[][] group in pages.Chunk(16))
        {
            file.Write(
                Padded(
                    [
                        .. Number(start, 4),
                        .. group.SelectMany((_, i) => Number(group.Take(i).Sum(page => page.Length), 2)),
                    ],
                    36
                )
            );
            start += group.Sum(page => page.Length);
        }

        file.Write(weights);
        Array.ForEach(pages, page => file.Write(page));
    }

    private static Node TakeLightest(List<Node> nodes)
    {
        long least = nodes.Min(node => node.Weight);
        Node lightest = nodes.FindLast(node => node.Weight == least)!;
        nodes.Remove(lightest);
        return lightest;
    }

    private static long ValueAt(byte[] bytes, int at, int size)
    {
        long value = 0;
        for (int i = at; i < at + size; i++)
        {
            value = (value << 8) | (i < bytes.Length ? bytes[i] : 0L);
        }

        return value;
    }

    /// <summary>Counts a sample, and makes up the number with symbols that do not occur.</summary>
    private IEnumerable<Node> Commonest(int size, int count)
    {
        const int Samples = 100_000;
        int step = 4 * ((_content.Length / Samples / 4) + 1);
        IEnumerable<long> sample = Enumerable
            .Range(0, _content.Length / step)
            .Select(i => ValueAt(_content, i * step, size));
        return sample
            .Concat(Enumerable.Range(0, count).Select(value => (long)value))
            .CountBy(value => value)
            .OrderByDescending(pair => pair.Value)
            .Take(count)
            .Select(pair => new Node(size, pair.Key, Math.Min(pair.Value, ushort.MaxValue)));
    }

    private byte[] PackPage(byte[] page)
    {
        List<byte> packed = _isV6 ? [0] : [];
        (ulong pending, int bits) = (0, 0);
        void Put(Node symbol)
        {
            (pending, bits) = ((pending << symbol.Bits) | symbol.Code, bits + symbol.Bits);
            for (; bits >= 8; bits -= 8)
            {
                packed.Add((byte)(pending >> (bits - 8)));
            }
        }

        // The end symbol stands for the zeros that fill a page, and a symbol may overhang the page.
        int at = 0;
        for (int end = page.AsSpan().LastIndexOfAnyExcept((byte)0) + 1; at < end;)
        {
            Node symbol = (_isV6 ? Find(page, at, 4) : null) ?? Find(page, at, 2) ?? Find(page, at, 1)!;
            Put(symbol);
            at += symbol.Size;
        }

        if (!_isV6 || at < Page)
        {
            Put(_symbols[(0, 0)]);
        }

        packed.AddRange(bits > 0 ? [(byte)(pending << (8 - bits))] : []);
        return _isV6 && packed.Count > Page ? [1, .. page] : [.. packed];
    }

    private Node? Find(byte[] page, int at, int size) => _symbols.GetValueOrDefault((size, ValueAt(page, at, size)));

    private sealed class Node(int size, long value, long weight)
    {
        public int Size => size;

        public long Value => value;

        public long Weight => weight;

        public Node[] Children { get; init; } = [];

        public ulong Code { get; private set; }

        public int Bits { get; private set; }

        public void AssignCodes(ulong code, int bits)
        {
            (Code, Bits) = (code, bits);
            foreach ((int bit, Node child) in Children.Index())
            {
                child.AssignCodes((code << 1) | (uint)bit, bits + 1);
            }
        }
    }
}
