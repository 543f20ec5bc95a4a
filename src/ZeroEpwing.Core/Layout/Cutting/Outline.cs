using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Divides a block into its entries: the article or passage, and a subentry for each indexed position inside. It is
/// filled again for each block, and serves one thread.
/// </summary>
internal sealed class Outline(SubbookLayout layout, Dialect dialect)
{
    private readonly List<OutlinedLine> _lines = [];

    // The positions at which the width changes, starting from full width.
    private readonly List<long> _widthChanges = [];
    private Extent _text;
    private long _reach;

    /// <summary>How many subentries so far are no idioms, and yet stand no deeper than their articles.</summary>
    public int ShallowSubentries { get; private set; }

    /// <summary>The positions at which an index record is that of the block itself, and not of a subentry.</summary>
    public static Extent OpeningOf(in TextBlock block, Dialect dialect) =>
        block.IsOpened ? Head.Of(block.Text, block.First, dialect) : block.First.Opening;

    /// <summary>Lists the entries of a block in order.</summary>
    /// <param name="block">The block.</param>
    /// <param name="table">The indexed positions.</param>
    /// <param name="next">The number of the first of them in the block. It is moved past the block.</param>
    /// <param name="entries">Is emptied, and gets the entries.</param>
    [MethodImpl(Platform.Hot)]
    public void Divide(in TextBlock block, HeadwordTable table, ref int next, List<EntryBounds> entries)
    {
        entries.Clear();
        (Extent opening, int own) = (block.First.Opening, next);
        next = table.Pass(next, opening.End);
        if (table[next] < block.Reach)
        {
            opening = OpeningOf(block, dialect);
            next = table.Pass(next, opening.End);
        }

        entries.Add(EntryBounds.Of(block, opening, own < next ? Identify(block.First, table, own, next) : null));
        if (table[next] < block.Reach)
        {
            Load(block);
        }

        while (table[next] < block.Reach)
        {
            OutlinedLine line = LineAt(table[own = next]);
            next = table.Pass(own, line.Opening.End);
            entries.Add(SubentryOf(line, Identify(line.Line, table, own, next)));
            ShallowSubentries += IsShallow(line) ? 1 : 0;
        }
    }

    /// <summary>
    /// The entry of a block that a record of a word index points at. If the record points where the subbook's records
    /// usually do, that is the entry's identity, and the rest of the index is not needed.
    /// </summary>
    public EntryBounds FindIndexed(in TextBlock block, long position)
    {
        Extent opening = OpeningOf(block, dialect);
        if (position < opening.End)
        {
            return EntryBounds.Of(block, opening, Identify(block.First, opening, position));
        }

        if (_text.Start != block.Text.Start || _lines.Count == 0)
        {
            Load(block);
        }

        OutlinedLine line = LineAt(position);
        return SubentryOf(line, Identify(line.Line, line.Opening, position));
    }

    /// <summary>
    /// An entry's identity among its indexed positions: the one at the usual place or, if there is none, the first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Identify(in Line line, HeadwordTable table, int first, int end) =>
        end - first > 1 && layout.IndexHabits.UsualPlaceIn(line) is long usual
        && table.Pass(first, usual) is int number && number < end && table[number] == usual
            ? usual
            : table[first];

    private long Identify(in Line line, Extent opening, long indexed)
    {
        if (indexed == layout.IndexHabits.UsualPlaceIn(line))
        {
            return indexed;
        }

        HeadwordTable table = layout.Headwords.Positions;
        (int first, int end) = (table.Search(opening.Start), table.Search(opening.End));
        return first < end ? Identify(line, table, first, end) : indexed;
    }

    [MethodImpl(Platform.Hot)]
    private void Load(in TextBlock block)
    {
        (_text, _reach) = (new Extent(block.Text.Start, block.Text.End), block.Reach);
        _lines.Clear();
        int depth = 0;
        for (var lines = new LineScanner(block.Text, dialect, block.First); lines.MoveNext() && !lines.IsAtEnd;)
        {
            Line line = lines.Line;
            depth = line.Indent == 0 ? depth : line.Depth;
            Extent opening = line.Keyword != 0 ? Head.Of(block.Text, line, dialect) : line.Opening;
            _lines.Add(new OutlinedLine(line, opening, _lines.Count, depth));
        }

        _widthChanges.Clear();
        bool isNarrow = false;
        for (Tokenizer token = block.Text.Tokens(dialect); token.MoveNext(); isNarrow = token.IsNarrow)
        {
            if (token.IsNarrow != isNarrow)
            {
                _widthChanges.Add(_text.Start + token.Start);
            }
        }
    }

    /// <summary>Under a section code an article's first line is deep, so the line after it is compared too.</summary>
    private bool IsShallow(in OutlinedLine subentry) =>
        subentry.Line is { Sign: IdiomSign.None, Depth: int depth } line
        && (line.Indent | line.Keyword) != 0
        && subentry.Number > 0
        && depth <= _lines[0].Line.Depth
        && (subentry.Number == 1 || depth < _lines[1].Line.Depth || _lines[1].Line.Depth == _lines[0].Line.Depth);

    /// <summary>The line whose opening holds a position or, if none does, the middle of a line.</summary>
    private OutlinedLine LineAt(long position)
    {
        int low = 0;
        for (int high = _lines.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = _lines[middle].Opening.End <= position ? (middle + 1, high) : (low, middle);
        }

        return low < _lines.Count && _lines[low].Opening.Start <= position
            ? _lines[low]
            : new OutlinedLine(Line.Within(position), new Extent(position, position + 1), low, 0);
    }

    /// <summary>
    /// A subentry with a keyword ends before the next line of its rank. One without, such as an example, ends at the
    /// next indexed position.
    /// </summary>
    private EntryBounds SubentryOf(in OutlinedLine line, long identity)
    {
        long start = Math.Min(line.Line.Start, _text.End);
        long end = Math.Min(_text.End, line.Line.Keyword != 0 ? FindPeer(line) : FindIndexed(line.Opening.End));
        int changes = _widthChanges.BinarySearch(start - 1);
        bool isNarrow = (changes < 0 ? ~changes : changes + 1) % 2 == 1;
        return new EntryBounds(EntryKind.Subentry, identity, line.Opening, new(start, end), isNarrow, _text.Start);
    }

    /// <summary>The next line with the same keyword, with another at no deeper an indent, or with an idiom.</summary>
    private long FindPeer(in OutlinedLine line)
    {
        for (int number = line.Number + 1; number < _lines.Count; number++)
        {
            Line next = _lines[number].Line;
            if (
                next.Keyword == line.Line.Keyword
                || (next.Keyword != 0 && _lines[number].Depth <= line.Depth)
                || (next.Sign == IdiomSign.Dash && next.Depth <= _lines[0].Depth)
            )
            {
                return next.Start;
            }
        }

        return _text.End;
    }

    private long FindIndexed(long from) =>
        layout.Headwords.Positions.FirstFrom(from) is long next && next < _reach ? LineAt(next).Line.Start : _text.End;

    /// <param name="Line">The line.</param>
    /// <param name="Opening">The positions at which an index record is that of an entry which starts with it.</param>
    /// <param name="Number">Its number in the block.</param>
    /// <param name="Depth">The indent in effect.</param>
    private readonly record struct OutlinedLine(Line Line, Extent Opening, int Number, int Depth);
}
