namespace ZeroEpwing;

/// <summary>How to read a subbook. The handlers are called on the thread that does the reading.</summary>
public sealed record ReadOptions
{
    /// <summary>The format of headings, text and the copyright.</summary>
    public TextFormat TextFormat { get; init; }

    /// <summary>The characters that gaiji print as.</summary>
    public GaijiMap? GaijiMap { get; init; }

    /// <summary>Supplies stand-ins where the map has none, and a stop code if none is given.</summary>
    public Appendix? Appendix { get; init; }

    /// <summary>
    /// Reads gaiji from their bitmaps when the subbook is opened. Glyphs get candidates, and a gaiji that is sure
    /// prints as its text unless the map or the appendix has one. A warning says how many are sure.
    /// </summary>
    public bool RecognizeGaiji { get; init; }

    /// <summary>Leaves the examples out of the definitions of words, and gives no words for indexed examples.</summary>
    public bool NoExamples { get; init; }

    /// <summary>The escape that opens articles, in place of what the reader learns from the book.</summary>
    public StopCode? StopCode { get; init; }

    /// <summary>
    /// Keeps what is learnt about the subbook for later readers. Without it, each reader learns anew.
    /// </summary>
    public SubbookCache? Cache { get; init; }

    /// <summary>
    /// Gets each kind of damage that a read met, summed up, after everything readable has been delivered. Without a
    /// handler, the first is thrown at that point.
    /// </summary>
    public Action<EpwingException>? OnError { get; init; }

    /// <summary>Gets each kind of warning once for an open subbook.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Gets a line on how the subbook was found to mark its articles, once that is known.</summary>
    public Action<string>? OnVerbose { get; init; }

    /// <summary>
    /// Gets the subbook's directory and the percentage done, each time that changes during long work.
    /// </summary>
    public Action<string, int>? OnProgress { get; init; }

    /// <summary>Stops any read with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
