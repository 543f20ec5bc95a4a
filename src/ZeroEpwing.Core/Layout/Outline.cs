using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>The lines of one article, from which its subentries are cut. It is filled again for each article.</summary>
internal sealed class Outline(Dialect dialect)
{
    private readonly List<Line> _lines = [];

    // The indent in effect on each line, and the positions at which the width changes, starting from full width.
    private readonly List<int> _depths = [];
    private readonly List<long> _widthChanges = [];
    private Extent _article;
    private long _reach;

    [MethodImpl(Platform.Hot)]
    public void Load(in Piece article)
    {
        (_article, _reach) = (new Extent(article.Text.Start, article.Text.End), article.Reach);
        _lines.Clear();
        _depths.Clear();
        int depth = 0;
        for (var lines = new LineScanner(article.Text, dialect, article.First); lines.MoveNext() && !lines.IsAtEnd;)
        {
            _lines.Add(lines.Line);
            _depths.Add(depth = lines.Line.Indent == 0 ? depth : lines.Line.Depth);
        }

        _widthChanges.Clear();
        bool isNarrow = false;
        for (Tokenizer token = article.Text.Tokens(dialect); token.MoveNext(); isNarrow = token.IsNarrow)
        {
            if (token.IsNarrow != isNarrow)
            {
                _widthChanges.Add(_article.Start + token.Start);
            }
        }
    }

    /// <summary>The line whose opening holds a position or, if none does, the middle of one.</summary>
    public Line LineAt(long position) => NumberOf(position) is int number ? _lines[number] : Line.Within(position);

    /// <summary>
    /// The subentry at a position. If its line has a keyword, it ends before the next such line that has the same
    /// keyword or is no deeper. Otherwise it ends at the next indexed position.
    /// </summary>
    public Cut CutAt(long position, Func<HeadwordTable> headwords)
    {
        Line line = LineAt(position);
        long start = Math.Min(line.Start, _article.End);
        long end = line.Keyword != 0 ? FindPeer(NumberOf(position)!.Value) : FindIndexed(line, headwords());
        int changes = _widthChanges.BinarySearch(start - 1);
        bool isNarrow = (changes < 0 ? ~changes : changes + 1) % 2 == 1;
        return new Cut(EntryKind.Subentry, line.Opening, new Extent(start, Math.Min(end, _article.End)), isNarrow);
    }

    private long FindPeer(int number)
    {
        for (int next = number + 1; next < _lines.Count; next++)
        {
            uint keyword = _lines[next].Keyword;
            if (keyword == _lines[number].Keyword || (keyword != 0 && _depths[next] <= _depths[number]))
            {
                return _lines[next].Start;
            }
        }

        return _article.End;
    }

    private long FindIndexed(in Line line, HeadwordTable headwords) =>
        headwords[headwords.Search(line.Text + 1)] is long next && next < _reach ? LineAt(next).Start : _article.End;

    private int? NumberOf(long position)
    {
        int low = 0;
        for (int high = _lines.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = _lines[middle].Text < position ? (middle + 1, high) : (low, middle);
        }

        return low < _lines.Count && _lines[low].From <= position ? low : null;
    }
}
