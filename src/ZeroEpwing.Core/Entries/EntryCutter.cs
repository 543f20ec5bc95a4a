using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Cuts one entry out of the text. It ends at the stop code if one is given; otherwise at libeb's guess or the next
/// article opener; and in a book with no opener at the next indexed position.
/// </summary>
internal sealed class EntryCutter(PassageReader reader, uint stopCode, uint opener, ProblemLog log)
{
    private readonly EndRule _rule =
        stopCode != 0 ? new EndRule(stopCode)
        : opener != 0 ? new EndRule(Guesses: true, Opener: opener)
        : EndRule.EndOfText;
    private bool _endsAtNextIndexed = stopCode == 0 && opener == 0;

    /// <summary>Reads an entry without the help of the indexes, or returns false if they are needed.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public bool TryRead(long start, out Passage entry)
    {
        entry = default;
        return !_endsAtNextIndexed && reader.TryReadText(start, long.MaxValue, _rule, out entry);
    }

    /// <param name="start">The entry's position.</param>
    /// <param name="headwords">The indexed positions.</param>
    /// <param name="next">The number of the first of them after <paramref name="start"/>.</param>
    /// <exception cref="EpwingException">The entry is damaged, or too long.</exception>
    [MethodImpl(Platform.Hot)]
    public Passage Read(long start, HeadwordTable headwords, int next)
    {
        if (!_endsAtNextIndexed)
        {
            if (reader.TryReadText(start, headwords[next + Limits.Subentries], _rule, out Passage whole))
            {
                return whole;
            }

            if (headwords[next] >= whole.End)
            {
                throw reader.TooLong(whole);
            }

            // If the code never comes, every entry would hold the rest of the book.
            _endsAtNextIndexed = true;
            log.Error(
                reader.Content.Excess(
                    $"an entry does not end within {Limits.Subentries} subentries or {Limits.EntryBytes >> 20} MiB, "
                        + "so the stop code does not fit this book. "
                        + "From there on, each entry ends where the next indexed one starts",
                    start
                )
            );
        }

        bool ends = reader.TryReadText(start, headwords[next], _rule, out Passage entry);
        return ends || entry.End == headwords[next] ? entry : throw reader.TooLong(entry);
    }
}
