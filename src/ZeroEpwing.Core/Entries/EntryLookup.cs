using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads single entries, for one thread. It reads the whole index only if it must, and then keeps it. What it returns
/// is valid until the next read.
/// </summary>
internal sealed class EntryLookup
{
    private readonly SubbookSource _source;
    private readonly ProblemLog _log;
    private readonly EntryComposer _composer;
    private readonly EntryBatch _batch = new(capacity: Pages.Size);
    private HeadwordTable? _headwords;

    public EntryLookup(SubbookSource source, TextFormat format, ProblemLog log)
    {
        (_source, _log) = (source, log);
        HeadwordTable Positions() => _headwords ?? source.IndexedPositions;
        Finder = source.NewFinder(log, Positions);
        _composer = new EntryComposer(source, source.NewRenderer(format, log, Positions), log);
    }

    public EntryFinder Finder { get; }

    public HeadwordTable Headwords => _headwords ??= _source.ReadHeadwords(withKeys: true, _log);

    /// <summary>The entry that holds a position, with all its headings and keys.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBatch Read(long position)
    {
        HeadwordTable headwords = Headwords;
        _batch.Clear();
        _composer.Compose(_batch, Finder.FindHolder(position), headwords);
        return _batch;
    }

    /// <summary>The entry that some hits point at, with their headings and keys.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public EntryBatch Read(List<Hit> hits)
    {
        _batch.Clear();
        _composer.Compose(_batch, Finder.FindIndexed(hits[0].Text), hits);
        return _batch;
    }
}
