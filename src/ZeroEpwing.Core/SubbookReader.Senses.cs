using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Senses;

namespace ZeroEpwing;

public sealed partial class SubbookReader
{
    /// <summary>The signs that the subbook puts before examples. Ask only if it has text.</summary>
    internal ExampleMarks ExampleMarks => field ??= new ExampleMarks(Source!, Habits);

    /// <summary>Reads the senses of every entry, in book order.</summary>
    public IEnumerable<EpwingSense> ReadSenses() =>
        Reporter.Stream(ReadSenseTexts).Select(sense => new EpwingSense(sense, _name));

    /// <summary>Reads the senses of the entry that holds a position. The first call reads the indexes.</summary>
    /// <exception cref="EpwingException">The position is outside the subbook, or the entry is damaged.</exception>
    public IReadOnlyList<EpwingSense> ReadSenses(int page, int offset)
    {
        long position = RequirePosition(page, offset);
        using LookupTools tools = TakeTools();
        List<SenseText> senses = [];
        tools.Senses.Read(tools.Entries.Finder.ReadAt(position), senses);
        Reporter.Report(tools.Log);
        return senses.ConvertAll(sense => new EpwingSense(sense, _name)).ToArray();
    }

    private IEnumerable<SenseText> ReadSenseTexts(ProblemLog log) =>
        ReadEach<SenseText>(log, () => NewSenseReader(log).Read);

    private SenseReader NewSenseReader(ProblemLog log) => new(Source!, Habits, ExampleMarks, _format, log);

    /// <summary>Yields what some workers make of each entry, in book order, and reports the progress.</summary>
    /// <param name="log">Gets the damage.</param>
    /// <param name="newWorker">Is called once on each thread.</param>
    private IEnumerable<T> ReadEach<T>(ProblemLog log, Func<EntryWorker<T>> newWorker) =>
        Source is { } source
            ? BookOrderReader
                .ReadAll(source, log, Reporter.Progress, () => Batched(newWorker()))
                .SelectMany(items => items)
            : [];

    private static Func<CutBatch, List<T>> Batched<T>(EntryWorker<T> work) =>
        cuts =>
        {
            List<T> items = [];
            for (int i = 0; i < cuts.Count; i++)
            {
                work(cuts[i], items);
            }

            return items;
        };

    private delegate void EntryWorker<T>(in RawEntry entry, List<T> items);
}
