using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing;

public sealed partial class SubbookReader
{
    private LookupTools? _idleTools;

    /// <summary>
    /// Reads the entry that holds a position, such as the target of a reference or a menu item. The first call reads
    /// the indexes, for the headings and keys.
    /// </summary>
    /// <exception cref="EpwingException">The position is outside the subbook, or the entry is damaged.</exception>
    public EpwingEntry ReadEntry(int page, int offset)
    {
        long position = RequirePosition(page, offset);
        using LookupTools tools = TakeTools();
        var entry = new EpwingEntry(tools.Entries.Read(position), 0, _name);
        Reporter.Report(tools.Log);
        return entry;
    }

    /// <summary>
    /// Searches the subbook's own indexes. For keyword, cross and multi search all the words must match, and multi
    /// search is the first that the subbook has. Otherwise each word is a query of its own. An entry comes once for a
    /// query, in index order. A text search needs no index, wants all the words too, and goes in book order.
    /// </summary>
    /// <exception cref="EpwingException">The subbook has text, but no index for the method.</exception>
    public IEnumerable<EpwingEntry> Find(SearchMethod method, params string[] words)
    {
        ArgumentNullException.ThrowIfNull(words);
        return method != SearchMethod.Text ? Find(method, words, 0)
            : Array.FindAll(words, word => !string.IsNullOrWhiteSpace(word)) is { Length: > 0 } sought
                ? ReadEntries(sought)
            : [];
    }

    /// <summary>
    /// Runs a multi search, with a word for each of its fields in order. An empty word leaves its field open.
    /// </summary>
    /// <exception cref="EpwingException">The subbook has no such search, or that has fewer fields.</exception>
    public IEnumerable<EpwingEntry> FindMulti(int multiIndex, params string[] words) =>
        Find(SearchMethod.Multi, words ?? throw new ArgumentNullException(nameof(words)), multiIndex);

    /// <summary>
    /// Reads the items of the subbook's menu, then of its image menu. There are none if it has neither.
    /// </summary>
    public IReadOnlyList<EpwingMenuItem> ReadMenu() => Source is null ? [] : ReadMenus(Menus.Roots(Source));

    /// <summary>
    /// Reads the items of the submenu that a menu item points at. In the main text, that is an entry.
    /// </summary>
    /// <exception cref="EpwingException">The position is outside the subbook.</exception>
    public IReadOnlyList<EpwingMenuItem> ReadMenu(int page, int offset) => ReadMenus([RequirePosition(page, offset)]);

    /// <summary>Reads the links of the entry that holds a position.</summary>
    /// <exception cref="EpwingException">The position is outside the subbook.</exception>
    public IReadOnlyList<EpwingMenuItem> ReadReferences(int page, int offset) => ReadMenu(page, offset);

    private IEnumerable<EpwingEntry> Find(SearchMethod method, string[] words, int multiIndex)
    {
        if (Source is null)
        {
            yield break;
        }

        using LookupTools tools = TakeTools();
        foreach (List<Hit> hits in tools.Searcher.Find(method, words, multiIndex))
        {
            if (TryRead(hits, tools) is { } entry)
            {
                yield return entry;
            }
        }

        Reporter.Report(tools.Log);
    }

    [MethodImpl(Platform.Hot)]
    private EpwingEntry? TryRead(List<Hit> hits, LookupTools tools)
    {
        Source!.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return new EpwingEntry(tools.Entries.Read(hits), 0, _name);
        }
        catch (EpwingException damage)
        {
            tools.Log.Error(damage, lostEntry: hits[0].Text);
            return null;
        }
    }

    private EpwingMenuItem[] ReadMenus(IEnumerable<long> positions)
    {
        using LookupTools tools = TakeTools();
        (EntryFinder finder, CharacterDecoder decoder) = (tools.Entries.Finder, Source!.NewDecoder(tools.Log));
        EpwingMenuItem[] items =
        [
            .. positions
                .SelectMany(position => tools.Log.Attempt(() => Menus.Read(finder, position, decoder)) ?? [])
                .Select(item => new EpwingMenuItem(item.Label, Book.Path, Index, item.Target)),
        ];
        Reporter.Report(tools.Log);
        return items;
    }

    /// <summary>Look-ups reuse one set of tools. A thread that finds it taken makes another.</summary>
    private LookupTools TakeTools() =>
        Interlocked.Exchange(ref _idleTools, null) ?? new LookupTools(this, new ProblemLog());

    /// <summary>
    /// Disposing gives the tools back, however the look-up ends. What it did not get to report, the next one will.
    /// </summary>
    private sealed class LookupTools(SubbookReader owner, ProblemLog log) : IDisposable
    {
        public ProblemLog Log { get; } = log;

        public Searcher Searcher => field ??= new(owner.Source!, Log);

        public SenseReader Senses => field ??= owner.NewSenseReader(Log);

        public WordReader Words => field ??= owner.NewWordReader(Log);

        public WordFinder WordFinder =>
            field ??= new(owner.Source!, owner.Habits, Words, () => owner.ReadWordList(Log), Log);

        public EntryLookup Entries { get; } = new(owner.Source!, owner._format, log);

        public void Dispose() => owner._idleTools = this;
    }
}
