using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>A stretch of a <see cref="StyledText"/>, without its end.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>A line of a <see cref="StyledText"/>.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">The line feed after it.</param>
/// <param name="Indent">The indent in effect.</param>
/// <param name="HasKeyword">Whether it starts with a keyword.</param>
/// <param name="Opening">The positions in the book at which an index would point at it.</param>
internal readonly record struct StyledLine(int Start, int End, int Indent, bool HasKeyword, Extent Opening);

/// <summary>Characters that have the same styles, or one thing that is no character.</summary>
internal record struct StyledRun(int Start, int Styles, Extent Source, bool IsNarrow)
{
    public int End { get; set; }

    /// <summary>The target of the link that the run is in; -1 if there is none.</summary>
    public long Link { get; init; }

    /// <summary>Counts the links, which tells two in a row apart.</summary>
    public int LinkNumber { get; init; }

    /// <summary>The gaiji that the run is, whether or not it is mapped.</summary>
    public GaijiCode? Gaiji { get; init; }

    public MediaLink? Media { get; init; }

    public readonly bool Has(ElementKind style) => (Styles & (1 << (int)style)) != 0;
}

/// <summary>
/// An entry as one string that can be searched, with its lines, styles, links, gaiji and media kept beside it. Any
/// range of it can be rendered again. It is filled anew for each entry, and serves one thread.
/// </summary>
internal sealed class StyledText : TreeRenderer
{
    /// <summary>Stands for a picture, a sound, a movie or a link without a label.</summary>
    public const char Object = '\uFFFC';

    private readonly IGaijiText _gaiji;
    private readonly Predicate<MediaLink>? _canShow;
    private readonly ByteBuffer _scratch = new();
    private char[] _characters = new char[512];
    private (int Start, int Indent, bool HasKeyword, Extent Opening) _line;
    private (long Target, int Number, int Start) _link = (-1, 0, 0);
    private int _styles;

    /// <param name="decoder">Decodes the characters, and maps the gaiji.</param>
    /// <param name="canShow">Whether media stay in the text. If not, the caption of a sound goes too.</param>
    public StyledText(CharacterDecoder decoder, Predicate<MediaLink>? canShow = null)
        : base(decoder.StoppingAtEveryGaiji()) => (_gaiji, _canShow) = (decoder.GaijiText!, canShow);

    public int Length { get; private set; }

    /// <summary>Each line ends in a line feed. An unmapped gaiji is <see cref="Letters.Gaiji"/>.</summary>
    public ReadOnlySpan<char> Characters => new(_characters, 0, Length);

    public List<StyledLine> Lines { get; } = [];

    /// <summary>In order. Line feeds are in no run.</summary>
    public List<StyledRun> Runs { get; } = [];

    public ReadOnlySpan<char> this[TextRange range] => new(_characters, range.Start, range.Length);

    [MethodImpl(Platform.Hot)]
    public void Read(RawText text)
    {
        (Length, _styles) = (0, 0);
        Lines.Clear();
        Runs.Clear();
        Render(text, _scratch);
    }

