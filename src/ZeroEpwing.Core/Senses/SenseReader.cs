using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>A sense as strings.</summary>
/// <param name="Position">The identity of its entry.</param>
/// <param name="Ordinal">Its place among the senses of its entry, from 0.</param>
/// <param name="Number">Its number after those above it.</param>
/// <param name="Text">Its own text.</param>
/// <param name="Examples">Its examples, with the headword written out.</param>
/// <param name="About">What it is a sense of.</param>
internal sealed record SenseText(
    long Position,
    int Ordinal,
    string Number,
    string Text,
    string[] Examples,
    SenseOwner About
);

/// <summary>
/// The word that a sense belongs to, with the part of speech and the accents that hold for the sense.
/// </summary>
internal sealed record SenseOwner(Term Term, string PartOfSpeech, string Accent)
{
    public static SenseOwner Of(EntryWords words) =>
        new(
            words.Terms is [Term first, ..] ? first : new Term("", ""),
            words.PartOfSpeech,
            string.Join(" ", words.Accents)
        );
}

/// <summary>Reads the senses of entries as strings, for one thread.</summary>
internal sealed class SenseReader
{
    /// <summary>The labels of a sense stand within so many characters of its number.</summary>
    private const int LongestLabels = 80;

    private readonly HeadwordTable _table;
    private readonly EntryAnalyzer _analyzer;
    private readonly EntryBody _body;
    private readonly Excerpts _excerpts;
    private readonly Labels _labels = new();

    // By rank: the number of the open sense, and what the senses below it inherit.
    private readonly List<(string Number, SenseOwner Owner, SenseOwner SeriesOwner)> _above = [];

    public SenseReader(SubbookSource source, Habits habits, ExampleMarks marks, TextFormat format, ProblemLog log)
    {
        _table = source.Headwords.Read(withKeys: true, log);
        _analyzer = new EntryAnalyzer(source, habits, source.Gaiji, log);
        _body = new EntryBody(source, marks, _analyzer, log);
        _excerpts = new Excerpts(_body, source.NewRenderer(format, new ProblemLog()));
    }

    /// <summary>Adds the senses of an entry that have text or examples of their own.</summary>
    public void Read(in RawEntry entry, List<SenseText> senses)
    {
        EntryWords entryWords = _analyzer.Analyze(entry);
        _body.Read(entry.Text, entryWords, _table);
        (EntryWords words, int line, int example, int first) = (entryWords, 0, 0, senses.Count);
        for (int i = 0; i < _body.Senses.Count; i++)
        {
            Sense sense = _body.Senses[i];
            while (line + 1 < _body.Text.Lines.Count && _body.Text.Lines[line].End < sense.Start)
            {
                line++;
            }

            words = (sense.Rank == 0 ? _body.SubentryWordsOf(line) : null) ?? words;
            var range = new TextRange(sense.Start, _body.EndOf(i));
            Enter(sense, range, words);
            int firstExample = example;
            string text = _excerpts.WithoutExamples(entry.Text, range, sense.Number, ref example);
            if (text.Length > 0 || example > firstExample)
            {
                string[] examples = ExamplesOf(firstExample, example, words);
                senses.Add(
                    new(entry.Position, senses.Count - first, _above[^1].Number, text, examples, _above[^1].Owner)
                );
            }
        }
    }

    /// <summary>
    /// Works out the number and the owner of a sense. A label before a number holds for the rest of its list, as the v
    /// of v 1: does. A label after a number holds for that sense and those below it.
    /// </summary>
    private void Enter(in Sense sense, TextRange range, EntryWords words)
    {
        SenseOwner owner =
            sense.Rank == 0 ? SenseOwner.Of(words)
            : sense.OpensSeries ? _above[sense.Rank - 1].Owner
            : _above[sense.Rank].SeriesOwner;
        SenseOwner seriesOwner = owner = WithLabels(
            owner,
            new TextRange(range.Start, sense.Number.Start),
            words,
            isAfterNumber: false
        );
        owner = WithLabels(
            owner,
            new(sense.Number.End, Math.Min(range.End, sense.Number.End + LongestLabels)),
            words,
            sense.Rank > 0
        );
        string above = sense.Rank > 1 ? _above[sense.Rank - 1].Number + " " : "";
        _above.RemoveRange(sense.Rank, _above.Count - sense.Rank);
        _above.Add((above + _excerpts.Plain(sense.Number), owner, seriesOwner));
    }

    private SenseOwner WithLabels(SenseOwner owner, TextRange range, EntryWords words, bool isAfterNumber)
    {
        // The digit of n 1: shows that the n is a label.
        ReadOnlySpan<char> text = _body
            .Text[
                range.Length > 0 && !isAfterNumber
                    ? range with
                    {
                        End = Math.Min(range.End + 1, _body.Text.Length),
                    }
                    : range
            ]
            .TrimStart();
        text = text.IndexOf('\n') is >= 0 and int end ? text[..end] : text;
        if (text.IsEmpty)
        {
            return owner;
        }

        _labels.Begin(words.Terms);
        _labels.ReadLineBelow(text, mayHaveAccents: isAfterNumber);
        bool hasAccents = isAfterNumber && _labels.Numbers.Count > 0 && _labels.Numbers.All(words.Accents.Contains);
        string spelling =
            text[0] is '【' or '《' && NumberScanner.CloserOf(text, 0) is > 0 and int closer
                ? text[1..closer].ToString()
                : "";
        return new SenseOwner(
            (spelling.Length > 0 ? words.Terms.FirstOrDefault(term => term.Word == spelling) : null) ?? owner.Term,
            _labels.Printed.Length > 0 ? _labels.Printed : owner.PartOfSpeech,
            hasAccents ? string.Join(" ", _labels.Numbers) : owner.Accent
        );
    }

    private string[] ExamplesOf(int first, int end, EntryWords words)
    {
        List<string> examples = [];
        foreach (Example example in _body.Examples.GetRange(first, end - first))
        {
            string text = ExampleWords.WriteOut(_excerpts.Plain(example.Text).Trim(), words);
            text += example.Tail.Length > 0 ? " " + _excerpts.Plain(example.Tail).Trim() : "";
            if (example.ContinuesLast && examples.Count > 0)
            {
                examples[^1] += "\n" + text;
            }
            else if (text.Length > 0)
            {
                examples.Add(text);
            }
        }

        return [.. examples];
    }
}
