namespace ZeroEpwing.Words;

/// <summary>One spelling and reading of an entry.</summary>
/// <param name="Word">The word as one would type it.</param>
/// <param name="Reading">Empty if it is the word itself, or is not known.</param>
/// <param name="Classes">How it inflects.</param>
internal sealed record Term(string Word, string Reading, WordClass Classes = WordClass.None)
{
    /// <summary>Yomitan's names for the ways in which the word inflects, separated by spaces.</summary>
    public string Rules => Inflection.RulesOf(Classes);

    /// <summary>Whether the word is written in an alphabet, as an English one or the origin of a loanword is.</summary>
    public bool IsForeign => Word.IsForeign();

    /// <summary>Whether the word is the origin of the loanword that its reading is, as coffee is of コーヒー.</summary>
    public bool IsOrigin { get; init; }

    public string ReadingOrWord => Reading.Length > 0 ? Reading : Word;
}

/// <summary>What an entry says about its headword.</summary>
/// <param name="Terms">The best first. There are none if nothing can be typed, as when it is all gaiji.</param>
/// <param name="PartOfSpeech">As the book prints it, or empty.</param>
/// <param name="Accents">The morae after which the pitch falls; 0 if it does not.</param>
internal sealed record EntryWords(IReadOnlyList<Term> Terms, string PartOfSpeech, IReadOnlyList<int> Accents)
{
    public static EntryWords None { get; } = new([], "", []);

    /// <summary>
    /// The first reading as the heading prints it, with the dot after its stem; empty if there is none.
    /// </summary>
    public string PrintedReading { get; init; } = "";

    /// <summary>How many of the terms, from the first, the headings name. Only keys give the others.</summary>
    public int HeadingTerms { get; init; }

    /// <summary>Null unless the entry is an article for one kanji.</summary>
    public KanjiReadings? Kanji { get; init; }
}
