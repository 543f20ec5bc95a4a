using System.Globalization;

namespace ZeroEpwing.Words.Notation;

/// <summary>Finds the parts of a heading, and gives each to the notation that it is in. It serves one thread.</summary>
/// <remarks>
/// A heading is a word as a publisher prints it, with signs and notes. Take <c>おり‐もの [2]【織(り)物・×綴】（名）→ぬの</c>.
/// The reference after the arrow goes first. <see cref="ReadingNotation"/> makes おりもの of the part before the brackets,
/// and drops the accent. The brackets 【】 hold spellings, so <see cref="SpellingNotation"/> splits their list, drops the
/// mark ×, and writes out the optional kana: 織り物, 織物 and 綴. Where a part can be read in two ways, the entry's keys
/// choose, and failing that the subbook's <see cref="Habits"/>. <see cref="TermBuilder"/> then pairs the words.
/// </remarks>
internal sealed class HeadingParser
{
    /// <summary>A longer line is a sentence. Reading only so much bounds the work on it.</summary>
    public const int LongestHeading = 250;

    private readonly EntryKeys _keys;
    private readonly Habits _habits;
    private readonly HeadingVariants _variants;
    private readonly ReadingNotation _readings;
    private readonly SpellingNotation _spellings;
    private readonly PhraseNotation _phrases;
    private readonly AlphabetNotation _alphabet;

    public HeadingParser(EntryKeys keys, Habits habits)
    {
        var omissions = new Omissions(keys, habits.IsSpelled);
        (_keys, _habits) = (keys, habits);
        _variants = new HeadingVariants(keys);
        _readings = new ReadingNotation(keys, omissions);
        _spellings = new SpellingNotation(keys, omissions);
        _phrases = new PhraseNotation(keys, _spellings);
        _alphabet = new AlphabetNotation(keys, omissions, habits);
    }

    /// <summary>Adds what a heading names to a list.</summary>
    /// <param name="heading">A line from <see cref="LineReader"/>.</param>
    /// <param name="parent">The terms of the entry's article, if it is a subentry.</param>
    /// <param name="headwords">Gets a headword for each word that the heading names.</param>
    public void Parse(string heading, IReadOnlyList<Term> parent, List<Headword> headwords)
    {
        heading = WithoutReference(heading.Length > LongestHeading ? heading[..LongestHeading] : heading);
        heading = heading.Any(IsFramed) ? WithoutFramed(heading) : heading;
        int pointer = Brackets.IndexOutside(heading, 1, (text, i) => text[i] is '＜' or '<');
        if (pointer < 0)
        {
            foreach (string variant in _variants.Of(heading))
            {
                headwords.Add(Read(variant, parent));
            }

            return;
        }

        // In maniau＜まにあう【間に合う】＞ a key comes before its entry's heading. In ¶隙間産業＜すきま【隙間】＞ an
        // example comes before its article's.
        Group group = Brackets.At(heading, pointer);
        Headword target = Read(group.Inside, parent);
        bool isOwn = heading[0] != '¶' && _keys.HasAny(target.Words);
        if (isOwn)
        {
            headwords.Add(target);
        }

        bool isRomaji = isOwn && target.Readings.Count > 0 && !group.Before.Has(Scripts.Japanese);
        if (!isRomaji)
        {
            IReadOnlyList<Term> article = [.. target.Words.ConvertAll(word => new Term(word, ""))];
            headwords.Add(Read(group.ReplacedBy(""), isOwn || parent.Count > 0 ? parent : article));
        }
    }

    /// <summary>A number, a letter, a kana or a kanji in a circle, a box or parentheses, as one character.</summary>
    private static bool IsFramed(char character) =>
        character is (>= '①' and <= '⓿') or (>= '❶' and <= '➓') or (>= '㈀' and <= '㋾');

    /// <summary>Framed characters are labels and numbers. One is a word only if it is the whole heading.</summary>
    private static string WithoutFramed(string heading) =>
        heading.Map(character => IsFramed(character) ? '\0' : character).Trim() is { Length: > 0 } rest
            ? rest
            : heading;

