using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Cuts the text into pieces, for one thread. An article ends where the next opens, and a passage that is no menu also
/// at the next indexed position. Every piece ends where its text does.
/// </summary>
/// <param name="layout">Says which lines open articles.</param>
/// <param name="reader">Reads the pieces.</param>
/// <param name="probe">Reads what is around them.</param>
/// <param name="headwords">Gives the indexed positions. It is called only when they are needed.</param>
/// <param name="log">Gets the warnings.</param>
internal sealed class TextCutter(
    SubbookLayout layout,
    PassageReader reader,
    PassageReader probe,
    Func<HeadwordTable> headwords,
    ProblemLog log
)
{
    /// <summary>How far back to look for the beginning of a half-width span.</summary>
    private const int LongestSpan = 4 << 10;

    private readonly Dialect _dialect = reader.Dialect;
    private Region _region = Region.None;

    public SubbookLayout Layout => layout;

    /// <summary>Using it ends the life of the last piece, but may spare the next a read.</summary>
    public PassageReader Reader => reader;

    public PassageReader Probe => probe;

    public HeadwordTable Headwords => headwords();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Region RegionOf(long position) =>
        _region.IsSureOf(position) ? _region : _region = layout.Regions.Around(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Opens(in Line line, Region region) =>
        region.Kind == RegionKind.Articles && !line.IsMidLine && layout.OpensArticle(line, headwords);

    /// <summary>Reads the piece that starts with a line.</summary>
    /// <exception cref="EpwingException">It is damaged, or has no line end within the size limit.</exception>
    [MethodImpl(Platform.Hot)]
    public Piece Read(scoped in Line first)
    {
        Region region = RegionOf(first.Start);
        bool isOpened = Opens(first, region);
        long indexed = isOpened || region.IsMenu ? long.MaxValue : NextIndexed(first);
        Piece piece = Read(first, region, isOpened, indexed);
        return piece.IsOverlong ? Shorten(first, region, isOpened) : piece;
    }

    private long NextIndexed(in Line line) => Headwords[Headwords.Search(line.Text + 1)];

    /// <summary>
    /// An overlong piece ends at the next indexed position or else a late line, and others take the rest.
    /// </summary>
    private Piece Shorten(scoped in Line first, Region region, bool isOpened)
    {
        Piece piece = Read(first, region, isOpened, NextIndexed(first));
        if (piece.IsOverlong)
        {
            Passage soFar = piece.Text;
            Line last = first;
            for (var lines = new LineScanner(soFar, _dialect, first); lines.MoveNext();)
            {
                last = lines.Line;
            }

            piece = last.Start - first.Start > Limits.EntryBytes / 2
                ? piece with { Text = soFar.UpTo(last.Start), Next = last, Reach = last.From }
                : throw reader.TooLong(soFar);
        }

        log.Warning(
            reader.Content.Path,
            $"an entry runs on past the limit of {Limits.EntryBytes >> 20} MiB, and is cut into several",
            first.Start
        );
        return piece;
    }

    [MethodImpl(Platform.Hot)]
    private Piece Read(scoped in Line first, Region region, bool isOpened, long indexed)
    {
        long limit = Math.Min(region.Extent.End, first.Start + Limits.EntryBytes);
        limit = Math.Min(limit - Line.LongestOpening, indexed) + Line.LongestOpening;
        for (int minimum = 1; ;)
        {
            Passage text = reader.Peek(new Extent(first.Start, limit), minimum);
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
                return new Piece
                {
                    Text = new Passage(first.Start, text.UpTo(end).Bytes, isNarrow),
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

    /// <summary>Moves to the end of the text, or to the line that the next piece starts with or comes after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveToEnd(ref LineScanner lines, in Line first, Region region, long indexed)
    {
        bool skipsPlainLines = indexed == long.MaxValue && _dialect.HasPairs && layout.RulesOutPlainLines;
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
        Passage before = probe.PeekBefore(position, Math.Max(_region.Extent.Start, position - LongestSpan));
        for (int at = before.Bytes.Length - 2; at >= 0; at -= _dialect.Step)
        {
            if (before.Bytes[at] == Tokenizer.EscapeByte && KindAt(before, at) is var kind and not TokenKind.Unknown)
            {
                return kind == TokenKind.BeginNarrow;
            }
        }

        return false;

        TokenKind KindAt(Passage text, int at) =>
            _dialect.Escapes[text.Bytes[at + 1]].Kind is var kind
            && kind is TokenKind.BeginNarrow or TokenKind.EndNarrow or TokenKind.EndOfText
                ? kind
                : TokenKind.Unknown;
    }
}
