using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Completes -Subbook with the directories of the book on the command line, by their own names or their titles.
/// </summary>
public sealed class SubbookCompleter : IArgumentCompleter
{
    /// <inheritdoc/>
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        object? paths = fakeBoundParameters?["Path"] ?? fakeBoundParameters?["LiteralPath"];
        var resolver = new PathResolver(new SessionState(), _ => { });
        string pattern = wordToComplete?.Trim('\'', '"') + "*";
        return Arguments
            .Items(paths)
            .Select(BookArgument.From)
            .OfType<BookArgument>()
            .SelectMany(book => resolver.Expand(book.Path))
            .SelectMany(path => Complete(path, pattern))
            .ToList();
    }

    private static List<CompletionResult> Complete(string path, string pattern)
    {
        try
        {
            var book = EpwingBook.Open(path);
            return [.. book.SelectSubbooks(pattern).Select(index => Suggest(book, index))];
        }
        catch (EpwingException)
        {
            return [];
        }
    }

    private static CompletionResult Suggest(EpwingBook book, int index)
    {
        // A name from a book must not become code on the command line, and a shared one would not tell subbooks apart.
        string directory = book.GetDirectory(index);
        bool isPlain =
            directory.Length > 0
            && char.IsLetter(directory[0])
            && directory.All(character => char.IsLetterOrDigit(character) || character == '_');
        string text = isPlain && book.SelectSubbooks(directory).Count == 1 ? directory : $"{index}";
        return new CompletionResult(
            text,
            $"{text} {book.Titles[index]}",
            CompletionResultType.ParameterValue,
            $"Subbook {index}: {book.Titles[index]}"
        );
    }
}
