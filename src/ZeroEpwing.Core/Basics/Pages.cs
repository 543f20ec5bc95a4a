using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>
/// Converts between the format's pages and offsets and the byte positions that the reader works with.
/// </summary>
internal static class Pages
{
    public const int Size = 2048;

    /// <summary>The position of an offset in a page. Pages count from 1, so page 0 gives a negative position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long At(long page, int offset = 0) =>
        page < 1 ? -Size + (offset % Size) : ((page - 1) * Size) + offset;

    public static int PageOf(long position) => (int)Math.Min((position + Size) / Size, int.MaxValue);

    public static int OffsetOf(long position) => (int)((position + Size) % Size);

    /// <summary>The start of the page after the one that holds <paramref name="position"/>.</summary>
    public static long Next(long position) => position - OffsetOf(position) + Size;

    public static string Describe(long position) => $"page {(position + Size) / Size}, offset {OffsetOf(position)}";
}
