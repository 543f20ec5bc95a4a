using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Finds the entry at any position, for one thread. It goes back to the last place where a piece is sure to start, and
/// cuts forward from there as a whole read does. An entry is valid until the next is found.
/// </summary>
internal sealed class EntryFinder(TextCutter cutter, CancellationToken cancellation)
{
    private const int FirstLookBack = 80;

    /// <summary>A look back starts anywhere, perhaps inside an escape, so what it sees first is not believed.</summary>
    private const int Unsteady = 64;

    private readonly TextSeeker _seeker = new(cutter, cancellation);
    private readonly Outline _outline = new(cutter.Probe.Dialect);
    private readonly Func<HeadwordTable> _headwords = () => cutter.Headwords;
    private long _outlined = -1;

    /// <summary>
    /// The entry that an index record points at. For an article or a keyword's subentry, that takes a few pages.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public RawEntry FindIndexed(long position)
    {
        Piece piece = FindPiece(position);
        Cut cut = position <= piece.First.Text
            ? Cut.Of(piece, isIndexed: true)
            : OutlineOf(piece).CutAt(position, _headwords);
        return Take(cut, piece, position, default);
    }

    /// <summary>
    /// The entry that holds a position: the subentry whose opening it is in or, if there is none, the article or the
    /// passage.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public RawEntry FindHolder(long position)
    {
        HeadwordTable table = cutter.Headwords;
        Piece piece = FindPiece(position);
        bool isSubentry =
            position > piece.First.Text
            && table.HasAny(new Extent(piece.First.Text + 1, piece.Reach))
            && table.HasAny(OutlineOf(piece).LineAt(position).Opening);
        Cut cut = isSubentry ? _outline.CutAt(position, _headwords) : Cut.Of(piece, table.HasAny(piece.First.Opening));
        ReadOnlySpan<TaggedPosition> records = table.RecordsIn(cut.Opening);
        return Take(cut, piece, records.IsEmpty ? cut.Text.Start : records[0].Position, records);
    }

    /// <summary>Whether a position and a later one lie in the opening of one line, and so mean one entry.</summary>
    public bool MeanOneLine(long first, long second) =>
        first == second || (second - first <= Line.LongestOpening && _seeker.LineAt(first).Text >= second);

    public bool IsInMenu(long position) => cutter.RegionOf(position).IsMenu;

    /// <summary>Whether entries can be at a position: it is in no menu, index, font or picture.</summary>
    public bool IsInText(long position) => cutter.RegionOf(position).Kind is RegionKind.Articles or RegionKind.Other;

    /// <summary>The position of the entry that holds a position; that position itself if it cannot be read.</summary>
    public long PositionOf(long position)
    {
        // Most links point just where an index does.
        HeadwordTable table = cutter.Headwords;
        int number = table.Search(position);
        if (table[number] == position && (number == 0 || table[number - 1] < position - Unsteady))
        {
            return position;
        }

        try
        {
            return cutter.Probe.Content.Contains(position) ? FindHolder(position).Position : position;
        }
        catch (EpwingException)
        {
            // If the target is an entry, reading that reports the damage.
            return position;
        }
    }

    /// <summary>
    /// The article or the passage that holds a position. Where no text does, one is taken to start there.
    /// </summary>
    /// <exception cref="EpwingException">It is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public Piece FindPiece(long position)
    {
        for (Line? next = FindStart(position); next is Line first && first.From <= position;)
        {
            cancellation.ThrowIfCancellationRequested();
            Piece piece = cutter.Read(first);
            if (position < piece.Reach)
            {
                return piece;
            }

            next = piece.Next ?? FindText(piece.Reach, position, isAfterEnd: true);
        }

        return cutter.Read(_seeker.LineAt(position));
    }

    /// <summary>A line at or before a position that a piece starts with, and after which no article opens.</summary>
    [MethodImpl(Platform.Hot)]
    public Line? FindStart(long position)
    {
        Region region = cutter.RegionOf(position);
        for (int lookBack = FirstLookBack; ; lookBack *= 4)
        {
            long wanted = Math.Max(region.Extent.Start, position - Math.Min(lookBack, Limits.EntryBytes));
            Passage text = cutter.Reader.PeekBefore(position, wanted, ahead: Line.LongestOpening);
            bool isRegionStart = text.Start == region.Extent.Start;
            bool isFurthest = isRegionStart || text.Start > wanted || lookBack >= Limits.EntryBytes;
            (Line? opener, long afterEnd) = FindLastStart(text, region, isRegionStart, isFurthest, position);
            if (opener is not null || afterEnd >= 0 || isFurthest)
            {
                return opener ?? (afterEnd >= 0 ? FindText(afterEnd, position, isAfterEnd: true) : null);
            }
        }
    }

    private static RawEntry Take(Cut cut, Piece piece, long position, ReadOnlySpan<TaggedPosition> records) =>
        new(cut.Kind, position, cut.TextIn(piece.Text), records) { Holder = piece.Text.Start };

    /// <summary>
    /// The last opener up to a position or, if a text ends after that, the position after the end; else -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Line? Opener, long AfterEnd) FindLastStart(
        Passage text,
        Region region,
        bool isRegionStart,
        bool isFurthest,
        long position
    )
    {
        (Line? opener, long afterEnd) = (null, isRegionStart ? text.Start : -1);
        long steady = text.Start + (isFurthest ? 0 : Unsteady);
        var lines = new LineScanner(text, cutter.Probe.Dialect, isRegionStart ? Before.Mark : Before.Characters);
        while (lines.MoveNext() && (lines.IsAtEnd ? lines.AfterEnd : lines.Line.From) <= position)
        {
            if (lines.IsAtEnd && lines.End >= steady && (lines.IsAtEndMark || region.Kind != RegionKind.ImageMenu))
            {
                (opener, afterEnd) = (null, lines.AfterEnd);
            }
            else if (!lines.IsAtEnd && lines.Line.Start >= steady && cutter.Opens(lines.Line, region))
            {
                opener = lines.Line;
            }

            if (!lines.IsAtEnd && lines.Line.Text >= position)
            {
                break;
            }
        }

        return (opener, afterEnd);
    }

    /// <summary>Damage between texts does not touch the entry that was asked for.</summary>
    private Line? FindText(long from, long position, bool isAfterEnd) =>
        _seeker.FindText(new Extent(from, position + 1), isAfterEnd, new ProblemLog());

    private Outline OutlineOf(in Piece article)
    {
        if (_outlined != article.Text.Start)
        {
            _outline.Load(article);
            _outlined = article.Text.Start;
        }

        return _outline;
    }
}
