using System.Runtime.CompilerServices;
using ZeroEpwing.Words;

namespace ZeroEpwing.Senses;

/// <summary>An example in an entry. It never runs past the end of its line.</summary>
/// <param name="Whole">All that goes when examples are left out: the example with its marks and its tail.</param>
/// <param name="Text">The example without its marks.</param>
/// <param name="Tail">The translation or the source after a quotation; empty if there is none.</param>
/// <param name="ContinuesLast">Whether it is a further line of the example before it.</param>
internal readonly record struct Example(
    TextRange Whole,
    TextRange Text,
    TextRange Tail = default,
    bool ContinuesLast = false
);

/// <summary>Finds the examples in the text of a sense. It serves one thread.</summary>
/// <remarks>
/// There are three kinds: 「飯を―・べる」, a quotation that holds the headword or its dash; "they dug a pit", quoted
/// English after a gloss; and ▲愛を誓う, text after one of the book's <see cref="ExampleMarks"/>. A quotation that its
/// sentence goes on from, as in 「愛」の略, is a part of the definition.
/// </remarks>
internal sealed class ExampleFinder(StyledText text, ExampleMarks marks)
{
    private EntryWords _words = EntryWords.None;

    // The indent of the last line, if that was an example with a mark.
    private int _markedIndent;

    /// <summary>In order.</summary>
    public List<Example> Examples { get; } = [];

    public void Clear() => Examples.Clear();

    /// <summary>Finds the examples in a line, or in the part of it that one sense has.</summary>
    /// <param name="line">The line.</param>
    /// <param name="part">The part.</param>
    /// <param name="isIndexed">Whether the indexes say that the line is an example.</param>
    /// <param name="words">The words of the entry, or of the subentry that the line is in.</param>
    [MethodImpl(Platform.Hot)]
    public void Read(in StyledLine line, TextRange part, bool isIndexed, EntryWords words)
    {
        _words = words;
        ReadOnlySpan<char> all = text.Characters[..part.End];
        int first = text.SkipSpaces(part);
        bool isWholeLine = part.Start == line.Start && first < part.End;
        bool followsMarked = Examples.Count > 0 && Examples[^1].Whole.End == line.Start - 1 && _markedIndent > 0;
        (int lastIndent, _markedIndent) = (_markedIndent, 0);
        int sign = isWholeLine ? ExampleMarks.LengthOfSign(all, first, startsLine: true) : 0;
        if (
            isWholeLine
            && (isIndexed || (sign > 0 && marks.IsMark(text, new(first, part.End), startsLine: true, words)))
        )
        {
            AddMarked(all, part.Start, first, sign);
            _markedIndent = Math.Max(1, line.Indent);
        }
        else if (isWholeLine && followsMarked && line.Indent > lastIndent && !line.HasKeyword)
        {
            Examples.Add(new Example(part, new TextRange(first, part.End), ContinuesLast: true));
            _markedIndent = lastIndent;
        }
        else
        {
            ReadWithin(all, first, isWholeLine);
        }
    }

    private static bool IsQuote(char character) => character is '"' or '“' or '”';

    /// <summary>Adds the text after a mark as an example, or as several if the mark stands again.</summary>
    private void AddMarked(ReadOnlySpan<char> line, int start, int mark, int markLength)
    {
        while (mark < line.Length)
        {
            bool repeats = markLength == 1 && ExampleMarks.LengthOfSign(line, mark, startsLine: false) > 0;
            int next =
                repeats && line[(mark + 1)..].IndexOf(line[mark]) is >= 0 and int found
                    ? mark + 1 + found
                    : line.Length;
            Examples.Add(new Example(new TextRange(start, next), new TextRange(mark + markLength, next)));
            start = mark = next;
        }
    }

    [MethodImpl(Platform.Hot)]
    private void ReadWithin(ReadOnlySpan<char> line, int first, bool isWholeLine)
    {
        for (int at = first; at < line.Length; at++)
        {
            char character = line[at];
            if (character is '「' or '『')
            {
                at = Math.Max(at, ReadQuotation(line, at, isWholeLine ? first : -1));
            }
            else if (IsQuote(character))
            {
                at = Math.Max(at, ReadEnglish(line, at, first));
            }
            else if (
                character is '¶' or (>= '‖' and <= '◇')
                && at > first
                && ExampleMarks.LengthOfSign(line, at, startsLine: false) > 0
                && marks.IsMark(text, new TextRange(at, line.Length), startsLine: false, _words)
            )
            {
                AddMarked(line, at, at, markLength: 1);
                return;
            }
        }
    }

