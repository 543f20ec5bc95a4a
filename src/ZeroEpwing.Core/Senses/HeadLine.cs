using ZeroEpwing.Text;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Senses;

/// <summary>
/// Finds where the head of an entry ends and its meaning starts. The head is the headword with its reading, its
/// pronunciation, its accents and its part of speech. Whatever may be a meaning is left to the body.
/// </summary>
internal static class HeadLine
{
    /// <summary>The number of the headword's line, and where in the text the body starts.</summary>
    public static (int Line, int BodyStart) Find(StyledText text, EntryWords words)
    {
        int number = text.Lines.FindIndex(line => line.End > line.Start);
        if (number < 0)
        {
            return (0, text.Length);
        }

        // A label or a picture may stand above the headword.
        bool isLabel =
            !text.Lines[number].HasKeyword
            && number + 1 < text.Lines.Count
            && text.Lines[number + 1] is { HasKeyword: true } next
            && next.Indent == text.Lines[number].Indent;
        StyledLine line = text.Lines[isLabel ? ++number : number];
        int end = EndOfKeyword(text, line);
        bool isMarked = end > line.Start;

        // Some books put the whole line in the keyword, with its meaning.
        if (isMarked && (number + 1 == text.Lines.Count || text[new(line.Start, end)].IndexOf('。') >= 0))
        {
            int own = SkipHead(text, new TextRange(line.Start, line.End), words, hasHeadword: false);
            if (own > line.Start && own < end && Letters.ScriptsOf(text[new(own, end)]) != Scripts.None)
            {
                return (number, own);
            }
        }

        end = end == line.End ? end : SkipHead(text, new TextRange(end, line.End), words, isMarked);
        if (end < line.End && end > line.Start && (isMarked || number + 1 < text.Lines.Count))
        {
            return (number, end);
        }

        // With no keyword, a line that stands alone is kept whole, as an example with its translation is. So is a
        // sentence in which the headword cannot be found.
        bool isBody =
            !isMarked
            && (number + 1 == text.Lines.Count || (end == line.Start && text[new(end, line.End)].IndexOf('。') >= 0));
        return (number, isBody ? line.Start : line.End + 1);
    }

    /// <summary>
    /// The end of the keyword that a line starts with, after at most a few signs; else the line's start.
    /// </summary>
    private static int EndOfKeyword(StyledText text, in StyledLine line)
    {
        const int LongestLead = 6;
        int end = line.Start;
        for (int number = text.RunAt(end); number < text.Runs.Count && text.Runs[number].Start < line.End; number++)
        {
            StyledRun run = text.Runs[number];
            if (!run.Has(ElementKind.Keyword) && (end > line.Start || run.End - line.Start > LongestLead))
            {
                break;
            }

            end = run.Has(ElementKind.Keyword) ? run.End : end;
        }

        return end;
    }

    /// <summary>Passes the parts of the head, one by one. Returns the range's end if only signs are left.</summary>
    private static int SkipHead(StyledText text, TextRange range, EntryWords words, bool hasHeadword)
    {
        ReadOnlySpan<char> line = text.Characters[..range.End];
        int end = range.Start;
        for (int at = end; at < line.Length;)
        {
            if (!line[at].IsOfWord() && !MayShowMeaning(line, at))
            {
                at++;
                end = hasHeadword && line[at - 1].IsIn(" \u3000,，、;；:：.)）]］】〗") ? at : end;
                continue;
            }

            int length = hasHeadword ? LengthOfNote(text, line, at, words) : 0;
            length =
                length > 0 || (hasHeadword && !line.At(at - 2).IsIn(",，;；") && !line[at - 1].IsIn(",，、・"))
                    ? length
                    : LengthOfWord(line[at..], words);
            length =
                length == 0 && !hasHeadword && line[at] is '【' or '〖' ? LengthOfNote(text, line, at, words) : length;
            if (length == 0)
            {
                return end;
            }

            (end, hasHeadword) = (at += length, true);
        }

        return hasHeadword ? range.End : range.Start;
    }

    private static bool MayShowMeaning(ReadOnlySpan<char> line, int at) =>
        Brackets.IsOpener(line[at])
        || line[at] is '/' or '／' or '「' or '→' or '⇒' or '☞' or '＝' or '=' or '◎' or StyledText.Object or Letters.Gaiji
        || SenseNumber.MayStartFramed(line[at]);

