using System.Runtime.CompilerServices;
using ZeroEpwing.Text;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Senses;

/// <summary>How much the text around a number speaks for its being that of a sense.</summary>
internal enum Standing : byte
{
    /// <summary>It follows a word after an arrow, as in →あい②.</summary>
    AfterReference,

    /// <summary>It follows a word, or a particle follows it.</summary>
    InSentence,

    /// <summary>It follows the end of a sentence, a bracket or another number.</summary>
    AfterSentence,

    /// <summary>Only labels and other numbers stand before it in its line.</summary>
    LineStart,
}

/// <summary>A number in an entry that may be that of a sense.</summary>
/// <param name="Start">Where it is.</param>
/// <param name="Number">What it says.</param>
/// <param name="Line">The number of its line.</param>
/// <param name="Standing">What stands before it.</param>
/// <param name="HasText">Whether something that can start a sense follows it.</param>
internal readonly record struct NumberCandidate(
    int Start,
    SenseNumber Number,
    int Line,
    Standing Standing,
    bool HasText
)
{
    public int End => Start + Number.Length;

    public bool StandsApart => Standing >= Standing.AfterSentence;
}

/// <summary>Finds the numbers in a line that stand outside brackets, quotations, links and small print.</summary>
internal static class NumberScanner
{
    /// <summary>A bracket that is not closed within so many characters is taken to be a stray one.</summary>
    private const int LongestGroup = 500;

    /// <summary>Labels may stand before a number that starts its line, but only so many characters of them.</summary>
    private const int LongestLabels = 80;

    private const string SentenceEnds = "。．.;；:：!！?？」』”\")）]］〕》〉〙】/／";
    private const string Arrows = "→⇒⇨➡☞⇔↔←";
    private const string Particles = "のにをとはがもやで";

    /// <summary>What makes a reference of the number before it, as in ①に同じ.</summary>
    private static readonly string[] References =
        "に同じ と同じ におなじ に準 の意 の略 の転 の対 の反対 から転 より転 を見よ を参照 参照".Split(' ');

    /// <param name="text">The entry.</param>
    /// <param name="line">The number of the line.</param>
    /// <param name="from">Where in the line to start.</param>
    /// <param name="found">Gets the numbers.</param>
    [MethodImpl(Platform.Hot)]
    public static void Scan(StyledText text, int line, int from, List<NumberCandidate> found)
    {
        ReadOnlySpan<char> all = text.Characters[..(text.Lines[line].End + 1)];
        (Standing standing, int labelsUntil) = (Standing.LineStart, from + LongestLabels);
        for (int at = from; at < all.Length - 1;)
        {
            char character = all[at];
            SenseNumber? number =
                SenseNumber.MayStartFramed(character) ? SenseNumber.ReadFramed(all[at..])
                : standing >= Standing.AfterSentence || IsDigitAfterSpace(all, at)
                    ? ReadUnframed(text, all, at, standing)
                : null;
            if (number is { } own && !IsInLinkOrSmallPrint(text, at))
            {
                Add(found, all, new NumberCandidate(at, own, line, standing, HasText: false));
                (at, standing) = (at + own.Length, Max(standing, Standing.AfterSentence));
            }
            else if (character.IsOfWord() && (standing != Standing.LineStart || LengthOfLabel(all[at..]) == 0))
            {
                standing = standing == Standing.AfterReference ? standing : Standing.InSentence;
                at = SkipWord(all, at);
            }
            else
            {
                at = character.IsOfWord() ? at + LengthOfLabel(all[at..]) : Math.Max(at, CloserOf(all, at)) + 1;
                standing = After(all[at - 1], standing, isLabel: at <= labelsUntil);
            }
        }
    }

    /// <summary>
    /// Where the bracket or the quotation that opens at an index closes; -1 if none opens, or it does not.
    /// </summary>
    public static int CloserOf(ReadOnlySpan<char> line, int at)
    {
        ReadOnlySpan<char> rest = line.Slice(at, Math.Min(LongestGroup, line.Length - at));
        int length =
            rest[0] is '「' or '『' ? CloserOfQuotation(rest)
            : Brackets.IsOpener(rest[0]) ? Brackets.CloserOf(rest, 0)
            : rest.Length;
        return length < rest.Length ? at + length : -1;
    }

