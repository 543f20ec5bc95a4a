using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>An index record, with its heading.</summary>
internal sealed record SampledEntry(Key Key, string Heading, long Text);

/// <summary>
/// A few hundred records from all over a subbook's word indexes. They are always the same ones, so a look-up and a
/// whole read learn the same habits. Damage is passed over: whoever reads the damaged entry reports it.
/// </summary>
internal sealed class HeadingSample
{
    public static readonly ComponentId[] WordIndexes =
    [
        ComponentId.WordKana,
        ComponentId.WordAsWritten,
        ComponentId.WordAlphabet,
    ];

    private const int PagesRead = 24;
    private const int RecordsWanted = 288;

    /// <summary>Two lines of this length hold a headword and its labels.</summary>
    private const int OpeningBytes = 400;

    private readonly SubbookSource _source;

    public HeadingSample(SubbookSource source)
    {
        _source = source;
        Component[] indexes = source.Components.Find(WordIndexes);
        long allPages = 0;
        foreach (Component index in indexes)
        {
            allPages += PagesOf(index);
        }

        var window = new ContentWindow(source.Files.CachedText, Pages.Size);
        foreach (Component index in indexes)
        {
            // Each index gives its share. Counting from the end passes over the upper pages.
            long pages = PagesOf(index);
            long wanted = Math.Min(pages, Math.Max(1, PagesRead * pages / allPages));
            for (long i = 0; i < wanted; i++)
            {
                long page = pages - 1 - (((2 * i) + 1) * pages / (2 * wanted));
                ReadLeaf(window, index, page, RecordsWanted / (int)Math.Min(allPages, PagesRead));
            }
        }
    }

    public List<SampledEntry> Entries { get; } = [];

    /// <summary>The first two lines of each entry. Reading them costs more than the headings did.</summary>
    public List<string[]> ReadOpenings()
    {
        List<string[]> openings = [];
        HashSet<long> seen = [];
        (PassageReader reader, LineReader lines) = (_source.NewScatteredReader(), NewLineReader());
        foreach (SampledEntry entry in Entries.FindAll(entry => seen.Add(entry.Text)))
        {
            Tokenizer token = reader.PeekAny(new Extent(entry.Text, entry.Text + OpeningBytes)).Tokens(_source.Dialect);
            openings.Add([lines.Next(ref token).ToString(), lines.Next(ref token).ToString()]);
        }

        return openings;
    }

    private static long PagesOf(Component index) => Math.Max(1, index.Extent.Length / Pages.Size);

    private LineReader NewLineReader() => new(new CharacterDecoder(_source.Dialect, _source.Gaiji));

    private void ReadLeaf(ContentWindow window, Component index, long number, int wanted)
    {
        _source.Cancellation.ThrowIfCancellationRequested();
        (PassageReader reader, LineReader lines) = (_source.NewScatteredReader(), NewLineReader());
        try
        {
            var page = IndexPage.Read(window, index.Start + (number * Pages.Size));
            while (wanted > 0 && page.IsLeaf && page.NextLeaf(GroupLayout.Word))
            {
                if (page.Kind != RecordKind.Head)
                {
                    var key = new Key(lines.Key(page.Key), index.Id, page.Kind == RecordKind.Member);
                    Entries.Add(new SampledEntry(key, lines.First(reader.ReadHeading(page.Heading)), page.Text));
                    wanted--;
                }
            }
        }
        catch (EpwingException)
        {
            // The sample is the rest of a page smaller.
        }
    }
}
