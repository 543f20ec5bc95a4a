using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Collects what a pipeline names, each book once, for work that can start only at its end: an export writes one file
/// for all the entries of a book, and where that goes depends on how many books there are.
/// </summary>
internal sealed class BookQueue(BookCommand command)
{
    private readonly Dictionary<BookArgument, List<(QueuedBook Book, int Index)>> _subbooks = [];
    private readonly Dictionary<EpwingBook, QueuedBook> _books = new(BookComparer.Instance);

    /// <summary>In the order in which they first came.</summary>
    public List<QueuedBook> Books { get; } = [];

    /// <summary>The paths that led to no book, and got an error.</summary>
    public int Failures { get; private set; }

    public void Add(IEnumerable<BookArgument> arguments, string[]? markers = null)
    {
        foreach (BookArgument argument in arguments)
        {
            foreach ((QueuedBook book, int index) in SubbooksOf(argument.WithoutPosition()))
            {
                book.Add(index, argument.Page, argument.Offset ?? 0);
                book.AddMarkers(index, markers);
            }
        }
    }

    private List<(QueuedBook Book, int Index)> SubbooksOf(BookArgument argument)
    {
        if (!_subbooks.TryGetValue(argument, out List<(QueuedBook, int)>? subbooks))
        {
            Selection?[] selections = [.. command.Select(argument)];
            Failures += selections.Length == 0 ? 1 : selections.Count(selection => selection is null);
            _subbooks[argument] = subbooks =
            [
                .. from selection in selections.OfType<Selection>()
                from index in selection.Subbooks
                select (Enqueue(selection.Book), index),
            ];
        }

        return subbooks;
    }

    private QueuedBook Enqueue(EpwingBook book)
    {
        if (!_books.TryGetValue(book, out QueuedBook? queued))
        {
            Books.Add(_books[book] = queued = new QueuedBook(book));
        }

        return queued;
    }
}
