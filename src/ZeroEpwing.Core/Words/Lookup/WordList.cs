using System.Text;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing.Words.Lookup;

/// <summary>
/// Every spelling and reading of a subbook, with the position of its entry. It answers what no index can: any pattern,
/// a spelling in a book that indexes only kana, or an article that has no key. Making it takes a read of the whole
/// text.
/// </summary>
internal sealed class WordList
{
    private readonly List<Part> _parts;

    // For each word, its hash in the high half and its number in the low half, sorted.
    private readonly ulong[] _hashes;
    private readonly long[] _positions;

    private WordList(List<Part> parts)
    {
        _positions = [.. parts.SelectMany(part => part.Positions)];
        _hashes =
        [
            .. parts.SelectMany(part => part.Hashes).Select((hash, number) => ((ulong)hash << 32) | (uint)number),
        ];
        Array.Sort(_hashes);
        _parts = parts.ConvertAll(part => part with { Positions = [], Hashes = [] });
    }

    /// <summary>About how many bytes it takes.</summary>
    public long Size => (16L * _hashes.Length) + _parts.Sum(part => 2L * part.Words.Length);

    public static WordList Read(SubbookSource source, Habits habits, ProblemLog log, Action<double> onProgress)
    {
        return new WordList([.. BookOrderReader.ReadAll(source, log, onProgress, NewWorker)]);

        Func<CutBatch, Part> NewWorker()
        {
            var analyzer = new EntryAnalyzer(source, habits, source.Gaiji, log);
            return batch => ReadPart(batch, analyzer);
        }
    }

    /// <summary>
    /// The entries that may have a word, which is in its <see cref="WordQuery.Plain"/> form, in book order.
    /// </summary>
    public IEnumerable<long> Find(string word)
    {
        ulong hash = HashOf(word);
        int found = Array.BinarySearch(_hashes, hash << 32);
        for (int i = found < 0 ? ~found : found; i < _hashes.Length && _hashes[i] >> 32 == hash; i++)
        {
            yield return _positions[(uint)_hashes[i]];
        }
    }

    /// <summary>The entries that have a word which fits a query's pattern, in book order.</summary>
    public IEnumerable<long> Matching(WordQuery query)
    {
        int number = 0;
        foreach (Part part in _parts)
        {
            for (int start = 0, end; start < part.Words.Length; start = end + 1, number++)
            {
                end = part.Words.IndexOf('\n', start);
                if (query.Fits(part.Words.AsSpan(start, end - start)))
                {
                    yield return _positions[number];
                }
            }
        }
    }

    private static uint HashOf(string word) => (uint)word.GetHashCode();

    private static Part ReadPart(CutBatch batch, EntryAnalyzer analyzer)
    {
        var words = new StringBuilder();
        (List<long> positions, List<uint> hashes) = ([], []);
        void Add(string form, long position)
        {
            words.Append(form).Append('\n');
            positions.Add(position);
            hashes.Add(HashOf(form));
        }

        for (int i = 0; i < batch.Count; i++)
        {
            RawEntry entry = batch[i];
            foreach (Term term in analyzer.Analyze(entry).Terms)
            {
                foreach (string word in term.Reading.Length > 0 ? [term.Word, term.Reading] : (string[])[term.Word])
                {
                    // The ? of a pattern may stand for a sign, such as the dot of ジョン・スミス.
                    string withSigns = WordQuery.Folded(word);
                    string plain = WordQuery.WithoutSigns(withSigns);
                    Add(plain, entry.Position);
                    if (withSigns != plain)
                    {
                        Add(withSigns, entry.Position);
                    }
                }
            }
        }

        return new Part(words.ToString(), positions, hashes);
    }

    /// <summary>
    /// The words of one batch of entries, each ended by a line feed, with the position and the hash of each.
    /// </summary>
    private sealed record Part(string Words, List<long> Positions, List<uint> Hashes);
}
