using System.Runtime.CompilerServices;

namespace ZeroEpwing.Layout;

/// <summary>A kind of line that opens articles.</summary>
/// <param name="Kind">The lines that show it.</param>
/// <param name="NeedsIndex">Whether the kind is used within articles too, so that only indexed lines open one.</param>
internal sealed record Opener(LineKind Kind, bool NeedsIndex)
{
    /// <summary>The stretch in which it was seen to be in use.</summary>
    public Extent Range { get; } = Kind.Range;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(in Line line) => line.Code == Kind.Code && (line.IsMarked || !Kind.IsMarked);

    public override string ToString() => Kind + (NeedsIndex ? " where it is indexed" : "");
}
