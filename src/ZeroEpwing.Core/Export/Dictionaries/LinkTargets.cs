using ZeroEpwing.Layout;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>What a link leads to: an entry of the dictionary, or a text to show where the link is.</summary>
internal abstract record LinkTarget
{
    public sealed record Entry(Term Term) : LinkTarget;

    public sealed record Inset(long Start, byte[] Bytes, bool IsNarrow) : LinkTarget
    {
        public Passage Text => new(Start, Bytes, IsNarrow);
    }
}

/// <summary>Follows the links of one definition after another, for one thread.</summary>
internal sealed class LinkTargets(DictionaryReader dictionary)
{
    /// <summary>Every entry may link to one passage, so a longer one is not repeated but made an entry.</summary>
    private const int LongestInset = 8 << 10;

    private readonly EntryFinder _finder = dictionary.Source.NewFinder(dictionary.Log, () => dictionary.Headwords);
    private readonly EntryAnalyzer _analyzer = dictionary.NewAnalyzer();

    // A definition shows each text once, which also ends a circle of links.
    private readonly HashSet<long> _shown = [];

    /// <summary>Whether an entry is one of the dictionary's, if it has a word.</summary>
    public static bool StandsAlone(in RawEntry entry) =>
        entry.Kind != EntryKind.Passage || entry.Text.Bytes.Length > LongestInset;

    public void BeginDefinition() => _shown.Clear();

    /// <summary>
    /// Null if the link leads to a menu, to nothing that can be read, or to a text that is already shown.
    /// </summary>
    public LinkTarget? Follow(long position)
    {
        if (!dictionary.Source.Files.Text.Contains(position) || !_finder.IsInText(position))
        {
            return null;
        }

        try
        {
            RawEntry entry = _finder.FindHolder(position);
            if (StandsAlone(entry) && _analyzer.Analyze(entry).Terms is [Term best, ..])
            {
                return new LinkTarget.Entry(best);
            }

            Passage text = entry.Text;
            return text.Bytes.Length is > 0 and <= LongestInset && _shown.Add(text.Start)
                ? new LinkTarget.Inset(text.Start, text.Bytes.ToArray(), text.IsNarrow)
                : null;
        }
        catch (EpwingException)
        {
            // The link's label stays as text. If the target is an entry, reading that reports the damage.
            return null;
        }
    }
}
