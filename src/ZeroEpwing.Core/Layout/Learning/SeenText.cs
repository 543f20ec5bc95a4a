namespace ZeroEpwing.Layout.Learning;

/// <summary>A line of the main text, with what is known around it.</summary>
/// <param name="line">The line.</param>
/// <param name="depthInEffect">Its own indent or else the last before it; -1 if there is none.</param>
internal sealed class SeenLine(Line line, int depthInEffect)
{
    public Line Line { get; } = line;

    public int DepthInEffect => depthInEffect;

    /// <summary>Whether an index is known to point at the line.</summary>
    public bool IsIndexed { get; set; }

    /// <summary>Whether the line looks like a headword's: it is indexed, or has a keyword.</summary>
    public bool IsHead => IsIndexed || Line.Keyword != 0;

    /// <summary>The line after it; null at the end of a text, and of what was read.</summary>
    public SeenLine? Next { get; set; }
}

/// <summary>The lines that a subbook's layout is learned from, in file order.</summary>
internal sealed class SeenText
{
    public List<SeenLine> Lines { get; } = [];

    /// <summary>From the start of the main text to its end.</summary>
    public Extent Text { get; init; }

    /// <summary>Splits lines into those with the same key, lowest key first. Each group keeps its order.</summary>
    public static List<List<SeenLine>> Group(List<SeenLine> lines, Func<SeenLine, long> keyOf)
    {
        Dictionary<long, List<SeenLine>> byKey = [];
        List<List<SeenLine>> groups = [];
        foreach (SeenLine line in lines)
        {
            if (!byKey.TryGetValue(keyOf(line), out List<SeenLine>? group))
            {
                groups.Add(byKey[keyOf(line)] = group = []);
            }

            group.Add(line);
        }

        groups.Sort((first, second) => keyOf(first[0]).CompareTo(keyOf(second[0])));
        return groups;
    }

    /// <summary>The number of the first of some lines whose first character is not before a position.</summary>
    public static int Search(List<SeenLine> lines, long position)
    {
        int low = 0;
        for (int high = lines.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = lines[middle].Line.Text < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The line whose opening holds a position, if it was seen.</summary>
    public SeenLine? LineAt(long position) =>
        Search(Lines, position) is int number && number < Lines.Count && Lines[number].Line.From <= position
            ? Lines[number]
            : null;
}
