using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>
/// Says where a passage ends, since nothing in the text marks it. Every rule stops where the text itself does. Codes
/// are the four bytes of an indent or a keyword, and 0 is none; they count only after the passage's first character.
/// </summary>
/// <param name="StopCode">Ends the passage wherever it stands.</param>
/// <param name="Guesses">Whether the passage's first keyword becomes its stop code, as in libeb.</param>
/// <param name="Opener">Ends the passage once it is past its first line.</param>
/// <param name="IsOneLine">Whether a line end ends the passage.</param>
internal readonly record struct EndRule(
    uint StopCode = 0,
    bool Guesses = false,
    uint Opener = 0,
    bool IsOneLine = false
)
{
    public static EndRule Heading => new(IsOneLine: true);

    public static EndRule EndOfText => default;

    /// <summary>
    /// The length of the passage that <paramref name="text"/> starts with, or -1 if it does not end within the text.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public int Measure(ReadOnlySpan<byte> text, Dialect dialect)
    {
        uint stopCode = StopCode;
        bool hasPrinted = false;
        bool isPastFirstLine = false;
        for (var token = new Tokenizer(text, dialect); token.MoveNext();)
        {
            switch (token.Kind)
            {
                case TokenKind.Characters:
                    hasPrinted = true;
                    break;
                case TokenKind.EndOfText:
                case TokenKind.NewLine when IsOneLine:
                    return token.Start;
                case TokenKind.NewLine:
                    isPastFirstLine = hasPrinted;
                    break;
                case TokenKind.FinalPagedReference or TokenKind.EndImagePage:
                    return token.End;
                case TokenKind.Indent
                or TokenKind.BeginKeyword
                    when (hasPrinted && token.Code == stopCode) || (isPastFirstLine && token.Code == Opener):
                    return token.Start;
                case TokenKind.BeginKeyword when Guesses && stopCode == 0:
                    stopCode = token.Code;
                    break;
            }
        }

        return -1;
    }
}
