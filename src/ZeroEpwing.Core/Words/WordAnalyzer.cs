using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>
/// Finds the words of entries, for one thread. Give it each index record of an entry, and then the entry's text.
/// </summary>
internal sealed class WordAnalyzer
{
    /// <summary>The headings of one entry beyond so many add nothing that its keys do not.</summary>
    private const int MostHeadings = 64;

    /// <summary>An entry's first part of speech is in its headword's line or in so many after it.</summary>
    private const int LabelLines = 2;

    private readonly Habits _habits;
    private readonly ProblemLog _log;
    private readonly RawTextReader _reader;
    private readonly HeadingEvidence _evidence;
    private readonly LineReader _lines;
    private readonly HeadingParser _parser;
    private readonly EntryKeys _keys = new();
    private readonly Labels _labels = new();
    private readonly List<string> _headings = [];
    private long _lastHeading = -1;

    /// <param name="source">The subbook.</param>
    /// <param name="habits">Its habits.</param>
    /// <param name="gaiji">How gaiji are spelled.</param>
    /// <param name="log">Gets the damage in headings.</param>
    public WordAnalyzer(SubbookSource source, Habits habits, IGaijiText gaiji, ProblemLog log)
    {
        (_habits, _log, _reader) = (habits, log, source.NewScatteredReader());
        _evidence = new HeadingEvidence(_reader, source.Components);
        _lines = new LineReader(new CharacterDecoder(source.Dialect, gaiji));
        _parser = new HeadingParser(_keys, habits);
    }

    /// <summary>Whether a heading of the next entry has a dash, which may stand for its article's word.</summary>
    public bool HasDash => _headings.Exists(Letters.HasDash);

    /// <summary>Adds an index record of the next entry.</summary>
    /// <param name="heading">The position of its heading.</param>
    /// <param name="key">Its key in reading order; empty if that is not known.</param>
    /// <param name="index">The index that it is in.</param>
    /// <param name="isMember">Whether it is a member of a group.</param>
    public void Add(long heading, ReadOnlySpan<byte> key, ComponentId index, bool isMember)
    {
        if (!key.IsEmpty && _lines.Key(_evidence.RestoreCapitals(key, heading)) is { Length: > 0 } text)
        {
            _keys.Add(new Key(text, index, isMember));
        }

        if (heading == _lastHeading || _headings.Count == MostHeadings)
        {
            return;
        }

        _lastHeading = heading;
        try
        {
            _headings.AddNew(_lines.First(_reader.ReadHeading(heading)));
        }
        catch (EpwingException damage)
        {
            _log.Error(damage);
        }
    }

    /// <summary>
    /// The words of the entry whose records were added. With no records its keyword or its first line is its
    /// heading, unless that is a sentence.
    /// </summary>
    /// <param name="text">The entry's text.</param>
    /// <param name="parent">The words of its article, if it is a subentry.</param>
    /// <param name="probe">If only some records were added: whether the index leads from a word to the entry.</param>
    public EntryWords Analyze(RawText text, EntryWords? parent, Func<string, bool>? probe = null)
    {
        try
        {
            _keys.Probe = probe;
            return Read(text, parent?.Terms ?? []);
        }
        finally
        {
            _keys.All.Clear();
            _headings.Clear();
            _lastHeading = -1;
        }
    }

    private EntryWords Read(RawText text, IReadOnlyList<Term> parent)
    {
        if (_headings.Count == 0)
        {
            string heading = _lines.First(FirstLine.Of(text, _reader.Dialect).HeadingIn(text));
            _headings.AddNew(heading.Contains('。') && !heading.Contains('【') ? "" : heading);
        }

        Tokenizer token = text.Tokens(_reader.Dialect);
        ReadOnlySpan<char> headLine = _lines.Next(ref token);
        (string printed, int headingTerms) = ("", 1);
        string? bare = _headings.Count == 1 ? PlainHeading.WithoutNotes(_headings[0]) : null;
        Term[]? plain = bare is null ? null : PlainHeading.Read(bare, _keys, out printed);
        bool hasNotes = plain is null || bare!.Length < _headings[0].Length;
        bool isPlainLine = plain is not null && headLine.SequenceEqual(_headings[0].AsSpan());
        Term[] terms =
            plain is not null && (isPlainLine || plain[0].Reading.Length > 0)
                ? plain
                : FindTerms(headLine, parent, out printed, out headingTerms);

        KanjiReadings? kanji = null;
        if (terms is [Term first, ..] && KanjiReadings.IsOneKanji(first.Word))
        {
            // The reader's next line takes the place of this one.
            headLine = headLine.ToString().AsSpan();
            kanji = ReadKanji(headLine, token);
            terms =
                printed.Length == 0 && (kanji is not null || HasManyReadings(terms))
                    ? AsKanji(terms, kanji is null)
                    : terms;
        }

        _labels.Begin(terms);
        if (!isPlainLine || hasNotes)
        {
            _labels.ReadHeadLine(headLine);
            for (int i = 0; hasNotes && i < _headings.Count; i++)
            {
                if (!headLine.SequenceEqual(_headings[i].AsSpan()))
                {
                    _labels.ReadHeadLine(_headings[i].AsSpan());
                }
            }
        }

        ReadLabelsBelow(ref token, Array.Exists(terms, term => Inflection.MayInflect(term.Word)));
        for (int i = 0; i < terms.Length; i++)
        {
            WordClass classes = Inflection.Of(terms[i], _labels.Classes, printed, _habits);
            terms[i] = classes == WordClass.None ? terms[i] : terms[i] with { Classes = classes };
        }

        return new EntryWords(terms, _labels.Printed, AccentsOf(terms))
        {
            PrintedReading = printed,
            HeadingTerms = headingTerms,
            Kanji = kanji,
        };
    }

