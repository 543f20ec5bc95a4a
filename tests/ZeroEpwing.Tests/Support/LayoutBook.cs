namespace ZeroEpwing.Tests;

/// <summary>An entry that a <see cref="LayoutBook"/> must give.</summary>
/// <param name="Start">Where it is written.</param>
/// <param name="Kind">Its kind; null for a preface, which may be of either.</param>
/// <param name="Key">Its key, if it is indexed.</param>
internal sealed record Expected(Article Start, string? Kind, string? Key)
{
    public string Text { get; set; } = "";
}

/// <summary>
/// A book that mixes, by a seed, the ways in which publishers mark their articles, with the entries that it must give.
/// Every line has a word that stands nowhere else.
/// </summary>
internal sealed class LayoutBook
{
    private const string Kanji = "亜唖娃阿哀愛挨姶逢葵茜穐悪握渥旭葦芦鯵梓圧斡扱宛姐虻飴絢綾鮎或粟袷安庵按暗案闇鞍杏以伊位依偉囲夷";

    private readonly Random _random;
    private readonly List<Article> _parts = [];
    private readonly List<Expected> _open = [];
    private readonly List<(Article Part, Expected Holder)> _lines = [];
    private readonly List<Article> _linking = [];

    private readonly Style _style;
    private readonly bool _isClosed;
    private readonly bool _startsNarrow;
    private readonly bool _hasInlineKeywords;
    private readonly bool _hasExamples;
    private readonly bool _hasMidLineEntries;
    private readonly int _indexedAfter;
    private readonly string? _subentry;
    private int _words;

    public LayoutBook(int seed, int articles)
    {
        _random = Seeds.NewRandom(seed);
        _style = (Style)_random.Next(4);
        (_isClosed, _startsNarrow, _hasInlineKeywords) = (Chance(4), Chance(3), Chance(3));
        (_hasExamples, _hasMidLineEntries) = (Chance(3), Chance(3));
        _indexedAfter = _random.Next(3);
        _subentry = new[] { null, "1F09 0002", "1F09 0001" }[_random.Next(3)];
        (int preface, bool hasTwoDictionaries, bool hasPassages) = (_random.Next(4), Chance(3), Chance(3));

        AddPreface(preface);
        for (int i = 0; i < articles; i++)
        {
            bool isSecond = hasTwoDictionaries && i >= articles / 2;
            bool isIndexed = _style == Style.IndentThrice || i % 7 != 4;
            AddArticle(isSecond ? "1F41 0190" : "1F41 0160", isIndexed, isPlain: i == articles - 1);
        }

        for (int i = 0; hasPassages && i < 3; i++)
        {
            Begin("⟦1F03 1F02 1F09 0002⟧", Word(), "\n", "Passage", isIndexed: false, indexedAfter: 4);
            AddLine("1F09 0002");
        }

        _linking.ForEach(AddLink);
        Plan = new SubbookPlan(_parts) { Storage = Chance(4) ? StorageKind.Ebzip1 : StorageKind.Plain };
    }

    private enum Style
    {
        Keyword,
        SectionCodes,
        IndentOnly,

        /// <summary>The indent that opens an article also stands before its other lines.</summary>
        IndentThrice,
    }

    public SubbookPlan Plan { get; }

    /// <summary>In book order.</summary>
    public List<Expected> Entries { get; } = [];

    public List<(Anchor Target, Expected Holder)> Links { get; } = [];

    private bool HasKeywords => _style is Style.Keyword or Style.SectionCodes;

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    /// <summary>Neighbours differ in their first letters, as real headwords soon do.</summary>
    private string Word()
    {
        int number = _words++;
        return string.Concat(
            Enumerable.Range(0, 4).Select(digit => Kanji[number / (int)Math.Pow(Kanji.Length, digit) % Kanji.Length])
        );
    }

    private void AddPreface(int kind)
    {
        if (kind > 0)
        {
            (string before, string after) = kind == 1 ? ("⟦1F09 0001 1F41 0130⟧", "⟦1F61⟧\n") : ("", "\n");
            Begin(before, Word(), after, kind == 3 ? "Passage" : null, isIndexed: kind < 3, indexedAfter: 0);
            AddLine("1F09 0002");
        }
    }

