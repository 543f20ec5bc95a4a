using System.Globalization;
using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Words;

namespace ZeroEpwing.Checking;

/// <summary>Reads all of a subbook and holds it against itself. Damage goes to the log.</summary>
internal sealed class SubbookCheck(SubbookSource source, Habits habits, ProblemLog log)
{
    private const double EntriesShare = 0.8;

    public EntryCheck Entries { get; } = new(source, habits, log);

    // Its sweep meets the damage of the entries again, which is not to be counted twice.
    private readonly ProblemLog _sweepLog = new();

    public TextCheck Text => field ??= new TextCheck(source, _sweepLog);

    public CuttingTally Cutting { get; private set; } = null!;

    /// <summary>Each unknown escape with its count, such as 1F2A: 17.</summary>
    public IEnumerable<string> UnknownEscapes =>
        Text
            .UnknownEscapes.Select(
                (count, code) => string.Format(CultureInfo.InvariantCulture, "1F{0:X2}: {1}", code, count)
            )
            .Where((_, code) => Text.UnknownEscapes[code] > 0);

    /// <summary>What the check found besides what is in the log.</summary>
    public IEnumerable<string> Problems =>
        new[] { Entries.LostKeys, Text.DeadLinks, Entries.WordlessEntries, Text.BadMedia }
            .Select(tally => tally.Problem)
            .OfType<string>();

    public void Run(Action<double> onProgress)
    {
        onProgress(0);
        Cutting = Entries.Run(share => onProgress(EntriesShare * share));
        Text.Run(share => onProgress(EntriesShare + ((1 - EntriesShare) * share)));
        log.Add(_sweepLog);
        ReadOtherIndexes();
        foreach (Font font in source.ReadFonts(log))
        {
            _ = font.ReadGlyphs(log).Count();
        }
    }

    private void ReadOtherIndexes()
    {
        Content text = source.Files.Text;
        var walker = new IndexWalker(new ContentWindow(text, ContentWindow.Sequential), log, source.Cancellation);
        foreach (Component index in source.Components.Find(ComponentId.Keyword, ComponentId.Cross))
        {
            walker.Walk(index, word: default, new RecordCheck(text, GroupLayout.Keyword, log));
        }

        MultiSearch[] searches = log.Attempt(() => MultiSearch.ReadAll(text, source.Components)) ?? [];
        foreach (
            Component index in searches
                .SelectMany(search => search.Fields)
                .Select(field => field.Index)
                .OfType<Component>()
        )
        {
            walker.Walk(index, word: default, new RecordCheck(text, GroupLayout.Multi, log));
        }
    }

    private sealed class RecordCheck(Content text, GroupLayout layout, ProblemLog log) : ILeafVisitor
    {
        public bool Visit(IndexPage leaf)
        {
            while (leaf.NextLeaf(layout))
            {
                if (leaf.Kind != RecordKind.Head && !text.Contains(leaf.Text))
                {
                    log.Error(leaf.Stray());
                }
            }

            return true;
        }
    }
}
