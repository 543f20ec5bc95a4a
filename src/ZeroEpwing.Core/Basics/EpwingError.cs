namespace ZeroEpwing;

/// <summary>The kinds of <see cref="EpwingException"/>. Their names are the error ids of the cmdlets.</summary>
public enum EpwingError
{
    /// <summary>The path does not exist.</summary>
    PathNotFound,

    /// <summary>The path exists, but is not a book or a part of one.</summary>
    NotABook,

    /// <summary>The book uses an extension of the format that is not supported.</summary>
    UnsupportedBook,

    /// <summary>The system refused to read a file or folder.</summary>
    ReadFailed,

    /// <summary>A file is cut short, or its content contradicts the format.</summary>
    DamagedBook,

    /// <summary>Something in the book is larger than the reader allows.</summary>
    LimitExceeded,

    /// <summary>No subbook has the given number, directory or title.</summary>
    SubbookNotFound,

    /// <summary>The subbook has no index for the search, or no field for one of its words.</summary>
    SearchNotAvailable,

    /// <summary>The given page and offset lie outside the subbook.</summary>
    InvalidPosition,

    /// <summary>The path given as an appendix is not one.</summary>
    NotAnAppendix,

    /// <summary>The file given as a gaiji map is not one.</summary>
    NotAGaijiMap,

    /// <summary>The destination exists, and overwriting was not asked for.</summary>
    DestinationExists,

    /// <summary>The system refused to write a file.</summary>
    WriteFailed,
}
