using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads single entries, for one thread. It reads the whole index only if it must. What it returns is valid until the
/// next read.
/// </summary>
internal sealed class EntryLookup(SubbookSource source, TextFormat format, ProblemLog log)
{
    private readonly EntryComposer _composer = new(source, source.NewRenderer(format, log), log);
    private readonly EntryBatch _batch = new(capacity: Pages.Size);

    public EntryFinder Finder { get; } = source.NewFinder(log);

    /// <summary>The entry that holds a position, with all its headings and keys.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBatch Read(long position)
    {
        HeadwordTable headwords = source.KeepHeadwords(log);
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
