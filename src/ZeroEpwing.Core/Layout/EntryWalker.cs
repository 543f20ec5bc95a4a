using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Layout;

/// <summary>
/// Cuts all of a subbook into entries, in one pass: the main text and whatever the indexes point at in file order, and
/// then the passages elsewhere that links lead to. Damage goes to the log.
/// </summary>
internal sealed class EntryWalker
{
    private readonly TextCutter _cutter;
    private readonly HeadwordTable _headwords;
    private readonly Func<HeadwordTable> _getHeadwords;
    private readonly ProblemLog _log;
    private readonly CancellationToken _cancellation;
    private readonly TextSeeker _seeker;
    private readonly EntryFinder _finder;
    private readonly Outline _outline;
    private readonly IReadOnlyList<Region> _mainText;
    private readonly LinkedTexts _linked;

    // The line that the last piece ended before, the first position past that piece, and the next indexed position.
    private Line? _next;
    private long _covered;
    private int _indexed;
    private bool _hasTextLeft = true;
    private bool _isAfterDamage;
    private bool _hasOpened;

    /// <param name="cutter">Cuts the pieces.</param>
    /// <param name="menus">Menus to go through too, with all that they lead to; null to leave menus out.</param>
    /// <param name="log">Gets the damage.</param>
    /// <param name="cancellation">Stops the walk.</param>
    public EntryWalker(TextCutter cutter, IEnumerable<long>? menus, ProblemLog log, CancellationToken cancellation)
    {
        (_cutter, _headwords, _log, _cancellation) = (cutter, cutter.Headwords, log, cancellation);
        _getHeadwords = () => _headwords;
        _seeker = new TextSeeker(cutter, cancellation);
        _finder = new EntryFinder(cutter, cancellation);
        _outline = new Outline(cutter.Probe.Dialect);
        _mainText = cutter.Layout.Regions.MainText(_headwords[0]);
        _linked = new LinkedTexts(cutter, _mainText, menus);
    }

    public IEnumerable<CutBatch> Walk()
    {
        for (bool hasMore = true; hasMore;)
        {
            var batch = CutBatch.Rent(_headwords);
            hasMore = Fill(batch);
            batch.Progress = hasMore ? Progress() : 1;
            yield return batch;
        }

        if (!_hasOpened && _cutter.Layout.StopCode != 0 && _covered > 0)
        {
            _log.Warning(
                _cutter.Probe.Content.Path,
                "no line has the stop code, so it does not fit this book. "
                    + "Each entry ends where the next indexed one starts"
            );
        }
    }

    private double Progress() =>
        _headwords.Count > 0 ? (double)_indexed / _headwords.Count
        : _mainText is [Region text, ..] ? Math.Max(0, (double)(_covered - text.Extent.Start) / text.Extent.Length)
        : 0;

    [MethodImpl(Platform.Hot)]
    private bool Fill(CutBatch batch)
    {
        while (!batch.IsFull)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_hasTextLeft && (_next ?? FindText()) is Line first)
            {
                AddPiece(batch, first);
            }
            else if (_linked.TryTake(out long target))
            {
                AddLinked(batch, target);
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Platform.Hot)]
    private void AddPiece(CutBatch batch, in Line first)
    {
        Piece piece;
        try
        {
            piece = _cutter.Read(first);
        }
        catch (EpwingException damage)
        {
            _log.Error(damage, lostEntry: _headwords[_indexed] <= first.Text ? _headwords[_indexed] : first.Start);
            PassIndexed(first.Text + 1);
            (_next, _covered, _isAfterDamage) = (null, Math.Max(first.Text + 2, damage.Position ?? 0), true);
            return;
        }

        batch.AddText(piece.Text);
        int own = PassIndexed(first.Text + 1);
        batch.Add(Cut.Of(piece, isIndexed: own < _indexed), own, _indexed);
        if (_headwords[_indexed] < piece.Reach)
        {
            AddSubentries(batch, piece);
        }

        _linked.Note(piece);
        (_next, _isAfterDamage) = (piece.Next, false);
        _covered = piece.Reach > first.Text ? piece.Reach : first.Text + 2;
        _hasOpened |= piece.IsOpened;
    }

    [MethodImpl(Platform.Hot)]
    private void AddSubentries(CutBatch batch, in Piece article)
    {
        _outline.Load(article);
        while (_headwords[_indexed] < article.Reach)
        {
            Cut cut = _outline.CutAt(_headwords[_indexed], _getHeadwords);
            int own = PassIndexed(cut.Opening.End);
            batch.Add(cut, own, _indexed);
        }
    }

    private void AddLinked(CutBatch batch, long target)
    {
        try
        {
            Piece piece = _finder.FindPiece(target);
            if (_linked.IsNew(piece) && _seeker.IsText(piece.Text.Start) && !piece.Text.Bytes.IsEmpty)
            {
                batch.AddText(piece.Text);
                batch.Add(Cut.Of(piece, isIndexed: false), 0, 0);
                _linked.Note(piece);
            }
        }
        catch (EpwingException damage)
        {
            _log.Error(damage);
        }
    }

    /// <summary>Moves past the indexed positions before an end, and returns the number of the first of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PassIndexed(long end)
    {
        int first = _indexed;
        while (_headwords[_indexed] < end)
        {
            _indexed++;
        }

        return first;
    }

    /// <summary>
    /// The first line of the next text: one in the main text, or else that of the next indexed position.
    /// </summary>
    private Line? FindText()
    {
        long indexed = _headwords[_indexed];
        foreach (Region region in _mainText)
        {
            (long start, long end) = region.Extent;
            var rest = new Extent(Math.Max(_covered, start), Math.Min(end - 1, indexed) + 1);
            bool isAfterEnd = !_isAfterDamage || rest.Start > _covered;
            if (rest.Length > 0 && _seeker.FindText(rest, isAfterEnd, _log) is Line line)
            {
                return line;
            }
        }

        _hasTextLeft = _indexed < _headwords.Count;
        if (!_hasTextLeft)
        {
            return null;
        }

        return _finder.FindStart(indexed) is Line first && first.Start >= _covered && first.From <= indexed
            ? first
            : _seeker.LineAt(indexed);
    }
}
