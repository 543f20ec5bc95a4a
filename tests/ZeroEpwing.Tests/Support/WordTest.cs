using System.Globalization;
using System.Text.RegularExpressions;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Tests;

/// <summary>
/// Builds books from rows of "heading | keys | text". Keys are separated by spaces, and have _ for a space. The text
/// has ¦ for a line end, and starts with the heading if it starts with ¦. In a heading or a text, ^{..} and _{..} are
/// small print, and a character outside JIS X 0208 is a gaiji.
/// </summary>
public abstract class WordTest : BookTest
{
    private readonly Dictionary<char, int> _gaiji = [];

    /// <summary>Words as word[reading], separated by bars.</summary>
    protected static string Show(IEnumerable<EpwingWord> words) =>
        string.Join('|', words.Select(word => word.Reading == "" ? word.Word : $"{word.Word}[{word.Reading}]"));

    /// <summary>A book whose kana index has true spellings, with every gaiji mapped.</summary>
    protected SubbookReader Spelled(params string[] rows) => OpenMapped(Plan(rows));

    /// <summary>The same book without a gaiji map.</summary>
    protected SubbookReader Unmapped(params string[] rows) => Open(Write(Plan(rows)));

    /// <summary>A book whose kana keys have lost their voicing and their small kana.</summary>
    protected SubbookReader Folded(params string[] rows) =>
        OpenMapped(Plan(rows, key => key.IsKana() ? KeyFolding.Everything.Fold(key) : key));

    protected SubbookPlan Plan(string[] rows, Func<string, string>? changeKey = null) =>
        new([.. rows.Select(row => ArticleOf(row, changeKey))])
        {
            SplitsIndexes = changeKey is null,
            KeyFlags = changeKey is null ? null : 0,
        };

    private SubbookReader OpenMapped(SubbookPlan plan) =>
        Open(
            Write(plan),
            new ReadOptions
            {
                GaijiMap = GaijiMap.From(
                    _gaiji.Select(gaiji => KeyValuePair.Create($"w_{gaiji.Value}", gaiji.Key.ToString()))
                ),
            }
        );

    private Article ArticleOf(string row, Func<string, string>? changeKey)
    {
        string[] fields = [.. row.Split(" |").Select(field => field.Trim(' ')), "", ""];
        string heading = Template(fields[0]);
        string[] lines = Template(fields[2] == "" ? "¦本文" : fields[2]).Split('¦');
        IEnumerable<string> keys = fields[1]
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(key => (changeKey?.Invoke(key) ?? key).Replace('_', ' '));
        return new Article(heading, string.Concat(lines.Skip(1).Select(line => line + "\n")), [.. keys.Distinct()])
        {
            Line = $"⟦1F09 0001 1F41 0100⟧{(lines[0] == "" ? heading : lines[0])}⟦1F61⟧\n",
        };
    }

    private string Template(string text)
    {
        text = Regex.Replace(Regex.Replace(text, @"\^\{(.*?)\}", "⟦1F0E⟧$1⟦1F0F⟧"), @"_\{(.*?)\}", "⟦1F06⟧$1⟦1F07⟧");
        return string.Concat(
            text.Select(character =>
                character is < '\x7F' or '⟦' or '⟧' or '¦' || CharacterSets.ToJis(character) is > 0 and < 0x7500
                    ? character.ToString()
                    : $"⟦{CodeOf(character).ToString("X4", CultureInfo.InvariantCulture)}⟧"
            )
        );
    }

    private int CodeOf(char character) =>
        _gaiji[character] = _gaiji.GetValueOrDefault(character, 0xB121 + _gaiji.Count);
}
