using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>The bytes of an entry, a heading or a menu as the book has them, and where they start.</summary>
internal readonly ref struct RawText(long start, ReadOnlySpan<byte> bytes, bool isNarrow = false)
{
    public long Start { get; } = start;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>Whether the text starts within a half-width span.</summary>
    public bool IsNarrow { get; } = isNarrow;

    public long End => Start + Bytes.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tokenizer Tokens(Dialect dialect) => new(Bytes, dialect, IsNarrow);

    /// <summary>The part before a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RawText UpTo(long end) => new(Start, Bytes[..(int)(end - Start)], IsNarrow);

    public RawText Slice(int start, int end) => new(Start + start, Bytes[start..end], IsNarrow && start == 0);
}