    /// <summary>What follows an arrow is another entry's word.</summary>
    private static string WithoutReference(string heading) =>
        Brackets.IndexOutside(heading, 1, (text, i) => text[i] is '→' or '⇒' or '⇨' or '➡' or '☞') is > 0 and int arrow
            ? heading[..arrow]
            : heading;

    /// <summary>Signs of rank, and those that mark idioms and examples, stand before the word.</summary>
    private static string WithoutSigns(string heading)
    {
        static bool IsSign(char character) =>
            !character.IsOfWord()
            && !character.IsDash()
            && character != Letters.Gaiji
            && (
                char.IsWhiteSpace(character)
                || character.IsIn("*＊†‡¶§※×⁑⁂・•")
                || char.GetUnicodeCategory(character) is UnicodeCategory.OtherSymbol or UnicodeCategory.OtherNumber
            );

        int start = 0;
        while (start < heading.Length && IsSign(heading[start]))
        {
            start++;
        }

        return (start == heading.Length ? heading : heading[start..]).Trim();
    }

    private static List<string> Distinct(IReadOnlyList<Term> terms, Func<Term, string> select)
    {
        List<string> words = [];
        foreach (Term term in terms)
        {
            words.AddNew(select(term));
        }

        return words;
    }

    private Headword Read(string heading, IReadOnlyList<Term> parent)
    {
        heading = WithoutSigns(heading);
        var headword = new Headword();
        List<string> parents = Distinct(parent, term => term.Word);
        int end = Brackets.IndexOutside(heading, 0, (text, i) => text[i] is '【' or '〖');
        (string head, string rest) = end < 0 ? (heading, "") : (heading[..end].Trim(), heading[end..]);

        // What a heading is depends on its first word: a space may part it from a spelling or a translation.
        string bare = Brackets.Outside(head).Trim();
        string first = Brackets.Split(bare, (text, i) => char.IsWhiteSpace(text[i])).Find(IsWord) ?? bare;
        if (first.IsKana() && (bare.IsKana() || !_keys.Has(bare)) && !IsPhrase(bare, rest, parents))
        {
            ReadKanaFirst(
                head,
                rest,
                char.IsWhiteSpace(heading.At(end - 1)),
                Distinct(parent, term => term.ReadingOrWord),
                parents,
                headword
            );
        }
        else if (!first.Has(Scripts.Japanese) && IsWord(first) && !(bare.Has(Scripts.Japanese) && _keys.Has(bare)))
        {
            _alphabet.Read(head, parents, headword);
        }
        else
        {
            ReadKanjiFirst(head, rest, parents, headword);
        }

        return headword;
    }

    private static bool IsWord(string text) => text.Has(~Scripts.None);

    /// <summary>With no spelling after it, the dash of ―がない stands for the parent as it is written.</summary>
    private static bool IsPhrase(string head, string rest, List<string> parents) =>
        head[0].IsDash() && rest.Length == 0 && parents.Exists(word => !word.IsKana());

    /// <summary>そだ・てる【育てる】, かも｛鴨｝, バー[bar], どくしょう 独唱.</summary>
    private void ReadKanaFirst(
        string head,
        string rest,
        bool followsSpace,
        List<string> parentReadings,
        List<string> parents,
        Headword headword
    )
    {
        // Spellings after a space start with the first word that is not kana.
        int other = Brackets.IndexOutside(head, 0, (text, i) => text[i].Is(Scripts.Kanji | Scripts.Alphabet));
        int space = other < 0 ? -1 : head.LastIndexOfAny([' ', '\u3000'], other);
        string reading = space > 0 ? head[..space] : head;

        // Every kana is in JIS X 0208, so a gaiji beside a reading that has a spelling is a sign.
        headword.PrintedReading = _readings.WithoutNotes(rest.Length > 0 ? reading.Trim(Letters.Gaiji) : reading);
        foreach (string word in _readings.Read(headword.PrintedReading, parentReadings))
        {
            (word.IsKana() ? headword.Readings : headword.Spellings).AddNew(word);
        }

        string groups = reading + rest;
        for (int from = 0; Brackets.Find(groups, from) is { } group; from = group.End)
        {
            if (group.IsLenticular && !IsSubject(group, headword, followsSpace && group.Start == reading.Length))
            {
                _spellings.Read(group.Inside, parents, headword);
            }
            else if (!group.IsSmall && !group.IsLenticular)
            {
                ReadIfSpellings(group.Opener, group.Inside, parents, headword);
            }
        }

        if (space > 0)
        {
            ReadIfSpellings(' ', head[space..], parents, headword);
        }
    }

