using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>An index, and how to search it.</summary>
/// <param name="Index">The index.</param>
/// <param name="Layout">How the index lays out its groups.</param>
/// <param name="Folding">How its keys are said to be folded.</param>
/// <param name="IsExact">Whether a key must end where the word does.</param>
/// <param name="IsReversed">Whether its keys run from the last character to the first.</param>
internal sealed record SearchTarget(
    Component Index,
    GroupLayout Layout,
    KeyFolding Folding,
    bool IsExact,
    bool IsReversed
)
{
    /// <summary>Whether group members and ungrouped records are as spelled, and not folded.</summary>
    public bool IsKana => Index.Id is ComponentId.WordKana or ComponentId.EndwordKana;
}

/// <summary>Chooses the indexes for a word.</summary>
internal sealed class QueryPlanner(ComponentTable components, Dialect dialect)
{
    private readonly Component[] _word = components.Find(
        ComponentId.WordAsWritten,
        ComponentId.WordKana,
        ComponentId.WordAlphabet
    );
    private readonly Component[] _endword = components.Find(
        ComponentId.EndwordAsWritten,
        ComponentId.EndwordKana,
        ComponentId.EndwordAlphabet
    );
    private readonly SearchTarget[]?[,] _plans = new SearchTarget[(int)SearchMethod.Multi, (int)Script.Alphabet + 1][];

    /// <summary>An index's id is that of its family's kana index, plus one of these.</summary>
    private enum Script
    {
        Kana,
        AsWritten,
        Alphabet,
    }

    public bool Supports(SearchMethod method) =>
        method switch
        {
            SearchMethod.Exact or SearchMethod.Prefix => _word.Length > 0,
            SearchMethod.Suffix => _endword.Length > 0,
            SearchMethod.Keyword => components[ComponentId.Keyword] is not null,
            SearchMethod.Cross => components[ComponentId.Cross] is not null,
            SearchMethod.Multi => components[ComponentId.MultiSearch] is not null,
            _ => false,
        };

    /// <summary>A word as the book would spell it; empty if nothing is left of it.</summary>
    public string Clean(string typed) =>
        dialect.HasPairs ? TypedWord.ForJis(typed)
        : dialect.IsLatin ? TypedWord.ForLatin(typed)
        : TypedWord.ForUtf8(typed);

    /// <summary>
    /// Where to look for a cleaned word by a supported method other than multi. The first is the index that libeb
    /// chooses. Books also file words under other scripts, so the rest of its family follows, for whole keys only.
    /// </summary>
    public SearchTarget[] Plan(string word, SearchMethod method)
    {
        Script script = ScriptOf(word);
        return _plans[(int)method, (int)script] ??= Plan(script, method);
    }

    /// <summary>Where to look for a word of a field that has an index.</summary>
    public static SearchTarget[] Plan(MultiField field) =>
        [new(field.Index!, GroupLayout.Multi, KeyFolding.Of(field), IsExact: field.HasCandidates, IsReversed: false)];

    private SearchTarget[] Plan(Script script, SearchMethod method)
    {
        if (method is SearchMethod.Keyword or SearchMethod.Cross)
        {
            // A cross search too folds as the keyword index does.
            Component? keyword = components[ComponentId.Keyword];
            Component index = method == SearchMethod.Cross ? components[ComponentId.Cross]! : keyword!;
            KeyFolding folding = keyword is null ? KeyFolding.Everything : KeyFolding.Of(keyword);
            return [new SearchTarget(index, GroupLayout.Keyword, folding, IsExact: false, IsReversed: false)];
        }

        bool isReversed = method == SearchMethod.Suffix;
        Component[] family = isReversed ? _endword : _word;
        ComponentId kana = isReversed ? ComponentId.EndwordKana : ComponentId.WordKana;
        Component chosen = components[kana + (byte)script] ?? family[0];
        var targets = new SearchTarget[family.Length];
        int others = 0;
        foreach (Component index in family)
        {
            bool isChosen = index.Id == chosen.Id;
            bool isExact = method == SearchMethod.Exact || !isChosen;
            targets[isChosen ? 0 : ++others] = new(index, GroupLayout.Word, KeyFolding.Of(index), isExact, isReversed);
        }

        return targets;
    }

    [MethodImpl(Platform.Hot)]
    private Script ScriptOf(string word)
    {
        Script? script = dialect.IsLatin ? Script.Alphabet : null;
        for (int i = 0; i < word.Length && !dialect.IsLatin; i++)
        {
            int row = CharacterSets.ToJis(word[i]) >> 8;
            Script own =
                Kana.IsKana(word[i]) ? Script.Kana
                : row == JisRow.Alphabet ? Script.Alphabet
                : Script.AsWritten;
            script =
                row == JisRow.Signs ? script
                : script is null || script == own ? own
                : Script.AsWritten;
        }

        return script ?? Script.AsWritten;
    }
}
