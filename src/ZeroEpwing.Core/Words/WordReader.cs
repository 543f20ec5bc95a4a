using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>An entry as its words show it.</summary>
internal sealed record WordEntry(long Position, string Heading, string Definition, EntryWords Words);

/// <summary>Reads entries with their words and their definitions, for one thread.</summary>
internal sealed class WordReader(SubbookSource source, Habits habits, TextFormat format, ProblemLog log)
{
    private readonly WordAnalyzer _analyzer = new(source, habits, source.Gaiji, log);
    private readonly TextRenderer _renderer = source.NewRenderer(format, log);
    private readonly PassageReader _texts = source.NewScatteredReader();
    private readonly PassageReader _headings = source.NewScatteredReader();
    private readonly ByteBuffer _rendered = new();

    private HeadwordTable Table => field ??= source.ReadHeadwords(withKeys: true, log);

    public IEnumerable<WordEntry> ReadAll()
    {
        for (int i = 0; i < Table.Count; i++)
        {
            yield return Read(Table[i]);
        }
    }

    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public WordEntry Read(long position)
    {
        int number = Table.Search(position);
        ReadOnlySpan<TaggedPosition> records = Table[number] == position ? Table.RecordsOf(number) : default;
        foreach (TaggedPosition record in records)
        {
            _analyzer.Add(Table.HeadingOf(record.Tag), Table.KeyOf(record.Tag), ComponentId.WordKana, isMember: false);
        }

        return Read(position, records.IsEmpty ? position : Table.HeadingOf(records[0].Tag), probe: null);
    }

    /// <summary>The entry that some hits point at; null if it is damaged, which is logged.</summary>
    public WordEntry? TryRead(List<Hit> hits, Func<string, bool> probe)
    {
        hits.ForEach(hit => _analyzer.Add(hit.Heading, hit.Key, hit.Index, hit.IsMember));
        return log.Attempt(() => Read(hits[0].Text, hits[0].Heading, probe));
    }

    /// <summary>The heading at a position; empty if it is damaged, which is logged.</summary>
    public string ReadHeading(long position) =>
        log.Attempt(() =>
        {
            _rendered.Length = 0;
            _renderer.RenderHeading(_headings.ReadHeading(position), _rendered);
            return _rendered.ToString();
        }) ?? "";

    private WordEntry Read(long position, long heading, Func<string, bool>? probe)
    {
        Passage text = _texts.Read(position, new EndRule(source.StopCode, Guesses: true));
        return new WordEntry(position, ReadHeading(heading), DefinitionOf(text), _analyzer.Analyze(text, null, probe));
    }

    /// <summary>
    /// The text after the headword's line. An entry of one line, such as an example with its translation, keeps what
    /// follows its keyword or, if nothing marks that, all of it.
    /// </summary>
    private string DefinitionOf(Passage text)
    {
        bool hasPrinted = false;
        Passage afterKeyword = text;
        Passage afterLine = default;
        for (Tokenizer token = text.Tokens(source.Dialect); token.MoveNext();)
        {
            if (token.Kind == TokenKind.Characters && afterLine.Start != 0)
            {
                return Render(afterLine);
            }

            var rest = new Passage(text.Start + token.End, text.Bytes[token.End..], token.IsNarrow);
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

    private string Render(Passage passage)
    {
        _rendered.Length = 0;
        _renderer.Render(passage, _rendered);
        return _rendered.ToString().Trim();
    }
}
