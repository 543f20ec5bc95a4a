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
    private readonly Codes _codes;
    private readonly int _depth;
    private readonly bool _isClosed;
    private readonly bool _startsNarrow;
    private readonly bool _hasInlineKeywords;
    private readonly bool _hasExamples;
    private readonly bool _hasMidLineEntries;
    private readonly bool _hasStars;
    private readonly bool _hasLabels;
    private readonly bool _hasStubs;
    private readonly bool _hasSubheadings;
    private readonly bool _hasIdioms;
    private readonly int _indexedAfter;
    private readonly string? _subentryKeyword;
    private int _words;

    public LayoutBook(int seed, int articles)
    {
        _random = Seeds.NewRandom(seed);
        (_style, _codes) = ((Style)Math.Max(0, _random.Next(-2, 4)), (Codes)_random.Next(5));
        (_isClosed, _startsNarrow, _hasInlineKeywords) = (Chance(4), Chance(3), Chance(3));
        (_hasExamples, _hasMidLineEntries, _hasIdioms) = (Chance(3), Chance(3), Chance(3));
        (_hasStars, _hasSubheadings) = (HasKeywords && Chance(3), Chance(3));
        (_hasLabels, _hasStubs) = (IsByIndent && Chance(3), IsByIndent && Chance(3));
        _depth = _style == Style.SectionCodes ? 1 : _random.Next(3);
        _indexedAfter = _random.Next(3);
        _subentryKeyword = new[] { null, "1F41 0170", "1F41 0160" }[_random.Next(3)];
        (int preface, bool hasPassages, bool isThin) = (_random.Next(5), Chance(3), IsByIndent && Chance(4));
        Traits = $"{_style}, {_codes}, indent {_depth}, closed {_isClosed}, preface {preface}, thin {isThin}";

        AddPreface(preface);
        for (int i = 0; i < articles; i++)
        {
            bool isIndexed = _style == Style.IndentThrice || (isThin ? i % 4 == 1 : i % 7 != 4);
            AddArticle(KeywordOf(i, articles), isIndexed, isPlain: i == articles - 1);
        }

        for (int i = 0; hasPassages && i < 3; i++)
        {
            Begin($"⟦1F03 1F02 {Indent(1)}⟧", Word(), "\n", "Passage", isIndexed: false, indexedAfter: 4);
            AddLine(Indent(1));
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

    /// <summary>Which keywords the articles have.</summary>
    private enum Codes
    {
        One,
        TwoDictionaries,
        SupplementInMiddle,
        RareFirst,
        Three,
    }

    /// <summary>The main choices, for the message of a failed test.</summary>
    public string Traits { get; }

    public SubbookPlan Plan { get; }

    /// <summary>In book order.</summary>
    public List<Expected> Entries { get; } = [];

    public List<(Anchor Target, Expected Holder)> Links { get; } = [];

    private bool HasKeywords => _style is Style.Keyword or Style.SectionCodes;

    private bool IsByIndent => _style is Style.Keyword or Style.IndentOnly;

    /// <summary>The indent that is some steps deeper than that of the articles.</summary>
    private string Indent(int steps) => $"1F09 {_depth + steps:X4}";

    private string KeywordOf(int article, int articles) =>
        (_style == Style.SectionCodes ? Codes.One : _codes) switch
        {
            Codes.TwoDictionaries when article >= articles / 2 => "1F41 0190",
            Codes.SupplementInMiddle when article * 3 / articles == 1 => "1F41 0190",
            Codes.RareFirst when article % 20 == 0 => "1F41 0190",
            Codes.Three => $"1F41 {new[] { "0160", "0190", "0191" }[_random.Next(3)]}",
            _ => "1F41 0160",
        };

    private bool Chance(int oneIn) => _random.Next(oneIn) == 0;

    /// <summary>Neighbours differ in their first letters, as real headwords soon do.</summary>
    private string Word()
    {
        int number = _words++;
        return string.Concat(
            Enumerable.Range(0, 4).Select(digit => Kanji[number / (int)Math.Pow(Kanji.Length, digit) % Kanji.Length])
        );
    }

    /// <summary>A preface has a keyword of its own, or no escape at all, or is shallower than the articles.</summary>
    private void AddPreface(int kind)
    {
        if (kind > 0)
        {
            (string before, string after) =
                kind == 1 ? ($"⟦{Indent(0)} 1F41 0130⟧", "⟦1F61⟧\n")
                : kind == 4 && _style != Style.IndentThrice ? ("⟦1F09 0000⟧", "\n")
                : ("", "\n");
            Begin(before, Word(), after, kind == 3 ? "Passage" : null, isIndexed: kind != 3, indexedAfter: 0);
            AddLine(Indent(1));
        }
    }

    private void AddArticle(string keyword, bool isIndexed, bool isPlain)
    {
        string marks = _isClosed && _parts.Count > 0 ? "1F03 1F02" : "";
        bool isCoded = _style == Style.SectionCodes && Entries.Count >= 2;
        string indent = isCoded ? $"1F09 {new[] { 1, 1, 8, 3, 2, 0x1001 }[_random.Next(6)]:X4}" : Indent(0);
        string opening = $"⟦{marks} {indent}⟧";
        int indexedAfter = (marks.Length > 0 ? 4 : 0) + (_indexedAfter > 0 ? 4 : 0);
        if (_hasStubs && !isPlain && Chance(7))
        {
            Begin(opening, Word(), "\n", "Article", isIndexed, indexedAfter);
            return;
        }

        // What stands before the keyword. Where the index points at the keyword, it points past this.
        string lead = _hasLabels && Chance(5) ? "医\n" : _hasStars && Chance(5) ? "＊" : "";
        opening += lead;
        indexedAfter += _indexedAfter == 2 ? 2 * lead.Length : 0;
        if (!HasKeywords)
        {
            Begin(opening, Word(), "\n", "Article", isIndexed, indexedAfter, lead);
        }
        else if (_startsNarrow)
        {
            indexedAfter += _indexedAfter == 2 ? 6 : 0;
            opening += $"⟦1F04 {keyword} 2361⟧";
            Begin(opening, Word(), "⟦1F61 1F05⟧\n", "Article", isIndexed, indexedAfter, lead + "a");
        }
        else
        {
            // The keyword is empty, and the index points past it.
            (string before, string after) = _indexedAfter == 2 ? ("1F61", "\n") : ("", "⟦1F61⟧\n");
            indexedAfter += _indexedAfter == 2 ? 6 : 0;
            Begin($"{opening}⟦{keyword} {before}⟧", Word(), after, "Article", isIndexed, indexedAfter, lead);
        }

        AddBody(keyword);
        if (!isPlain)
        {
            AddSubentries();
        }
    }

    private void AddBody(string keyword)
    {
        string indent = Indent(_style == Style.IndentThrice ? 0 : 1);
        AddLine(indent);
        _linking.AddRange(Chance(4) ? [_parts[^1]] : []);
        AddLine(indent);
        if (_hasInlineKeywords)
        {
            Add($"⟦{Indent(1)}⟧前⟦{keyword}⟧中⟦1F61⟧後\n", "前中後\n");
        }

        if (_isClosed && HasKeywords)
        {
            Add($"⟦{Indent(0)} {keyword}⟧意味⟦1F61⟧\n", "意味\n");
            AddLine(indent);
        }

        if (_hasSubheadings && HasKeywords && Chance(3))
        {
            Add($"⟦{Indent(1)} {keyword}⟧成句⟦1F61⟧\n", "成句\n");
            AddLine(Indent(2));
        }
    }

    private void AddSubentries()
    {
        if (_hasMidLineEntries && Chance(2))
        {
            Add($"⟦{Indent(1)} 1F04 2361⟧", "a");
            Begin("⟦2362⟧", Word(), "⟦1F05⟧\n", "Subentry", isIndexed: true, indexedAfter: 0, "b");
        }

        for (int i = _hasExamples ? _random.Next(4) : 0; i > 0; i--)
        {
            Begin($"⟦{Indent(2)}⟧", Word(), "\n", "Subentry", isIndexed: true, indexedAfter: 0);
        }

        int indexedAfter = _indexedAfter > 0 ? 4 : 0;
        for (int i = _subentryKeyword is null ? 0 : _random.Next(3); i > 0; i--)
        {
            Begin($"⟦{Indent(1)} {_subentryKeyword}⟧", Word(), "⟦1F61⟧\n", "Subentry", isIndexed: true, indexedAfter);
            AddLine(Indent(3));
        }

        if (_hasIdioms && Chance(3))
        {
            (string before, string after) = HasKeywords ? ("1F41 0171", "⟦1F61⟧\n") : ("", "\n");
            Begin($"⟦{Indent(0)} {before}⟧――を", Word(), after, "Subentry", isIndexed: true, indexedAfter, "――を");
            AddLine(Indent(2));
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
        var part = new Article(printed.Split('\n')[^1] + word, "", isIndexed ? [word] : [])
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
