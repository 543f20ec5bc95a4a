using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Makes every error record of the module. Its ids are the names of <see cref="EpwingError"/> and the constants here.
/// </summary>
internal static class Errors
{
    public const string NotAFileSystemPath = nameof(NotAFileSystemPath);
    public const string InvalidOption = nameof(InvalidOption);
    public const string WordNotFound = nameof(WordNotFound);

    public static ErrorRecord From(EpwingException exception)
    {
        var record = new ErrorRecord(exception, exception.Error.ToString(), CategoryOf(exception), exception.Path);
        if (WayOut(exception) is { } advice)
        {
            record.ErrorDetails = new ErrorDetails($"{exception.Message} {advice}");
        }

        return record;
    }

    public static ErrorRecord PathNotFound(string path, Exception? cause = null, string advice = "") =>
        new(
            new FileNotFoundException($"{path}: no such file or folder. {advice}".TrimEnd(), path, cause),
            nameof(EpwingError.PathNotFound),
            ErrorCategory.ObjectNotFound,
            path
        );

    public static ErrorRecord OtherProvider(string path, ProviderInfo provider) =>
        new(
            new ArgumentException($"{path}: this is a path of the {provider.Name} provider. Give a file or folder."),
            NotAFileSystemPath,
            ErrorCategory.InvalidArgument,
            path
        );

    public static ErrorRecord BadOption(Exception cause, object? value) =>
        new(cause, InvalidOption, ErrorCategory.InvalidArgument, value);

    public static ErrorRecord NoSuchWord(string word, IReadOnlyList<SubbookReader> shelf, bool isScan)
    {
        string place = shelf.Count == 1 ? $"not in {shelf[0].Title}" : $"in none of the {shelf.Count} dictionaries";
        string message =
            isScan ? $"The words of '{word}' are {place}."
            : word.IndexOfAny(['*', '?', '＊']) >= 0
                ? $"'{word}' is {place}. To search the definitions, try Find-EpwingEntry -Method Text."
            : $"'{word}' is {place}. Try -Scan for a sentence, '*{word.Trim()}*' for words that hold it, or Find-EpwingEntry -Method Text for definitions that do.";
        return new(new KeyNotFoundException(message), WordNotFound, ErrorCategory.ObjectNotFound, word);
    }

    /// <summary>What to do, where that is a parameter or a cmdlet, of which the core knows nothing.</summary>
    private static string? WayOut(EpwingException exception) =>
        exception.Error switch
        {
            EpwingError.DestinationExists => "Use -Force to overwrite.",
            EpwingError.NotABook when exception.Content == PathContent.BooksFurtherDown =>
                "For all of them, pipe from Get-EpwingBook -Recurse, or look a word up with Find-EpwingWord.",
            EpwingError.NotABook when exception.Content == PathContent.Appendix => "That is what -Appendix takes.",
            _ => null,
        };

    private static ErrorCategory CategoryOf(EpwingException exception) =>
        exception.Error switch
        {
            _ when exception.InnerException is UnauthorizedAccessException => ErrorCategory.PermissionDenied,
            EpwingError.PathNotFound or EpwingError.SubbookNotFound => ErrorCategory.ObjectNotFound,
            EpwingError.UnsupportedBook => ErrorCategory.NotImplemented,
            EpwingError.ReadFailed => ErrorCategory.ReadError,
            EpwingError.DamagedBook => ErrorCategory.InvalidData,
            EpwingError.LimitExceeded => ErrorCategory.LimitsExceeded,
            EpwingError.SearchNotAvailable => ErrorCategory.InvalidOperation,
            EpwingError.DestinationExists => ErrorCategory.ResourceExists,
            EpwingError.WriteFailed => ErrorCategory.WriteError,
            _ => ErrorCategory.InvalidArgument,
        };
}
