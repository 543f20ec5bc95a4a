using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Keeps track, during a walk, of the links that lead out of the main text to something not yet read.
/// </summary>
internal sealed class LinkedTexts
{
    private readonly TextCutter _cutter;
    private readonly bool _hasMenus;
    private readonly Extent _mainText;
    private readonly SortedSet<long> _pending = [];
    private readonly HashSet<long> _followed = [];

    // Where each block starts that was read outside the part of the main text that the table vouches for.
    private readonly HashSet<long> _read = [];

    public LinkedTexts(TextCutter cutter, IReadOnlyList<Region> mainText, IEnumerable<long>? menus)
    {
        (_cutter, _hasMenus) = (cutter, menus is not null);
        _mainText = mainText is [Region first, ..] ? new Extent(first.Extent.Start, first.SureUntil) : default;
        foreach (long menu in menus ?? [])
        {
            Follow(menu);
        }
    }

    /// <summary>Notes that a block has been read, and where its links lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(in TextBlock block)
    {
        if (!_mainText.Contains(block.Text.Start))
        {
            _read.Add(block.Text.Start);
        }

        if (block.HasLinks)
        {
            FollowAll(block.Text);
        }
    }

    public bool IsNew(in TextBlock block) => !_mainText.Contains(block.Text.Start) && !_read.Contains(block.Text.Start);

    /// <summary>Takes the first target that is left.</summary>
    public bool TryTake(out long target)
    {
        target = _pending.Min;
        return _pending.Remove(target);
    }

    [MethodImpl(Platform.Hot)]
    private void FollowAll(RawText text)
    {
        for (Tokenizer token = text.Tokens(_cutter.Probe.Dialect); token.MoveNext();)
        {
            if (!token.IsHidden && Links.TargetOf(token) is long target && !_mainText.Contains(target))
            {
                Follow(target);
            }
        }
    }

    /// <summary>
    /// A link that leads outside the file, or into an index, is a fault of its own and costs nothing.
    /// </summary>
    private void Follow(long target)
    {
        if (
            _cutter.Probe.Content.Contains(target)
            && _followed.Add(target)
            && _cutter.Layout.Regions.Around(target).Kind is not RegionKind.Data and var kind
            && (_hasMenus || kind is RegionKind.Articles or RegionKind.Other)
        )
        {
            _pending.Add(target);
        }
    }
}
