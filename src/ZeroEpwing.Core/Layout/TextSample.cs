using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Learns what it can of a large subbook from a few pages: the start of the text, and a stretch after each of some
/// indexed positions. It names only openers that it is sure of. Damage just leaves it less to go by.
/// </summary>
internal sealed class TextSample
{
    private const int Leaves = 8;
    private const int RecordsPerLeaf = 3;
    private const int ShortStretch = 1 << 10;
    private const int LongStretch = 16 << 10;
    private const int LinesPerStretch = 3;
    private const int HeadLines = 200;
    private const int FewestJudged = 6;
    private const double ConvincingShare = 0.75;

    private readonly PassageReader _texts;
    private readonly PassageReader _headings;
    private readonly List<Hit> _records;
    private readonly Extent _head;
    private long _headEnd;

    public TextSample(SubbookFiles files, Dialect dialect, TextRegions regions)
    {
        // Not through the cache, whose blocks are far larger than these reads.
        _texts = new PassageReader(new ContentWindow(files.Text, Pages.Size), dialect);
        _headings = new PassageReader(new ContentWindow(files.Text, Pages.Size), dialect);
        Component[] indexes = files.Components.Find(HeadwordTable.EntryIndexes);
        _records = IndexSample.OfEachIndex(files.Text, indexes, Leaves, RecordsPerLeaf);
        if (_records.Count > 0 && regions.MainText(_records[0].Text) is [Region first, ..])
        {
            _head = new Extent(first.Extent.Start, Math.Min(first.Extent.End, first.Extent.Start + LongStretch));
        }
    }

    /// <param name="headwords">
    /// All indexed positions. Without them a line counts as indexed if one of the headings that follow the record's
    /// own starts as it does, since writers put headings in the order of the text.
    /// </param>
    /// <returns>Null if no opener is sure.</returns>
    public Findings? Learn(HeadwordTable? headwords)
    {
        var evidence = new Evidence();
        AddHead(evidence, headwords);
        foreach (Hit record in _records)
        {
            AddStretch(evidence, record.Text, record.Heading, headwords);
        }

        var choice = new OpenerChoice(evidence, headwords: null, sampled: null);
        List<Opener> sure = choice.Openers.FindAll(opener =>
            opener.Kind.Judged >= FewestJudged
            && (headwords is not null || opener.Kind.IndexedShare >= ConvincingShare)
            && evidence.Kinds.TrueForAll(rival => !MayHold(rival, opener.Kind, evidence, headwords is not null))
        );
        return sure.Count > 0 ? new Findings(sure, choice.Inner, evidence, isComplete: false) : null;
    }

    /// <summary>The first few bytes of some characters, as a number.</summary>
    private static long StartOf(ReadOnlySpan<byte> characters) =>
        characters.Unsigned(0, Math.Min(characters.Length, sizeof(long)));

    /// <summary>
    /// Whether the text that was not read could show that an opener only marks subentries of a rival.
    /// </summary>
    private bool MayHold(LineKind rival, LineKind opener, Evidence evidence, bool isHeadJudged)
    {
        // Without the indexes, any line at the head of the text may be the rival's first entry, marked or not.
        long FirstOf(LineKind? kind) =>
            kind is null ? long.MaxValue
            : !isHeadJudged ? kind.Seen.Start
            : kind.Places.Count > 0 ? kind.Range.Start
            : long.MaxValue;

        long rivalStart = Math.Min(FirstOf(rival), FirstOf(evidence.Find(rival.Code, !rival.IsMarked)));
        bool leads = opener.Range.Start < Math.Min(_headEnd, rivalStart);
        bool isRival = opener.IsIndented ? rival.Places.Count > 0 : !rival.IsIndented && rival.HasPlaceIn(opener.Range);
        return isRival && !leads && rival.Code != opener.Code;
    }

    private void AddHead(Evidence evidence, HeadwordTable? headwords)
    {
        var lines = new LineScanner(_texts.PeekAny(_head), _texts.Dialect, Before.Mark);
        while (evidence.LineCount < HeadLines && lines.MoveNext())
        {
            if (!lines.IsAtEnd)
            {
                evidence.Add(lines.Line, headwords?.HasAny(lines.Line.Opening));
                _headEnd = lines.Line.Text + 1;
            }
        }
    }

    private void AddStretch(Evidence evidence, long indexed, long heading, HeadwordTable? headwords)
    {
        Passage text = ReadStretch(indexed, ShortStretch);
        text = CountLikeFirst(text, indexed) >= LinesPerStretch ? text : ReadStretch(indexed, LongStretch);
        List<long> headings = headwords is null ? ReadHeadings(new Extent(heading, heading + text.Bytes.Length)) : [];
        for (var lines = new LineScanner(text, _texts.Dialect, Before.Characters); lines.MoveNext();)
        {
            if (!lines.IsAtEnd && lines.Line.Text >= indexed)
            {
                bool isChosen = lines.Line.From <= indexed;
                bool isIndexed =
                    isChosen || (headwords?.HasAny(lines.Line.Opening) ?? headings.Remove(StartOf(lines.Characters)));
                evidence.Add(lines.Line, isIndexed, isChosen);
            }
        }
    }

    /// <summary>An index may point past the escapes that open a line, so a stretch starts a little before it.</summary>
    private Passage ReadStretch(long indexed, int length) =>
        _texts.PeekAny(new Extent(Math.Max(0, indexed - (Line.LongestOpening / 2)), indexed + length));

    private int CountLikeFirst(Passage text, long indexed)
    {
        (uint code, int count) = (0, 0);
        for (var lines = new LineScanner(text, _texts.Dialect, Before.Characters); lines.MoveNext();)
        {
            if (!lines.IsAtEnd && lines.Line.Text >= indexed && (count == 0 || lines.Line.Code == code))
            {
                (code, count) = (lines.Line.Code, count + 1);
            }
        }

        return count;
    }

    /// <summary>How each heading after the first starts.</summary>
    private List<long> ReadHeadings(Extent extent)
    {
        List<long> starts = [];
        var lines = new LineScanner(_headings.PeekAny(extent), _texts.Dialect, Before.Characters);
        while (lines.MoveNext())
        {
            if (!lines.Characters.IsEmpty)
            {
                starts.Add(StartOf(lines.Characters));
            }
        }

        return starts;
    }
}
