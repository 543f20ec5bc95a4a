using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>An entry as its words show it.</summary>
/// <param name="Position">Its identity.</param>
/// <param name="Heading">Its first heading.</param>
/// <param name="Definition">Its text without its head.</param>
/// <param name="Words">Its words.</param>
internal sealed record WordEntry(long Position, string Heading, string Definition, EntryWords Words)
{
    /// <summary>The definition for a console. Only an entry that was read by itself has it.</summary>
    public string? Outline { get; init; }
}

/// <summary>Renders what an entry says its words mean.</summary>
internal interface IDefinitionText
{
    /// <summary>The entry without its head; null if the whole entry is to be left out.</summary>
    string? Of(in RawEntry entry, EntryWords words);

    /// <summary>
    /// The same with each sense indented on a line of its own, and a note of the entry's links and media.
    /// </summary>
    string Outline(in RawEntry entry, EntryWords words);
}

/// <summary>
/// Reads entries with their words and their definitions, for one thread. An entry that is left out is null.
/// </summary>
/// <param name="source">The subbook.</param>
/// <param name="habits">Its habits.</param>
/// <param name="format">The format of headings and definitions.</param>
/// <param name="definitions">Renders definitions.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class WordReader(
    SubbookSource source,
    Habits habits,
    TextFormat format,
    IDefinitionText definitions,
    ProblemLog log
)
{
    private readonly EntryAnalyzer _analyzer = new(source, habits, source.Gaiji, log);
    private readonly TextRenderer _renderer = source.NewRenderer(format, log);
    private readonly RawTextReader _headings = source.NewScatteredReader();
    private readonly ByteBuffer _rendered = new();
    private HeadwordTable? _keyed;

    private EntryFinder Finder => field ??= source.NewFinder(log);

    /// <summary>Adds an entry to a list if it has words, and is wanted.</summary>
    public void Read(in RawEntry entry, List<WordEntry> entries)
    {
        if (_analyzer.Analyze(entry) is { Terms.Count: > 0 } words && Compose(entry, words) is { } composed)
        {
            entries.Add(composed);
        }
    }

    /// <summary>The entry that holds a position.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public WordEntry? Read(long position)
    {
        _keyed ??= source.Headwords.Read(withKeys: true, log);
        RawEntry entry = Finder.ReadAt(position);
        return WithOutline(Compose(entry, _analyzer.Analyze(entry)), entry);
    }

    /// <summary>The entry that some hits point at.</summary>
    /// <param name="hits">The records that matched.</param>
    /// <param name="search">Finds the records of another word, which may lead to the entry too.</param>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public WordEntry? Read(List<Hit> hits, Func<string, List<Hit>> search)
    {
        EntryBounds bounds = Finder.Locate(hits[0]);
        RawEntry entry = Finder.Read(bounds);
        bool LeadsHere(string word) => search(word).Exists(hit => bounds.Opening.Contains(hit.Text));
        return WithOutline(
            Compose(entry, _analyzer.Analyze(entry, hits, LeadsHere), ReadHeading(hits[0].Heading)),
            entry
        );
    }

    /// <summary>The heading at a position; empty if it is damaged, which the analysis of its entry reports.</summary>
    public string ReadHeading(long position)
    {
        try
        {
            return RenderHeading(_headings.ReadHeading(position));
        }
        catch (EpwingException)
        {
            return "";
        }
    }

    private WordEntry? WithOutline(WordEntry? read, in RawEntry entry) =>
        read is null ? null : read with { Outline = definitions.Outline(entry, read.Words) };

    private WordEntry? Compose(in RawEntry entry, EntryWords words, string heading = "")
    {
        for (int i = 0; heading.Length == 0 && i < entry.Records.Length; i++)
        {
            heading = ReadHeading(_analyzer.Table.HeadingOf(entry.Records[i].Tag));
        }

        RawText text = entry.Text;
        heading = heading.Length > 0 ? heading : RenderHeading(FirstLine.Of(text, source.Dialect).HeadingIn(text));
        return definitions.Of(entry, words) is { } definition ? new(entry.Position, heading, definition, words) : null;
    }

    private string RenderHeading(RawText heading)
    {
        _rendered.Length = 0;
        _renderer.RenderHeading(heading, _rendered);
        return _rendered.ToString();
    }
}
