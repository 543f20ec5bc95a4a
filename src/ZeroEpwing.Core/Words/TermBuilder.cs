using System.Diagnostics;
using ZeroEpwing.Text;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>
/// Makes the terms of one entry. Its headings say how words are spelled and read; its keys add what they leave out.
/// </summary>
internal sealed class TermBuilder(List<Headword> headwords, EntryKeys keys, Habits habits)
{
    /// <summary>
    /// Far more than any real entry has, which keeps one with thousands of spellings and readings from filling a
    /// dictionary.
    /// </summary>
    private const int MostTerms = 1000;

    private readonly List<Term> _terms = [];

    // Words that have no partner in their own heading. Where each index has a heading of its own, all are so.
    private readonly List<string> _loneSpellings = [];
    private readonly List<string> _loneReadings = [];

    // Words that take no reading and give none.
    private readonly List<string> _others = [];

    /// <inheritdoc cref="EntryWords.HeadingTerms"/>
    public int HeadingTerms { get; private set; }

    /// <summary>The terms, the best first.</summary>
    public List<Term> Build()
    {
        headwords.ForEach(AddOwnPairs);
        HeadingTerms = Math.Max(_terms.Count, _loneSpellings.Count);
        AddNewKeys();
        PairLoneWords();
        _others.ForEach(word => Add(word, ""));
        headwords.ForEach(AddOrigins);

        // A folded key is better than an entry that nothing finds.
        if (_terms.Count == 0 && keys.All.Find(key => IsWhole(key.Text)) is { } last)
        {
            Add(AsTyped(last), "");
        }

        Debug.Assert(_terms.TrueForAll(term => IsWhole(term.Word)), "A term can be typed: it has no unknown gaiji.");
        return _terms;
    }

    private static bool IsWhole(string key) => key.Length > 0 && !key.Contains(Letters.Gaiji) && !key.Contains("{{");

    /// <summary>Indexes fold letters to capitals, and people type small ones.</summary>
    private static string AsTyped(Key key) =>
        key.Text.Has(Scripts.Japanese)
            ? key.Text.Replace("\u3000", "")
            : key.Text.Map(character => character == '\u3000' ? ' ' : FullWidth.ToAscii(character)).ToLowerInvariant();

    private static char OnlyJis(char character) => CharacterSets.ToJis(character) != 0 ? character : '\0';

    private static List<string> Fitting(string spelling, List<string> readings) =>
        readings.FindAll(reading => Okurigana.Fits(spelling, reading));

    /// <summary>The おーとばい of おーとばい【オートバイ】 is only how the book files the word.</summary>
    private static bool IsReadAs(Term term, string reading) =>
        term.ReadingOrWord == reading
        || (
            reading.Contains('ー')
            && reading.Has(Scripts.Hiragana)
            && term.Word.IsKana()
            && term.Word.Sounds() == reading.Sounds()
        );

    private void AddOwnPairs(Headword headword)
    {
        headword.Phrases.ForEach(phrase => Add(phrase.Word, phrase.Reading));
        if (headword.Readings.Count == 0)
        {
            headword.Spellings.ForEach(_loneSpellings.AddNew);
            headword.Foreign.ForEach(word => Add(word, ""));
            return;
        }

        foreach (string spelling in headword.Spellings)
        {
            // A heading is believed even where the kana do not fit, as in old spellings.
            List<string> fitting = headword.Readings.Count > 1 ? Fitting(spelling, headword.Readings) : [];
            (fitting.Count > 0 ? fitting : headword.Readings).ForEach(reading => Add(spelling, reading));
        }

        headword.Readings.ForEach(_loneReadings.AddNew);
    }

    /// <summary>A loanword stands by itself, and its origin leads to it.</summary>
    private void AddOrigins(Headword headword)
    {
        foreach (string origin in headword.Foreign)
        {
            foreach (string reading in headword.Readings)
            {
                Add(reading, "");
                Add(origin, reading, isOrigin: true);
            }
        }
    }

