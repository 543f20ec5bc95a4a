using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>How a line may show that it is an idiom of the article before it.</summary>
internal enum IdiomSign : byte
{
    None,

    /// <summary>A sign that books also put before ordinary headwords, such as the ○ of ○愛に溺れる.</summary>
    Mark,

    /// <summary>A long dash with a word after it, as in ――を売る.</summary>
    Dash,
}

/// <summary>Reads the signs that a line starts with.</summary>
internal static class LineSigns
{
    private const string Dashes = "―—─━";
    private const string Marks = "○●◎◆◇■□▼▽▲△¶〜～~ー";
    private const string Stars = "*＊†‡☆★※";
    private const int MostSigns = 4;

    /// <summary>A quick test that nearly every line fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayStart(ReadOnlySpan<byte> characters, Dialect dialect) =>
        !dialect.HasPairs || characters[0] is 0x21 or 0x22 or 0x28;

    /// <param name="token">Is at the first characters of a line.</param>
    /// <param name="dialect">The kind of text.</param>
    /// <returns>
    /// The line's sign, and whether the characters are only a few signs before a keyword. Null if the text is cut off
    /// before that is known.
    /// </returns>
    public static (IdiomSign Sign, bool IsBeforeKeyword)? Read(Tokenizer token, Dialect dialect)
    {
        ReadOnlySpan<byte> rest = token.Bytes;
        char first = Take(ref rest, dialect);
        IdiomSign sign = Dashes.Contains(first) || Marks.Contains(first) ? IdiomSign.Mark : IdiomSign.None;
        bool isBeforeKeyword = false;
        for (int count = 0; count < MostSigns && (sign != IdiomSign.None || Stars.Contains(first)); count++)
        {
            while (rest.IsEmpty && !EndsLine(token.Kind))
            {
                if (!token.MoveNext())
                {
                    return null;
                }

                isBeforeKeyword |= token.Kind == TokenKind.BeginKeyword;
                rest = token.Kind == TokenKind.Characters ? token.Bytes : default;
            }

            char next = rest.IsEmpty ? '\n' : Take(ref rest, dialect);
            if (!(Dashes + Marks + Stars + " \u3000").Contains(next))
            {
                return (Dashes.Contains(first) && char.IsLetter(next) ? IdiomSign.Dash : sign, isBeforeKeyword);
            }
        }

        return (sign, isBeforeKeyword);
    }

    private static bool EndsLine(TokenKind kind) =>
        kind is TokenKind.NewLine or TokenKind.Indent or TokenKind.EndOfText;

    /// <summary>Takes one character. It is NUL for a gaiji, and for whatever else can be no sign.</summary>
    private static char Take(ref ReadOnlySpan<byte> characters, Dialect dialect)
    {
        (char character, int size) = characters switch
        {
            [byte row, byte cell, ..] when dialect.HasPairs => (
                CharacterSets.IsCell(row) && CharacterSets.IsCell(cell) ? CharacterSets.FromJis(row, cell) : '\0',
                2
            ),
            [>= 0xE0 and < 0xF0 and byte first, byte second, byte third, ..] when dialect.IsUtf8 => (
                (char)(((first & 0x0F) << 12) | ((second & 0x3F) << 6) | (third & 0x3F)),
                3
            ),
            _ => ((char)characters[0], 1),
        };
        characters = characters[size..];
        return character;
    }
}
