using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads single entries by position, for one thread. It reads the whole index only if it must, and then keeps it.
/// </summary>
internal sealed class EntryLookup(SubbookSource source, TextFormat format, ProblemLog log)
{
    private readonly PassageReader _reader = source.NewScatteredReader();
    private readonly EntryComposer _composer = new(source, source.NewRenderer(format, log), log);
    private readonly EntryBatch _batch = new();
    private HeadwordTable? _headwords;
    private EntryCutter? _cutter;

    public HeadwordTable Headwords => _headwords ??= source.ReadHeadwords(withKeys: true, log);

    /// <summary>
    /// The entry at a position, with all its headings and keys. The batch holds it until the next read.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBatch Read(long position)
    {
        int? number = EntryAt(position);
        return Compose(Cutter().Read(position, Headwords, number + 1 ?? Headwords.Search(position + 1)), number);
    }

    /// <summary>As <see cref="Read(long)"/>, but with only the first line as the text.</summary>
    public EntryBatch ReadHeadings(long position)
    {
        int? number = EntryAt(position);
        return Compose(_reader.ReadHeading(position), number);
    }

    /// <summary>
    /// The entry that some hits point at, with their headings and keys. The batch holds it until the next read.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public EntryBatch Read(List<Hit> hits)
    {
        long position = hits[0].Text;
        if (!Cutter().TryRead(position, out Passage text))
        {
            text = Cutter().Read(position, Headwords, Headwords.Search(position + 1));
        }

        _batch.Clear();
        _composer.Compose(_batch, text, hits);
        return _batch;
    }

    private EntryBatch Compose(Passage text, int? number)
    {
        _batch.Clear();
        _composer.Compose(_batch, text, Headwords, number is int indexed ? Headwords.RecordsOf(indexed) : default);
        return _batch;
    }

    /// <summary>
    /// A reference may point at an article's indent and the indexes at the keyword after it, or the other way round.
    /// </summary>
    private int? EntryAt(long position) =>
        NumberOf(position)
        ?? (_reader.HasIndentAt(position) ? NumberOf(position + Tokenizer.IndentSize) : null)
        ?? (_reader.HasIndentAt(position - Tokenizer.IndentSize) ? NumberOf(position - Tokenizer.IndentSize) : null);

    private int? NumberOf(long position) =>
        Headwords.Search(position) is int number && Headwords[number] == position ? number : null;

    private EntryCutter Cutter() =>
        _cutter ??= new EntryCutter(_reader, source.StopCode, source.StopCode != 0 ? 0 : FindOpener(), log);

    private uint FindOpener() =>
        (_headwords is null ? Openers.Estimate(source) : null) ?? Openers.Find(source, Headwords, log);
}