    private void AddArticle(string keyword, bool isIndexed, bool isPlain)
    {
        string marks = _isClosed && _parts.Count > 0 ? "1F03 1F02" : "";
        int section = _style == Style.SectionCodes ? new[] { 1, 1, 8, 3, 2, 0x1001 }[_random.Next(6)] : 1;
        string indent = $"1F09 {(Entries.Count < 2 ? 1 : section):X4}";
        int indexedAfter = (marks.Length > 0 ? 4 : 0) + (_indexedAfter > 0 ? 4 : 0);
        if (!HasKeywords)
        {
            Begin($"⟦{marks} {indent}⟧", Word(), "\n", "Article", isIndexed, indexedAfter);
        }
        else if (_startsNarrow)
        {
            indexedAfter += _indexedAfter == 2 ? 6 : 0;
            string opening = $"⟦{marks} {indent} 1F04 {keyword} 2361⟧";
            Begin(opening, Word(), "⟦1F61 1F05⟧\n", "Article", isIndexed, indexedAfter, "a");
        }
        else
        {
            // The keyword is empty, and the index points past it.
            (string before, string after) = _indexedAfter == 2 ? ("1F61", "\n") : ("", "⟦1F61⟧\n");
            indexedAfter += _indexedAfter == 2 ? 6 : 0;
            Begin($"⟦{marks} {indent} {keyword} {before}⟧", Word(), after, "Article", isIndexed, indexedAfter);
        }

        AddBody(keyword, isPlain);
    }

    private void AddBody(string keyword, bool isPlain)
    {
        string indent = _style == Style.IndentThrice ? "1F09 0001" : "1F09 0002";
        AddLine(indent);
        _linking.AddRange(Chance(4) ? [_parts[^1]] : []);
        AddLine(indent);
        if (_hasInlineKeywords)
        {
            Add($"⟦1F09 0002⟧前⟦{keyword}⟧中⟦1F61⟧後\n", "前中後\n");
        }

        if (_isClosed && HasKeywords)
        {
            Add($"⟦1F09 0001 {keyword}⟧意味⟦1F61⟧\n", "意味\n");
            AddLine(indent);
        }

        if (_hasMidLineEntries && !isPlain && Chance(2))
        {
            Add("⟦1F09 0002 1F04 2361⟧", "a");
            Begin("⟦2362⟧", Word(), "⟦1F05⟧\n", "Subentry", isIndexed: true, indexedAfter: 0, "b");
        }

        for (int i = _hasExamples && !isPlain ? _random.Next(4) : 0; i > 0; i--)
        {
            Begin("⟦1F09 0003⟧", Word(), "\n", "Subentry", isIndexed: true, indexedAfter: 0);
        }

        for (int i = _subentry is null || isPlain ? 0 : _random.Next(3); i > 0; i--)
        {
            int indexedAfter = _indexedAfter > 0 ? 4 : 0;
            Begin($"⟦{_subentry} 1F41 0170⟧", Word(), "⟦1F61⟧\n", "Subentry", isIndexed: true, indexedAfter);
            AddLine("1F09 0004");
        }
    }

    /// <summary>Starts an entry with a line of one word, which may have something printed before it.</summary>
    private void Begin(
        string before,
        string word,
        string after,
        string? kind,
        bool isIndexed,
        int indexedAfter,
        string printed = ""
    )
    {
        var part = new Article(printed + word, "", isIndexed ? [word] : [])
        {
            Line = before + word + after,
            IndexedAfter = indexedAfter,
        };
        int kept = kind == "Subentry" ? 1 : 0;
        _open.RemoveRange(kept, _open.Count - kept);
        _open.Add(new Expected(part, kind, isIndexed ? word : null));
        Entries.Add(_open[^1]);
        _parts.Add(part);
        _open.ForEach(entry => entry.Text += printed + word + "\n");
    }

    private void AddLine(string indent)
    {
        string word = Word();
        Add($"⟦{indent}⟧{word}のこと。\n", $"{word}のこと。\n");
        _lines.Add((_parts[^1], _open[0]));
    }

    private void Add(string template, string printed)
    {
        _parts.Add(new Article("", "") { Line = template });
        _open.ForEach(entry => entry.Text += printed);
    }

    /// <summary>
    /// A link without a label, at the start of the next line, to an entry's opening or into its middle.
    /// </summary>
    private void AddLink(Article line)
    {
        Expected entry = Entries[_random.Next(Entries.Count)];
        (Anchor target, Expected holder) = Chance(2)
            ? (entry.Start.Indexed, entry)
            : _lines[_random.Next(_lines.Count)];
        line.Body = BookText.Reference("", target);
        Links.Add((target, holder));
    }
}
