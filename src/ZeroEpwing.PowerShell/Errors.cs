using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Makes every error record of the module. Its ids are the names of <see cref="EpwingError"/> and the constants here.
/// </summary>
internal static class Errors
{
    public const string NotAFileSystemPath = nameof(NotAFileSystemPath);
    public const string InvalidOption = nameof(InvalidOption);

    public static ErrorRecord From(EpwingException exception)
    {
        var record = new ErrorRecord(exception, exception.Error.ToString(), CategoryOf(exception), exception.Path);
        if (exception.Error == EpwingError.DestinationExists)
        {
            record.ErrorDetails = new ErrorDetails($"{exception.Message} Use -Force to overwrite.");
        }

        return record;
    }

    public static ErrorRecord PathNotFound(string path, Exception? cause = null) =>
        new(
            new FileNotFoundException($"{path}: no such file or folder.", path, cause),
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
