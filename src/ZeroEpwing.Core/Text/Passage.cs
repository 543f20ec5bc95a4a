namespace ZeroEpwing.Text;

/// <summary>The bytes of an entry, a heading or a menu, and the position of the first.</summary>
internal readonly ref struct Passage(long start, ReadOnlySpan<byte> bytes)
{
    public long Start { get; } = start;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public long End => Start + Bytes.Length;

    public Passage Slice(int start, int end) => new(Start + start, Bytes[start..end]);
}
