using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Keeps subbooks open for the next objects in a pipeline. One that cannot be opened is reported the first time only.
/// </summary>
internal sealed class OpenSubbooks(BookCommand command) : IDisposable
{
    private readonly Dictionary<BookArgument, List<SubbookReader>> _open = [];

    /// <summary>The chosen subbooks of an argument. The list is kept too: what is taken out of it stays out.</summary>
    public List<SubbookReader> For(BookArgument argument)
    {
        argument = argument.WithoutPosition();
        if (!_open.TryGetValue(argument, out List<SubbookReader>? readers))
        {
            _open[argument] = readers = [];
            foreach (Selection selection in command.Select(argument).OfType<Selection>())
            {
                foreach (int index in selection.Subbooks)
                {
                    command.Attempt(() => readers.Add(selection.Book.OpenSubbook(index, command.ReadOptions)));
                }
            }
        }

        return readers;
    }

    /// <summary>Writes what is at each argument's position or, if it has none, everything.</summary>
    public void Write(
        IEnumerable<BookArgument> arguments,
        Func<SubbookReader, int, int, IEnumerable<object>> readAt,
        Func<SubbookReader, IEnumerable<object>> readAll
    )
    {
        foreach (BookArgument argument in arguments)
        {
            if (argument.Page is int page)
            {
                For(argument)
                    .ForEach(subbook =>
                        command.Attempt(() => command.WriteAll(readAt(subbook, page, argument.Offset ?? 0)))
                    );
            }
            else
            {
                command.WriteFromEachSubbook(argument, readAll);
            }
        }
    }

    /// <summary>Closes them all. More may be opened afterwards.</summary>
    public void Dispose()
    {
        foreach (SubbookReader reader in _open.Values.SelectMany(readers => readers))
        {
            reader.Dispose();
        }

        _open.Clear();
    }
}
