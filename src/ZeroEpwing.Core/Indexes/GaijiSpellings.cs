using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>Turns the text of mapped gaiji back into markers, so that a key with gaiji is found as it prints.</summary>
internal sealed class GaijiSpellings(IEnumerable<GaijiCode> mapped, IGaijiText texts)
{
    /// <summary>A map can give common letters to several gaiji each, and a key hardly ever has more than two.</summary>
    private const int MostSpellings = 32;

    private const int LongestKey = byte.MaxValue;

    private readonly ILookup<char, (string Text, string Marker)> _byFirstCharacter = mapped
        .Select(gaiji => (Text: Encoding.UTF8.GetString(texts.Find(gaiji) ?? []), gaiji.Marker))
        .Where(gaiji => gaiji.Text.Length > 0)
        .ToLookup(gaiji => gaiji.Text[0]);

    /// <summary>The word with markers for some of its text, fewest first, as typed and in capitals.</summary>
    public IEnumerable<string> Of(string word)
    {
        if (_byFirstCharacter.Count == 0 || word.Length > LongestKey)
        {
            yield break;
        }

        // Each has the part up to its last marker as typed and in capitals, and where the rest of the word starts.
        List<(string Typed, string Upper, int End)> spellings = [("", "", 0)];
        for (int next = 0; next < spellings.Count; next++)
        {
            (string typed, string upper, int rest) = spellings[next];
            for (int at = rest; at < word.Length; at++)
            {
                foreach ((string text, string marker) in _byFirstCharacter[word[at]])
                {
                    if (spellings.Count <= MostSpellings && word.AsSpan(at).StartsWith(text.AsSpan()))
                    {
                        string plain = word[rest..at];
                        spellings.Add((typed + plain + marker, upper + ToUpper(plain) + marker, at + text.Length));
                    }
                }
            }

            if (next > 0)
            {
                yield return typed + word[rest..];
                yield return upper + ToUpper(word[rest..]);
            }
        }
    }

    private static string ToUpper(string text) =>
        new([.. text.Select(letter => letter is >= 'a' and <= 'z' ? char.ToUpperInvariant(letter) : letter)]);
}
