using ZeroEpwing.Structure;

namespace ZeroEpwing.Words;

/// <summary>An index key of an entry.</summary>
/// <param name="text">The key, with letters and digits in ASCII.</param>
/// <param name="index">The index that has it.</param>
/// <param name="isMember">Whether it is a group member's, which is spelled as the word is.</param>
internal sealed class Key(string text, ComponentId index, bool isMember)
{
    public string Text => text;

    public ComponentId Index => index;

    public bool IsMember => isMember;

    public string LooseText => field ??= LooseForm.Of(text);

    /// <summary>Whether the key is a spelling, folded in any way. Signs, spaces and gaiji do not count.</summary>
    public bool IsMadeFrom(string spelling) =>
        LooseForm.HaveSameLetters(text, spelling) || LooseText == LooseForm.Of(spelling);
}

/// <summary>The keys of one entry, which choose between the ways to read its headings.</summary>
internal sealed class EntryKeys
{
    /// <summary>Far more than a real entry has. It bounds the work that a damaged index can cause.</summary>
    private const int MostKeys = 1000;

    public List<Key> All { get; } = [];

    /// <summary>
    /// Asks the index whether a word leads to the entry. A look-up has only the keys that matched, and learns of the
    /// others in this way.
    /// </summary>
    public Func<string, bool>? Probe { get; set; }

    public void Add(Key key)
    {
        if (All.Count < MostKeys)
        {
            All.Add(key);
        }
    }

    /// <summary>Whether a key was made from a spelling.</summary>
    public bool Has(string spelling)
    {
        string? loose = null;
        foreach (Key key in All)
        {
            if (LooseForm.HaveSameLetters(key.Text, spelling) || key.LooseText == (loose ??= LooseForm.Of(spelling)))
            {
                return true;
            }
        }

        return Probe is not null && (Probe(spelling) || (Bare(spelling) is { } bare && Probe(bare)));
    }

    /// <summary>A text as a string, which is a key's own if one is the same.</summary>
    public string Share(ReadOnlySpan<char> text)
    {
        foreach (Key key in All)
        {
            if (text.SequenceEqual(key.Text.AsSpan()))
            {
                return key.Text;
            }
        }

        return text.ToString();
    }

    public bool HasAny(List<string> spellings) => spellings.Exists(Has);

    private static string? Bare(string spelling) =>
        spelling.Map(character => character.IsOfWord() ? Letters.WithoutAccent(character) : '\0') is var bare
        && bare != spelling
            ? bare
            : null;
}
