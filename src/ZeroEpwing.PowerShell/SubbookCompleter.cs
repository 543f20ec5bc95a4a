using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Completes -Subbook with the directories of the books on the command line or in EPWING_PATH, by their own names or
/// their titles.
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
        IEnumerable<string> given =
            paths is null && commandName == "Find-EpwingWord"
                ? DefaultShelf.Paths
                : Arguments.Items(paths).Select(BookArgument.From).OfType<BookArgument>().Select(book => book.Path);
        EpwingBook[] books =
        [
            .. given.SelectMany(resolver.Expand).SelectMany(path => EpwingBook.FindAll(path, _ => { })),
        ];
        return [.. books.SelectMany(book => Complete(book, pattern))];
    }

    private static List<CompletionResult> Complete(EpwingBook book, string pattern)
    {
        try
        {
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
