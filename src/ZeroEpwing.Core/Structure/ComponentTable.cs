using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>The page that says where each part of a subbook lies in its text file.</summary>
internal sealed class ComponentTable
{
    private const int CountAt = 1;
    private const int FlagsValidAt = 4;
    private const int RecordsAt = 16;
    private const int MostComponents = 126;

    private readonly List<Component> _components = [];
    private readonly Component?[] _byId = new Component?[256];
    private readonly List<Extent> _occupied = [];
    private readonly Extent _mainText;

    /// <exception cref="EpwingException">The table is damaged.</exception>
    public ComponentTable(Content text, int page)
    {
        long start = Pages.At(page);
        ReadOnlySpan<byte> header = text.ReadBytes(start, RecordsAt);
        int count = header[CountAt];
        if (count is 0 or > MostComponents)
        {
            throw text.Damage($"the component table is damaged: it counts {count} components", start);
        }

        Own = new Extent(start, start + Pages.Size);
        _occupied.Add(Own);
        ReadOnlySpan<byte> records = text.ReadBytes(start + RecordsAt, count * Component.Size);
        for (int i = 0; i < count; i++)
        {
            Add(Component.Parse(records[(i * Component.Size)..], header[FlagsValidAt] > 2 ? 0 : header[FlagsValidAt]));
        }

        if (!_components.Exists(component => text.Contains(component.Start)))
        {
            throw text.Damage(
                "the component table lists nothing inside the file: it is damaged, or the file is cut short",
                start
            );
        }

        _mainText = this[ComponentId.MainText]?.Extent ?? default;
    }

    /// <summary>The table's own page.</summary>
    public Extent Own { get; }

    public Component? this[ComponentId id] => _byId[(int)id];

    /// <summary>Those of <paramref name="ids"/> that the subbook has, in that order.</summary>
    public Component[] Find(params ComponentId[] ids) => [.. ids.Select(id => this[id]).OfType<Component>()];

    public IEnumerable<Component> FindAll(ComponentId id) => _components.Where(component => component.Id == id);

    /// <summary>
    /// The component that holds <paramref name="position"/> or, if none does, the gap between the two around it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Extent Around(long position, long fileLength) =>
        _mainText.Contains(position) ? _mainText : Search(position, fileLength);

    public bool IsListed(long position) => _occupied.Exists(extent => extent.Contains(position));

    private Extent Search(long position, long fileLength)
    {
        Extent widest = default;
        var gap = new Extent(0, Math.Max(fileLength, position + 1));
        foreach (Extent extent in _occupied)
        {
            if (extent.Contains(position))
            {
                widest = extent.End > widest.End ? extent : widest;
            }
            else
            {
                gap =
                    extent.Start > position
                        ? gap with
                        {
                            End = Math.Min(gap.End, extent.Start),
                        }
                        : gap with
                        {
                            Start = Math.Max(gap.Start, extent.End),
                        };
            }
        }

        return widest.Length > 0 ? widest : gap;
    }

    private void Add(Component component)
    {
        // Page 0 marks an unused record.
        if (component.Start < 0)
        {
            return;
        }

        _components.Add(component);
        _byId[(int)component.Id] = component;

        // The S-EBXA components are places in the packed file, and overlap the text that they unpack to.
        if (component.Id is not (ComponentId.SebxaData or ComponentId.SebxaTable) && component.Extent.Length > 0)
        {
            _occupied.Add(component.Extent);
        }
    }
}