    /// <summary>The length of a note on the headword that starts at an index; 0 if there is none.</summary>
    private static int LengthOfNote(StyledText text, ReadOnlySpan<char> line, int at, EntryWords words)
    {
        ReadOnlySpan<char> rest = line[at..];
        if (text.HasStyleAt(at, ElementKind.Subscript) || text.HasStyleAt(at, ElementKind.Superscript))
        {
            return 1;
        }

        if (rest[0] is '/' or '／')
        {
            return rest[1..].IndexOf(rest[0]) is > 0 and int closer ? closer + 2 : 0;
        }

        // A number is an accent or tells homographs apart, unless a meaning follows it.
        int length = Brackets.IsOpener(rest[0]) ? NumberScanner.CloserOf(rest, 0) + 1 : 1;
        ReadOnlySpan<char> inside = length > 2 ? rest[1..(length - 1)].Trim() : rest[..1];
        if (
            char.IsNumber(inside.At(0)) && Letters.ScriptsOf(inside) is Scripts.Digits or Scripts.None
            || rest[0] == '◎'
        )
        {
            ReadOnlySpan<char> after = rest[length..].TrimStart();
            bool isAccent = words.Accents.Count > 0 && rest[0] is '[' or '［' && rest.IndexOf("[2]".AsSpan()) <= 0;
            return
                isAccent
                || after.IsEmpty
                || after[0] is '【' or '〖' or '[' or '［'
                || char.IsNumber(after[0]) && !rest[0].Is(Scripts.Digits) && !SenseNumber.MayStartFramed(after[0])
                ? length
                : 0;
        }

        bool isJapanese = words.Terms is [{ IsForeign: false }, ..];
        if (length > 2)
        {
            bool isReading =
                Letters.ScriptsOf(inside) is Scripts.Hiragana or Scripts.Katakana && IsReading(inside, words);
            bool isSpelling = rest[0] is '【' or '〖' ? isJapanese : LengthOfWord(inside, words) == inside.Length;
            return isReading || isSpelling || PartOfSpeech.Parse(inside) != WordClass.None ? length : 0;
        }

        // Kana before the spelling are the old way to write the reading, as in きょう-はく キヤウ―【強迫】.
        int spelling = rest.IndexOfAny('【', '〖');
        return isJapanese && spelling > 0 && (Letters.ScriptsOf(rest[..spelling]) & ~Scripts.Digits) == Scripts.Katakana
            ? spelling
            : Math.Max(PartOfSpeech.LengthOfBare(rest), isJapanese ? LengthOfReading(rest, words) : 0);
    }

    private static bool IsReading(ReadOnlySpan<char> kana, EntryWords words) =>
        LengthOfWord(kana, words) == kana.Length || kana.IndexOfAny('‥', '―', '…') >= 0;

    /// <summary>The length of a reading that follows its spelling, as in 【哀願】アイガン, if nothing else does.</summary>
    private static int LengthOfReading(ReadOnlySpan<char> text, EntryWords words) =>
        LengthOfWord(text, words) is int length && text.At(length) is '\0' or ' ' or '\u3000' ? length : 0;

    /// <summary>
    /// The length of the longest of the entry's spellings and readings that a text starts with, whatever signs stand in
    /// it; 0 if there is none.
    /// </summary>
    private static int LengthOfWord(ReadOnlySpan<char> text, EntryWords words)
    {
        const int MostTermsTried = 16;
        int longest = 0;
        for (int i = 0; i < Math.Min(words.Terms.Count, MostTermsTried); i++)
        {
            longest = Math.Max(
                longest,
                Math.Max(Match(text, words.Terms[i].Word), Match(text, words.Terms[i].Reading))
            );
        }

        return longest;
    }

    private static int Match(ReadOnlySpan<char> text, string word)
    {
        int at = 0;
        foreach (char letter in word)
        {
            while (letter.IsOfWord() && at < text.Length && !text[at].IsOfWord())
            {
                at++;
            }

            if (letter.IsOfWord() && LooseForm.Fold(text.At(at++)) != LooseForm.Fold(letter))
            {
                return 0;
            }
        }

        return text.At(at).Is(Scripts.Alphabet) && text.At(at - 1).Is(Scripts.Alphabet) ? 0 : at;
    }
}
