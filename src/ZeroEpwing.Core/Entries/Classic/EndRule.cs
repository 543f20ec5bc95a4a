using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// Says where libeb ends a passage. Every rule stops where the text itself does. A code is the four bytes of an indent
/// or a keyword, and 0 is none; it counts only after the passage's first character.
/// </summary>
/// <param name="StopCode">Ends the passage wherever it stands.</param>
/// <param name="Guesses">Whether, without one, the passage's first keyword becomes its stop code.</param>
internal readonly record struct EndRule(uint StopCode = 0, bool Guesses = false)
{
    public static EndRule EndOfText => default;

    /// <summary>
    /// The length of the passage that <paramref name="text"/> starts with, or -1 if it does not end within the text.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public int Measure(ReadOnlySpan<byte> text, Dialect dialect)
    {
        uint stopCode = StopCode;
        bool hasPrinted = false;
        for (var token = new Tokenizer(text, dialect); token.MoveNext();)
        {
            switch (token.Kind)
            {
                case TokenKind.Characters:
                    hasPrinted = true;
                    break;
                case TokenKind.EndOfText:
                    return token.Start;
                case TokenKind.FinalPagedReference or TokenKind.EndImagePage:
                    return token.End;
                case TokenKind.Indent or TokenKind.BeginKeyword when hasPrinted && token.Code == stopCode:
                    return token.Start;
                case TokenKind.BeginKeyword when Guesses && stopCode == 0:
                    stopCode = token.Code;
                    break;
            }

            if (hasPrinted && dialect.HasPairs)
            {
                token.Skip(Strides.SkipPlainLines(token.Rest));
            }
        }

        return -1;
    }
}
