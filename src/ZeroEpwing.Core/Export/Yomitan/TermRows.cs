using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Senses;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// The rows that some entries give for the term, pitch and kanji banks, each separated by commas, and the tags that
/// they use.
/// </summary>
/// <param name="isPlain">Whether there are only terms, with definitions that are text and not already JSON.</param>
internal sealed class TermRows(bool isPlain) : IDictionaryBatch
{
    public const string IdiomTag = "idiom";
    public const string CompoundTag = "compound";
    public const string ExampleTag = "example";

    private (string Label, string Tags) _lastLabel = ("", "");

    public JsonWriter Terms { get; } = new(new ByteBuffer());

    public JsonWriter Pitches { get; } = new(new ByteBuffer());

    public JsonWriter Kanji { get; } = new(new ByteBuffer());

    /// <summary>The tags of all the entries that these rows have ever held.</summary>
    public HashSet<string> Tags { get; } = [];

    public int Count { get; private set; }

    /// <summary>What to add to the number of an entry to get its sequence number, which joins its terms.</summary>
    public int FirstSequence { get; private set; }

    /// <summary>The sequence number after that of the last entry; 0 if there is none.</summary>
    public int NextSequence { get; private set; }

    public TermRows Reset(int firstSequence)
    {
        Terms.Clear();
        Pitches.Clear();
        Kanji.Clear();
        (Count, FirstSequence, NextSequence) = (0, firstSequence, 0);
        return this;
    }

    [MethodImpl(Platform.Hot)]
    public void Add(in DictionaryEntry entry)
    {
        EntryWords words = entry.Words;
        string tags = isPlain ? "" : TagsOf(entry);
        int own = entry.OwnTerms;
        for (int i = 0; i < words.Terms.Count; i++)
        {
            Term term = words.Terms[i];
            if (
                i + 1 < words.Terms.Count
                && IsSpelledInLetters(words.Terms[i + 1])
                && words.Terms[i + 1].Reading == term.Word
            )
            {
                continue;
            }

            // With the loanword as its reading, an origin would be found by that too, and the entry would show twice.
            term = term.IsOrigin && !IsSpelledInLetters(term) ? term with { Reading = "" } : term;
            AddTerm(entry, term, i, i < own ? tags : "", isForm: i >= own);
            if (!isPlain && i < own && words.Accents.Count > 0 && (!term.IsForeign || term.Reading.Length > 0))
            {
                AddPitches(term, words.Accents);
            }
        }

        if (!isPlain && words.Kanji is { } readings)
        {
            AddKanji(words.Terms[0].Word, readings, entry.Body);
        }

        (Count, NextSequence) = (Count + words.Terms.Count, FirstSequence + entry.Number + 1);
    }

    /// <summary>
    /// Whether the letters beside a loanword are how Japanese writes it, as in ツイッター【Ｔｗｉｔｔｅｒ】 and アルファ【α】. The
    /// loanword is then their reading, and needs no row of its own.
    /// </summary>
    private static bool IsSpelledInLetters(Term term) =>
        term.IsOrigin && (term.Word.Count(char.IsLetter) == 1 || term.Word.Any(letter => letter is >= 'Ａ' and <= 'ｚ'));

    /// <summary>A subentry is an idiom if it has a particle or several words, and otherwise a compound.</summary>
    private static string TagOfSubentry(string word) =>
        word.Contains(' ')
        || word.Where(
                (letter, i) =>
                    letter == 'を'
                    || (
                        letter.IsIn("がにのはもと")
                        && word.At(i - 1).Is(Scripts.Kanji | Scripts.Katakana)
                        && i + 1 < word.Length
                    )
            )
            .Any()
            ? IdiomTag
            : CompoundTag;

    /// <summary>Tags are separated by spaces. Each item of a list such as n,vs is one.</summary>
    private string TagsOf(in DictionaryEntry entry)
    {
        string label = entry.Words.PartOfSpeech;
        if (label != _lastLabel.Label)
        {
            string[] names =
            [
                .. label.Split(',').Select(name => name.Trim().Replace(' ', '\u00A0')).Where(name => name.Length > 0),
            ];
            Tags.UnionWith(names);
            _lastLabel = (label, string.Join(" ", names));
        }

        if (entry.Role == IndexedAs.Nothing)
        {
            return _lastLabel.Tags;
        }

        string role = entry.Role == IndexedAs.Example ? ExampleTag : TagOfSubentry(entry.Words.Terms[0].Word);
        Tags.Add(role);
        return $"{_lastLabel.Tags} {role}".TrimStart(' ');
    }

    /// <summary>
    /// A row is the word, its reading, definition tags, rules, a score, definitions, a sequence, and term tags.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private void AddTerm(in DictionaryEntry entry, Term term, int number, string tags, bool isForm)
    {
        Terms.BeginArray();
        Terms.String(term.Word);
        Terms.String(term.Reading);
        Terms.String(tags);
        Terms.String(isForm ? "" : term.Rules);

        // Yomitan sorts by score first, so a falling one keeps the book's order.
        Terms.Number(-number);
        Terms.BeginArray();
        if (isForm && !isPlain)
        {
            // A word and a list of rules, in place of a definition, sends the form to that word.
            Terms.BeginArray();
            Terms.String(entry.Words.Terms[0].Word);
            Terms.Raw("[\"form\"]"u8);
            Terms.EndArray();
        }
        else if (isForm)
        {
            Terms.String($"→ {entry.Words.Terms[0].Word}");
        }
        else if (isPlain)
        {
            Terms.String(entry.Definition);
        }
        else
        {
            Terms.Raw(entry.Definition);
        }

        Terms.EndArray();
        Terms.Number(FirstSequence + entry.Number);
        Terms.Raw("\"\""u8);
        Terms.EndArray();
    }

    private void AddPitches(Term term, IReadOnlyList<int> accents)
    {
        Pitches.BeginArray();
        Pitches.String(term.Word);
        Pitches.String("pitch"u8);
        Pitches.BeginObject();
        Pitches.Name("reading"u8).String(term.ReadingOrWord);
        Pitches.Name("pitches"u8).BeginArray();
        foreach (int accent in accents)
        {
            Pitches.BeginObject();
            Pitches.Name("position"u8).Number(accent);
            Pitches.EndObject();
        }

        Pitches.EndArray();
        Pitches.EndObject();
        Pitches.EndArray();
    }

    /// <summary>
    /// A row is the kanji, its two kinds of reading, tags, meanings and statistics. The meanings are the lines of the
    /// article up to its first compound, without those that list readings.
    /// </summary>
    private void AddKanji(string kanji, KanjiReadings readings, EntryBody body)
    {
        Kanji.BeginArray();
        Kanji.String(kanji);
        Kanji.String(string.Join(" ", readings.On));
        Kanji.String(string.Join(" ", readings.Kun));
        Kanji.Raw("\"\""u8);
        Kanji.BeginArray();
        for (int i = 0; i < body.Text.Lines.Count && body.IndexOf(i) != IndexedAs.Subentry; i++)
        {
            var text = new StringBuilder();
            body.Text.AppendPlain(
                new(Math.Max(body.BodyStart, body.Text.Lines[i].Start), body.Text.Lines[i].End),
                text
            );
            if (text.ToString().Trim() is { Length: > 0 } line && !KanjiReadings.AreAllOf(line))
            {
                Kanji.String(line);
            }
        }

        Kanji.EndArray();
        Kanji.Raw("{}"u8);
        Kanji.EndArray();
    }
}
