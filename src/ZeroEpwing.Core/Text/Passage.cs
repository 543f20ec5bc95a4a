using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>The bytes of an entry, a heading or a menu, and the position of the first.</summary>
internal readonly ref struct Passage(long start, ReadOnlySpan<byte> bytes, bool isNarrow = false)
{
    public long Start { get; } = start;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>Whether the passage starts within a half-width span.</summary>
    public bool IsNarrow { get; } = isNarrow;

    public long End => Start + Bytes.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tokenizer Tokens(Dialect dialect) => new(Bytes, dialect, IsNarrow);

    /// <summary>The part before a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Passage UpTo(long end) => new(Start, Bytes[..(int)(end - Start)], IsNarrow);

    public Passage Slice(int start, int end) => new(Start + start, Bytes[start..end], IsNarrow && start == 0);
}
