using ZeroEpwing.Senses;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing;

public sealed partial class SubbookReader
{
    private readonly object _listing = new();
    private WordList? _wordList;
    private bool? _hasCompleteIndexes;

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
        return ShelfSearch.Find(shelf, new WordQuery(word));
    }

    /// <summary>
    /// Looks up the words of a running text. At each place it takes the longest word that any subbook has, inflected or
    /// not, and passes over what none has. The <see cref="EpwingWord.Query"/> of a word is its part of the text.
    /// </summary>
    /// <returns>The words that were found for each place, the best first.</returns>
    public static IEnumerable<IReadOnlyList<EpwingWord>> ScanWords(IReadOnlyList<SubbookReader> shelf, string text)
    {
        ArgumentNullException.ThrowIfNull(shelf);
        ArgumentNullException.ThrowIfNull(text);
        return ShelfSearch.Scan(shelf, text);
    }

    /// <summary>
    /// Looks a word up as a person would, and gives one word for each entry found: exact matches first, and then the
    /// dictionary forms of an inflected word. It takes * and ? as wildcards, a heading as it is printed, other forms of
    /// kanji, and romaji. Where no index can answer, the subbook's text is read once.
    /// </summary>
    public IEnumerable<EpwingWord> FindWords(string word) => FindWords([this], word);

    /// <summary>Reads every spelling and reading of every entry, in book order.</summary>
    public IEnumerable<EpwingWord> ReadWords() => Reporter.Stream(ReadWordEntries).SelectMany(WordsOf);

    /// <summary>Reads the words of the entry at a position. The first call reads the indexes, for the keys.</summary>
    /// <exception cref="EpwingException">The position is outside the subbook, or the entry is damaged.</exception>
    public IReadOnlyList<EpwingWord> ReadWords(int page, int offset)
    {
        long position = RequirePosition(page, offset);
        using LookupTools tools = TakeTools();
        EpwingWord[] words = tools.Words.Read(position) is { } entry ? WordsOf(entry) : [];
        Reporter.Report(tools.Log);
        return words;
    }

    /// <summary>Reads the entries that have words, on other threads, and reports the progress.</summary>
    internal IEnumerable<WordEntry> ReadWordEntries(ProblemLog log) =>
        ReadEach<WordEntry>(log, () => NewWordReader(log).Read);

    /// <summary>Runs one step of a look-up. Its damage waits for <see cref="ReportLookups"/>.</summary>
    /// <param name="query">The word.</param>
    /// <param name="isExact">Whether to find the word as it stands, or else the words that it is a form of.</param>
    /// <param name="isThorough">Whether to ask the list of words even if the indexes seem complete.</param>
    internal IEnumerable<EpwingWord> FindWords(WordQuery query, bool isExact, bool isThorough)
    {
        if (Source is not { } source)
        {
            yield break;
        }

        using LookupTools tools = TakeTools();
        WordFinder finder = tools.WordFinder;
        _hasCompleteIndexes ??= source
            .WordCache.Recall("coverage", _ => IndexCoverage.IsComplete(source, Habits, finder.IndexesFind), _ => 0)
            .Value;
        finder.UsesList = isThorough || _hasCompleteIndexes is false;
        foreach (FoundWord word in isExact ? finder.FindExact(query) : finder.FindDictionaryForms(query))
        {
            yield return new EpwingWord(word.Term, word.Entry, query.Typed, _name);
        }
    }

    internal void ReportLookups()
    {
        if (Source is not null)
        {
            using LookupTools tools = TakeTools();
            Reporter.Report(tools.Log);
        }
    }

    private EpwingWord[] WordsOf(WordEntry entry)
    {
        var words = new EpwingWord[entry.Words.Terms.Count];
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = new EpwingWord(entry.Words.Terms[i], entry, query: "", _name);
        }

        return words;
    }

    private WordList ReadWordList(ProblemLog log)
    {
        lock (_listing)
        {
            if (_wordList is null)
            {
                (_wordList, ProblemLog problems) = Source!.WordCache.Recall(
                    "words",
                    own => WordList.Read(Source, Habits, own, Reporter.Progress),
                    list => list.Size
                );
                log.Add(problems);
            }

            return _wordList;
        }
    }

    private WordReader NewWordReader(ProblemLog log) =>
        new(Source!, Habits, _format, new DefinitionText(Source!, ExampleMarks, _format, _hasExamples, log), log);
}
