namespace ZeroEpwing;

/// <summary>A range of byte positions, without its end.</summary>
internal readonly record struct Extent(long Start, long End)
{
    public long Length => End - Start;

    public bool Contains(long position) => position >= Start && position < End;
}
