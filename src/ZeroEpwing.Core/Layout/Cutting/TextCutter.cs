using System.Diagnostics;
using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Learning;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Cuts the text into blocks, for one thread. An article ends where the next opens, and a passage that is no menu also
/// at the next indexed position. Every block ends where its text does.
/// </summary>
/// <remarks>
/// In a book whose articles open at the indent 1F09 0001, and where 1F03 is the mark that ends a text:
/// <code>
/// 凡例 1F0A   1F09 0001 あい 1F0A 1F09 0002 心。 1F0A   1F09 0001 あお 1F0A 1F03
/// └ passage ┘ └ article ─────────────────────────────┘ └ article ───────┘
/// </code>
/// Each block knows the line that opens the next, so a whole read never looks at a byte twice.
/// </remarks>
/// <param name="layout">Says which lines open articles.</param>
/// <param name="reader">Reads the blocks.</param>
/// <param name="probe">Reads what is around them.</param>
/// <param name="log">Gets the warnings.</param>
internal sealed class TextCutter(SubbookLayout layout, RawTextReader reader, RawTextReader probe, ProblemLog log)
    : ILineContext
{
    /// <summary>How far to look for the beginning of a half-width span, or for the end of a line.</summary>
    private const int LongestLook = 4 << 10;

    private readonly Dialect _dialect = reader.Dialect;
    private Region _region = Region.None;

    public SubbookLayout Layout => layout;

    public Dialect Dialect => _dialect;

    /// <summary>Reading with it reuses the window, so the block returned before is no longer valid.</summary>
    public RawTextReader Reader => reader;

    public RawTextReader Probe => probe;

    private HeadingTrail Trail => field ??= layout.NewHeadingTrail();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Region RegionOf(long position) =>
        _region.IsSureOf(position) ? _region : _region = layout.Regions.Around(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Opens(in Line line, Region region) =>
        region.Kind == RegionKind.Articles && !line.IsMidLine && layout.OpensArticle(line, this);

    /// <summary>Reads the block that starts with a line.</summary>
    /// <param name="first">The line.</param>
    /// <param name="hit">A record that points at the line. It may spare reading the whole index.</param>
    /// <exception cref="EpwingException">The block is damaged, or has no line end within the size limit.</exception>
    [MethodImpl(Platform.Hot)]
    public TextBlock Read(scoped in Line first, Hit? hit = null)
    {
        Region region = RegionOf(first.Start);
        bool isOpened = Opens(first, region);
        long indexed = isOpened || region.IsMenu ? long.MaxValue : NextIndexed(first, hit);
        TextBlock block = Read(first, region, isOpened, indexed);
        Debug.Assert(block.Next is not { } next || next.Start > first.Start, "Cutting always moves forward.");
        return block.IsOverlong ? Shorten(first, region, isOpened) : block;
    }

    bool ILineContext.IsIndexed(in Line line) => layout.Headwords.Positions.HasAny(line.Opening);

    Line? ILineContext.LineAfter(in Line line)
    {
        var lines = new LineScanner(probe.PeekAny(new Extent(line.Start, line.Start + LongestLook)), _dialect, line);
        return lines.MoveNext() && lines.MoveNext() && !lines.IsAtEnd && !lines.Line.IsMarked ? lines.Line : null;
    }

    private long NextIndexed(in Line line, Hit? hit = null) =>
        (hit is not null && layout.PrefersHeadingTrail ? Trail.FindNext(hit, line.Text) : null)
        ?? layout.Headwords.Positions.FirstFrom(line.Text + 1);

    /// <summary>
    /// An overlong block ends at the next indexed position or else a late line, and others take the rest.
    /// </summary>
    private TextBlock Shorten(scoped in Line first, Region region, bool isOpened)
    {
        TextBlock block = Read(first, region, isOpened, NextIndexed(first));
        if (block.IsOverlong)
        {
            RawText soFar = block.Text;
            Line last = first;
            for (var lines = new LineScanner(soFar, _dialect, first); lines.MoveNext();)
            {
                last = lines.Line;
            }

            block = last.Start - first.Start > Limits.EntryBytes / 2
                ? block with { Text = soFar.UpTo(last.Start), Next = last, Reach = last.From }
                : throw reader.TooLong(soFar);
        }

        log.Warning(
            reader.Content.Path,
            $"an entry runs on past the limit of {Limits.EntryBytes >> 20} MiB, and is cut into several",
            first.Start
        );
        return block;
    }

    [MethodImpl(Platform.Hot)]
    private TextBlock Read(scoped in Line first, Region region, bool isOpened, long indexed)
    {
        long limit = Math.Min(region.Extent.End, first.Start + Limits.EntryBytes);
        limit = Math.Min(limit - Line.LongestOpening, indexed) + Line.LongestOpening;
        for (int minimum = 1; ;)
        {
            RawText text = reader.Peek(new Extent(first.Start, limit), minimum);
            var lines = new LineScanner(text, _dialect, first);
            bool ends = MoveToEnd(ref lines, first, region, indexed);
            Line? next = ends && !lines.IsAtEnd ? lines.Line : null;
            (long end, long reach) =
                next is Line line ? (line.Start, line.From)
                : ends ? (lines.End, lines.AfterEnd)
                : (text.End, text.End);

            if (region.FindPadding(text.UpTo(end), _dialect) is long padded)
            {
                (end, reach, next, ends) = (padded, padded, null, true);
            }

            if (ends || text.End == limit || reader.EndsFile(text))
            {
                if (indexed < Math.Min(end, reach))
                {
                    (end, reach, next, ends) = (indexed, indexed, Line.Within(indexed), true);
                }

                bool isNarrow = (first.IsMidLine || lines.FirstWidth == TokenKind.EndNarrow) && IsNarrowAt(first.Start);
                return new TextBlock
                {
                    Text = new RawText(first.Start, text.UpTo(end).Bytes, isNarrow),
                    First = first,
                    IsOpened = isOpened,
                    Next = next,
                    Reach = reach,
                    HasLinks = lines.HasLinks,
                    IsOverlong = !ends && text.Bytes.Length >= Limits.EntryBytes,
                };
            }

            minimum = text.Bytes.Length + 1;
        }
    }

    /// <summary>Moves to the end of the text, or to the line that the next block starts with or comes after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToEnd(ref LineScanner lines, in Line first, Region region, long indexed)
    {
        bool skipsPlainLines =
            indexed == long.MaxValue
            && _dialect.HasPairs
            && (region.Kind != RegionKind.Articles || !layout.MayOpenPlainLines);
        while (lines.MoveNext())
        {
            if (
                lines.IsAtEnd
                    ? lines.IsAtEndMark || region.Kind != RegionKind.ImageMenu
                    : lines.Line.Text > first.Text && (lines.Line.Text >= indexed || Opens(lines.Line, region))
            )
            {
                return true;
            }

            if (skipsPlainLines)
            {
                lines.SkipPlainLines();
            }
        }

        return false;
    }

    /// <summary>
    /// Whether a half-width span is open at a position. A line is asked this only if it goes on to close a span that it
    /// did not begin, so that one which a book forgot to close stays within its own article.
    /// </summary>
    private bool IsNarrowAt(long position)
    {
        RawText before = probe.PeekBefore(position, Math.Max(_region.Extent.Start, position - LongestLook));
        for (int at = before.Bytes.Length - 2; at >= 0; at -= _dialect.Step)
        {
            if (before.Bytes[at] == Tokenizer.EscapeByte && KindAt(before, at) is var kind and not TokenKind.Unknown)
            {
                return kind == TokenKind.BeginNarrow;
            }
        }

        return false;

        TokenKind KindAt(RawText text, int at) =>
            _dialect.Escapes[text.Bytes[at + 1]].Kind is var kind
            && kind is TokenKind.BeginNarrow or TokenKind.EndNarrow or TokenKind.EndOfText
                ? kind
                : TokenKind.Unknown;
    }
}
