using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>Applies -Page and -Offset, for the cmdlets that can work on single entries.</summary>
internal static class Positions
{
    /// <summary>The cmdlet's arguments, each at the position that the parameters give, or else at its own.</summary>
    public static IEnumerable<BookArgument> BooksAt(this BookCommand command, int? page, int? offset)
    {
        if (page is null && offset is not null)
        {
            command.ThrowTerminatingError(
                Errors.BadOption(
                    new ArgumentException("-Offset counts from the start of a page. Give -Page too."),
                    offset
                )
            );
        }

        return page is null ? command.Books : command.Books.Select(book => book with { Page = page, Offset = offset });
    }
}
