using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Finds the block that holds a position, for one thread. It goes back to the last place where a block is sure to
/// start, and cuts forward from there as a whole read does. A block is valid until the next is found.
/// </summary>
internal sealed class BlockFinder(TextCutter cutter, CancellationToken cancellation)
{
    private const int FirstLookBack = 80;

    /// <summary>A look back starts anywhere, perhaps inside an escape, so what it sees first is not believed.</summary>
    private const int Unsteady = 64;

    private readonly TextSeeker _seeker = new(cutter, cancellation);

    /// <summary>
    /// The article or the passage that holds a position. Where no text does, one is taken to start there.
    /// </summary>
    /// <exception cref="EpwingException">The block is damaged.</exception>
    public TextBlock Find(long position)
    {
        long indexed = IsCutByIndex(position) ? cutter.Layout.Headwords.Positions.LastUpTo(position) : -1;
        return CutForward(
            cutter.RegionOf(position).Extent.Contains(indexed) ? LineAt(indexed) : FindStart(position),
            position
        );
    }

    /// <summary>As <see cref="Find"/>, for a position that a word index has.</summary>
    /// <param name="position">The position.</param>
    /// <param name="hit">The record with that position, if the caller has it.</param>
    /// <exception cref="EpwingException">The block is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public TextBlock FindIndexed(long position, Hit? hit) =>
        IsCutByIndex(position) ? cutter.Read(LineAt(position), hit) : CutForward(FindStart(position), position);

    /// <inheritdoc cref="TextSeeker.IsText"/>
    public bool IsText(long position) => _seeker.IsText(position);

    /// <summary>A line at or before a position that a block starts with, and after which no article opens.</summary>
    [MethodImpl(Platform.Hot)]
    public Line? FindStart(long position)
    {
        Region region = cutter.RegionOf(position);
        for (int lookBack = FirstLookBack; ; lookBack *= 4)
        {
            long wanted = Math.Max(region.Extent.Start, position - Math.Min(lookBack, Limits.EntryBytes));
            RawText text = cutter.Reader.PeekBefore(position, wanted, ahead: Line.LongestOpening);
            bool isRegionStart = text.Start == region.Extent.Start;
            bool isFurthest = isRegionStart || text.Start > wanted || lookBack >= Limits.EntryBytes;
            (Line? opener, long afterEnd) = FindLastStart(text, region, isRegionStart, isFurthest, position);
            if (opener is not null || afterEnd >= 0 || isFurthest)
            {
                return opener ?? (afterEnd >= 0 ? FindText(afterEnd, position) : null);
            }
        }
    }

    /// <summary>
    /// Whether a position is in a main text in which each indexed position, and nothing else, opens an article.
    /// </summary>
    private bool IsCutByIndex(long position) =>
        cutter.RegionOf(position).Kind == RegionKind.Articles && cutter.Layout.OpensNoLine;

    [MethodImpl(Platform.Hot)]
    private TextBlock CutForward(Line? next, long position)
    {
        while (next is Line first && first.From <= position)
        {
            cancellation.ThrowIfCancellationRequested();
            TextBlock block = cutter.Read(first);
            if (position < block.Reach)
            {
                return block;
            }

            next = block.Next ?? FindText(block.Reach, position);
        }

        return cutter.Read(_seeker.LineAt(position));
    }

    /// <summary>The line whose opening holds a position or, if none does, the middle of a line.</summary>
    private Line LineAt(long position)
    {
        long start = cutter.RegionOf(position).Extent.Start;
        long from = Math.Max(start, position - Line.LongestOpening);
        RawText text = cutter.Reader.PeekBefore(position, from, ahead: Line.LongestOpening);
        var lines = new LineScanner(text, cutter.Dialect, text.Start == start ? Before.Mark : Before.Characters);
        while (lines.MoveNext())
        {
            if (!lines.IsAtEnd && lines.Line.Text >= position)
            {
                return lines.Line.From <= position ? lines.Line : Line.Within(position);
            }
        }

        return Line.Within(position);
    }

    /// <summary>
    /// The last opener up to a position or, if a text ends after that, the position after the end; else -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Line? Opener, long AfterEnd) FindLastStart(
        RawText text,
        Region region,
        bool isRegionStart,
        bool isFurthest,
        long position
    )
    {
        (Line? opener, long afterEnd) = (null, isRegionStart ? text.Start : -1);
        long steady = text.Start + (isFurthest ? 0 : Unsteady);
        var lines = new LineScanner(text, cutter.Dialect, isRegionStart ? Before.Mark : Before.Characters);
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

    /// <summary>
    /// The next text after an end mark. Damage between texts does not touch the entry that was asked for.
    /// </summary>
    private Line? FindText(long from, long position) =>
        _seeker.FindText(new Extent(from, position + 1), isAfterEnd: true, new ProblemLog());
}
