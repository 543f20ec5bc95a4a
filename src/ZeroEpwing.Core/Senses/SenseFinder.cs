using System.Diagnostics;
using System.Runtime.CompilerServices;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>A sense of an entry. It runs up to the start of the next, whatever the rank of that is.</summary>
/// <param name="Start">Where it starts: at its number, or at the labels before the number.</param>
/// <param name="Number">Its number; empty if it has none.</param>
/// <param name="Rank">How many numbers it has with those above it: 2 for the ㋐ of ① ㋐, and 0 without a number.</param>
/// <param name="OpensSeries">Whether it is the first of a list.</param>
internal readonly record struct Sense(int Start, TextRange Number, int Rank, bool OpensSeries);

/// <summary>Chooses, among the numbers in an entry, those that number its senses. It serves one thread.</summary>
/// <remarks>
/// A number is believed because it starts or continues a series. Take this entry:
/// <code>
/// ①㋐大切に思う。㋑好む。→あい② ②①に同じ。
/// </code>
/// The first ① starts a series, since a ② follows. ㋐ starts another, which ranks below the first because it opens
/// later, and ㋑ continues it. The ② of →あい② would continue the first series, but it follows a word, and a better ②
/// comes after it. That better ② continues the first series, and so closes the second. ①に同じ is a reference by its
/// wording. The senses are ①, ① ㋐, ① ㋑ and ②.
/// </remarks>
internal sealed class SenseFinder
{
    /// <summary>How many numbers ahead to look. It bounds the work on an entry that is full of them.</summary>
    private const int Horizon = 400;
    private const int DeepestRank = 8;

    private readonly List<NumberCandidate> _candidates = [];
    private readonly List<Series> _open = [];
    private StyledText _text = null!;
    private EntryWords _words = EntryWords.None;
    private int _firstLine;

    /// <summary>In order. The first starts where the body does, and the last runs to its end.</summary>
    public List<Sense> Senses { get; } = [];

    public void Begin(StyledText text, EntryWords words)
    {
        (_text, _words) = (text, words);
        Senses.Clear();
    }

    /// <summary>
    /// Adds the senses of a stretch whose numbers are its own: an article's body, or a subentry in it.
    /// </summary>
    /// <param name="start">Where the stretch starts, which may be in the middle of its first line.</param>
    /// <param name="firstLine">The number of that line.</param>
    /// <param name="endLine">The number of the line after the stretch.</param>
    [MethodImpl(Platform.Hot)]
    public void AddStretch(int start, int firstLine, int endLine)
    {
        _firstLine = firstLine;
        _candidates.Clear();
        _open.Clear();
        for (int line = firstLine; line < endLine; line++)
        {
            NumberScanner.Scan(_text, line, Math.Max(start, _text.Lines[line].Start), _candidates);
        }

        Senses.Add(new Sense(start, new TextRange(start, start), Rank: 0, OpensSeries: false));
        for (int i = 0; i < _candidates.Count; i++)
        {
            if (!TryContinue(i))
            {
                TryStart(i);
            }
        }
    }

    private static int ValueOf(in NumberCandidate candidate, in Series series) =>
        candidate.Number.Frame == series.Frame ? candidate.Number.ValueIn(series.Counting) : 0;

