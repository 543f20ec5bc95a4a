using System.Text;
using System.Text.RegularExpressions;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;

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
        _titles.Add(SpellGaiji(subbook.Title, subbook));
        _copyrights.Add(SpellGaiji(subbook.ReadCopyright(TextFormat.Plain, log) ?? "", subbook));
        _languages.Add(subbook.Habits.Language);
        _targetLanguages.Add(subbook.Habits.DefinitionLanguage);
    }

    /// <summary>No picture can stand here, so gaiji are spelled as in headwords.</summary>
    private static string SpellGaiji(string text, SubbookReader subbook) =>
        Regex.Replace(
            text.Trim(),
            @"\{\{[nw]_[0-9]+\}\}",
            marker =>
                GaijiNames.Parse(marker.Value) is GaijiCode gaiji
                && subbook.Source!.Gaiji.ForHeadwords.Find(gaiji) is { } spelled
                    ? Encoding.UTF8.GetString(spelled)
                    : marker.Value
        );

    private static string JoinDistinct(string separator, List<string> texts) =>
        string.Join(separator, texts.Where(text => text.Length > 0).Distinct());
}
