using System.Text;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>
/// Spells the gaiji of headwords, and notes which spellings are unchecked guesses. It serves one thread.
/// </summary>
internal sealed class GuessWatch(GaijiTable table) : IGaijiText
{
    private readonly List<byte[]> _guesses = [];

    public byte[]? Find(GaijiCode gaiji)
    {
        byte[]? text = table.ForHeadwords.Find(gaiji);
        if (text is { Length: > 0 } && (table.Find(gaiji) is null || table.IsRecognized(gaiji)))
        {
            _guesses.Add(text);
        }

        return text;
    }

    /// <summary>Whether a word holds one of the guesses that were given since the last call.</summary>
    public bool HasSpelled(EntryWords words)
    {
        bool hasAny = false;
        foreach (byte[] bytes in _guesses)
        {
            string guess = Encoding.UTF8.GetString(bytes).Map(Letters.WithoutAccent);
            hasAny |= words.Terms.Any(term => (term.Word + term.Reading).Map(Letters.WithoutAccent).Contains(guess));
        }

        _guesses.Clear();
        return hasAny;
    }
}
