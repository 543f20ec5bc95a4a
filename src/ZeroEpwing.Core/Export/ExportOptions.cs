namespace ZeroEpwing.Export;

/// <summary>The kinds of file that a book can be exported as.</summary>
public enum ExportFormat
{
    /// <summary>One document in zero-epwing's schema.</summary>
    Json,

    /// <summary>One entry a line, with the properties of <see cref="EpwingEntry"/>.</summary>
    JsonLines,

    /// <summary>A dictionary zip for Yomitan.</summary>
    Yomitan,

    /// <summary>A dictionary for KOReader, GoldenDict and sdcv: an .ifo file, with its other files beside it.</summary>
    StarDict,
}

/// <summary>What to export from a book, and how.</summary>
public sealed record ExportOptions
{
    /// <summary>The kind of file.</summary>
    public ExportFormat Format { get; init; }

    /// <summary>The numbers of the subbooks to export; by default, those that the book was opened by.</summary>
    public IReadOnlyList<int>? Subbooks { get; init; }

    /// <summary>
    /// The entries to export, each once, in this order. A subbook that has none of them is exported whole. Not with
    /// <see cref="Classic"/>.
    /// </summary>
    public IReadOnlyList<EntryLocation>? Entries { get; init; }

    /// <summary>Uses zero-epwing's choice of entries, order, headings and ends. JSON and JSON Lines only.</summary>
    public bool Classic { get; init; }

    /// <summary>Adds the gaiji fonts. JSON only.</summary>
    public bool Fonts { get; init; }

    /// <summary>
    /// Adds the page and offset of each heading and text to JSON. JSON Lines always has those of the text.
    /// </summary>
    public bool Positions { get; init; }

    /// <summary>Indents the document. JSON only.</summary>
    public bool Pretty { get; init; }

    /// <summary>Leaves the entries out. JSON only.</summary>
    public bool NoEntries { get; init; }

    /// <summary>The dictionary's name, in place of the subbooks' titles. Yomitan and StarDict only.</summary>
    public string? Title { get; init; }

    /// <summary>Writes definitions as text, without styles, links or pictures. Yomitan and StarDict only.</summary>
    public bool PlainDefinitions { get; init; }

    /// <summary>
    /// Leaves examples out of definitions, and indexed examples out altogether. Yomitan and StarDict only.
    /// </summary>
    public bool NoExamples { get; init; }

    /// <summary>Lists the common inflected forms of each word as its synonyms. StarDict only.</summary>
    public bool Inflections { get; init; }

    /// <summary>Packs the articles as dictzip does, into a .dict.dz file. StarDict only.</summary>
    public bool Compress { get; init; }

    /// <summary>The usual ending of a file in the format, with its dot.</summary>
    public string Extension =>
        Format switch
        {
            ExportFormat.JsonLines => ".jsonl",
            ExportFormat.Yomitan => ".zip",
            ExportFormat.StarDict => ".ifo",
            _ => ".json",
        };

    /// <summary>
    /// The path of a file in the format, with a name such as <see cref="ExportNames"/> gives, in a folder of several. A
    /// StarDict dictionary has many files, and so gets a folder of its own there.
    /// </summary>
    public string PathIn(string folder, string name) =>
        Path.Combine(folder, Format == ExportFormat.StarDict ? name : "", name + Extension);

    /// <summary>Checks that the options fit the format.</summary>
    /// <exception cref="ArgumentException">One does not.</exception>
    public void Validate()
    {
        (bool isJson, bool isDictionary) = (
            Format == ExportFormat.Json,
            Format is ExportFormat.Yomitan or ExportFormat.StarDict
        );
        string? misfit =
            Fonts && !isJson ? nameof(Fonts)
            : Pretty && !isJson ? nameof(Pretty)
            : NoEntries && !isJson ? nameof(NoEntries)
            : Classic && isDictionary ? nameof(Classic)
            : Title is not null && !isDictionary ? nameof(Title)
            : PlainDefinitions && !isDictionary ? nameof(PlainDefinitions)
            : NoExamples && !isDictionary ? nameof(NoExamples)
            : Inflections && Format != ExportFormat.StarDict ? nameof(Inflections)
            : Compress && Format != ExportFormat.StarDict ? nameof(Compress)
            : null;
        if (Title is not null && string.IsNullOrWhiteSpace(Title))
        {
            throw new ArgumentException("The title is blank. Give the dictionary a name, or leave the option out.");
        }

        if (Classic && Entries is { Count: > 0 })
        {
            throw new ArgumentException("The Classic option makes its own choice of entries, so none can be given.");
        }

        if (misfit is not null)
        {
            throw new ArgumentException($"The {misfit} option does not apply to the {Format} format.");
        }
    }
}
