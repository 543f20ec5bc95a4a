using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>Takes the entries of one batch, on a worker's thread.</summary>
internal interface IDictionaryBatch
{
    /// <param name="number">The entry's number in the read, from 0.</param>
    /// <param name="words">Its words. There is at least one term.</param>
    /// <param name="definition">Its definition, as the format's writer made it.</param>
    void Add(int number, EntryWords words, ReadOnlySpan<byte> definition);
}

/// <summary>
/// Reads a subbook as a dictionary program wants it: the words and the rendered definition of each entry.
/// </summary>
internal sealed class DictionaryReader(
    SubbookReader subbook,
    SubbookSource source,
    ExportOptions options,
    ProblemLog log
)
{
    public bool NoExamples => options.NoExamples;

    public SubbookSource Source => source;

    public ProblemLog Log => log;

    public HeadwordTable Headwords { get; } = source.Headwords.Read(withKeys: true, log);

    public DictionaryAssets Assets { get; } = new(source, log);

    /// <summary>
    /// The best word of each entry that a link has led to, by the entry's identity; null if it has none.
    /// </summary>
    public ConcurrentDictionary<long, LinkTarget.Entry?> LinkedEntries { get; } = new();

    /// <summary>Yields the batches in order, and reports the progress.</summary>
    /// <param name="newWriter">Is called once on each thread.</param>
    /// <param name="newBatch">Is called on any thread.</param>
    public IEnumerable<T> Read<T>(Func<IDefinitionWriter> newWriter, Func<T> newBatch)
        where T : IDictionaryBatch
    {
        var reader = new BookOrderReader(source, Headwords, log) { Selection = subbook.Select(options.Entries, log) };
        foreach (Done<T> done in reader.Read(NewWorker))
        {
            subbook.Reporter.Progress(done.Progress);
            yield return done.Batch;
        }

        Func<CutBatch, Done<T>> NewWorker()
        {
            var worker = new Worker(this, newWriter());
            return cuts =>
            {
                T batch = newBatch();
                worker.Fill(batch, cuts);
                return new Done<T>(batch, cuts.Progress);
            };
        }
    }

    /// <summary>Sure gaiji always spell headwords, since a word that cannot be typed cannot be found.</summary>
    public EntryAnalyzer NewAnalyzer() => new(source, subbook.Habits, source.Gaiji.ForHeadwords, Headwords, log);

    public EntryBody NewBody(Predicate<MediaLink> canShow) =>
        new(source, subbook.ExampleMarks, NewAnalyzer(), log, canShow);

    private sealed record Done<T>(T Batch, double Progress);

    private sealed class Worker(DictionaryReader dictionary, IDefinitionWriter writer)
    {
        private readonly EntryAnalyzer _analyzer = dictionary.NewAnalyzer();
        private readonly DefinitionRenderer _renderer = new(dictionary, new LinkTargets(dictionary), writer);
        private readonly ByteBuffer _definition = new();

        [MethodImpl(Platform.Hot)]
        public void Fill(IDictionaryBatch batch, CutBatch cuts)
        {
            for (int i = 0; i < cuts.Count; i++)
            {
                RawEntry entry = cuts[i];
                if (
                    !LinkTargets.StandsAlone(entry.Kind, entry.Text.Bytes.Length)
                    || (dictionary.NoExamples && _renderer.Body.IsExample(entry))
                )
                {
                    continue;
                }

                EntryWords words = _analyzer.Analyze(entry);
                if (words.Terms.Count > 0)
                {
                    _definition.Length = 0;
                    _renderer.RenderEntry(entry, words, _definition);
                    batch.Add(cuts.Before + i, words, _definition.Span);
                }
                else if (entry.Kind == EntryKind.Article)
                {
                    dictionary.Log.Warning(
                        dictionary.Source.Files.Text.Path,
                        "an entry has no word that can be typed, so only links show it. Map the gaiji of its heading",
                        entry.Position
                    );
                }
            }
        }
    }
}
