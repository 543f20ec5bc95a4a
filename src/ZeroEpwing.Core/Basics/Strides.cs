#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace ZeroEpwing;

/// <summary>
/// Passes over the ordinary bytes at the start of a text, sixteen at a time, and returns their count. Each may stop
/// early, and without vector instructions at once, so its caller goes on a byte or a pair at a time.
/// </summary>
internal static class Strides
{
    /// <summary>How far past what it counts a stride may write.</summary>
    public const int Size = 16;

#if NET
    /// <summary>Copies bytes that are neither a quote, a backslash nor a control character.</summary>
    /// <param name="text">The bytes, and any that follow them.</param>
    /// <param name="length">How many are wanted.</param>
    /// <param name="destination">Has room for those, and a stride more.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyPlainJson(ReadOnlySpan<byte> text, int length, Span<byte> destination)
    {
        // The last block overlaps the one before it.
        int last = text.Length - Size;
        for (int at = 0; last >= 0; at = Math.Min(at + Size, last))
        {
            Vector128<byte> block = BlockAt(text, at);
            block.CopyTo(destination.Slice(at, Size));
            uint specials = (
                Vector128.LessThan(block, Vector128.Create((byte)' '))
                | Vector128.Equals(block, Vector128.Create((byte)'"'))
                | Vector128.Equals(block, Vector128.Create((byte)'\\'))
            ).ExtractMostSignificantBits();
            if (specials != 0 || at + Size >= length)
            {
                return Math.Min(length, at + BitOperations.TrailingZeroCount(specials));
            }
        }

        return 0;
    }

    /// <summary>Passes pairs that are no escape. Runs are so short that calling IndexOf would cost more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipCharacters(ReadOnlySpan<byte> pairs)
    {
        int length = 0;
        for (; HasBlock(pairs, length); length += Size)
        {
            if (BitsOf(IsInRow(PairsAt(pairs, length), 0x1F)) is not 0 and uint escapes)
            {
                return length + BitOperations.TrailingZeroCount(escapes);
            }
        }

        return length;
    }

    /// <summary>Passes characters, line ends, changes of width and the ends of keywords.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPlainLines(ReadOnlySpan<byte> pairs)
    {
        int length = 0;
        for (; HasBlock(pairs, length); length += Size)
        {
            Vector128<ushort> block = PairsAt(pairs, length);
            Vector128<ushort> plain =
                Vector128.Equals(block | Each(0x0100), Each(0x051F))
                | Vector128.Equals(block, Each(0x0A1F))
                | Vector128.Equals(block, Each(0x611F));
            if (BitsOf(Vector128.AndNot(IsInRow(block, 0x1F), plain)) is not 0 and uint others)
            {
                return length + BitOperations.TrailingZeroCount(others);
            }
        }

        return length;
    }

    /// <summary>Writes a byte of ASCII for each pair that is a letter, a digit or a sign of JIS X 0208.</summary>
    /// <param name="pairs">The text.</param>
    /// <param name="signs">For the cells 20 to 5F of row 21, their ASCII or else 0.</param>
    /// <param name="destination">Has room for half the text, and a stride more.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyAscii(ReadOnlySpan<byte> pairs, ReadOnlySpan<byte> signs, Span<byte> destination)
    {
        int length = 0;
        for (signs = signs[..(4 * Size)]; HasBlock(pairs, length); length += Size)
        {
            Vector128<ushort> block = PairsAt(pairs, length);
            Vector128<ushort> cells = block >>> 8;
            Vector128<ushort> isLetterOrDigit = IsAmong(cells | Each(0x20), 'a', 'z') | IsAmong(cells, '0', '9');
            Vector128<ushort> sign =
                LookUp(signs, 0x20, cells) | LookUp(signs, 0x30, cells)
                | LookUp(signs, 0x40, cells) | LookUp(signs, 0x50, cells);
            Vector128<ushort> ascii = (IsInRow(block, 0x23) & isLetterOrDigit & cells) | (IsInRow(block, 0x21) & sign);
            Vector128.Narrow(ascii, ascii).CopyTo(destination.Slice(length >> 1, Size));
            if (BitsOf(Vector128.Equals(ascii, Vector128<ushort>.Zero)) is not 0 and uint others)
            {
                return length + BitOperations.TrailingZeroCount(others);
            }
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasBlock(ReadOnlySpan<byte> text, int at) =>
        BitConverter.IsLittleEndian && text.Length - at >= Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> BlockAt(ReadOnlySpan<byte> text, int at) => Vector128.Create(text.Slice(at, Size));

    /// <summary>Eight pairs. The first byte of each is its low one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> PairsAt(ReadOnlySpan<byte> text, int at) => BlockAt(text, at).AsUInt16();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Each(int value) => Vector128.Create((ushort)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> IsInRow(Vector128<ushort> pairs, int row) =>
        Vector128.Equals(pairs & Each(0xFF), Each(row));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> IsAmong(Vector128<ushort> cells, int first, int last) =>
        Vector128.GreaterThan(cells.AsInt16(), Each(first - 1).AsInt16()).AsUInt16()
        & Vector128.LessThan(cells.AsInt16(), Each(last + 1).AsInt16()).AsUInt16();

    /// <summary>The signs of the sixteen cells from <paramref name="first"/> on, and 0 for any other cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> LookUp(ReadOnlySpan<byte> signs, int first, Vector128<ushort> cells)
    {
        // An index over 15 gives 0, but on x86 only if its top bit is set. There .NET 8's portable shuffle is a loop.
        Vector128<byte> table = BlockAt(signs, first - 0x20);
        Vector128<byte> indexes = (cells ^ Each(0xFF00 | first)).AsByte();
        return Ssse3.IsSupported
            ? Ssse3.Shuffle(table, Sse2.AddSaturate(indexes, Vector128.Create((byte)0x70))).AsUInt16()
            : Vector128.Shuffle(table, indexes).AsUInt16();
    }

    /// <summary>A bit for each byte of the pairs that passed a test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BitsOf(Vector128<ushort> passed) => passed.AsByte().ExtractMostSignificantBits();
#else
    public static int CopyPlainJson(ReadOnlySpan<byte> _, int __, Span<byte> ___) => 0;

    public static int SkipCharacters(ReadOnlySpan<byte> pairs) =>
        (pairs.IndexOf((byte)0x1F) is >= 0 and int index ? index : pairs.Length) & ~1;

    public static int SkipPlainLines(ReadOnlySpan<byte> _) => 0;

    public static int CopyAscii(ReadOnlySpan<byte> _, ReadOnlySpan<byte> __, Span<byte> ___) => 0;
#endif
}
