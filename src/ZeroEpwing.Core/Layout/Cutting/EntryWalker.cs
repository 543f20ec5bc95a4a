using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Cuts all of a subbook into entries, in one pass: the main text and whatever the indexes point at in file order, and
/// then the passages elsewhere that links lead to. Damage goes to the log.
/// </summary>
internal sealed class EntryWalker
{
    private readonly TextCutter _cutter;
    private readonly HeadwordTable _headwords;
    private readonly ProblemLog _log;
    private readonly CancellationToken _cancellation;
    private readonly TextSeeker _seeker;
    private readonly BlockFinder _finder;
    private readonly Outline _outline;
    private readonly List<EntryBounds> _entries = [];
    private readonly IReadOnlyList<Region> _mainText;
    private readonly LinkedTexts _linked;

    // The line that the last block ended before, the first position past that block, and the next indexed position.
    private Line? _next;
    private long _covered;
    private int _indexed;
    private bool _hasTextLeft = true;
    private bool _isAfterDamage;

    /// <param name="cutter">Cuts the blocks.</param>
    /// <param name="headwords">The indexed positions.</param>
    /// <param name="menus">Menus to go through too, with all that they lead to; null to leave menus out.</param>
    /// <param name="log">Gets the damage.</param>
    /// <param name="cancellation">Stops the walk.</param>
    public EntryWalker(
        TextCutter cutter,
        HeadwordTable headwords,
        IEnumerable<long>? menus,
        ProblemLog log,
        CancellationToken cancellation
    )
    {
        (_cutter, _headwords, _log, _cancellation) = (cutter, headwords, log, cancellation);
        _seeker = new TextSeeker(cutter, cancellation);
        _finder = new BlockFinder(cutter, cancellation);
        _outline = new Outline(cutter.Layout, cutter.Dialect);
        Tally = new CuttingTally(cutter.Dialect);
        _mainText = cutter.Layout.Regions.MainText(_headwords[0]);
        _linked = new LinkedTexts(cutter, _mainText, menus);
    }

    /// <summary>The entries so far.</summary>
    public CuttingTally Tally { get; }

    public IEnumerable<CutBatch> Walk()
    {
        for (bool hasMore = true; hasMore;)
        {
            var batch = CutBatch.Rent(_headwords);
            hasMore = Fill(batch);
            batch.Progress = hasMore ? Progress() : 1;
            yield return batch;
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
                AddBlock(batch, first);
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
    private void AddBlock(CutBatch batch, in Line first)
    {
        TextBlock block;
        try
        {
            block = _cutter.Read(first);
        }
        catch (EpwingException damage)
        {
            _log.Error(damage, lostEntry: _headwords[_indexed] <= first.Text ? _headwords[_indexed] : first.Start);
            _indexed = _headwords.Pass(_indexed, first.Text + 1);
            (_next, _covered, _isAfterDamage) = (null, Math.Max(first.Text + 2, damage.Position ?? 0), true);
            return;
        }

        int firstIndexed = _indexed;
        _outline.Divide(block, _headwords, ref _indexed, _entries);
        Add(batch, block, firstIndexed);
        _linked.Note(block);
        (_next, _isAfterDamage) = (block.Next, false);
        _covered = block.Reach > first.Text ? block.Reach : first.Text + 2;
    }

    /// <summary>Adds the entries that a block was divided into, whose indexed positions start at a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(CutBatch batch, in TextBlock block, int indexed)
    {
        Tally.Add(block, _entries, _headwords[indexed] < _entries[0].Opening.End, _outline.ShallowSubentries);
        batch.AddText(block.Text);
        foreach (EntryBounds entry in _entries)
        {
            int end = _headwords.Pass(indexed, entry.Opening.End);
            batch.Add(entry, indexed, end);
            indexed = end;
        }
    }

    private void AddLinked(CutBatch batch, long target)
    {
        try
        {
            TextBlock block = _finder.Find(target);
            if (_linked.IsNew(block) && _seeker.IsText(block.Text.Start) && !block.Text.Bytes.IsEmpty)
            {
                _entries.Clear();
                _entries.Add(EntryBounds.Of(block, opening: default, indexed: null));
                Add(batch, block, _indexed);
                _linked.Note(block);
            }
        }
        catch (EpwingException damage)
        {
            _log.Error(damage);
        }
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
