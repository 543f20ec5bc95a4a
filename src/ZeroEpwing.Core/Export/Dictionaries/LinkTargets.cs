using System.Collections.Concurrent;
using ZeroEpwing.Entries;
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

/// <summary>What the threads of one export have learnt about the targets of links.</summary>
internal sealed class KnownTargets(SubbookSource source)
{
    private readonly Lazy<Dictionary<long, int>> _linkCounts = new(() => CountLinks(source));

    /// <summary>The best word of each entry that a link has led to, by its identity; null if it has none.</summary>
    public ConcurrentDictionary<long, LinkTarget.Entry?> Words { get; } = new();

    /// <summary>
    /// The texts without a word that are linked to and not shown in place, with the names made for them.
    /// </summary>
    public ConcurrentDictionary<long, LinkTarget.Entry> Named { get; } = new();

    /// <summary>How many links lead to an entry from others. The first call goes over the whole text.</summary>
    public int LinksTo(long identity) => _linkCounts.Value.GetValueOrDefault(identity);

    private static Dictionary<long, int> CountLinks(SubbookSource source)
    {
        Dictionary<long, int> counts = [];
        var ignored = new ProblemLog();
        EntryFinder finder = source.NewFinder(ignored);
        new TextSweep(source, Count, ignored, _ => { }) { HasMenus = false }.Run();
        return counts;

        void Count(RawText text)
        {
            for (Tokenizer token = text.Tokens(source.Dialect); token.MoveNext();)
            {
                if (Links.TargetOf(token) is long target && (target < text.Start || target >= text.End))
                {
                    long identity = finder.IdentityOf(target);
                    counts[identity] = counts.GetValueOrDefault(identity) + 1;
                }
            }
        }
    }
}

/// <summary>Follows the links of one definition after another, for one thread.</summary>
/// <remarks>
/// A text that has no word, such as a list of examples, is best shown where its link is. That must not multiply the
/// book, so the copies of a text have a budget. A text that is over it becomes an entry of its own, under a name that
/// nobody would look up, and links lead there.
/// </remarks>
internal sealed class LinkTargets(DictionaryReader dictionary)
{
    /// <summary>What the name of a text without a word starts with.</summary>
    public const char NameMark = '§';

    private const int DeepestInset = 3;
    private const int LongestInset = 8 << 10;

    /// <summary>A text of this size costs little more than a link to it would.</summary>
    private const int ShortInset = 96;

    /// <summary>How many bytes the copies of a text may take, beyond the first copy.</summary>
    private const int SpareBytes = 1 << 10;
    private const int LongestName = 16;

    private readonly EntryFinder _finder = dictionary.Source.NewFinder(dictionary.Log);
    private readonly EntryAnalyzer _analyzer = dictionary.NewAnalyzer();
    private readonly KnownTargets _known = dictionary.Targets;

    // A definition shows each text once, which also ends a circle of links.
    private readonly HashSet<long> _shown = [];

    public void BeginDefinition(long identity)
    {
        _shown.Clear();
        _shown.Add(identity);
    }

    /// <summary>
    /// Null if the link leads to a menu, to nothing that can be read, or to a text that is already shown.
    /// </summary>
    /// <param name="position">The link's target.</param>
    /// <param name="depth">How many insets the link stands within.</param>
    public LinkTarget? Follow(long position, int depth)
    {
        try
        {
            if (Locate(position) is not { } entry)
            {
                return null;
            }

            if (FindWord(entry) is { } word)
            {
                return word;
            }

            if (_shown.Contains(entry.Position) || !_finder.LeadsToText(position))
            {
                return null;
            }

            if (depth == DeepestInset || entry.Text.Length > LongestInset || !FitsBudget(entry))
            {
                return _known.Named.TryGetValue(entry.Position, out LinkTarget.Entry? named)
                    ? named
                    : _known.Named.GetOrAdd(entry.Position, NameOf(entry));
            }

            _shown.Add(entry.Position);
            return new LinkTarget.Inset(entry.Text.Start, _finder.Read(entry).Text.Bytes.ToArray(), entry.IsNarrow);
        }
        catch (EpwingException)
        {
            // The link's label stays as text. If the target is an entry, reading that reports the damage.
            return null;
        }
    }

    /// <summary>The best word of the entry that holds a position; null if it has none, or is damaged.</summary>
    public Term? FindWord(long position) =>
        new ProblemLog().Attempt(() => Locate(position) is { } entry ? FindWord(entry)?.Term : null);

    private EntryBounds? Locate(long position) =>
        dictionary.Source.Files.Text.Contains(position) && _finder.IsInText(position) ? _finder.Locate(position) : null;

    private LinkTarget.Entry? FindWord(in EntryBounds entry)
    {
        if (entry.Kind == EntryKind.Passage)
        {
            return null;
        }

        if (!_known.Words.TryGetValue(entry.Position, out LinkTarget.Entry? target))
        {
            target = _analyzer.Analyze(_finder.ReadWithRecords(entry)).Terms is [Term best, ..] ? new(best) : null;
            _known.Words[entry.Position] = target;
        }

        return target;
    }

    /// <summary>
    /// A text with links of its own is never copied, since that would copy what they lead to as well.
    /// </summary>
    private bool FitsBudget(in EntryBounds entry)
    {
        long copies = _known.LinksTo(entry.Position);
        if (copies <= 1 || (entry.Text.Length > ShortInset && (copies - 1) * entry.Text.Length > SpareBytes))
        {
            return copies <= 1;
        }

        for (Tokenizer token = _finder.Read(entry).Text.Tokens(dictionary.Source.Dialect); token.MoveNext();)
        {
            if (Links.EndsLink(token.Kind))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A name such as §12-34 用例: the text's position, and the start of its first line.</summary>
    private LinkTarget.Entry NameOf(in EntryBounds entry)
    {
        Extent start = entry.Text with { End = Math.Min(entry.Text.End, entry.Text.Start + Pages.Size) };
        var lines = new LineReader(new CharacterDecoder(dictionary.Source.Dialect, dictionary.Source.Gaiji));
        string line = lines.First(_finder.Read(entry with { Text = start }).Text);
        string words = line.Map(letter =>
            (letter.IsOfWord() && !char.IsSurrogate(letter)) || letter == ' ' ? letter : '\0'
        );
        string name =
            $"{NameMark}{Pages.PageOf(entry.Position)}-{Pages.OffsetOf(entry.Position)} {words[..Math.Min(words.Length, LongestName)]}";
        return new LinkTarget.Entry(new Term(name.Trim(), ""));
    }
}
