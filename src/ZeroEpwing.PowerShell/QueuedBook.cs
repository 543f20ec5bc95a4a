namespace ZeroEpwing.PowerShell;

/// <summary>The subbooks of one book that are wanted, each whole or only some of its entries.</summary>
internal sealed class QueuedBook(EpwingBook book)
{
    private readonly SortedDictionary<int, List<EntryLocation>?> _entries = [];
    private readonly List<(int Index, string Marker)> _markers = [];

    public EpwingBook Book => book;

    public IReadOnlyList<int> Subbooks => [.. _entries.Keys];

    /// <summary>The wanted entries of a subbook, or null for all.</summary>
    public IReadOnlyList<EntryLocation>? EntriesOf(int index) => _entries[index];

    /// <summary>The gaiji of a subbook that were named, or null if none was.</summary>
    public string[]? MarkersOf(int index) =>
        _markers.Where(named => named.Index == index).Select(named => named.Marker).ToArray() is { Length: > 0 } markers
            ? markers
            : null;

    public void AddMarkers(int index, string[]? markers) =>
        _markers.AddRange((markers ?? []).Select(marker => (index, marker)));

    /// <summary>Adds an entry or, without a page, the whole subbook.</summary>
    public void Add(int index, int? page, int offset)
    {
        if (page is not int at)
        {
            _entries[index] = null;
        }
        else if (_entries.TryGetValue(index, out List<EntryLocation>? entries))
        {
            entries?.Add(new EntryLocation(index, at, offset));
        }
        else
        {
            _entries[index] = [new EntryLocation(index, at, offset)];
        }
    }
}
