using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads single entries, for one thread. It reads the whole index only if it must. What it returns is valid until the
/// next read.
/// </summary>
internal sealed class EntryLookup(SubbookSource source, TextFormat format, ProblemLog log)
{
    private readonly EntryComposer _composer = new(source, source.NewRenderer(format, log), log);
    private readonly EntryBatch _batch = new(capacity: Pages.Size);
    private HeadwordTable? _headwords;

    public EntryFinder Finder { get; } = source.NewFinder(log);

    /// <summary>The entry that holds a position, with all its headings and keys.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBatch Read(long position)
    {
        _headwords ??= source.Headwords.Read(withKeys: true, log);
        _batch.Clear();
        _composer.Compose(_batch, Finder.ReadAt(position), _headwords);
        return _batch;
    }

    /// <summary>The entry that some hits point at, with their headings and keys.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public EntryBatch Read(List<Hit> hits)
    {
        _batch.Clear();
        _composer.Compose(_batch, Finder.Read(Finder.Locate(hits[0])), hits);
        return _batch;
    }
}
