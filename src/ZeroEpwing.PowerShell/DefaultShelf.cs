using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>Where the user keeps books: a variable of the environment, which is a list like PATH.</summary>
internal static class DefaultShelf
{
    private const string Variable = "EPWING_PATH";

    public static IEnumerable<string> Paths =>
        (Environment.GetEnvironmentVariable(Variable) ?? "")
            .Split(Path.PathSeparator)
            .Select(item => item.Trim().Trim('"'))
            .Where(path => path.Length > 0);

    /// <summary>
    /// The paths that exist. A drive may be unplugged, so the others are warnings. With none the cmdlet cannot go on.
    /// </summary>
    public static List<BookArgument> Read(PSCmdlet cmdlet)
    {
        var resolver = new PathResolver(cmdlet.SessionState, _ => { });
        List<BookArgument> books = [];
        foreach (string path in Paths)
        {
            if (resolver.Expand(path).Any(PathResolver.Exists))
            {
                books.Add(new BookArgument(path));
            }
            else
            {
                cmdlet.WriteWarning($"{path}: no such file or folder. {Variable} names it, and it is passed over.");
            }
        }

        if (books.Count == 0)
        {
            var cause = new ArgumentException(
                $"There is no dictionary to search. Give -Path, or set $env:{Variable} to the folders that hold your "
                    + $"books, with '{Path.PathSeparator}' between them."
            );
            cmdlet.ThrowTerminatingError(Errors.BadOption(cause, Variable));
        }

        return books;
    }
}
