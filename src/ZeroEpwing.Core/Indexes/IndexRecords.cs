using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>The records of one word or endword index that point at text, in the index's order.</summary>
internal sealed class IndexRecords : ILeafVisitor
{
    private const int MostKeyBytes = 1 << 30;

    private readonly Content _content;
    private readonly ProblemLog _log;
    private readonly int _wanted;
    private readonly ChunkedList<int> _keyEnds = new();
    private readonly ByteBuffer? _keys;

    private IndexRecords(Content content, bool withKeys, int wanted, ProblemLog log) =>
        (_content, _keys, _wanted, _log) = (content, withKeys ? new() : null, wanted, log);

    public ChunkedList<long> Texts { get; } = new();

    public ChunkedList<long> Headings { get; } = new();

    /// <summary>
    /// Reads an index, or stops after the leaf that reaches <paramref name="wanted"/> records. Damage goes to the log.
    /// </summary>
    public static IndexRecords Read(
        Content text,
        Component index,
        bool withKeys,
        int wanted,
        ProblemLog log,
        CancellationToken cancellation
    )
    {
        var records = new IndexRecords(text, withKeys, wanted, log);
        new IndexWalker(new ContentWindow(text, ContentWindow.Sequential), log, cancellation).Walk(
            index,
            word: default,
            records
        );
        return records;
    }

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
            Headings.Add(leaf.Heading);
            if (_keys is not null)
            {
                _keys.Append(leaf.Key);
                _keyEnds.Add(_keys.Length);
            }
        }

        return Texts.Count < _wanted;
    }
}
