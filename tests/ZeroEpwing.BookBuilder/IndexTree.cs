using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

/// <summary>A record's bytes, and the key that upper pages know it by.</summary>
internal readonly record struct IndexRecord(byte[] Key, byte[] Bytes);

/// <summary>Packs sorted records into leaves, and builds the layers above them.</summary>
internal sealed record IndexTree(IReadOnlyList<IndexRecord> Records, bool IsGrouped, int FixedKeyLength = 0)
{
    private const int HeaderSize = 4;

    /// <summary>Short enough that long keys are cut, as they are in real books.</summary>
    private const int UpperKeyLength = 20;

    private const int RecordsPerUpperPage = (Page - HeaderSize) / (UpperKeyLength + 4);

    /// <summary>
    /// Writes the root first and the leaves last. The stream's first byte is at <paramref name="origin"/> in the book.
    /// </summary>
    public void WriteTo(Stream output, long origin)
    {
        List<List<IndexRecord[]>> layers = [Leaves()];
        while (layers[0].Count > 1)
        {
            layers.Insert(0, [.. layers[0].Select(page => page[^1]).Chunk(RecordsPerUpperPage)]);
        }

        long nextLayer = ((origin + output.Length) / Page) + 1;
        foreach (List<IndexRecord[]> layer in layers)
        {
            bool isLeaf = layer == layers[^1];
            long child = nextLayer += layer.Count;
            foreach ((int number, IndexRecord[] page) in layer.Index())
            {
                int flags =
                    (isLeaf ? 0x80 : 0)
                    | (number == 0 ? 0x40 : 0)
                    | (number == layer.Count - 1 ? 0x20 : 0)
                    | (isLeaf && IsGrouped ? 0x10 : 0);
                IEnumerable<byte> records = page.SelectMany(record =>
                    isLeaf
                        ? record.Bytes
                        : [.. Padded([.. record.Key.Take(UpperKeyLength)], UpperKeyLength), .. Number(child++, 4)]
                );
                output.Write(
                    Padded(
                        [
                            (byte)flags,
                            (byte)(isLeaf ? FixedKeyLength : UpperKeyLength),
                            .. Number(page.Length, 2),
                            .. records,
                        ],
                        Page
                    )
                );
            }
        }
    }

    private List<IndexRecord[]> Leaves()
    {
        List<IndexRecord[]> leaves = [];
        List<IndexRecord> page = [];
        int used = HeaderSize;
        foreach (IndexRecord record in Records)
        {
            if ((used += record.Bytes.Length) > Page)
            {
                leaves.Add([.. page]);
                (page, used) = ([], HeaderSize + record.Bytes.Length);
            }

            page.Add(record);
        }

        return [.. leaves, [.. page]];
    }
}
