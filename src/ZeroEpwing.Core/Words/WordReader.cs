using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>An entry as its words show it.</summary>
/// <param name="Position">Its identity.</param>
/// <param name="Heading">Its first heading.</param>
/// <param name="Definition">Its text without the headword's line.</param>
/// <param name="Words">Its words.</param>
internal sealed record WordEntry(long Position, string Heading, string Definition, EntryWords Words);

/// <summary>Reads entries with their words and their definitions, for one thread.</summary>
/// <param name="source">The subbook.</param>
/// <param name="habits">Its habits.</param>
/// <param name="format">The format of headings and definitions.</param>
/// <param name="table">Its indexes, with their keys; null if only hits are to be read.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class WordReader(
    SubbookSource source,
    Habits habits,
    TextFormat format,
    HeadwordTable? table,
    ProblemLog log
)
{
    private readonly EntryAnalyzer _analyzer = new(source, habits, source.Gaiji, table, log);
    private readonly TextRenderer _renderer = source.NewRenderer(format, log);
    private readonly RawTextReader _headings = source.NewScatteredReader();
    private readonly ByteBuffer _rendered = new();

    private EntryFinder Finder => field ??= source.NewFinder(log);

    /// <summary>The entries of a batch that have words.</summary>
    public List<WordEntry> Read(CutBatch cuts)
    {
        List<WordEntry> entries = [];
        for (int i = 0; i < cuts.Count; i++)
        {
            RawEntry entry = cuts[i];
            if (_analyzer.Analyze(entry) is { Terms.Count: > 0 } words)
            {
                entries.Add(Compose(entry, words));
            }
        }

        return entries;
    }

    /// <summary>The entry that holds a position.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public WordEntry Read(long position)
    {
        RawEntry entry = Finder.ReadAt(position);
        return Compose(entry, _analyzer.Analyze(entry));
    }

    /// <summary>The entry that some hits point at.</summary>
    /// <param name="hits">The records that matched.</param>
    /// <param name="search">Finds the records of another word, which may lead to the entry too.</param>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public WordEntry Read(List<Hit> hits, Func<string, List<Hit>> search)
    {
        EntryBounds bounds = Finder.Locate(hits[0]);
        RawEntry entry = Finder.Read(bounds);
        bool LeadsHere(string word) => search(word).Exists(hit => bounds.Opening.Contains(hit.Text));
        return Compose(entry, _analyzer.Analyze(entry, hits, LeadsHere), ReadHeading(hits[0].Heading));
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

    private WordEntry Compose(in RawEntry entry, EntryWords words, string heading = "")
    {
        for (int i = 0; heading.Length == 0 && i < entry.Records.Length; i++)
        {
            heading = ReadHeading(table!.HeadingOf(entry.Records[i].Tag));
        }

        RawText text = entry.Text;
        heading = heading.Length > 0 ? heading : RenderHeading(FirstLine.Of(text, source.Dialect).HeadingIn(text));
        return new WordEntry(entry.Position, heading, DefinitionOf(text), words);
    }

    private string RenderHeading(RawText heading)
    {
        _rendered.Length = 0;
        _renderer.RenderHeading(heading, _rendered);
        return _rendered.ToString();
    }

    /// <summary>
    /// The text after the headword's line. An entry of one line, such as an example with its translation, keeps what
    /// follows its keyword or, if nothing marks that, all of it.
    /// </summary>
    private string DefinitionOf(RawText text)
    {
        bool hasPrinted = false;
        RawText afterKeyword = text;
        RawText afterLine = default;
        for (Tokenizer token = text.Tokens(source.Dialect); token.MoveNext();)
        {
            if (token.Kind == TokenKind.Characters && afterLine.Start != 0)
            {
                return Render(afterLine);
            }

            var rest = new RawText(text.Start + token.End, text.Bytes[token.End..], token.IsNarrow);
            hasPrinted |= token.Kind == TokenKind.Characters;
            if (hasPrinted && afterLine.Start == 0 && token.Kind == TokenKind.NewLine)
            {
                afterLine = rest;
            }
            else if (hasPrinted && afterKeyword.Start == text.Start && token.Kind == TokenKind.EndKeyword)
            {
                afterKeyword = rest;
            }
        }

        return Render(afterKeyword);
    }

    private string Render(RawText passage)
    {
        _rendered.Length = 0;
        _renderer.Render(passage, _rendered);
        return _rendered.ToString().Trim();
    }
}
