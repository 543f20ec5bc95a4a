namespace ZeroEpwing.Text;

/// <summary>What the first line of an entry says about it.</summary>
/// <param name="Keyword">The code of the line's first keyword, or 0.</param>
/// <param name="HeadingStart">Where that keyword starts in the passage; 0 if there is none.</param>
/// <param name="HeadingEnd">Where the keyword ends or, if it does not, the line.</param>
internal readonly record struct FirstLine(uint Keyword, int HeadingStart, int HeadingEnd)
{
    /// <summary>Whether the heading starts within a half-width span.</summary>
    private bool IsNarrow { get; init; }

    public static FirstLine Of(RawText passage, Dialect dialect)
    {
        var line = new FirstLine(0, 0, passage.Bytes.Length) { IsNarrow = passage.IsNarrow };
        int lastCharacter = -1;
        for (Tokenizer token = passage.Tokens(dialect); token.MoveNext();)
        {
            switch (token.Kind)
            {
                case TokenKind.Characters:
                    lastCharacter = token.Start;
                    break;
                case TokenKind.BeginKeyword when line.Keyword == 0:
                    line = line with { Keyword = token.Code, HeadingStart = token.Start, IsNarrow = token.IsNarrow };
                    break;
                case TokenKind.EndKeyword when line.Keyword != 0 && lastCharacter > line.HeadingStart:
                    return line with { HeadingEnd = token.End };
                case TokenKind.NewLine when line.Keyword == 0 && IsAboveKeyword(token):
                    break;
                case TokenKind.NewLine when lastCharacter >= 0:
                    return line with { HeadingEnd = token.Start };
                case TokenKind.NewLine when line.Keyword == 0:
                    line = line with { HeadingStart = token.End, IsNarrow = token.IsNarrow };
                    break;
            }
        }

        return line;
    }

    /// <summary>The heading, out of the passage that this is the first line of.</summary>
    public RawText HeadingIn(RawText passage) =>
        new(passage.Start + HeadingStart, passage.Bytes[HeadingStart..HeadingEnd], IsNarrow);

    /// <summary>
    /// Whether the line that a token ends is a label: the next starts with a keyword, at the same indent.
    /// </summary>
    private static bool IsAboveKeyword(Tokenizer token)
    {
        while (token.MoveNext() && token.Kind is not (TokenKind.Characters or TokenKind.Indent or TokenKind.NewLine))
        {
            if (token.Kind == TokenKind.BeginKeyword)
            {
                return true;
            }
        }

        return false;
    }
}