    /// <summary>
    /// The length of a part of speech without brackets, such as the n of n 1: or vt.; 0 if there is none.
    /// </summary>
    private static int LengthOfLabel(ReadOnlySpan<char> text) => PartOfSpeech.LengthOfBare(text, mayLackDot: true);

    private static int CloserOfQuotation(ReadOnlySpan<char> text)
    {
        int at = 0;
        for (int depth = 0; at < text.Length; at++)
        {
            depth += text[at] == text[0] ? 1 : text[at] == text[0] + 1 ? -1 : 0;
            if (depth == 0)
            {
                break;
            }
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipWord(ReadOnlySpan<char> line, int at)
    {
        while (line[at].IsOfWord() || (line[at] == ' ' && line[at + 1] is >= 'A' and <= 'z' and not '['))
        {
            at++;
        }

        return at;
    }

    private static Standing Max(Standing first, Standing second) => first > second ? first : second;

    private static Standing After(char sign, Standing before, bool isLabel) =>
        sign.IsIn(Arrows) ? Standing.AfterReference
        : before == Standing.LineStart && isLabel && sign is not ('」' or '』') ? before
        : before == Standing.AfterReference && sign is not ('。' or '.' or '」') ? before
        : sign.IsIn(SentenceEnds) ? Standing.AfterSentence
        : sign is ',' or '、' or '，' or '・' ? Standing.InSentence
        : before == Standing.LineStart ? Standing.AfterSentence
        : before;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsDigitAfterSpace(ReadOnlySpan<char> line, int at) =>
        line[at].Is(Scripts.Digits) && line[at - 1] is ' ' or '\u3000';

    /// <summary>
    /// In the middle of a line, a number with nothing but a space after it must end a sentence or be bold.
    /// </summary>
    private static SenseNumber? ReadUnframed(StyledText text, ReadOnlySpan<char> line, int at, Standing standing)
    {
        if (
            !line[at].IsOfWord()
            || line.At(at - 1) is '.' or ',' or ':'
            || SenseNumber.ReadUnframed(line[at..]) is not { } number
        )
        {
            return null;
        }

        return number.Frame != SenseNumber.Bare
            || standing == Standing.LineStart
            || (standing == Standing.AfterSentence && number.First.Counting == Counting.Digits)
            || text.HasStyleAt(at, ElementKind.Bold)
            || text.HasStyleAt(at, ElementKind.Emphasis)
            ? number
            : null;
    }

    private static bool IsInLinkOrSmallPrint(StyledText text, int at) =>
        text.Runs[text.RunAt(at)] is var run
        && (run.Has(ElementKind.Link) || run.Has(ElementKind.Subscript) || run.Has(ElementKind.Superscript));

    private static void Add(List<NumberCandidate> found, ReadOnlySpan<char> line, NumberCandidate candidate)
    {
        ReadOnlySpan<char> after = line[candidate.End..].TrimStart(" \u3000".AsSpan());
        foreach (string reference in after[0].Is(Scripts.Japanese) ? References : [])
        {
            if (after.StartsWith(reference.AsSpan()))
            {
                return;
            }
        }

        // What follows a reference's number belongs to the sense that has the reference.
        bool hasText =
            after[0].IsOfWord()
            || (after[0] == '「' ? candidate.Standing != Standing.AfterReference : Brackets.IsOpener(after[0]))
            || (SenseNumber.ReadFramed(after) is { } next && next.ValueIn(next.First.Counting) == 1);
        bool isSubject = candidate.Standing == Standing.AfterSentence && line[candidate.End].IsIn(Particles);
        found.Add(
            candidate with
            {
                HasText = hasText,
                Standing = isSubject ? Standing.InSentence : candidate.Standing,
            }
        );
    }
}
