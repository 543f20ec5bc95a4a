namespace ZeroEpwing.Words.Notation;

/// <summary>A heading taken apart: そだ・てる【育てる】 has the reading そだてる and the spelling 育てる.</summary>
internal sealed class Headword
{
    /// <summary>Words in kana.</summary>
    public List<string> Readings { get; } = [];

    /// <summary>Japanese or Chinese words as they are written.</summary>
    public List<string> Spellings { get; } = [];

    /// <summary>Spellings that furigana give a reading of their own.</summary>
    public List<Term> Phrases { get; } = [];

    /// <summary>Words in an alphabet: the headword itself or, beside a reading, the origin of a loanword.</summary>
    public List<string> Foreign { get; } = [];

    /// <summary>The heading's reading as it is printed, with its hyphens and the dot after its stem.</summary>
    public string PrintedReading { get; set; } = "";

    public bool HasPair => Phrases.Count > 0 || (Readings.Count > 0 && Spellings.Count > 0);

    public List<string> Words => [.. Readings, .. Spellings, .. Phrases.ConvertAll(term => term.Word), .. Foreign];
}
