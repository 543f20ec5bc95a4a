namespace ZeroEpwing.Export.Dictionaries;

/// <summary>What a dictionary says of itself, gathered from the subbooks that go into it.</summary>
/// <param name="title">The user's title, if there is one.</param>
internal sealed class DictionaryInfo(string? title)
{
    private readonly List<string> _titles = [];
    private readonly List<string> _copyrights = [];
    private readonly HashSet<string> _languages = [];
    private readonly HashSet<string> _targetLanguages = [];

    public static string Maker => $"ZeroEpwing {Product.Version}";

    public string Title => title?.Trim() ?? (JoinDistinct(" / ", _titles) is { Length: > 0 } own ? own : "Untitled");

    /// <summary>The copyright notices; empty if there are none.</summary>
    public string Attribution => JoinDistinct("\n\n", _copyrights);

    /// <summary>The language of the headwords as an ISO 639-1 code; null if the subbooks differ.</summary>
    public string? Language => _languages.Count == 1 ? _languages.First() : null;

    /// <summary>The same for the language of the definitions.</summary>
    public string? TargetLanguage => _targetLanguages.Count == 1 ? _targetLanguages.First() : null;

    /// <summary>Adds a subbook that has text.</summary>
    public void Add(SubbookReader subbook, ProblemLog log)
    {
        _titles.Add(subbook.Title.Trim());
        _copyrights.Add(subbook.ReadCopyright(TextFormat.Plain, log)?.Trim() ?? "");
        _languages.Add(subbook.Habits.Language);
        _targetLanguages.Add(subbook.Habits.DefinitionLanguage);
    }

    private static string JoinDistinct(string separator, List<string> texts) =>
        string.Join(separator, texts.Where(text => text.Length > 0).Distinct());
}
