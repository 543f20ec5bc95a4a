using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>
/// Finds the head of an entry: the stretch up to its headword, in which every indexed position is the entry's own.
/// That is mostly the opening of the first line. It is more where a label or a picture stands before the headword or
/// above it, and where a headword has two keywords, as in かな【仮名】.
/// </summary>
internal static class Head
{
    /// <summary>
    /// The most bytes of characters between a keyword of the head and the line's start or the last keyword.
    /// </summary>
    private const int LongestLabel = 12;
    private const int MostLines = 2;

    /// <param name="text">Holds the entry.</param>
    /// <param name="first">The entry's first line.</param>
    /// <param name="dialect">The kind of text.</param>
    public static Extent Of(RawText text, in Line first, Dialect dialect)
    {
        Extent head = first.Opening;
        long stop = Math.Min(text.End, first.Start + Line.LongestOpening);
        if (first.Text >= stop || first.Text < text.Start)
        {
            return head;
        }

        (bool hasKeyword, bool isInKeyword, bool awaitsWord) = (first.Keyword != 0, first.Keyword != 0, false);
        (int lines, int label, long printedUntil) = (0, 0, head.End);
        RawText rest = text.Slice((int)(first.Text - text.Start), (int)(stop - text.Start));
        for (Tokenizer token = rest.Tokens(dialect); token.MoveNext();)
        {
            switch (token.Kind)
            {
                case TokenKind.Characters:
                    head = awaitsWord ? head with { End = rest.Start + token.Start + 1 } : head;
                    (awaitsWord, printedUntil) = (false, rest.Start + token.End);
                    label += isInKeyword ? 0 : token.End - token.Start;
                    break;
                case TokenKind.BeginKeyword when label <= LongestLabel:
                    (hasKeyword, isInKeyword, awaitsWord) = (true, true, true);
                    break;
                case TokenKind.EndKeyword:
                    (isInKeyword, label) = (false, 0);
                    break;
                case TokenKind.NewLine when !hasKeyword && ++lines <= MostLines:
                    label = 0;
                    break;

                // Without a keyword, the head is all that stands before the deeper text.
                case TokenKind.Indent when !hasKeyword && token.Bytes.U16(2) > first.Depth:
                    return head with { End = printedUntil };
                case TokenKind.BeginKeyword or TokenKind.NewLine or TokenKind.Indent:
                    return head;
            }
        }

        return head;
    }
}
