namespace ZeroEpwing.PowerShell;

/// <summary>
/// The subbooks of one book that are to be exported, and a name for it that no other book of the export has.
/// </summary>
internal sealed record ExportJob(EpwingBook Book, string Name, SortedSet<int> Subbooks);

/// <summary>
/// Collects an export's books. Where each goes depends on how many there are, which is known only at the end of the
/// pipeline.
/// </summary>
internal sealed class ExportQueue
{
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private int _failures;

    public List<ExportJob> Jobs { get; } = [];

    /// <summary>Books that failed to open count, so that damage to one does not move the others.</summary>
    public bool HasSeveralBooks => Jobs.Count + _failures > 1;

    /// <param name="selections">Each is a book and some of its subbooks, or null for a path that gave none.</param>
    public void Add(IEnumerable<(EpwingBook Book, IReadOnlyList<int> Subbooks)?> selections) =>
        selections.ToList().ForEach(Add);

    private void Add((EpwingBook Book, IReadOnlyList<int> Subbooks)? selection)
    {
        if (selection is not var (book, subbooks))
        {
            _failures++;
        }
        else if (Jobs.Find(job => job.Book.Path == book.Path) is { } earlier)
        {
            earlier.Subbooks.UnionWith(subbooks);
        }
        else if (subbooks.Count > 0)
        {
            Jobs.Add(new ExportJob(book, NewName(book), [.. subbooks]));
        }
    }

    private string NewName(EpwingBook book)
    {
        // The root of a drive has no name of its own.
        string stem = Path.GetFileName(book.Path) is { Length: > 0 } folder ? folder : "book";
        string name = stem;
        for (int number = 2; !_names.Add(name); number++)
        {
            name = $"{stem} ({number})";
        }

        return name;
    }
}
