namespace ZeroEpwing;

/// <summary>
/// What the reader refuses, so that damage cannot cost unbounded time or memory. docs/errors.md lists these.
/// </summary>
internal static class Limits
{
    public const int PositionBits = 36;
    public const long FileBytes = 1L << PositionBits;
    public const int Subbooks = 1000;
    public const int HuffmanSymbols = 32_768;
    public const int IndexDepth = 16;
    public const int IndexRecords = 40_000_000;
    public const int EntryBytes = 16 << 20;
    public const int HeadingBytes = 16 << 10;
    public const int PictureBytes = 256 << 20;
    public const int PictureSide = 9999;
    public const int GaijiMapBytes = 64 << 20;
}
