namespace ZeroEpwing.Export;

/// <summary>A reason why one file cannot be written, which says nothing about the files beside it.</summary>
/// <param name="Error">The kind of failure.</param>
/// <param name="OfOne">The cause, in words.</param>
/// <param name="OfSeveral">The same, to follow "this file and 2 more".</param>
internal sealed record WriteObstacle(EpwingError Error, string OfOne, string OfSeveral)
{
    public static readonly WriteObstacle Exists = new(
        EpwingError.DestinationExists,
        "this file already exists, and is left as it is",
        "already exist, and are left as they are"
    );

    public static readonly WriteObstacle InUse = new(
        EpwingError.WriteFailed,
        "this file is in use by another program, and is left as it is. Close it there, and try again",
        "are in use by another program, and are left as they are. Close them there, and try again"
    );

    public static readonly WriteObstacle ReadOnly = new(
        EpwingError.WriteFailed,
        "this file is read-only, and is left as it is",
        "are read-only, and are left as they are"
    );

    public static readonly WriteObstacle Folder = new(
        EpwingError.WriteFailed,
        "this is a folder. Give the name of a file",
        "cannot be written: there are folders of those names"
    );

    public static readonly WriteObstacle BadName = new(
        EpwingError.WriteFailed,
        "the name has a character that this system does not allow",
        "have names that this system does not allow"
    );

    public EpwingException At(string path, int others = 0) =>
        new(Error, path, others == 0 ? OfOne : $"this file and {others} more {OfSeveral}");
}