    /// <summary>The number of the run that holds a character or, for a line feed, of the next run.</summary>
    [MethodImpl(Platform.Hot)]
    public int RunAt(int index)
    {
        int low = 0;
        for (int high = Runs.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = Runs[middle].End <= index ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The first character of a range that is no space; the range's end if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SkipSpaces(TextRange range) => range.End - this[range].TrimStart().Length;

    public bool HasStyleAt(int index, ElementKind style) =>
        RunAt(index) is int run && run < Runs.Count && Runs[run].Start <= index && Runs[run].Has(style);

    /// <summary>Whether a run is a gaiji that has no text.</summary>
    public bool IsPicture(in StyledRun run) => run.Gaiji is not null && _characters[run.Start] == Letters.Gaiji;

    /// <summary>Appends a range as plain text, with a marker for each unmapped gaiji.</summary>
    public void AppendPlain(TextRange range, StringBuilder output)
    {
        for (int at = range.Start; at < range.End;)
        {
            int special = this[new(at, range.End)].IndexOfAny(Object, Letters.Gaiji);
            int end = special < 0 ? range.End : at + special;
            output.Append(_characters, at, end - at);
            if (end < range.End && _characters[end] == Letters.Gaiji)
            {
                output.Append(Runs[RunAt(end)].Gaiji?.Marker ?? Letters.Gaiji.ToString());
            }

            at = end + 1;
        }
    }

    public void AppendUtf8(TextRange range, ByteBuffer output) => output.Append(_characters, range.Start, range.Length);

    /// <summary>The position in the book of a character of a run, or of the run's end.</summary>
    public long SourceOf(in StyledRun run, int index, RawText text)
    {
        int count = index - run.Start;
        if (count == 0 || index >= run.End || run.Gaiji is not null)
        {
            return count == 0 ? run.Source.Start : run.Source.End;
        }

        Dialect dialect = Decoder.Dialect;
        if (dialect.IsUtf8 || run.Source.Length == dialect.Step * (run.End - run.Start))
        {
            int size = dialect.IsUtf8
                ? Encoding.UTF8.GetByteCount(_characters, run.Start, count)
                : dialect.Step * count;
            return Math.Min(run.Source.End, run.Source.Start + size);
        }

        // A few cells print as two characters, or as none.
        long position = run.Source.Start;
        for (; count > 0 && position < run.Source.End; position += dialect.Step)
        {
            Tokenizer cell = new(text.Bytes.Slice((int)(position - text.Start), dialect.Step), dialect, run.IsNarrow);
            _scratch.Length = 0;
            if (cell.MoveNext())
            {
                new CharacterDecoder(dialect).Print(cell, position, _scratch);
            }

            count -= _scratch.ToString().Length;
        }

        return position;
    }

    [MethodImpl(Platform.Hot)]
    protected override void Open(Element element)
    {
        if (element.Kind == ElementKind.Line)
        {
            _line = (Length, (int)element.Value, LineHasKeyword, LineOpening);
            return;
        }

        _styles |= 1 << (int)element.Kind;
        _link = element.Kind == ElementKind.Link ? (element.Value, _link.Number + 1, Length) : _link;
    }

    [MethodImpl(Platform.Hot)]
    protected override void Close(Element element)
    {
        if (element.Kind == ElementKind.Line)
        {
            Lines.Add(new StyledLine(_line.Start, Length, _line.Indent, _line.HasKeyword, _line.Opening));
            Reserve(1)[Length++] = '\n';
            return;
        }

        if (element.Kind == ElementKind.Link)
        {
            if (_link.Start == Length)
            {
                Add(NewRun() with { Source = Source with { End = Source.Start } }, Object);
            }

            _link.Target = -1;
        }

        _styles &= ~(1 << (int)element.Kind);
    }

    [MethodImpl(Platform.Hot)]
    protected override void WriteText(ReadOnlySpan<byte> text) => Add(NewRun(), text);

    protected override void WriteBlankLine() { }

    protected override void WriteGaiji(GaijiCode gaiji)
    {
        if (_gaiji.Find(gaiji) is { } text)
        {
            Add(NewRun() with { Gaiji = gaiji }, text);
        }
        else
        {
            Add(NewRun() with { Gaiji = gaiji }, Letters.Gaiji);
        }
    }

    protected override bool CanShow(MediaLink media) => _canShow?.Invoke(media) != false;

    protected override void WriteMedia(MediaLink media) => Add(NewRun() with { Media = media }, Object);

    private StyledRun NewRun() =>
        new(Length, _styles, Source, IsNarrow) { Link = _link.Target, LinkNumber = _link.Number };

    private void Add(StyledRun run, char character)
    {
        Reserve(1)[Length++] = character;
        Runs.Add(run with { End = Length });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(StyledRun run, ReadOnlySpan<byte> text)
    {
        if (!text.IsEmpty)
        {
            Length += Encoding.UTF8.GetChars(text, Reserve(text.Length).AsSpan(Length));
            Runs.Add(run with { End = Length });
        }
    }

    private char[] Reserve(int count)
    {
        if (_characters.Length - Length < count)
        {
            Array.Resize(ref _characters, 2 * (Length + count));
        }

        return _characters;
    }
}
