using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>Chooses the index for a word, as libeb does, and folds the word for it.</summary>
internal sealed class QueryPlanner(ComponentTable components, Dialect dialect)
{
    private const int SignRow = 0x21;
    private const int AlphabetRow = 0x23;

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
    public string Clean(string typed) => dialect.IsLatin ? TypedWord.ForLatin(typed) : TypedWord.ForJis(typed);

    /// <summary>
    /// The query for a cleaned word by a supported method other than multi, or null if no key can match it.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public IndexQuery? Plan(string word, SearchMethod method)
    {
        Component index = method switch
        {
            SearchMethod.Keyword => components[ComponentId.Keyword]!,
            SearchMethod.Cross => components[ComponentId.Cross]!,
            SearchMethod.Suffix => components[ComponentId.EndwordKana + (byte)ScriptOf(word)] ?? _endword[0],
            _ => components[ComponentId.WordKana + (byte)ScriptOf(word)] ?? _word[0],
        };
        GroupLayout layout = method is SearchMethod.Keyword or SearchMethod.Cross
            ? GroupLayout.Keyword
            : GroupLayout.Word;
        return Plan(
            word,
            index,
            layout,
            KeyFolding.Of(index),
            isExact: method == SearchMethod.Exact,
            isReversed: method == SearchMethod.Suffix
        );
    }

    /// <summary>The query for a cleaned word in a field that has an index, or null if no key can match it.</summary>
    public IndexQuery? Plan(string word, MultiField field) =>
        Plan(
            word,
            field.Index!,
            GroupLayout.Multi,
            KeyFolding.Of(field),
            isExact: field.HasCandidates,
            isReversed: false
        );

    /// <summary>Puts the characters of an endword key in reading order, or those of a word in key order.</summary>
    public byte[] Reverse(byte[] key)
    {
        int size = dialect.IsLatin ? 1 : 2;
        int length = key.Length - (key.Length % size);
        while (length > 0 && (key[length - 1] == 0 || (dialect.IsLatin && key[length - 1] == ' ')))
        {
            length -= size;
        }

        byte[] reversed = new byte[length];
        for (int i = 0; i < length; i += size)
        {
            Array.Copy(key, i, reversed, length - size - i, size);
        }

        return reversed;
    }

    [MethodImpl(Platform.Hot)]
    private IndexQuery? Plan(
        string word,
        Component index,
        GroupLayout layout,
        KeyFolding folding,
        bool isExact,
        bool isReversed
    )
    {
        byte[]? folded = TypedWord.Encode(dialect.IsLatin ? folding.FoldLatin(word) : folding.Fold(word), dialect);
        byte[]? spelled = index.Id is ComponentId.WordKana or ComponentId.EndwordKana
            ? TypedWord.Encode(word.Replace("\u3000", ""), dialect)
            : folded;
        return folded is not { Length: > 0 } || spelled is null ? null
            : isReversed ? new IndexQuery(index, layout, Reverse(folded), Reverse(spelled), isExact)
            : new IndexQuery(index, layout, folded, spelled, isExact);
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
                : row == AlphabetRow ? Script.Alphabet
                : Script.AsWritten;
            script =
                row == SignRow ? script
                : script is null || script == own ? own
                : Script.AsWritten;
        }

        return script ?? Script.AsWritten;
    }
}
