namespace ZeroEpwing;

/// <summary>
/// A position and the number of whatever points at it, packed into eight bytes so that millions sort quickly.
/// </summary>
internal readonly struct TaggedPosition(long position, int tag)
{
    private const int TagBits = 64 - Limits.PositionBits;

    private readonly ulong _packed = ((ulong)position << TagBits) | (uint)tag;

    public long Position => (long)(_packed >> TagBits);

    public int Tag => (int)_packed & ((1 << TagBits) - 1);
}
