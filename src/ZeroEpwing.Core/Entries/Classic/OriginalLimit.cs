using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// Tells which entries zero-epwing would cut off, because they print as more than its buffer holds. It serves one
/// thread.
/// </summary>
internal sealed class OriginalLimit(SubbookSource source, TextFormat format)
{
    public const int Bytes = 1_024_000;

    /// <summary>No two bytes of a book print as more than 32.</summary>
    private const int SurelyFits = Bytes / 16;

    private readonly ByteBuffer _printed = new();
    private readonly TextRenderer _renderer =
        format == TextFormat.Markup
            ? new MarkupRenderer(new CharacterDecoder(source.Dialect))
            : new PlainRenderer(new CharacterDecoder(source.Dialect));

    /// <summary>Where libeb ends an entry.</summary>
    public EndRule Rule { get; } = new(source.StopCode, Guesses: true);

    public bool IsPassedBy(RawText entry) => entry.Bytes.Length > SurelyFits && SizeOf(entry) > Bytes;

    /// <summary>
    /// Finds, in one pass, entries that are sure to pass the limit. In a book where entries run on, reading each as far
    /// as the limit would cost a megabyte an entry. The text is taken in stretches from one indexed position to the
    /// next.
    /// </summary>
    public bool[] Survey(HeadwordTable headwords)
    {
        bool[] runsOn = new bool[headwords.Count];
        long[] printedBefore = new long[headwords.Count + 1];
        var reader = new LibebReader(source);

        // The entries that have not ended, by the code that will end them. Those under 0 have not met their first
        // keyword.
        Dictionary<uint, List<int>> waiting = [];
        for (int number = 0; number < headwords.Count; number++)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            bool goesOn = TryReadStretch(reader, headwords, number, out RawText stretch);
            printedBefore[number + 1] = printedBefore[number] + SizeOf(stretch);
            uint ownCode = Rule.StopCode;
            for (Tokenizer token = stretch.Tokens(source.Dialect); token.MoveNext();)
            {
                if (token.Kind is TokenKind.BeginKeyword or TokenKind.Indent)
                {
                    Take(token.Code).ForEach(entry => End(entry, number));
                }

                if (token.Kind == TokenKind.BeginKeyword)
                {
                    ownCode = ownCode == 0 ? token.Code : ownCode;
                    Wait(token.Code, Take(0));
                }
            }

            if (!goesOn)
            {
                waiting.Keys.ToList().ForEach(code => Take(code).ForEach(entry => End(entry, number)));
            }
            else if (Rule.Measure(stretch.Bytes, source.Dialect) < 0)
            {
                Wait(ownCode, [number]);
            }
        }

        return runsOn;

        void End(int entry, int stretch) => runsOn[entry] = printedBefore[stretch] - printedBefore[entry] > Bytes;

        void Wait(uint code, List<int> entries) =>
            (waiting.GetValueOrDefault(code) ?? (waiting[code] = [])).AddRange(entries);

        List<int> Take(uint code) =>
            waiting.TryGetValue(code, out List<int>? entries) && waiting.Remove(code) ? entries : [];
    }

    /// <summary>Returns whether the text goes on into the next stretch.</summary>
    private static bool TryReadStretch(LibebReader reader, HeadwordTable headwords, int number, out RawText stretch)
    {
        try
        {
            return !reader.TryRead(headwords[number], headwords[number + 1], EndRule.EndOfText, out stretch)
                && stretch.End == headwords[number + 1];
        }
        catch (EpwingException)
        {
            stretch = default;
            return false;
        }
    }

    /// <summary>
    /// The size in libeb's output, where a character beyond ASCII has two bytes, or one in ISO 8859-1.
    /// </summary>
    private long SizeOf(RawText passage)
    {
        _printed.Length = 0;
        _renderer.Render(passage, _printed);
        int wide = source.Dialect.Step;
        long size = 0;
        foreach (byte value in _printed.Span)
        {
            size +=
                value < 0x80 ? 1
                : value >= 0xC0 ? wide
                : 0;
        }

        return size;
    }
}
