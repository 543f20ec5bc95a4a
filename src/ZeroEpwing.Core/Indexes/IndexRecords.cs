using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>The records of one word or endword index that point at text, in the index's order.</summary>
internal sealed class IndexRecords : ILeafVisitor
{
    private const int MostKeyBytes = 1 << 30;
    private const int LargestGuess = 32 << 20;

    private readonly Content _content;
    private readonly ProblemLog _log;
    private readonly ChunkedList<int> _keyEnds = new();
    private readonly ByteBuffer? _keys;

    // Each is twice a heading's position, plus one for a member of a group.
    private readonly ChunkedList<long> _headings = new();

    private IndexRecords(Content content, Component index, bool withKeys, ProblemLog log)
    {
        // Room that stays empty costs nothing, and growing would touch twice the memory that the keys take.
        int keyBytes = (int)Math.Min(Math.Min(index.Extent.Length, content.Length), LargestGuess);
        (_content, Id, _keys, _log) = (content, index.Id, withKeys ? new(keyBytes) : null, log);
    }

    public ComponentId Id { get; }

    public ChunkedList<long> Texts { get; } = new();

    /// <summary>Reads an index. Damage goes to the log.</summary>
    public static IndexRecords Read(
        Content text,
        Component index,
        bool withKeys,
        ProblemLog log,
        CancellationToken cancellation
    )
    {
        var records = new IndexRecords(text, index, withKeys, log);
        ContentWindow window =
            text.Alignment > 1 && index.Extent.Length > SharedOutContent.ReadAhead
                ? new(new SharedOutContent(text), SharedOutContent.ReadAhead)
                : new(text, ContentWindow.Sequential);
        new IndexWalker(window, log, cancellation).Walk(index, word: default, records);
        return records;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long HeadingOf(int record) => _headings[record] >> 1;

    public bool IsMember(int record) => (_headings[record] & 1) != 0;

    /// <summary>A record's key with its padding; empty if keys were not read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> KeyOf(int record) =>
        _keys is null ? default : _keys.Span[(record == 0 ? 0 : _keyEnds[record - 1]).._keyEnds[record]];

    [MethodImpl(Platform.Hot)]
    bool ILeafVisitor.Visit(IndexPage leaf)
    {
        if (Texts.Count > Limits.IndexRecords || _keys?.Length > MostKeyBytes)
        {
            throw _content.Excess(
                $"an index is over the limit of {Limits.IndexRecords / 1_000_000} million records or 1 GiB of keys",
                leaf.Position
            );
        }

        long fileLength = _content.Length;
        EpwingException? stray = null;
        while (leaf.NextLeaf(GroupLayout.Word))
        {
            if (leaf.Kind == RecordKind.Head)
            {
                continue;
            }

            if ((ulong)leaf.Text >= (ulong)fileLength)
            {
                _log.Error(stray ??= leaf.Stray());
                continue;
            }

            Texts.Add(leaf.Text);
            _headings.Add((leaf.Heading << 1) + (leaf.Kind == RecordKind.Member ? 1 : 0));
            if (_keys is not null)
            {
                _keys.Append(leaf.Key);
                _keyEnds.Add(_keys.Length);
            }
        }

        return true;
    }
}