    /// <summary>Adds the quotation that opens at an index if it is an example, and returns its last index.</summary>
    private int ReadQuotation(ReadOnlySpan<char> line, int opener, int lineStart)
    {
        int closer = NumberScanner.CloserOf(line, opener);
        if (closer < 0)
        {
            return opener;
        }

        // In 「―を」「―が」の形で, the sentence goes on from both.
        int last = closer;
        while (
            line.At(last + 1) is '「' or '・'
            && NumberScanner.CloserOf(line, last + (line[last + 1] == '・' && last + 2 < line.Length ? 2 : 1))
                is > 0
                    and int next
        )
        {
            last = next;
        }

        var inside = new TextRange(opener + 1, closer);
        bool followsExample = Examples.Count > 0 && Examples[^1].Whole.End == opener;
        bool fillsLine = opener == lineStart && line[(last + 1)..].Trim().IsEmpty && last - opener > 4;
        if (
            line.At(last + 1).Is(Scripts.Hiragana)
            || ExampleWords.AreAllOf(text[inside], _words)
            || !(
                followsExample
                || ExampleWords.AreIn(text[inside], _words)
                || (fillsLine && text[inside].IndexOf('。') >= 0)
            )
        )
        {
            return closer;
        }

        // A translation may fill the rest of a line that a quotation starts.
        ReadOnlySpan<char> rest = line[(closer + 1)..];
        bool isTranslated = opener == lineStart && rest.TrimStart().At(0).Is(Scripts.Alphabet);
        int end = isTranslated ? line.Length : closer + 1 + (rest is ['。' or '、' or '・', ..] ? 1 : 0);
        Examples.Add(new Example(new TextRange(opener, end), inside, isTranslated ? new(closer + 1, end) : default));
        return end - 1;
    }

    /// <summary>
    /// The same for English in quotation marks. It must follow a gloss, and no sentence may go on from it.
    /// </summary>
    private int ReadEnglish(ReadOnlySpan<char> line, int opener, int first)
    {
        int closer = opener + 1;
        while (closer < line.Length && !IsQuote(line[closer]))
        {
            closer++;
        }

        if (
            closer == line.Length
            || opener == closer - 1
            || Letters.ScriptsOf(line[opener..closer]).HasFlag(Scripts.Kanji)
        )
        {
            return closer == line.Length ? opener : closer;
        }

        int before = line[..opener].TrimEnd().Length;
        bool followsExample = Examples.Count > 0 && Examples[^1].Whole.End >= before - 1;
        ReadOnlySpan<char> rest = line[(closer + 1)..].TrimStart();
        var inside = new TextRange(opener + 1, closer);
        bool isSetOff =
            before <= first
            || followsExample
            || line[before - 1] is ';' or ':' or '.'
            || (
                line[before - 1] is ')' or ','
                && text[inside].IndexOf(' ') > 0
                && ExampleWords.AreIn(text[inside], _words)
            );
        if (
            !isSetOff
            || (rest.At(0).IsOfWord() && !char.IsUpper(rest[0]))
            || (before <= first && !ExampleWords.AreIn(text[inside], _words))
        )
        {
            return closer;
        }

        // The semicolon before an example goes with it, and so does the author after it.
        int start = before > first && line[before - 1] is ';' or ':' or ',' ? before - 1 : Math.Max(first, before);
        int author = rest.At(0).IsHyphen() || rest.At(0).IsDash() ? rest.IndexOfAny(";[\"“".AsSpan()) : 0;
        int end =
            author == 0
                ? closer + 1
                : line.Length - rest.Length + (author < 0 ? rest : rest[..author]).TrimEnd().Length;
        start = Math.Max(start, Examples.Count > 0 ? Examples[^1].Whole.End : 0);
        Examples.Add(new Example(new TextRange(start, end), inside, new TextRange(closer + 1, end)));
        return end - 1;
    }
}
