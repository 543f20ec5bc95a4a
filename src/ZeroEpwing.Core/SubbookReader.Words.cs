using ZeroEpwing.Indexes;
using ZeroEpwing.Senses;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing;

public sealed partial class SubbookReader
{
    private WordTools? _idleWordTools;

    /// <summary>What the subbook's headings show about its notation. Ask only if it has text.</summary>
    internal Habits Habits => field ??= new Habits(Source!);

    /// <summary>
    /// Looks a word up in several subbooks, as <see cref="FindWords(string)"/> does in one. The exact matches of all
    /// come before the dictionary forms of any.
    /// </summary>
    public static IEnumerable<EpwingWord> FindWords(IReadOnlyList<SubbookReader> shelf, string word)
    {
        ArgumentNullException.ThrowIfNull(shelf);
        ArgumentNullException.ThrowIfNull(word);
        return FindWords(shelf, new WordQuery(word));
    }

    /// <summary>
    /// Looks a word up as a person would, and gives one word for each entry found: exact matches first, and then the
    /// dictionary forms of an inflected word. It takes * and ? as wildcards, a heading as it is printed, and other
    /// forms of kanji. A subbook with no word index has no words to find.
    /// </summary>
    public IEnumerable<EpwingWord> FindWords(string word) => FindWords([this], word);

    /// <summary>Reads every spelling and reading of every entry, in book order.</summary>
    public IEnumerable<EpwingWord> ReadWords() => Reporter.Stream(ReadWordEntries).SelectMany(WordsOf);

    /// <summary>Reads the words of the entry at a position. The first call reads the indexes, for the keys.</summary>
    /// <exception cref="EpwingException">The position is outside the subbook, or the entry is damaged.</exception>
    public IReadOnlyList<EpwingWord> ReadWords(int page, int offset)
    {
        long position = RequirePosition(page, offset);
        using WordTools tools = TakeWordTools();
        EpwingWord[] words = tools.ReadWithAllKeys(position) is { } entry ? WordsOf(entry) : [];
        Reporter.Report(tools.Log);
        return words;
    }

    /// <summary>Reads the entries that have words, on other threads, and reports the progress.</summary>
    internal IEnumerable<WordEntry> ReadWordEntries(ProblemLog log) =>
        ReadEach<WordEntry>(log, table => NewWordReader(table, log).Read);

    private static IEnumerable<EpwingWord> FindWords(IReadOnlyList<SubbookReader> shelf, WordQuery query)
    {
        var found = new HashSet<long>[query.Text.Length == 0 ? 0 : shelf.Count];
        for (int turn = 0; turn < 2 * found.Length; turn++)
        {
            SubbookReader subbook = shelf[turn % found.Length];
            if (subbook.Source is null)
            {
                continue;
            }

            using WordTools tools = subbook.TakeWordTools();
            HashSet<long> entries = found[turn % found.Length] ??= [];
            bool isExact = turn < found.Length;
            WordFinder finder = tools.Finder;
            foreach (FoundWord word in isExact ? finder.FindExact(query) : finder.FindDictionaryForms(query))
            {
                if (entries.Add(word.Entry.Position))
                {
                    yield return new EpwingWord(word.Term, word.Entry, query.Typed, subbook);
                }
            }

            // Damage comes last, as in every read.
            if (!isExact)
            {
                subbook.Reporter.Report(tools.Log);
            }
        }
    }

    private EpwingWord[] WordsOf(WordEntry entry)
    {
        var words = new EpwingWord[entry.Words.Terms.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = new EpwingWord(entry.Words.Terms[i], entry, query: "", this);
        }

        return words;
    }

    private WordTools TakeWordTools() => Interlocked.Exchange(ref _idleWordTools, null) ?? new WordTools(this);

    private WordReader NewWordReader(HeadwordTable? table, ProblemLog log) =>
        new(
            Source!,
            Habits,
            _format,
            new DefinitionText(Source!, ExampleMarks, _format, _hasExamples, log),
            table,
            log
        );

    /// <summary>As <see cref="LookupTools"/>, for words.</summary>
    private sealed class WordTools(SubbookReader owner) : IDisposable
    {
        public ProblemLog Log { get; } = new();

        public WordFinder Finder =>
            field ??= new WordFinder(
                owner.Source!,
                owner.Habits,
                owner.NewWordReader(table: null, Log),
                ReadWithAllKeys,
                Log
            );

        private WordReader KeyedReader =>
            field ??= owner.NewWordReader(owner.Source!.Headwords.Read(withKeys: true, Log), Log);

        public WordEntry? ReadWithAllKeys(long position) => KeyedReader.Read(position);

        public void Dispose() => owner._idleWordTools = this;
    }
}
