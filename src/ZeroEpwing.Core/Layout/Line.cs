namespace ZeroEpwing.Layout;

/// <summary>
/// The opening of a line: the escapes before its first character. A line starts after a line end, at an indent, and at
/// the start of a text.
/// </summary>
/// <remarks>
/// <code>
///  …である。 1F0A 1F09 0001 1F41 0160 あい【愛】 1F61 1F0A …
///           ^From ^Start             ^Text
///                 Indent    Keyword
/// </code>
/// Books differ in which of the positions from From to Text their indexes use, so all of them stand for the line.
/// </remarks>
/// <param name="From">Where the characters of the line before end.</param>
/// <param name="Start">Where an entry that opens with this line starts.</param>
/// <param name="Text">Where the first character is. Stars and marks before a keyword are part of the opening.</param>
/// <param name="Keyword">The four bytes of the first keyword escape, or 0.</param>
/// <param name="Indent">The four bytes of the line's own indent escape, or 0.</param>
/// <param name="IsMarked">Whether the line is the first after a start mark or an end mark.</param>
internal readonly record struct Line(long From, long Start, long Text, uint Keyword, uint Indent, bool IsMarked)
{
    /// <summary>How far past a position to read, to be sure of seeing the end of an opening that it is in.</summary>
    public const int LongestOpening = 256;

    /// <summary>The indent's value. A line without an indent of its own counts as deeper than any other.</summary>
    public int Depth => Indent == 0 ? int.MaxValue : (ushort)Indent;

    /// <summary>The positions, from the last line's end to this line's first character, that stand for it.</summary>
    public Extent Opening => new(From, Text + 1);

    /// <summary>The sign that the line starts with, if that could make an idiom of it.</summary>
    public IdiomSign Sign { get; init; }

    /// <summary>Whether this is no true line, but a position in the middle of one.</summary>
    public bool IsMidLine { get; private init; }

    public static Line Within(long position) => new(position, position, position, 0, 0, false) { IsMidLine = true };
}
