using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Several indexes, turned around: the text positions that they point at, in file order, each with its records.
/// Positions are numbered from 0. So are records, through the indexes in the order given.
/// </summary>
internal sealed class HeadwordTable
{
    /// <summary>The indexes whose keys run forwards.</summary>
    public static readonly ComponentId[] WordIndexes =
    [
        ComponentId.WordKana,
        ComponentId.WordAsWritten,
        ComponentId.WordAlphabet,
    ];

    /// <summary>The indexes that make an entry, in the order of its headings.</summary>
    public static readonly ComponentId[] EntryIndexes =
    [
        .. WordIndexes,
        ComponentId.EndwordKana,
        ComponentId.EndwordAsWritten,
        ComponentId.EndwordAlphabet,
    ];

    private readonly IndexRecords[] _indexes;

    // The number of the first record of each index.
    private readonly int[] _starts;
    private readonly TaggedPosition[] _records;
    private readonly ChunkedList<int> _firstRecords = new();

    [MethodImpl(Platform.Hot)]
    private HeadwordTable(IndexRecords[] indexes, long fileLength)
    {
        (_indexes, _starts) = (indexes, new int[indexes.Length]);
        for (int i = 1; i < indexes.Length; i++)
        {
            _starts[i] = _starts[i - 1] + indexes[i - 1].Texts.Count;
        }

        TaggedPosition[] records = _records = PositionSort.Sort(
            Array.ConvertAll(indexes, index => index.Texts),
            fileLength
        );
        for (int i = 0; i < records.Length; i++)
        {
            if (i == 0 || records[i].Position != records[i - 1].Position)
            {
                _firstRecords.Add(i);
            }
        }

        Count = _firstRecords.Count;
        _firstRecords.Add(records.Length);
    }

    /// <summary>The number of distinct text positions.</summary>
    public int Count { get; }

    public int RecordCount => _records.Length;

    /// <summary>A text position by its number. Past the last, it is further than any.</summary>
    public long this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => number < Count ? _records[_firstRecords[number]].Position : long.MaxValue;
    }

    /// <summary>Reads the indexes side by side. Damage goes to the log.</summary>
    /// <param name="text">The text file.</param>
    /// <param name="indexes">Word and endword indexes.</param>
    /// <param name="withKeys">Whether to keep the keys of the word indexes.</param>
    /// <param name="log">Gets the damage.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static HeadwordTable Read(
        Content text,
        Component[] indexes,
        bool withKeys,
        ProblemLog log,
        CancellationToken cancellation
    )
    {
        IEnumerable<IndexRecords> ReadOne(int order, CancellationToken stop) =>
            [IndexRecords.Read(text, indexes[order], withKeys && indexes[order].Id >= ComponentId.WordKana, log, stop)];

        var read = new IndexRecords[indexes.Length];
        foreach (IndexRecords records in Background.Merge(indexes.Length, ReadOne, cancellation))
        {
            read[Array.FindIndex(indexes, index => index.Id == records.Id)] = records;
        }

        return new HeadwordTable(read, text.Length);
    }

    /// <summary>The records that point at a position, each with its number as the tag, lowest first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TaggedPosition> RecordsOf(int number) => RecordsOf(number, number + 1);

    /// <summary>The records of the positions from one number up to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<TaggedPosition> RecordsOf(int first, int end) =>
        _records.AsSpan(_firstRecords[first], _firstRecords[end] - _firstRecords[first]);

    public ReadOnlySpan<TaggedPosition> RecordsIn(Extent extent) => RecordsOf(Search(extent.Start), Search(extent.End));

    public bool HasAny(Extent extent) => FirstFrom(extent.Start) < extent.End;

    /// <summary>
    /// The first indexed position that is not before another. If there is none, it is further than any.
    /// </summary>
    public long FirstFrom(long position) => this[Search(position)];

    /// <summary>The last indexed position that is not after another, or -1.</summary>
    public long LastUpTo(long position) => Search(position + 1) is > 0 and int end ? this[end - 1] : -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long HeadingOf(int record) => Locate(ref record).HeadingOf(record);

    public ComponentId IndexOf(int record) => Locate(ref record).Id;

    /// <summary>Whether a record is a member of a group, where a kana index keeps the true spelling.</summary>
    public bool IsMember(int record) => Locate(ref record).IsMember(record);

    /// <summary>A record's key with its padding; empty for an endword index, or if keys were not read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> KeyOf(int record) => Locate(ref record).KeyOf(record);

    /// <summary>As <see cref="Search"/>, for a position that is a few steps after the one with a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Pass(int number, long position)
    {
        while (this[number] < position)
        {
            number++;
        }

        return number;
    }

    /// <summary>The number of the first position that is not before <paramref name="position"/>.</summary>
    [MethodImpl(Platform.Hot)]
    public int Search(long position)
    {
        int low = 0;
        for (int high = Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = this[middle] < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Finds the index of a record, and makes the record's number relative to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IndexRecords Locate(ref int record)
    {
        // Without a branch, which would be guessed wrong as often as not.
        int index = -1;
        foreach (int start in _starts)
        {
            index += record >= start ? 1 : 0;
        }

        record -= _starts[index];
        return _indexes[index];
    }
}