    /// <summary>
    /// Whether a group names a subject, as in キシリトール 【化】: it is short, stands apart, and no key has it, while the
    /// word is a loanword or has a spelling already.
    /// </summary>
    private bool IsSubject(Group group, Headword headword, bool followsSpace) =>
        (followsSpace || char.IsWhiteSpace(group.Text.At(group.Start - 1)))
        && group.Inside.Length <= 2
        && Letters.ScriptsOf(group.Inside) == Scripts.Kanji
        && (headword.Spellings.Count > 0 || Letters.ScriptsOf(headword.PrintedReading) == Scripts.Katakana)
        && !_keys.Has(group.Inside);

    /// <summary>
    /// Other brackets hold spellings in あい［愛］, and a note in かつ［副］. A key decides or, failing that, what the
    /// book does elsewhere.
    /// </summary>
    private void ReadIfSpellings(char opener, string text, List<string> parents, Headword headword)
    {
        if (!text.Has(Scripts.Kanji | Scripts.Alphabet))
        {
            return;
        }

        var trial = new Headword { PrintedReading = headword.PrintedReading };
        trial.Readings.AddRange(headword.Readings);
        _spellings.Read(text, parents, trial);
        bool holdsSpellings =
            _keys.HasAny(trial.Spellings)
            || (_keys.HasAny(trial.Foreign) && headword.PrintedReading.Has(Scripts.Katakana))
            || (headword.Spellings.Count == 0 && !PartOfSpeech.IsLabel(text) && _habits.PutsSpellingsAfter(opener));
        if (holdsSpellings)
        {
            trial.Spellings.ForEach(headword.Spellings.AddNew);
            trial.Foreign.ForEach(headword.Foreign.AddNew);
        }
    }

    /// <summary>猫(ねこ)に小判(こばん), 愛育【あいいく】, 【哀願】アイガン, 亜【亞】.</summary>
    private void ReadKanjiFirst(string head, string rest, List<string> parents, Headword headword)
    {
        _phrases.Read(head, parents, headword);
        int from = 0;
        for (; Brackets.Find(rest, from) is { IsLenticular: true } group; from = group.End)
        {
            if (group.Inside.IsKana() && head.Length > 0)
            {
                AddReadings(group.Inside, headword);
            }
            else if (head.Length == 0 || !PartOfSpeech.IsLabel(group.Inside) || _keys.Has(group.Inside))
            {
                _spellings.Read(group.Inside, parents, headword);
            }
        }

        // The reading may follow, bare or in brackets of any kind.
        string tail = rest[from..].Trim();
        tail = Brackets.IsOpener(tail.At(0)) ? Brackets.At(tail, 0).Inside : Brackets.Outside(tail);
        tail = Brackets.Split(tail, (text, i) => char.IsWhiteSpace(text[i])).FirstOrDefault() ?? "";
        if (tail.IsKana() && headword.Readings.Count == 0 && tail.IndexOfAny(['‥', '―', '…', '。']) < 0)
        {
            AddReadings(tail, headword);
        }
    }

    private void AddReadings(string kana, Headword headword)
    {
        foreach (string reading in _readings.Read(_readings.WithoutNotes(kana), [], isList: true))
        {
            headword.Readings.AddNew(PhraseNotation.AsReading(reading));
        }
    }
}