    /// <summary>A word seldom has so many readings that only its keys give. A kanji mostly has.</summary>
    private bool HasManyReadings(Term[] terms) =>
        terms.Length > 2
        && !_headings.Exists(heading => heading.Has(Scripts.Kana))
        && Array.TrueForAll(terms, term => term.Word == terms[0].Word || term.Word.IsKana());

    /// <summary>
    /// The terms of an article for one kanji, without its readings. If the text does not list them, those keys that
    /// sound like Chinese-derived readings stay, since they may be words: 愛 is read あい.
    /// </summary>
    private static Term[] AsKanji(Term[] terms, bool keepsSounds) =>
        [
            .. terms
                .Where(term => KanjiReadings.IsOneKanji(term.Word))
                .Select(term =>
                    keepsSounds && KanjiReadings.SoundsChinese(term.Reading) ? term : new Term(term.Word, "")
                )
                .OrderBy(term => term.Reading.Length == 0)
                .Distinct(),
        ];

    /// <summary>The readings in the headword's line and the next few; null if they have none.</summary>
    private KanjiReadings? ReadKanji(ReadOnlySpan<char> headLine, Tokenizer token)
    {
        const int ReadingLines = 8;
        var readings = new KanjiReadings();
        readings.Read(headLine[(headLine.IndexOf('】') + 1)..].ToString());
        for (int i = 0; i < ReadingLines && _lines.Next(ref token) is { IsEmpty: false } line; i++)
        {
            readings.Read(line.ToString());
        }

        return readings.IsEmpty ? null : readings;
    }

    /// <summary>
    /// Later senses matter only for a word that may inflect, or for one whose senses have accents of their own.
    /// </summary>
    private void ReadLabelsBelow(ref Tokenizer token, bool mayInflect)
    {
        for (int i = 0; _labels.HasSenseAccents || (_labels.Printed.Length == 0 ? i < LabelLines : mayInflect); i++)
        {
            ReadOnlySpan<char> line = _lines.Next(ref token);
            if (line.IsEmpty)
            {
                return;
            }

            _labels.ReadLineBelow(line, mayHaveAccents: i == 0);
        }
    }

    private Term[] FindTerms(
        ReadOnlySpan<char> headLine,
        IReadOnlyList<Term> parent,
        out string printed,
        out int headingTerms
    )
    {
        List<Headword> headwords = [];
        _headings.ForEach(heading => _parser.Parse(heading, parent, headwords));
        string line = headLine.ToString();
        if (!headwords.Exists(headword => headword.HasPair) && !_headings.Contains(line))
        {
            AddFromHeadLine(line, parent, headwords);
        }

        printed = headwords.Find(headword => headword.PrintedReading.Length > 0)?.PrintedReading ?? "";
        var builder = new TermBuilder(headwords, _keys, _habits);
        Term[] terms = [.. builder.Build()];
        headingTerms = builder.HeadingTerms;
        return terms;
    }

    /// <summary>The text may have the reading that the heading 【愛育】 lacks, or the spelling that あい does.</summary>
    private void AddFromHeadLine(string headLine, IReadOnlyList<Term> parent, List<Headword> headwords)
    {
        List<Headword> own = [];
        _parser.Parse(headLine, parent, own);
        foreach (Headword headword in own)
        {
            headword.Spellings.RemoveAll(spelling => PartOfSpeech.IsLabel(spelling) && !_keys.Has(spelling));
            if (headword.HasPair && headwords.Exists(known => known.Words.Exists(headword.Words.Contains)))
            {
                headwords.Insert(0, headword);
            }
        }
    }

    /// <summary>The pitch cannot fall after more morae than the word has.</summary>
    private int[] AccentsOf(Term[] terms)
    {
        if (_labels.Numbers.Count + _labels.SenseAccents.Count == 0)
        {
            return [];
        }

        int morae = 0;
        foreach (Term term in terms)
        {
            morae = term.ReadingOrWord.IsKana() ? Math.Max(morae, term.ReadingOrWord.Count(IsMora))
                : term.IsForeign ? morae
                : int.MaxValue;
        }

        bool hasOwn = morae > 0 && _labels.Numbers.Count > 0 && _habits.AreAccents(_labels.Style);
        bool hasOfSenses =
            morae > 0
            && _labels.SenseAccents.Count > 0
            && (_labels.SenseAccents.Contains(0) || _habits.HasSquareAccents);
        return
        [
            .. (hasOwn ? _labels.Numbers : [])
                .Union(hasOfSenses ? _labels.SenseAccents : [])
                .Where(number => number <= morae),
        ];
    }

    private static bool IsMora(char kana) => kana.IsOfWord() && !Kana.ToHiragana(kana).IsIn("ぁぃぅぇぉゃゅょゎ");
}