    /// <summary>Takes a number as the next of an open series, the innermost that it fits.</summary>
    private bool TryContinue(int index)
    {
        NumberCandidate candidate = _candidates[index];
        for (int rank = _open.Count; rank > 0; rank--)
        {
            Series series = _open[rank - 1];
            int value = ValueOf(candidate, series);

            // A book may skip or repeat a number, or print one as a gaiji that is not mapped.
            bool isNear = value > 1 && Math.Abs(value - series.Next) <= 2 && value >= series.Next - 1;
            bool isBelieved =
                value == series.Next
                    ? candidate.StandsApart || (candidate.HasText && !ComesLater(index, series, rank))
                    : isNear && IsPlainlyNumber(candidate) && !ComesLater(index, series, rank);
            if (
                isBelieved
                && (series.Frame != SenseNumber.Bare || series.IsRunOn || candidate.Standing == Standing.LineStart)
            )
            {
                Add(candidate, series with { Next = value + 1 }, rank, opensSeries: false, hasLabels: true);
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a number as the first of a series. If one of its kind is open, the new one replaces it.</summary>
    private void TryStart(int index)
    {
        NumberCandidate candidate = _candidates[index];
        SenseNumber number = candidate.Number;
        Count count = number.Second.Value == 1 ? number.Second : number.First;
        var series = new Series(number.Frame, count.Counting, count.Value + 1, IsRunOn: false);
        int rank = 1;
        while (
            rank <= _open.Count && (_open[rank - 1].Frame, _open[rank - 1].Counting) != (series.Frame, series.Counting)
        )
        {
            rank++;
        }

        // Only the very first of a series may stand in a sentence. A later one needs a line, as where the first sense
        // follows the headword and has no number.
        bool isRestart = rank <= _open.Count;
        bool mayStart =
            count.Value == 1
                ? candidate.StandsApart
                    || (candidate.Standing == Standing.InSentence && candidate.HasText && !isRestart)
                : !isRestart && candidate.Standing == Standing.LineStart && IsPlainlyNumber(candidate);
        if (!mayStart || rank > DeepestRank)
        {
            return;
        }

        NumberCandidate? sequel = FindSequel(index, series, rank);
        if (sequel is not null || (count.Value <= 2 && MayStandAlone(candidate)))
        {
            // Labels before a list that runs on in one line are those of the whole list.
            bool isRunOn = sequel?.Line == candidate.Line;
            Add(
                candidate,
                series with
                {
                    IsRunOn = isRunOn,
                },
                rank,
                opensSeries: true,
                hasLabels: !isRunOn || isRestart
            );
        }
    }

    private static bool IsPlainlyNumber(in NumberCandidate candidate) =>
        candidate.Number is { IsNumeral: true, Frame: not SenseNumber.Bare }
        && (candidate.Standing == Standing.LineStart || (candidate.StandsApart && candidate.Number.Length == 1));

    /// <summary>Whether a number is that of a sense though no other follows it, as in n 1: a cat.</summary>
    private bool MayStandAlone(in NumberCandidate candidate)
    {
        bool mayBeAccent =
            candidate.Number.LooksLikeAccent
            && (candidate.Number.First.Value > 1 || _words.Accents.Contains(1));
        return candidate is { Standing: Standing.LineStart, HasText: true }
            && IsPlainlyNumber(candidate)
            && !mayBeAccent
            && Senses[^1].Number.End <= _text.Lines[candidate.Line].Start;
    }

    /// <summary>
    /// The second number of a series that would start at an index, if it comes before the series must end.
    /// </summary>
    private NumberCandidate? FindSequel(int index, in Series series, int rank)
    {
        for (int i = index + 1; i < Math.Min(_candidates.Count, index + Horizon); i++)
        {
            NumberCandidate later = _candidates[i];
            int value = ValueOf(later, series);
            if (value == series.Next && (later.StandsApart || later.HasText))
            {
                // Numbers with nothing between them, such as [1][2], are accents.
                ReadOnlySpan<char> between = _text[new(_candidates[index].End, later.Start)];
                bool hasText = Letters.ScriptsOf(between) != Scripts.None || between.IndexOf(Letters.Gaiji) >= 0;
                return hasText ? later : null;
            }

            if (later.StandsApart && (value == series.Next - 1 || ContinuesAbove(later, rank)))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Whether the next number of a series still comes after an index, and stands apart there.</summary>
    private bool ComesLater(int index, in Series series, int rank)
    {
        for (int i = index + 1; i < Math.Min(_candidates.Count, index + Horizon); i++)
        {
            NumberCandidate later = _candidates[i];
            int value = ValueOf(later, series);
            if (later.StandsApart && (value == series.Next || value == 1 || ContinuesAbove(later, rank)))
            {
                return value == series.Next;
            }
        }

        return false;
    }

    private bool ContinuesAbove(in NumberCandidate candidate, int rank)
    {
        for (int above = 0; above < rank - 1; above++)
        {
            if (ValueOf(candidate, _open[above]) == _open[above].Next)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a sense, and closes the series below it.</summary>
    private void Add(in NumberCandidate candidate, in Series series, int rank, bool opensSeries, bool hasLabels)
    {
        bool isRestart = opensSeries && rank <= _open.Count;
        _open.RemoveRange(rank - 1, _open.Count - rank + 1);
        _open.Add(series);

        int line = _text.Lines[candidate.Line].Start;
        bool startsLine = candidate.Standing == Standing.LineStart && line >= Senses[^1].Number.End;
        if (isRestart && rank == 1 && startsLine && candidate.Line > _firstLine + 1 && IsOnlyLabel(candidate.Line - 1))
        {
            int label = _text.Lines[candidate.Line - 1].Start;
            Senses.Add(new Sense(label, new TextRange(label, label), Rank: 0, OpensSeries: false));
        }

        int start = startsLine && hasLabels ? line : candidate.Start;
        Debug.Assert(start >= Senses[^1].Number.End, "Senses follow one another, and do not overlap.");
        Senses.Add(new Sense(start, new TextRange(candidate.Start, candidate.End), rank, opensSeries));
    }

    /// <summary>Whether a line is a part of speech and nothing else, and so heads the list after it.</summary>
    private bool IsOnlyLabel(int line) =>
        _text.Lines[line] is var (start, end, _, _, _)
        && start >= Senses[^1].Number.End
        && PartOfSpeech.IsLabel(_text[new(start, end)].ToString().Trim([.. "()（）[]［］〔〕〘〙《》【】―━ \u3000"]));

    /// <summary>A list of senses that may still go on.</summary>
    /// <param name="Frame">What its numbers are framed by.</param>
    /// <param name="Counting">How it counts.</param>
    /// <param name="Next">The value that it expects.</param>
    /// <param name="IsRunOn">Whether its first two senses share a line.</param>
    private readonly record struct Series(char Frame, Counting Counting, int Next, bool IsRunOn);
}
