using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>Divides the text file into regions. Page counts are often wrong, in either direction.</summary>
internal sealed class TextRegions
{
    private readonly Content _file;
    private readonly ComponentTable _components;
    private readonly List<Region> _main = [];
    private readonly List<Region> _others = [];

    public TextRegions(Content file, ComponentTable components)
    {
        (_file, _components) = (file, components);
        for (int id = 1; id <= byte.MaxValue; id++)
        {
            if (components[(ComponentId)id] is { Extent.Length: > 0 } other && components.IsListed(other.Start))
            {
                _others.Add(new Region(KindOf(other.Id), other.Extent, other.Extent.End));
            }
        }

        List<Component> texts = [.. components.FindAll(ComponentId.MainText)];
        texts.Sort((first, second) => first.Start.CompareTo(second.Start));
        foreach (Component text in texts)
        {
            AddMainText(text.Extent);
        }
    }

    /// <summary>
    /// The main text, in order. Where the table lists none, it is the stretch around an indexed position or, if that
    /// lies outside the file, the first that nothing else takes up.
    /// </summary>
    public IReadOnlyList<Region> MainText(long indexed)
    {
        if (_main.Count > 0)
        {
            return _main;
        }

        long position = _file.Contains(indexed) ? indexed : _components.Own.End;
        while (position != indexed && _components.IsListed(position))
        {
            position = _components.Around(position, _file.Length).End;
        }

        return _file.Contains(position) ? [Around(position)] : [];
    }

    public Region Around(long position)
    {
        foreach (Region text in _main)
        {
            if (text.IsSureOf(position))
            {
                return text;
            }
        }

        if (Find(_others, position) is { IsMenu: true } menu)
        {
            return menu with { Extent = WithOverflow(menu.Extent) };
        }

        Extent stretch = _components.Around(position, _file.Length);
        return Find(_main, position)
            ?? Find(_others, position)
            ?? new Region(_main.Count == 0 ? RegionKind.Articles : RegionKind.Other, stretch, stretch.Start);
    }

    private static Region? Find(List<Region> regions, long position) =>
        regions.Find(region => region.Extent.Contains(position));

    private static RegionKind KindOf(ComponentId id) =>
        (int)id switch
        {
            (int)ComponentId.Menu or (int)ComponentId.Copyright => RegionKind.Menu,
            (int)ComponentId.ImageMenu => RegionKind.ImageMenu,
            < 0x10 or (>= 0x70 and < 0xC0) or >= 0xD0 => RegionKind.Data,
            _ => RegionKind.Other,
        };

    /// <summary>A table may list the main text in several parts. Those that touch are one.</summary>
    private void AddMainText(Extent listed)
    {
        if (listed.Length == 0 || !_file.Contains(listed.Start))
        {
            return;
        }

        if (_main.Count > 0 && _main[^1].Extent is var last && last.End >= listed.Start)
        {
            listed = new Extent(last.Start, Math.Max(last.End, listed.End));
            _main.RemoveAt(_main.Count - 1);
        }

        long sureUntil = listed.End;
        foreach (Region other in _others)
        {
            sureUntil = listed.Contains(other.Extent.Start) ? Math.Min(sureUntil, other.Extent.Start) : sureUntil;
        }

        _main.Add(new Region(RegionKind.Articles, WithOverflow(listed), sureUntil));
    }

    /// <summary>Text that fills its last page goes on into unlisted pages: the table's page count is too low.</summary>
    private Extent WithOverflow(Extent listed)
    {
        if (!_file.Contains(listed.End) || _components.IsListed(listed.End))
        {
            return listed;
        }

        try
        {
            ReadOnlySpan<byte> last = _file.ReadBytes(listed.End - Tokenizer.LongestEscape, Tokenizer.LongestEscape);
            int mark = last.LastIndexOf("\x1F\x03"u8);
            return LineScanner.IsPadding(mark < 0 ? last : last[(mark + 2)..])
                ? listed
                : new Extent(listed.Start, _components.Around(listed.End, _file.Length).End);
        }
        catch (EpwingException)
        {
            // Whoever reads the page reports the damage.
            return listed;
        }
    }
}
