using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>The subbooks at and below some paths, open and each once. What is no book is passed over.</summary>
internal sealed class Shelf(BookCommand command) : IDisposable
{
    private readonly Dictionary<EpwingBook, HashSet<int>> _books = new(BookComparer.Instance);
    private readonly List<EpwingException> _passedOver = [];
    private bool _hasPaths;

    public List<SubbookReader> Subbooks { get; } = [];

    public void Add(IEnumerable<BookArgument> arguments)
    {
        CancellationToken cancellation = command.ReadOptions.CancellationToken;
        foreach (BookArgument argument in arguments)
        {
            _hasPaths = true;
            command.Attempt(() =>
            {
                foreach (string path in command.Resolve(argument))
                {
                    foreach (EpwingBook book in EpwingBook.FindAll(path, OnError, cancellation))
                    {
                        Open(Selection.Among(book, command.Subbook, argument.SubbookIndex, _passedOver.Add));
                    }
                }
            });
        }
    }

    /// <summary>If there is nothing to search, what was passed over is the reason.</summary>
    public void ExplainIfEmpty()
    {
        if (!_hasPaths)
        {
            command.WriteWarning("There is no dictionary to search, since none was piped in.");
        }
        else if (Subbooks.Count == 0)
        {
            _passedOver.ForEach(command.WriteError);
        }
    }

    public void Dispose() => Subbooks.ForEach(subbook => subbook.Dispose());

    private void OnError(EpwingException exception)
    {
        if (exception.Error == EpwingError.NotABook)
        {
            _passedOver.Add(exception);
        }
        else
        {
            command.WriteError(exception);
        }
    }

    private void Open(Selection selection)
    {
        if (!_books.TryGetValue(selection.Book, out HashSet<int>? opened))
        {
            _books[selection.Book] = opened = [];
        }

        foreach (int index in selection.Subbooks)
        {
            if (opened.Add(index))
            {
                command.Attempt(() => Subbooks.Add(selection.Book.OpenSubbook(index, command.ReadOptions)));
            }
        }
    }
}