    /// <summary>
    /// Adds the keys that were not made from a word in the headings, nor from a part of one: books index a name by its
    /// parts too. A member's spelling is preferred to its folded twin.
    /// </summary>
    private void AddNewKeys()
    {
        List<string> known = [];
        foreach (Headword headword in headwords)
        {
            // Some indexes have a word with its gaiji cut out.
            known.AddRange(headword.Words.ConvertAll(LooseForm.Of));
            known.AddRange(headword.Spellings.ConvertAll(word => LooseForm.Of(word.Map(OnlyJis))));
            known.AddRange(headword.Phrases.ConvertAll(phrase => LooseForm.Of(phrase.Reading)));
        }

        bool isJapanese = known.Exists(word => word.Has(Scripts.Japanese));
        List<string> added = [];
        foreach (Key key in (Key[])[.. keys.All.FindAll(key => key.IsMember), .. keys.All])
        {
            string loose = key.LooseText;
            if (!isJapanese && Letters.ScriptsOf(key.Text) == Scripts.Digits && known.Contains(loose))
            {
                // A number, such as 〒104-8403, is typed without its signs.
                _others.AddNew(AsTyped(key));
            }
            else if (key.IsMember && key.Text.IsKana() && HasTwinMember(key))
            {
                AddKey(key, isJapanese, isCompound: false);
                added.Add(loose);
            }
            else if (IsWhole(key.Text) && !added.Contains(loose) && !known.Exists(word => word.Contains(loose)))
            {
                added.Add(loose);

                // 沖合い is another way to write 沖合, but 沖合漁業 is another word.
                bool isCompound = known.Exists(word =>
                    word.Has(Scripts.Kanji) && loose.Contains(word) && !AddsOkurigana(key, word)
                );
                AddKey(key, isJapanese, isCompound);
            }
        }
    }

    private bool AddsOkurigana(Key key, string spelling) =>
        key.LooseText.Length <= spelling.Length + 2
        && key.LooseText.StartsWith(spelling, StringComparison.Ordinal)
        && key.LooseText[spelling.Length..].IsKana()
        && _loneReadings.Exists(reading => Okurigana.Fits(key.Text, reading));

    /// <summary>
    /// Members of one group that sound different, as だい and たい do, are two readings of a word in kanji. A heading
    /// that starts with its reading has all there are.
    /// </summary>
    private bool HasTwinMember(Key key) =>
        headwords.TrueForAll(headword => headword.PrintedReading.Length == 0)
        && keys.All.Exists(other =>
            other.IsMember && other.LooseText == key.LooseText && other.Text.Sounds() != key.Text.Sounds()
        );

    private void AddKey(Key key, bool isJapanese, bool isCompound)
    {
        if (key.Text.IsKana())
        {
            bool isNew = !_loneReadings.Exists(reading => reading.Sounds() == key.Text.Sounds());
            _loneReadings.AddNew(isNew && habits.IsSpelled(key) ? AsTyped(key) : "");
        }
        else if (key.Text.Has(Scripts.Japanese))
        {
            (isCompound ? _others : _loneSpellings).AddNew(AsTyped(key));
        }
        else if (!isJapanese)
        {
            // Beside a Japanese word it would be romaji or pinyin.
            _others.AddNew(AsTyped(key));
        }
    }

    private void PairLoneWords()
    {
        List<string> spellings = _terms.FindAll(term => !term.IsForeign).ConvertAll(term => term.Word);
        List<string> unused = _loneReadings.FindAll(reading => !_terms.Exists(term => IsReadAs(term, reading)));
        foreach (string spelling in _loneSpellings.FindAll(word => !spellings.Contains(word)))
        {
            // Where a heading pairs its words, a spelling from a key goes with a reading that is left over.
            List<string> left = headwords.Count > 1 && spellings.Count > 0 ? Fitting(spelling, unused) : [];
            List<string> fitting = spelling.IsKana() ? [] : left.Count > 0 ? left : Fitting(spelling, _loneReadings);
            (fitting.Count > 0 ? fitting : [""]).ForEach(reading => Add(spelling, reading));
        }

        foreach (string reading in unused)
        {
            // A reading from another heading is that heading's word. One from a key is another way to read this.
            bool isHeading = headwords.Exists(headword => headword.Readings.Contains(reading));
            foreach (string spelling in isHeading ? [] : spellings.FindAll(word => Okurigana.Fits(word, reading)))
            {
                Add(spelling, reading);
            }

            if (!_terms.Exists(term => term.Reading == reading))
            {
                Add(reading, "");
            }
        }
    }

    private void Add(string word, string reading, bool isOrigin = false)
    {
        var term = new Term(word, word.IsKana() && word.Sounds() == reading.Sounds() ? "" : reading)
        {
            IsOrigin = isOrigin,
        };
        if (_terms.Count < MostTerms && !_terms.Contains(term))
        {
            _terms.Add(term);
        }
    }
}
