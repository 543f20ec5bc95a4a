using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>What a link leads to: an entry of the dictionary, or a text to show where the link is.</summary>
internal abstract record LinkTarget
{
    public sealed record Entry(Term Term) : LinkTarget;

    public sealed record Inset(long Start, byte[] Bytes, bool IsNarrow) : LinkTarget
    {
        public RawText Text => new(Start, Bytes, IsNarrow);
    }
}

/// <summary>Follows the links of one definition after another, for one thread.</summary>
internal sealed class LinkTargets(DictionaryReader dictionary)
{
    /// <summary>Every entry may link to one passage, so a longer one is not repeated but made an entry.</summary>
    private const int LongestInset = 8 << 10;

    private readonly EntryFinder _finder = dictionary.Source.NewFinder(dictionary.Log);
    private readonly EntryAnalyzer _analyzer = dictionary.NewAnalyzer();

    // A definition shows each text once, which also ends a circle of links.
    private readonly HashSet<long> _shown = [];

    /// <summary>Whether an entry is one of the dictionary's, if it has a word.</summary>
    public static bool StandsAlone(EntryKind kind, long length) => kind != EntryKind.Passage || length > LongestInset;

    public void BeginDefinition() => _shown.Clear();

    /// <summary>
    /// Null if the link leads to a menu, to nothing that can be read, or to a text that is already shown.
    /// </summary>
    public LinkTarget? Follow(long position, int depth)
    {
        if (!dictionary.Source.Files.Text.Contains(position) || !_finder.IsInText(position))
        {
            return null;
        }

        try
        {
            EntryBounds entry = _finder.Locate(position);
            if (StandsAlone(entry.Kind, entry.Text.Length) && FindWord(entry) is { } target)
            {
                return target;
            }

            return entry.Text.Length is > 0 and <= LongestInset && depth < 3 && _shown.Add(entry.Text.Start)
                ? new LinkTarget.Inset(entry.Text.Start, _finder.Read(entry).Text.Bytes.ToArray(), entry.IsNarrow)
                : null;
        }
        catch (EpwingException)
        {
            // The link's label stays as text. If the target is an entry, reading that reports the damage.
            return null;
        }
    }

    /// <summary>The best word of the entry that holds a position; null if it has none, or is damaged.</summary>
    public Term? FindEntry(long position) => (Follow(position, int.MaxValue) as LinkTarget.Entry)?.Term;

    private LinkTarget.Entry? FindWord(in EntryBounds entry)
    {
        if (!dictionary.LinkedEntries.TryGetValue(entry.Position, out LinkTarget.Entry? target))
        {
            target = _analyzer.Analyze(_finder.ReadWithRecords(entry)).Terms is [Term best, ..] ? new(best) : null;
            dictionary.LinkedEntries[entry.Position] = target;
        }

        return target;
    }
}
