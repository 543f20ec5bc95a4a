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

    private static readonly Dictionary<byte, ComponentId> Utf8Ids = new()
    {
        [0xC0] = ComponentId.MainText,
        [0xC1] = ComponentId.Menu,
        [0xC2] = ComponentId.Copyright,
        [0xC6] = ComponentId.WordAsWritten,
        [0xC7] = ComponentId.EndwordAsWritten,
        [0xC8] = ComponentId.Keyword,
        [0xC9] = ComponentId.Cross,
        [0xCA] = ComponentId.MultiSearch,
    };

    private readonly List<Component> _components;
    private readonly Component?[] _byId = new Component?[256];
    private readonly List<Extent> _occupied;
    private readonly Extent _mainText;

    /// <exception cref="EpwingException">The table is damaged.</exception>
    public ComponentTable(Content text, SubbookRecord subbook, bool isUtf8)
    {
        long start = Pages.At(subbook.TablePage);
        byte[] header = text.ReadBytes(start, RecordsAt);
        int count = header[CountAt];
        if (count > MostComponents)
        {
            throw text.Damage($"the component table is damaged: it counts {count} components", start);
        }

        byte[] records = text.ReadBytes(start + RecordsAt, count * Component.Size);
        int flagsValid = header[FlagsValidAt] > 2 ? 0 : header[FlagsValidAt];
        Component[] listed =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => Component.Parse(records.AsSpan(i * Component.Size), flagsValid))
                .Where(component => component.IsUsed),
        ];

        // The S-EBXA components are places in the packed file, and the pages of sounds count in the sound file.
        bool hasSoundFile = subbook.Sounds is { } sounds && sounds.Name != subbook.Text.Name;
        bool IsInText(Component component) =>
            component.Id is not (ComponentId.SebxaData or ComponentId.SebxaTable)
            && (component.Id != ComponentId.Sound || !hasSoundFile);

        listed = Array.ConvertAll(listed, component =>
            component.IsIndex ? Trim(component, listed.Where(IsInText)) : component
        );
        Own = new Extent(start, start + Pages.Size);
        _occupied = [Own, .. from part in listed where IsInText(part) && part.Extent.Length > 0 select part.Extent];
        _components = [.. isUtf8 ? FromUtf8(listed) : listed];
        _components.ForEach(component => _byId[(int)component.Id] = component);
        if (!IsEmpty && !_components.Exists(component => text.Contains(component.Start)))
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

    public bool IsEmpty => _components.Count == 0;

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

    /// <summary>Gives the components of a UTF-8 book their usual ids, and drops those that they replace.</summary>
    private static IEnumerable<Component> FromUtf8(IEnumerable<Component> components) =>
        from component in components
        where !component.IsIndex && !Utf8Ids.ContainsValue(component.Id)
        select component with
        {
            Id = Utf8Ids.TryGetValue((byte)component.Id, out ComponentId usual) ? usual : component.Id,
            KeyFlags = null,
        };

    /// <summary>An index whose page count is too high ends where the next component starts.</summary>
    private static Component Trim(Component index, IEnumerable<Component> components)
    {
        IEnumerable<long> later = components.Select(other => other.Start).Where(start => start > index.Start);
        return index with { Extent = new Extent(index.Start, later.Append(index.Extent.End).Min()) };
    }
}
