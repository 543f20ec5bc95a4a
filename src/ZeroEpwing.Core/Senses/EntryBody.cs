using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>What the indexes say of a line in an article.</summary>
internal enum IndexedAs : byte
{
    Nothing,
    Example,
    Subentry,
}

/// <summary>
/// An entry as a head, and then senses with their examples. The head and the senses are ranges that follow one another
/// and cover all of <see cref="Text"/>. It is filled anew for each entry, and serves one thread.
/// </summary>
internal sealed class EntryBody
{
    private readonly SubbookSource _source;
    private readonly SenseFinder _senses = new();
    private readonly ExampleFinder _examples;
    private readonly List<IndexedAs> _indexed = [];
    private readonly EntryAnalyzer? _analyzer;
    private readonly ProblemLog _log;
    private readonly Dictionary<int, EntryWords> _subentryWords = [];

    /// <param name="source">The subbook.</param>
    /// <param name="marks">Its marks for examples.</param>
    /// <param name="analyzer">
    /// Finds the words of subentries, for their examples. Without it, the article's count.
    /// </param>
    /// <param name="log">Gets the warnings.</param>
    /// <param name="canShow">Whether media stay in the text.</param>
    public EntryBody(
        SubbookSource source,
        ExampleMarks marks,
        EntryAnalyzer? analyzer,
        ProblemLog log,
        Predicate<MediaLink>? canShow = null
    )
    {
        (_source, _analyzer, _log) = (source, analyzer, log);
        Text = new StyledText(source.NewDecoder(log), canShow);
        _examples = new ExampleFinder(Text, marks);
    }

    public StyledText Text { get; }

    /// <summary>Where the head ends and the first sense starts.</summary>
    public int BodyStart { get; private set; }

    public List<Sense> Senses => _senses.Senses;

    public List<Example> Examples => _examples.Examples;

    private EntryFinder Finder => field ??= _source.NewFinder(_log);

    /// <summary>Reads only so much as it takes to know <see cref="BodyStart"/>.</summary>
    public void ReadHead(RawText text, EntryWords words)
    {
        Text.Read(text);
        BodyStart = HeadLine.Find(Text, words).BodyStart;
    }

    /// <summary>Reads an entry. One without words, such as a passage, has no head.</summary>
    /// <param name="text">The entry's text.</param>
    /// <param name="words">Its words.</param>
    /// <param name="table">
    /// The indexes, which show the subentries and the indexed examples. Without them, only senses are found, and no
    /// examples.
    /// </param>
    [MethodImpl(Platform.Hot)]
    public void Read(RawText text, EntryWords words, HeadwordTable? table)
    {
        Text.Read(text);
        (int headLine, BodyStart) =
            ReferenceEquals(words, EntryWords.None) || Text.Lines.Count == 0 ? (-1, 0) : HeadLine.Find(Text, words);
        FindIndexedLines(table, headLine, text.End);
        _senses.Begin(Text, words);
        _examples.Clear();
        int line = headLine < 0 || BodyStart > Text.Lines[headLine].End ? headLine + 1 : headLine;
        for (int start = BodyStart; line < Text.Lines.Count;)
        {
            int end = _indexed.Count == 0 ? -1 : _indexed.IndexOf(IndexedAs.Subentry, line + 1);
            (int firstSense, end) = (Senses.Count, end < 0 ? Text.Lines.Count : end);
            _senses.AddStretch(start, line, end);
            if (table is not null)
            {
                FindExamples(firstSense, line, end, SubentryWordsOf(line) ?? words);
            }

            (line, start) = (end, Text.Lines[end - 1].End + 1);
        }
    }

    public IndexedAs IndexOf(int line) => _indexed.Count == 0 ? IndexedAs.Nothing : _indexed[line];

    /// <summary>The words of the subentry that starts with a line; null if none does, or it has none.</summary>
    public EntryWords? SubentryWordsOf(int line)
    {
        if (_analyzer is null || IndexOf(line) != IndexedAs.Subentry)
        {
            return null;
        }

        if (!_subentryWords.TryGetValue(line, out EntryWords? words))
        {
            long position = _source.Headwords.Positions.FirstFrom(Text.Lines[line].Opening.Start);
            _subentryWords[line] = words =
                _log.Attempt(() => _analyzer.Analyze(Finder.ReadAt(position))) ?? EntryWords.None;
        }

        return words.Terms.Count > 0 ? words : null;
    }

    /// <summary>Where a sense ends.</summary>
    public int EndOf(int sense) => sense + 1 < Senses.Count ? Senses[sense + 1].Start : Text.Length;

    /// <summary>Whether an entry is an indexed example, and no idiom or compound.</summary>
    public bool IsExample(in RawEntry entry)
    {
        if (entry.Kind != EntryKind.Subentry)
        {
            return false;
        }

        Text.Read(entry.Text);
        return Text.Lines.Count > 0 && ReadsAsExample(0);
    }

    /// <summary>An idiom or a compound has a keyword, or else a meaning of its own on a deeper line.</summary>
    private bool ReadsAsExample(int number)
    {
        StyledLine line = Text.Lines[number];
        bool hasMeaningBelow = number + 1 < Text.Lines.Count && Text.Lines[number + 1].Indent > line.Indent;
        char first = Text.Characters[line.Start];
        return first == '¶' || (!line.HasKeyword && (!hasMeaningBelow || first.IsIn("▲△▸▶►・")));
    }

    private void FindIndexedLines(HeadwordTable? table, int headLine, long end)
    {
        _indexed.Clear();
        _subentryWords.Clear();
        if (
            table is null
            || headLine + 1 >= Text.Lines.Count
            || table.FirstFrom(Text.Lines[headLine + 1].Opening.Start) >= end
        )
        {
            return;
        }

        for (int i = 0; i < Text.Lines.Count; i++)
        {
            bool isIndexed =
                i > headLine && Text.Lines[i].End > Text.Lines[i].Start && table.HasAny(Text.Lines[i].Opening);
            _indexed.Add(
                !isIndexed ? IndexedAs.Nothing
                : ReadsAsExample(i) ? IndexedAs.Example
                : IndexedAs.Subentry
            );
        }
    }

    /// <summary>Goes through the part of each line that each sense has after its number.</summary>
    [MethodImpl(Platform.Hot)]
    private void FindExamples(int sense, int firstLine, int endLine, EntryWords words)
    {
        for (int number = firstLine; number < endLine; number++)
        {
            StyledLine line = Text.Lines[number];
            for (; ; sense++)
            {
                bool isLast = sense + 1 == Senses.Count || Senses[sense + 1].Start > line.End;
                var part = new TextRange(
                    Math.Max(line.Start, Senses[sense].Number.End),
                    isLast ? line.End : Senses[sense + 1].Start
                );

                // The line of a subentry holds its word, and is no example of it.
                int skipped = IndexOf(number) == IndexedAs.Subentry && part.Start == line.Start ? 1 : 0;
                if (part.Length > skipped)
                {
                    _examples.Read(
                        line,
                        part with
                        {
                            Start = part.Start + skipped,
                        },
                        IndexOf(number) == IndexedAs.Example,
                        words
                    );
                }

                if (isLast)
                {
                    break;
                }
            }
        }
    }
}
