namespace ZeroEpwing;

/// <summary>What a path holds that is not a book.</summary>
public enum PathContent
{
    /// <summary>Nothing that ZeroEpwing can use.</summary>
    Unknown,

    /// <summary>Folders with books in them, which <see cref="EpwingBook.FindAll"/> opens.</summary>
    BooksFurtherDown,

    /// <summary>An appendix, which <see cref="ZeroEpwing.Appendix.Open"/> opens.</summary>
    Appendix,
}

/// <summary>
/// The one exception for a bad path, a damaged book or a failed export. Its message names the file and the cause.
/// </summary>
public sealed class EpwingException : Exception
{
    internal EpwingException(
        EpwingError error,
        string path,
        string cause,
        long? position = null,
        Exception? inner = null,
        string? details = null
    )
        : base(Describe(path, cause, position) + details, inner)
    {
        Error = error;
        Path = path;
        Cause = cause;
        Position = position;
    }

    /// <summary>The kind of failure.</summary>
    public EpwingError Error { get; }

    /// <summary>The file or folder at fault.</summary>
    public string Path { get; }

    /// <summary>
    /// For <see cref="EpwingError.NotABook"/>, what the path holds instead, if that is of use to a caller.
    /// </summary>
    public PathContent Content { get; internal init; }

    /// <summary>The page of the damage in the unpacked file, counted from 1, if it has one.</summary>
    public int? Page => Position is long position ? Pages.PageOf(position) : null;

    /// <summary>The offset of the damage within <see cref="Page"/>.</summary>
    public int? Offset => Position is long position ? Pages.OffsetOf(position) : null;

    /// <summary>What is wrong, without the file or position, so that equal faults can be summed up.</summary>
    internal string Cause { get; }

    internal long? Position { get; }

    /// <summary>Whether <paramref name="exception"/> is how the system refuses a file operation.</summary>
    internal static bool IsRefusal(Exception exception) => exception is IOException or UnauthorizedAccessException;

    internal static EpwingException ReadFailed(string path, Exception refusal, long? position = null) =>
        new(EpwingError.ReadFailed, path, $"cannot be read: {refusal.Message.TrimEnd('.')}", position, refusal);

    internal static EpwingException WriteFailed(string path, Exception refusal) =>
        new(EpwingError.WriteFailed, path, $"cannot be written: {refusal.Message.TrimEnd('.')}", inner: refusal);

    internal static EpwingException NotFound(string path) =>
        new(EpwingError.PathNotFound, path, "no such file or folder");

    private static string Describe(string path, string cause, long? position) =>
        position is long at ? $"{path}: {cause} ({Pages.Describe(at)})." : $"{path}: {cause}.";
}
