namespace ZeroEpwing.Layout;

/// <summary>What has been seen of the lines that have one code, in file order.</summary>
/// <param name="code">Their keyword or else their indent; 0 is neither.</param>
/// <param name="isMarked">Whether these are only the lines that follow a start mark or an end mark.</param>
internal sealed class LineKind(uint code, bool isMarked)
{
    private int _shallowest = int.MaxValue;
    private int _deepest;

    public uint Code => code;

    public bool IsMarked { get; } = isMarked;

    public bool IsKeyword => code >> 16 == StopCode.Keyword;

    /// <summary>How many lines it is known of whether they are indexed.</summary>
    public int Judged { get; private set; }

    public int Indexed { get; private set; }

    public double IndexedShare => (double)Indexed / Math.Max(1, Judged);

    /// <summary>
    /// Whether the lines that no index has are of the same sort as the rest. An indent has other uses than a keyword
    /// does, and so needs more proof; a line with neither proves nothing.
    /// </summary>
    public bool IsMostlyIndexed => IsKeyword ? IndexedShare >= 0.5 : code != 0 && IndexedShare > 0.6;

    /// <summary>
    /// Whether all the lines stand at one indent beyond the first. Section codes vary, and so do not.
    /// </summary>
    public bool IsIndented => _shallowest > 1 && _shallowest == _deepest;

    public int Deepest => _deepest;

    /// <summary>From the first line to the last.</summary>
    public Extent Seen { get; private set; }

    /// <summary>Where the lines are that could open an entry: those with a keyword, and the indexed ones.</summary>
    public List<long> Places { get; private set; } = [];

    /// <summary>From the first of <see cref="Places"/> to the last.</summary>
    public Extent Range => Places.Count == 0 ? default : new Extent(Places[0], Places[^1] + 1);

    /// <summary>Whether the first of <see cref="Places"/> follows a mark.</summary>
    public bool StartsText { get; private set; } = isMarked;

    /// <param name="line">A line after all those so far.</param>
    /// <param name="isIndexed">Null if that is not known.</param>
    /// <param name="isChosen">Whether the line was picked for being indexed, and so says nothing of the share.</param>
    public void Add(in Line line, bool? isIndexed, bool isChosen)
    {
        (_shallowest, _deepest) = (Math.Min(_shallowest, line.Depth), Math.Max(_deepest, line.Depth));
        Seen = new Extent(Seen.Length == 0 ? line.Text : Seen.Start, line.Text + 1);
        Judged += isIndexed is not null && !isChosen ? 1 : 0;
        Indexed += isIndexed == true && !isChosen ? 1 : 0;
        if (IsKeyword || isIndexed == true)
        {
            Places.Add(line.Text);
        }
    }

    /// <summary>
    /// These lines and the marked ones of the same code as one kind. The marked ones only add places.
    /// </summary>
    public LineKind With(LineKind marked)
    {
        var both = (LineKind)MemberwiseClone();
        both.Places = [.. Places, .. marked.Places];
        both.Places.Sort();
        both.StartsText = marked.Places.Count > 0 && marked.Places[0] == both.Places[0];
        return both;
    }

    public bool HasPlaceIn(Extent range)
    {
        int found = Places.BinarySearch(range.Start);
        int first = found < 0 ? ~found : found;
        return first < Places.Count && Places[first] < range.End;
    }

    public bool WasSeenIn(Extent range) =>
        range.Contains(Seen.Start) || range.Contains(Seen.End - 1) || HasPlaceIn(range);

    public override string ToString() =>
        (code == 0 ? "a plain line" : $"{code >> 16:X4} {code & 0xFFFF:X4}") + (IsMarked ? " after a mark" : "");
}
