namespace ZeroEpwing.Layout;

/// <summary>Lines of a text, sorted into kinds.</summary>
internal sealed class Evidence
{
    private readonly Dictionary<long, LineKind> _bySignature = [];
    private long _last = -1;

    public List<LineKind> Kinds { get; } = [];

    public int LineCount { get; private set; }

    /// <summary>Notes a line, unless it is not past the last.</summary>
    /// <inheritdoc cref="LineKind.Add"/>
    public void Add(in Line line, bool? isIndexed, bool isChosen = false)
    {
        if (line.Text <= _last)
        {
            return;
        }

        if (Find(line.Code, line.IsMarked) is not { } kind)
        {
            Kinds.Add(kind = new LineKind(line.Code, line.IsMarked));
            _bySignature[Signature(line.Code, line.IsMarked)] = kind;
        }

        kind.Add(line, isIndexed, isChosen);
        (_last, LineCount) = (line.Text, LineCount + 1);
    }

    public LineKind? Find(uint code, bool isMarked) =>
        _bySignature.TryGetValue(Signature(code, isMarked), out LineKind? kind) ? kind : null;

    private static long Signature(uint code, bool isMarked) => isMarked ? ~(long)code : code;
}
