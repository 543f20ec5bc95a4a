using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>An index record, with its heading.</summary>
internal sealed record SampledEntry(Key Key, string Heading, Hit Record);

/// <summary>
/// A few hundred records from all over a subbook's word indexes. They are always the same ones, so a look-up and a
/// whole read learn the same habits. Damage is passed over: whoever reads the damaged entry reports it.
/// </summary>
internal sealed class HeadingSample
{
    private const int PagesRead = 24;
    private const int RecordsWanted = 288;

    /// <summary>Two lines of this length hold a headword and its labels.</summary>
    private const int OpeningBytes = 400;

    private readonly SubbookSource _source;

    public HeadingSample(SubbookSource source)
    {
        _source = source;
        Component[] indexes = source.Components.Find(HeadwordTable.WordIndexes);
        (RawTextReader reader, LineReader lines) = (source.NewScatteredReader(), NewLineReader());
        foreach (Hit hit in IndexSample.BySize(source.Files.CachedText, indexes, PagesRead, RecordsWanted))
        {
            source.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var key = new Key(lines.Key(hit.Key), hit.Index, hit.IsMember);
                Entries.Add(new SampledEntry(key, lines.First(reader.ReadHeading(hit.Heading)), hit));
            }
            catch (EpwingException)
            {
                // The sample is one heading smaller.
            }
        }
    }

    public List<SampledEntry> Entries { get; } = [];

    /// <summary>The first two lines of each entry. Reading them costs more than the headings did.</summary>
    public List<string[]> ReadOpenings()
    {
        List<string[]> openings = [];
        HashSet<long> seen = [];
        (RawTextReader reader, LineReader lines) = (_source.NewScatteredReader(), NewLineReader());
        foreach (SampledEntry entry in Entries.FindAll(entry => seen.Add(entry.Record.Text)))
        {
            long start = entry.Record.Text;
            Tokenizer token = reader.PeekAny(new Extent(start, start + OpeningBytes)).Tokens(_source.Dialect);
            openings.Add([lines.Next(ref token).ToString(), lines.Next(ref token).ToString()]);
        }

        return openings;
    }

    private LineReader NewLineReader() => new(new CharacterDecoder(_source.Dialect, _source.Gaiji));
}
