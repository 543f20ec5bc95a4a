namespace ZeroEpwing.Text;

/// <summary>What the first line of an entry says about it.</summary>
/// <param name="Keyword">The code of the line's first keyword, or 0.</param>
/// <param name="HeadingStart">Where that keyword starts in the passage; 0 if there is none.</param>
/// <param name="HeadingEnd">Where the keyword ends or, if it does not, the line.</param>
/// <param name="FirstCharacter">Where the first character is, or -1.</param>
internal readonly record struct FirstLine(uint Keyword, int HeadingStart, int HeadingEnd, int FirstCharacter)
{
    /// <summary>Whether the heading starts within a half-width span.</summary>
    private bool IsNarrow { get; init; }

    public static FirstLine Of(Passage passage, Dialect dialect)
    {
        var line = new FirstLine(0, 0, passage.Bytes.Length, -1) { IsNarrow = passage.IsNarrow };
        for (Tokenizer token = passage.Tokens(dialect); token.MoveNext();)
        {
            switch (token.Kind)
            {
                case TokenKind.Characters when line.FirstCharacter < 0:
                    line = line with { FirstCharacter = token.Start };
                    break;
                case TokenKind.BeginKeyword when line.Keyword == 0:
                    line = line with { Keyword = token.Code, HeadingStart = token.Start, IsNarrow = token.IsNarrow };
                    break;
                case TokenKind.EndKeyword when line.Keyword != 0 && line.FirstCharacter > line.HeadingStart:
                    return line with { HeadingEnd = token.End };
                case TokenKind.NewLine when line.FirstCharacter >= 0:
                    return line with { HeadingEnd = token.Start };
                case TokenKind.NewLine when line.Keyword == 0:
                    line = line with { HeadingStart = token.End, IsNarrow = token.IsNarrow };
                    break;
            }
        }

        return line;
    }

    /// <summary>The heading, out of the passage that this is the first line of.</summary>
    public Passage HeadingIn(Passage passage) =>
        new(passage.Start + HeadingStart, passage.Bytes[HeadingStart..HeadingEnd], IsNarrow);
}
