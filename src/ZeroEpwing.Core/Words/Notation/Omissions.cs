namespace ZeroEpwing.Words.Notation;

/// <summary>
/// Fills in what a heading leaves out: the word that a dash stands for, and the letter behind a gaiji. What cannot be
/// filled in is no word.
/// </summary>
/// <param name="keys">The entry's keys.</param>
/// <param name="isSpelled">Whether a key has a word's true sounds.</param>
internal sealed class Omissions(EntryKeys keys, Func<Key, bool> isSpelled)
{
    /// <summary>Each hole multiplies the ways to match a key.</summary>
    private const int MostHoles = 6;

    private const int MostDashes = 2;

    /// <summary>The words that a text can be.</summary>
    /// <param name="text">A word that may have dashes and gaiji.</param>
    /// <param name="standIns">What a dash may stand for, the likeliest first.</param>
    public List<string> Fill(string text, List<string> standIns)
    {
        // A long dash is often printed as two.
        text = text.Map((all, i) => all[i].IsDash() && all.At(i - 1).IsDash() ? '\0' : all[i]);
        int dashes = 0;
        int holes = 0;
        foreach (char character in text)
        {
            dashes += character.IsDash() ? 1 : 0;
            holes += character.IsDash() || character == Letters.Gaiji ? 1 : 0;
        }

        if (holes == 0 || holes > MostHoles || dashes > MostDashes)
        {
            return holes == 0 && text.Length > 0 ? [text] : [];
        }

        List<string> guesses = holes == dashes ? standIns.ConvertAll(word => WithDashesAs(word, text)) : [];

        // A key in kana is the reading of a word whose dash stands for kanji.
        bool IsSpelling(string word) => !word.IsKana() || guesses.Count == 0 || guesses[0].IsKana();
        return guesses.FindAll(keys.Has) is { Count: > 0 } confirmed ? confirmed
            : FromKeys(text).FindAll(IsSpelling) is { Count: > 0 } filled ? filled
            : guesses.Count > 0 ? [guesses[0]]
            : WithoutOrnaments(text) is { } bare ? [bare]
            : [];
    }

    private static string WithDashesAs(string word, string text)
    {
        for (int i = text.Length - 1; i >= 0; i--)
        {
            text = text[i].IsDash() ? text[..i] + word + text[(i + 1)..] : text;
        }

        return text;
    }

    /// <summary>The text with its holes filled from a key, or null if the key does not match the rest of it.</summary>
    private static string? Align(string text, int from, string key, int keyFrom)
    {
        if (from == text.Length)
        {
            return Letters.ScriptsOf(key.AsSpan(keyFrom)) == Scripts.None ? "" : null;
        }

        char character = text[from];
        if (!character.IsDash() && character != Letters.Gaiji)
        {
            while (character.IsOfWord() && keyFrom < key.Length && !key[keyFrom].IsOfWord())
            {
                keyFrom++;
            }

            int next = character.IsOfWord() ? keyFrom + 1 : keyFrom;
            bool matches = !character.IsOfWord() || LooseForm.Fold(character) == LooseForm.Fold(key.At(keyFrom));
            return matches && Align(text, from + 1, key, next) is { } rest ? character + rest : null;
        }

        // In an alphabet, a gaiji is as often a syllable dot or a stress mark as a letter.
        int least = character == Letters.Gaiji && key.IsForeign() ? 0 : 1;
        int most = character.IsDash() ? key.Length - keyFrom : Math.Min(1, key.Length - keyFrom);
        for (int length = least; length <= most; length++)
        {
            if (Align(text, from + 1, key, keyFrom + length) is { } rest)
            {
                return key.Substring(keyFrom, length).Replace('\u3000', ' ').Trim().ToLowerInvariant() + rest;
            }
        }

        return null;
    }

    private List<string> FromKeys(string text)
    {
        List<string> words = [];
        foreach (Key key in keys.All)
        {
            if (isSpelled(key) && Align(text, 0, key.Text, 0) is { } word && !words.Contains(word))
            {
                words.Add(word);
            }
        }

        return words;
    }

    /// <summary>
    /// If the rest is a key by itself, the dash of 〜てき marks a suffix and the gaiji is a sign. No word starts with を.
    /// </summary>
    private string? WithoutOrnaments(string text)
    {
        string bare = text.Map(character => character.IsDash() || character == Letters.Gaiji ? '\0' : character).Trim();
        return bare.Length > 0 && (bare[0] != 'を' || bare.Length == 1) && keys.Has(bare) ? bare : null;
    }
}
