using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words.Lookup;

/// <summary>An entry that a look-up found, and the term of it that matched.</summary>
internal sealed record FoundWord(WordEntry Entry, Term Term);

/// <summary>
/// Looks words up in one subbook, for one thread. The indexes and the <see cref="WordList"/> say which entries may have
/// a word. Their terms say which do, since an index files かっこう with がっこう and knows no parts of speech.
/// </summary>
/// <param name="source">The subbook.</param>
/// <param name="habits">Its habits.</param>
/// <param name="reader">Reads entries.</param>
/// <param name="readList">Gives the subbook's words, at the cost of reading the text once.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class WordFinder(
    SubbookSource source,
    Habits habits,
    WordReader reader,
    Func<WordList> readList,
    ProblemLog log
)
{
    private readonly Searcher _searcher = new(source, log);
    private readonly LineReader _keys = new(new CharacterDecoder(source.Dialect, source.Gaiji));

    /// <summary>Whether to ask the list of words as well as the indexes. A pattern always asks the list.</summary>
    public bool UsesList { get; set; }

    /// <summary>
    /// The entries of the word as it stands. Only a subbook that has none is tried with the next way to take it.
    /// </summary>
    public IEnumerable<FoundWord> FindExact(WordQuery query) =>
        FirstWithAny<FoundWord>(
            () => query.IsPattern ? FindPattern(query) : Find(query.Literal),
            () => query.MayBeHeading ? FindHeading(query) : [],
            () => query.IsPattern ? [] : Find(query.Simplified),
            () => query.IsPattern ? [] : Find(query.Variants)
        );

    /// <summary>The entries of the words that the query is an inflected form of.</summary>
    public IEnumerable<FoundWord> FindDictionaryForms(WordQuery query) =>
        query.IsPattern
            ? []
            : FirstWithAny<FoundWord>(() => Find(query.DictionaryForms), () => Find(query.VariantDictionaryForms));

    /// <summary>Whether the indexes alone lead from each spelling and reading of an entry to it.</summary>
    public bool IndexesFind(EntryWords words, Extent opening) =>
        words
            .Terms.SelectMany(term => (string[])[term.Word, term.ReadingOrWord])
            .Distinct()
            .All(word =>
                new WordQuery(word) is var query
                && query
                    .Literal.Concat(query.Simplified)
                    .Any(form => Search(form.Text).Exists(hit => opening.Contains(hit.Text)))
            );

    /// <summary>The results of the first way that gives any. The ways after it are not tried.</summary>
    public static IEnumerable<T> FirstWithAny<T>(params Func<IEnumerable<T>>[] ways)
    {
        bool hasAny = false;
        for (int i = 0; i < ways.Length && !hasAny; i++)
        {
            foreach (T found in ways[i]())
            {
                hasAny = true;
                yield return found;
            }
        }
    }

    /// <summary>The terms that are written as a word, and then those that are read so.</summary>
    private static List<Term> Named(WordEntry entry, Func<string, bool> isWord) =>
        [
            .. entry.Words.Terms.Where(term => isWord(term.Word)),
            .. entry.Words.Terms.Where(term => term.Reading.Length > 0 && isWord(term.Reading)),
        ];

    /// <summary>Puts a gaiji for each marker, such as {{w_45345}}.</summary>
    private static string WithGaiji(string heading)
    {
        while (heading.IndexOf("{{", StringComparison.Ordinal) is >= 0 and int start)
        {
            heading = Brackets.At(heading, start).ReplacedBy(Letters.Gaiji.ToString());
        }

        return heading;
    }

    /// <summary>
    /// Whether some terms account for all the words of a heading. The parser takes whatever follows a headword for a
    /// note, which in 食べる 飲む it is not. Beside 【】 a further word is an old spelling.
    /// </summary>
    private static bool Explain(IEnumerable<Term> terms, string heading)
    {
        string rest = WordQuery.Plain(Brackets.Outside(heading).Split('/')[0]);
        foreach (
            string word in terms
                .SelectMany(term => (string[])[term.Word, term.ReadingOrWord])
                .OrderByDescending(word => word.Length)
        )
        {
            rest = rest.Replace(WordQuery.Plain(word), "");
        }

        return heading.Contains('【') || !rest.Has(~Scripts.Digits);
    }

    private List<Hit> Search(string word) => _searcher.FindInEveryIndex(word, SearchMethod.Exact);

    private List<FoundWord> Find(List<Candidate> candidates)
    {
        List<FoundWord> found = [];
        foreach (Candidate candidate in candidates)
        {
            List<Hit> hits = Search(candidate.Text);
            string word = hits.Count > 0 || UsesList ? WordQuery.Plain(candidate.Text) : "";
            bool IsWord(string text) => WordQuery.Plain(text) == word;
            bool IsAllowed(Term term) =>
                (candidate.Classes == WordClass.None || (term.Classes & candidate.Classes) != 0)
                && (candidate.Spelling.Length == 0 || WordQuery.Plain(term.Word) == WordQuery.Plain(candidate.Spelling))
                && (candidate.Reading.Length == 0 || term.Reading.Length == 0 || IsReading(term.Reading));
            bool IsReading(string text) => WordQuery.Plain(text) == WordQuery.Plain(candidate.Reading);

            List<FoundWord> own = [.. Read(hits, (entry, key) => TermsOfKey(entry, key, IsWord).Find(IsAllowed))];
            if (UsesList)
            {
                HashSet<long> known = [.. own.Select(match => match.Entry.Position)];
                own.AddRange(
                    Read(readList().Find(word).Where(known.Add), entry => Named(entry, IsWord).Find(IsAllowed))
                );
            }

            // A word that is written as it was typed comes before those that are only read so.
            found.AddRange(own.FindAll(match => IsWord(match.Term.Word)));
            found.AddRange(own.FindAll(match => !IsWord(match.Term.Word)));
        }

        return found;
    }

    /// <summary>
    /// The terms that a key leads to. Where none is the word, the key may still be its romaji, a synonym or a second
    /// reading, and leads to them all. It leads to none if it may be a term with its sounds folded: かつこう for がっこう.
    /// </summary>
    private List<Term> TermsOfKey(WordEntry entry, Key key, Func<string, bool> isWord)
    {
        if (Named(entry, isWord) is { Count: > 0 } named)
        {
            return named;
        }

        List<Term> terms = entry.Words.Terms.Count > 0 ? [.. entry.Words.Terms] : [new Term(entry.Heading, "")];
        bool isLikeTerm = entry.Words.Terms.Any(term =>
            LooseForm.Of(term.Word) == key.LooseText || LooseForm.Of(term.Reading) == key.LooseText
        );
        bool isSecondReading =
            key.Text.IsKana() && isWord(key.Text) && (habits.IsSpelled(key) || HasKeyOfItsOwn(entry, key));
        return !isLikeTerm || isSecondReading ? terms : [];
    }

    /// <summary>
    /// Whether a term's reading is a key with its true sounds, so that another key cannot be its folded form.
    /// </summary>
    private bool HasKeyOfItsOwn(WordEntry entry, Key other) =>
        entry.Words.Terms.Any(term =>
            Search(term.ReadingOrWord).Exists(hit =>
                hit.Text - entry.Position is >= 0 and < Layout.Line.LongestOpening
                && (hit.Index, hit.IsMember) == (other.Index, other.IsMember)
                && _keys.Key(hit.Key).Sounds() == term.ReadingOrWord.Sounds()
            )
        );

    private IEnumerable<FoundWord> FindPattern(WordQuery query)
    {
        bool Fits(string word) =>
            query.Fits(WordQuery.Plain(word).AsSpan()) || query.Fits(WordQuery.Folded(word).AsSpan());
        return Read(readList().Matching(query).Distinct(), entry => Named(entry, Fits).FirstOrDefault());
    }

    /// <summary>The entries that have a heading, in this subbook's notation or in another's.</summary>
    private List<FoundWord> FindHeading(WordQuery query)
    {
        List<Headword> headwords = [];
        var keys = new EntryKeys { Probe = word => Search(word).Count > 0 };
        new HeadingParser(keys, habits).Parse(WithGaiji(query.Text), parent: [], headwords);
        List<Term> terms = [.. new TermBuilder(headwords, keys, habits).Build()];
        List<Candidate> candidates = [];
        foreach (Term term in terms)
        {
            // A spelling with a gaiji has no key, so it is sought by its reading too.
            candidates.AddRange(WordQuery.Simplifications(term.Word).ConvertAll(word => Of(word, term)));
            candidates.AddRange(term.Reading.Length > 0 ? [Of(term.Reading, term)] : []);
        }

        List<FoundWord> found = Find(candidates);
        List<FoundWord> same = found.FindAll(match => match.Entry.Heading == query.Text);
        same = same.Count > 0 ? same : FindPrinted(query.Text);
        return same.Count > 0 || query.IsPattern || !Explain(terms, query.Text) ? same : found;

        static Candidate Of(string word, Term term) =>
            new(word, Spelling: term.Reading.Length > 0 ? term.Word : "", Reading: term.Reading);
    }

    /// <summary>
    /// Plain text runs a word and its small print together, and a dash hides the word's start. Such a heading is sought
    /// by each of its beginnings, or by its end.
    /// </summary>
    private List<FoundWord> FindPrinted(string heading)
    {
        string letters = Brackets.Outside(heading).Map(letter => letter.IsOfWord() || letter == ' ' ? letter : '\0');
        int start = letters.At(0).Is(Scripts.Digits) ? 1 : 0;
        List<Hit> hits = [];
        for (int end = letters.Length; end > start; end--)
        {
            hits.AddRange(Search(letters[start..end]));
        }

        Term? Best(WordEntry entry) =>
            entry.Heading != heading ? null : entry.Words.Terms is [Term best, ..] ? best : new Term(heading, "");
        bool hidesStart = UsesList && heading[0].IsDash() && letters.Has(~Scripts.None);
        return
        [
            .. Read(
                hits.FindAll(hit => reader.ReadHeading(hit.Heading) == heading),
                (entry, _) => Best(entry with { Heading = heading })
            ),
            .. hidesStart ? Read(readList().Matching(new WordQuery("*" + letters)).Distinct(), Best) : [],
        ];
    }

    /// <summary>Reads each entry that some hits point at, and yields those in which a term is chosen.</summary>
    private IEnumerable<FoundWord> Read(List<Hit> hits, Func<WordEntry, Key, Term?> choose)
    {
        foreach (List<Hit> own in _searcher.GroupByEntry(hits))
        {
            var key = new Key(_keys.Key(own[0].Key), own[0].Index, own[0].IsMember);
            if (TryRead(own[0].Text, () => ReadHits(own, key)) is { } entry && choose(entry, key) is { } term)
            {
                yield return new FoundWord(entry, term);
            }
        }
    }

    private IEnumerable<FoundWord> Read(IEnumerable<long> positions, Func<WordEntry, Term?> choose) =>
        from position in positions
        let entry = TryRead(position, () => reader.Read(position))
        let term = entry is null ? null : choose(entry)
        where term is not null
        select new FoundWord(entry!, term);

    /// <summary>
    /// Reads an entry with only the keys that matched, which spares reading the indexes whole, unless its other keys
    /// may say more than its heading does: the reading of 【愛】, the word behind a dash, or a second reading.
    /// </summary>
    private WordEntry? ReadHits(List<Hit> hits, Key key)
    {
        WordEntry? entry = UsesList || habits.KeysAddWords ? null : reader.Read(hits, Search);
        bool isWhole =
            entry is not null
            && LooseForm.Of(entry.Heading).Contains(key.LooseText)
            && (
                !key.IsMember
                || !key.Text.IsKana()
                || entry.Words.Terms.Any(term => term.ReadingOrWord.Sounds() == key.Text.Sounds())
            )
            && (!habits.HasKanaKeys || entry.Words.Terms.Any(term => term.IsForeign || term.ReadingOrWord.IsKana()));
        return isWhole ? entry : reader.Read(hits[0].Text);
    }

    private WordEntry? TryRead(long position, Func<WordEntry?> read)
    {
        source.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return read();
        }
        catch (EpwingException damage)
        {
            log.Error(damage, lostEntry: position);
            return null;
        }
    }
}
