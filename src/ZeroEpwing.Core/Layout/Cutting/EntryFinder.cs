using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Finds the entry at any position, for one thread. It finds the block that holds the position, and divides it as a
/// whole read does.
/// </summary>
internal sealed class EntryFinder(TextCutter cutter, CancellationToken cancellation)
{
    private readonly BlockFinder _blocks = new(cutter, cancellation);
    private readonly Outline _outline = new(cutter.Layout, cutter.Dialect);
    private readonly List<EntryBounds> _entries = [];

    // The blocks longer than a page that have been divided, by the number of each page that starts in them. Many links
    // may lead into one long article, and it is read for only the first of them.
    private readonly Dictionary<long, DividedBlock> _longBlocks = [];

    private HeadwordTable Headwords => cutter.Layout.Headwords.Positions;

    /// <summary>
    /// The entry that an index record points at. For a record of a word index, that mostly takes a few pages.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public EntryBounds Locate(Hit hit) => hit.IsOfWordIndex ? LocateIndexed(hit.Text, hit) : Locate(hit.Text);

    /// <summary>The entry that a word index points at with a position.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBounds LocateIndexed(long position, Hit? hit = null) =>
        _outline.FindIndexed(_blocks.FindIndexed(position, hit), position);

    /// <summary>
    /// The entry that holds a position: the subentry whose opening it is in or, if there is none, the article or the
    /// passage. This needs the whole of the word indexes.
    /// </summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public EntryBounds Locate(long position)
    {
        List<EntryBounds> entries = Recall(position, page: 0) ?? Recall(position, page: 1) ?? Divide(position);
        int low = 0;
        for (int high = entries.Count; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = entries[middle].Opening.End <= position ? (middle + 1, high) : (low, middle);
        }

        return low < entries.Count && entries[low].Opening.Start <= position ? entries[low] : entries[0];
    }

    /// <summary>The text of an entry that was located, without its records. It is valid until the next read.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public RawEntry Read(scoped in EntryBounds entry, ReadOnlySpan<TaggedPosition> records = default)
    {
        int length = (int)entry.Text.Length;
        ReadOnlySpan<byte> bytes = length > 0 ? cutter.Reader.Peek(entry.Text, length).Bytes : default;
        var text = new RawText(entry.Text.Start, bytes, entry.IsNarrow);
        return new RawEntry(entry.Kind, entry.Position, text, records) { Holder = entry.Holder };
    }

    /// <summary>As <see cref="Read"/>, with all the records that point at the entry.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public RawEntry ReadWithRecords(scoped in EntryBounds entry) => Read(entry, Headwords.RecordsIn(entry.Opening));

    /// <summary>Locates the entry that holds a position, and reads it with its records.</summary>
    /// <exception cref="EpwingException">The entry is damaged.</exception>
    public RawEntry ReadAt(long position) => ReadWithRecords(Locate(position));

    /// <inheritdoc cref="BlockFinder.Find"/>
    public TextBlock FindBlock(long position) => _blocks.Find(position);

    public bool IsInMenu(long position) => cutter.RegionOf(position).IsMenu;

    /// <summary>Whether entries can be at a position: it is in no menu, index, font or picture.</summary>
    public bool IsInText(long position) => cutter.RegionOf(position).Kind is RegionKind.Articles or RegionKind.Other;

    /// <summary>
    /// Whether a link's target is in a menu, or in an entry that shows something. Damage counts as text.
    /// </summary>
    public bool LeadsToText(long target)
    {
        if (!cutter.Reader.Content.Contains(target) || !IsInText(target))
        {
            return cutter.Reader.Content.Contains(target) && IsInMenu(target);
        }

        try
        {
            return Headwords.FirstFrom(target) == target
                || (
                    Locate(target) is { Text.Length: > 0 } entry
                    && (entry.Kind != EntryKind.Passage || _blocks.IsText(entry.Text.Start))
                );
        }
        catch (EpwingException)
        {
            return true;
        }
    }

    /// <summary>The identity of the entry that holds a position; that position itself if it cannot be read.</summary>
    public long IdentityOf(long position)
    {
        // Most links point just where an index does. If no record is near, that is the entry's only indexed position.
        HeadwordTable table = Headwords;
        int number = table.Search(position - Line.LongestOpening);
        if (table[number] == position && table[number + 1] > position + Line.LongestOpening)
        {
            return position;
        }

        try
        {
            return cutter.Reader.Content.Contains(position) ? Locate(position).Position : position;
        }
        catch (EpwingException)
        {
            // If the target is an entry, reading that reports the damage.
            return position;
        }
    }

    /// <summary>
    /// Whether two records of word indexes point at one entry. If it is damaged, they are taken not to.
    /// </summary>
    public bool ShareEntry(Hit first, Hit second)
    {
        try
        {
            return Locate(first).Opening.Contains(second.Text);
        }
        catch (EpwingException)
        {
            return false;
        }
    }

    private List<EntryBounds>? Recall(long position, int page) =>
        _longBlocks.TryGetValue((position / Pages.Size) + page, out DividedBlock? block)
        && block.Extent.Contains(position)
            ? block.Entries
            : null;

    private List<EntryBounds> Divide(long position)
    {
        TextBlock block = _blocks.Find(position);
        int next = Headwords.Search(block.First.From);
        _outline.Divide(block, Headwords, ref next, _entries);
        if (block.Text.Bytes.Length > Pages.Size)
        {
            var divided = new DividedBlock(new Extent(block.First.From, block.Reach), [.. _entries]);
            for (long start = Pages.Next(block.First.From - 1); start < block.Reach; start += Pages.Size)
            {
                _longBlocks[start / Pages.Size] = divided;
            }
        }

        return _entries;
    }

    private sealed record DividedBlock(Extent Extent, List<EntryBounds> Entries);
}
