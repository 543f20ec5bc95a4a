using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Senses;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>An entry as a dictionary program wants it. It is valid only during the call that it is passed to.</summary>
internal readonly ref struct DictionaryEntry
{
    /// <summary>More terms than this are inflected forms or synonyms, for which the first term stands.</summary>
    private const int MostSpellings = 12;

    /// <summary>Its number in the read, from 0.</summary>
    public int Number { get; init; }

    /// <summary>Its words. There is at least one term.</summary>
    public EntryWords Words { get; init; }

    /// <summary>Its definition, as the format's writer made it.</summary>
    public ReadOnlySpan<byte> Definition { get; init; }

    public EntryBody Body { get; init; }

    /// <summary>What it is in its article, if it is a subentry.</summary>
    public IndexedAs Role { get; init; }

    /// <summary>
    /// How many of the terms, from the first, are words in their own right. The rest only lead to the first.
    /// </summary>
    public int OwnTerms =>
        Words.Terms.Count <= MostSpellings
            ? Words.Terms.Count
            : Math.Max(1, Math.Min(Words.HeadingTerms, MostSpellings));
}

/// <summary>Takes the entries of one batch, on a worker's thread.</summary>
internal interface IDictionaryBatch
{
    void Add(in DictionaryEntry entry);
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
    public SubbookSource Source => source;

    public ProblemLog Log => log;

    public bool NoExamples => options.NoExamples;

    public HeadwordTable Headwords { get; } = source.Headwords.Read(withKeys: true, log);

    public DictionaryAssets Assets { get; } =
        new(source, log, hasOpaqueGlyphs: options.Format == ExportFormat.StarDict);

    public KnownTargets Targets { get; } = new(source);

    /// <summary>How much of the read is done, from 0 to 1.</summary>
    public double Progress { get; private set; }

    /// <summary>
    /// Yields the batches in order, and reports the progress. After the entries come the texts that their links lead
    /// to, and those that the links of those texts lead to.
    /// </summary>
    /// <param name="newWriter">Is called once on each thread.</param>
    /// <param name="newBatch">Is called on any thread.</param>
    public IEnumerable<T> Read<T>(Func<IDefinitionWriter> newWriter, Func<T> newBatch)
        where T : IDictionaryBatch
    {
        HashSet<long> written = [];
        List<long>? selection = subbook.Select(options.Entries, log);
        for (int before = 0, next = 0; ; before = next)
        {
            bool areNamed = written.Count > 0;
            var reader = new BookOrderReader(source, Headwords, log) { Selection = selection };
            foreach (Done<T> done in reader.Read(() => NewWorker(before, areNamed)))
            {
                subbook.Reporter.Progress(Progress = areNamed ? 1 : done.Progress);
                next = done.Next;
                yield return done.Batch;
            }

            selection = [.. Targets.Named.Keys.Where(written.Add).OrderBy(position => position)];
            if (selection.Count == 0)
            {
                break;
            }
        }

        Func<CutBatch, Done<T>> NewWorker(int before, bool areNamed)
        {
            var worker = new Worker(this, newWriter(), areNamed);
            return cuts =>
            {
                T batch = newBatch();
                worker.Fill(batch, cuts, before + cuts.Before);
                return new Done<T>(batch, cuts.Progress, before + cuts.Before + cuts.Count);
            };
        }
    }

    /// <summary>Sure gaiji always spell headwords, since a word that cannot be typed cannot be found.</summary>
    public EntryAnalyzer NewAnalyzer(GuessWatch? watch = null) =>
        new(source, subbook.Habits, watch ?? source.Gaiji.ForHeadwords, log);

    public EntryBody NewBody(Predicate<MediaLink> canShow) =>
        new(source, subbook.ExampleMarks, NewAnalyzer(), log, canShow);

    private sealed record Done<T>(T Batch, double Progress, int Next);

    /// <param name="dictionary">The subbook.</param>
    /// <param name="writer">Writes the format.</param>
    /// <param name="areNamed">Whether the entries are texts without words, which links have given names.</param>
    private sealed class Worker(DictionaryReader dictionary, IDefinitionWriter writer, bool areNamed)
    {
        private readonly GuessWatch _guesses = new(dictionary.Source.Gaiji);
        private readonly DefinitionRenderer _renderer = new(dictionary, new LinkTargets(dictionary), writer);
        private readonly ByteBuffer _definition = new();

        private EntryAnalyzer Analyzer => field ??= dictionary.NewAnalyzer(_guesses);

        [MethodImpl(Platform.Hot)]
        public void Fill(IDictionaryBatch batch, CutBatch cuts, int before)
        {
            for (int i = 0; i < cuts.Count; i++)
            {
                RawEntry entry = cuts[i];
                IndexedAs role =
                    entry.Kind != EntryKind.Subentry ? IndexedAs.Nothing
                    : _renderer.Body.IsExample(entry) ? IndexedAs.Example
                    : IndexedAs.Subentry;
                EntryWords words = areNamed ? NameOf(entry) : Analyzer.Analyze(entry);
                if (_guesses.HasSpelled(words))
                {
                    dictionary.Log.Warning(
                        dictionary.Source.Files.Text.Path,
                        "a headword rests on a gaiji that was recognised from its bitmap, and may be wrong",
                        entry.Position,
                        "Check them in the sheet of Export-EpwingFont -RecognizeGaiji, and export again with its map"
                    );
                }

                if (words.Terms.Count > 0 && !(role == IndexedAs.Example && dictionary.NoExamples))
                {
                    _definition.Length = 0;
                    _renderer.RenderEntry(entry, areNamed ? EntryWords.None : words, _definition);
                    batch.Add(
                        new DictionaryEntry
                        {
                            Number = before + i,
                            Words = words,
                            Definition = _definition.Span,
                            Body = _renderer.Body,
                            Role = role,
                        }
                    );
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

        private EntryWords NameOf(in RawEntry entry) =>
            dictionary.Targets.Named.TryGetValue(entry.Position, out LinkTarget.Entry? name)
                ? new([name.Term], "", [])
                : EntryWords.None;
    }
}
