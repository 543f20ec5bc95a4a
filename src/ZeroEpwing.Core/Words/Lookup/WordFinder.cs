using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words.Lookup;

/// <summary>An entry that a look-up found, and the term of it that matched.</summary>
internal sealed record FoundWord(WordEntry Entry, Term Term);

/// <summary>
/// Looks words up in one subbook, for one thread. The index says which entries may have a word; their terms say which
/// do, since an index files かっこう with がっこう and knows no parts of speech.
/// </summary>
/// <param name="source">The subbook.</param>
/// <param name="habits">Its habits.</param>
/// <param name="reader">Reads the entries of hits.</param>
/// <param name="readWithAllKeys">Reads the entry at a position, at the cost of reading the indexes once.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class WordFinder(
    SubbookSource source,
    Habits habits,
    WordReader reader,
    Func<long, WordEntry?> readWithAllKeys,
    ProblemLog log
)
{
    /// <summary>Word indexes of this size are as quick to read as to sample.</summary>
    private const int SmallIndexBytes = 128 << 10;

    private readonly KeySearch _search = new(source, log);

    /// <summary>
    /// The entries of the word as it stands. Only a subbook that has none is tried with the next way to take it.
    /// </summary>
    public IEnumerable<FoundWord> FindExact(WordQuery query)
    {
        // A heading can start with a star, but no pattern has the brackets of one.
        bool isPattern = query.Pattern is not null && !query.Text.Contains('【');
        return FirstWithAny(
            () => isPattern ? FindPattern(query) : Find(query.Literal),
            () => query.MayBeHeading ? FindHeading(query, isPattern) : [],
            () => isPattern ? [] : Find(query.Simplified),
            () => isPattern ? [] : Find(query.Variants)
        );
    }

    /// <summary>The entries of the words that the query is an inflected form of.</summary>
    public IEnumerable<FoundWord> FindDictionaryForms(WordQuery query) =>
        query.Pattern is not null
            ? []
            : FirstWithAny(() => Find(query.DictionaryForms), () => Find(query.VariantDictionaryForms));

    private static IEnumerable<FoundWord> FirstWithAny(params Func<IEnumerable<FoundWord>>[] ways)
    {
        bool hasAny = false;
        for (int i = 0; i < ways.Length && !hasAny; i++)
        {
            foreach (FoundWord found in ways[i]())
            {
                hasAny = true;
                yield return found;
            }
        }
    }

    /// <summary>
    /// The term that a key leads to. Where none is the word, the key may still be its romaji or a synonym; but not if
    /// a term differs from the word only in what the index folds.
    /// </summary>
    private static Term? Match(WordEntry entry, string key, Predicate<string> isWord, Predicate<Term> isAllowed)
    {
        List<Term> terms = [.. entry.Words.Terms];
        List<Term> named =
        [
            .. terms.FindAll(term => isWord(term.Word)),
            .. terms.FindAll(term => term.Reading.Length > 0 && isWord(term.Reading)),
        ];
        if (named.Count > 0)
        {
            return named.Find(isAllowed);
        }

        string loose = Loose.Of(key);
        return terms.Exists(term => Loose.Of(term.Word) == loose || Loose.Of(term.Reading) == loose) ? null
            : terms.Count > 0 ? terms.Find(isAllowed)
            : new Term(entry.Heading, "") is var bare && isAllowed(bare) ? bare
            : null;
    }

    /// <summary>
    /// Whether keys that did not match may say more than the heading does: the reading of 【愛】, the word behind a dash,
    /// or that a group member is a second reading.
    /// </summary>
    private static bool MayLackKeys(WordEntry entry, string member)
    {
        List<Term> terms = [.. entry.Words.Terms];
        return terms.TrueForAll(term => term.Reading.Length == 0 && !term.IsForeign)
            || (member.IsKana() && !terms.Exists(term => term.ReadingOrWord.Sounds() == member.Sounds()));
    }

    /// <summary>Puts a gaiji for each marker, such as {{w_45345}}.</summary>
    private static string WithGaiji(string heading)
    {
        while (heading.IndexOf("{{", StringComparison.Ordinal) is >= 0 and int start)
        {
            heading = Brackets.At(heading, start).ReplacedBy(Letters.Gaiji.ToString());
        }

        return heading;
    }

    private List<FoundWord> Find(List<Candidate> candidates)
    {
        List<FoundWord> found = [];
        foreach (Candidate candidate in candidates)
        {
            List<Hit> hits = _search.Exact(candidate.Text);
            string word = hits.Count > 0 ? WordQuery.Plain(candidate.Text) : "";
            bool IsWord(string text) => WordQuery.Plain(text) == word;
            bool IsAllowed(Term term) =>
                (candidate.Classes == WordClass.None || (term.Classes & candidate.Classes) != 0)
                && (candidate.Spelling.Length == 0 || WordQuery.Plain(term.Word) == WordQuery.Plain(candidate.Spelling))
                && (candidate.Reading.Length == 0 || term.Reading.Length == 0 || IsReading(term.Reading));
            bool IsReading(string text) => WordQuery.Plain(text) == WordQuery.Plain(candidate.Reading);

            // A word that is written as it was typed comes before those that are only read so.
            List<FoundWord> own = [.. Read(hits, (entry, key) => Match(entry, key, IsWord, IsAllowed))];
            found.AddRange(own.FindAll(match => IsWord(match.Term.Word)));
            found.AddRange(own.FindAll(match => !IsWord(match.Term.Word)));
        }

        return found;
    }

    private IEnumerable<FoundWord> FindPattern(WordQuery query)
    {
        bool IsWord(string text) => Wildcard.Matches(query.Pattern!, WordQuery.Plain(text));
        return Read(_search.Matching(query.Text), (entry, key) => Match(entry, key, IsWord, _ => true));
    }

    /// <summary>The entries that have a heading, in this subbook's notation or in another's.</summary>
    /// <param name="query">The heading.</param>
    /// <param name="mustBeSame">Whether only the very same heading counts.</param>
    private List<FoundWord> FindHeading(WordQuery query, bool mustBeSame)
    {
        List<Headword> headwords = [];
        var keys = new EntryKeys { Probe = word => _search.Exact(word).Count > 0 };
        new HeadingParser(keys, habits).Parse(WithGaiji(query.Text), parent: [], headwords);
        List<Candidate> candidates = [];
        foreach (Term term in new TermBuilder(headwords, keys, habits).Build())
        {
            // A spelling with a gaiji has no key, so it is sought by its reading too.
            candidates.AddRange(WordQuery.Simplifications(term.Word).ConvertAll(word => Of(word, term)));
            candidates.AddRange(term.Reading.Length > 0 ? [Of(term.Reading, term)] : []);
        }

        List<FoundWord> found = Find(candidates);
        List<FoundWord> same = found.FindAll(match => match.Entry.Heading == query.Text);
        same = same.Count > 0 ? same : FindPrinted(query.Text);
        return same.Count > 0 || mustBeSame ? same : found;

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
        List<Hit> hits = heading[0].IsDash() && letters.Has(~Scripts.None) ? _search.Matching("*" + letters) : [];
        int start = letters.At(0).Is(Scripts.Digits) ? 1 : 0;
        for (int end = letters.Length; end > start; end--)
        {
            hits.AddRange(_search.Exact(letters[start..end]));
        }

        return
        [
            .. Read(
                hits.FindAll(hit => reader.ReadHeading(hit.Heading) == heading),
                (entry, _) => entry.Words.Terms is [Term best, ..] ? best : new Term(heading, "")
            ),
        ];
    }

    /// <summary>Reads each entry that some hits point at, and yields those in which a term is chosen.</summary>
    private IEnumerable<FoundWord> Read(List<Hit> hits, Func<WordEntry, string, Term?> choose)
    {
        foreach (List<Hit> own in _search.GroupByEntry(hits))
        {
            source.Cancellation.ThrowIfCancellationRequested();
            string key = _search.TextOf(own[0]);
            if (TryRead(own, key) is { } entry && choose(entry, key) is { } term)
            {
                yield return new FoundWord(entry, term);
            }
        }
    }

    private WordEntry? TryRead(List<Hit> hits, string key)
    {
        long position = hits[0].Text;
        try
        {
            WordEntry? entry = reader.Read(hits, _search.Exact);
            bool needsAllKeys =
                entry is not null
                && MayLackKeys(entry, hits[0].IsMember ? key : "")
                && (HasSmallIndexes() || habits.KeysAddWords);
            return needsAllKeys ? readWithAllKeys(position) : entry;
        }
        catch (EpwingException damage)
        {
            log.Error(damage, lostEntry: position);
            return null;
        }
    }

    private bool HasSmallIndexes() =>
        source.Components.Find(HeadwordTable.WordIndexes).Sum(index => index.Extent.Length) <= SmallIndexBytes;
}
