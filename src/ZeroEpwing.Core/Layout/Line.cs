namespace ZeroEpwing.Layout;

/// <summary>
/// The opening of a line: the escapes before its first character. A line starts after a line end, at an indent, and at
/// the start of a text.
/// </summary>
/// <param name="From">Where the characters before it end. A position from there to the text means this line.</param>
/// <param name="Start">Where an entry that opens with the line starts.</param>
/// <param name="Text">Where its first character is.</param>
/// <param name="Keyword">The code of its first keyword, or 0.</param>
/// <param name="Indent">The code of its own indent, or 0.</param>
/// <param name="IsMarked">Whether it is the first after a start mark or an end mark.</param>
internal readonly record struct Line(long From, long Start, long Text, uint Keyword, uint Indent, bool IsMarked)
{
    /// <summary>How far past a position to read, to be sure of seeing the end of an opening that it is in.</summary>
    public const int LongestOpening = 256;

    /// <summary>What lines of one kind have in common: the keyword or else the indent. 0 is neither.</summary>
    public uint Code => Keyword != 0 ? Keyword : Indent;

    /// <summary>The indent's value. A line without one counts as deeper than any.</summary>
    public int Depth => Indent == 0 ? int.MaxValue : (ushort)Indent;

    /// <summary>The positions that mean this line.</summary>
    public Extent Opening => new(From, Text + 1);

    /// <summary>Whether this is no true line, but a position in the middle of one.</summary>
    public bool IsMidLine { get; private init; }

    public static Line Within(long position) => new(position, position, position, 0, 0, false) { IsMidLine = true };
}
