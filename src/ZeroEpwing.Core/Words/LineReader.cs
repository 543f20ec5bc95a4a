using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>
/// Reads tokens into lines that keep what plain text loses: small print stands between
/// <see cref="Letters.BeginSmall"/> and <see cref="Letters.EndSmall"/>, and an unmapped gaiji is one
/// <see cref="Letters.Gaiji"/>. It serves one thread.
/// </summary>
internal sealed class LineReader(CharacterDecoder decoder)
{
    private readonly ByteBuffer _line = new();
    private char[] _characters = new char[256];

    /// <summary>The first line of a passage that is not blank; empty if there is none.</summary>
    public string First(RawText passage)
    {
        Tokenizer token = passage.Tokens(decoder.Dialect);
        return Next(ref token).ToString();
    }

    /// <summary>
    /// Moves the tokens past the next line that is not blank, and returns it; it is empty at the end. The line is valid
    /// until the next read.
    /// </summary>
    public ReadOnlySpan<char> Next(scoped ref Tokenizer token)
    {
        _line.Length = 0;
        while (token.MoveNext())
        {
            switch (token.Kind)
            {
                case TokenKind.Characters when !token.IsHidden:
                    CharacterDecoder.Run run = decoder.RunOf(token, origin: 0);
                    while (decoder.PrintToGaiji(ref run, _line, out _))
                    {
                        _line.Append("\uFFFD"u8);
                    }

                    break;
                case TokenKind.BeginSubscript or TokenKind.BeginSuperscript:
                    _line.Append((byte)Letters.BeginSmall);
                    break;
                case TokenKind.EndSubscript or TokenKind.EndSuperscript:
                    _line.Append((byte)Letters.EndSmall);
                    break;
                case TokenKind.NewLine when Decode().Trim() is { IsEmpty: false } line:
                    return line;
            }
        }

        return Decode().Trim();
    }

    public string Key(ReadOnlySpan<byte> key)
    {
        _line.Length = 0;
        decoder.PrintKey(key, _line);
        return Decode().ToString();
    }

    /// <summary>
    /// Rules look at one UTF-16 unit at a time, and take a surrogate for a rare kanji. So a framed letter or kanji
    /// beyond the basic plane, such as 🄰 or 🈩, becomes ㊀, which the rules know as a label.
    /// </summary>
    private static string WithSimpleFrames(string line) =>
        line.Map(
            (all, i) =>
                all[i] is >= '\uD83C' and <= '\uD83E' ? '㊀'
                : all.At(i - 1) is >= '\uD83C' and <= '\uD83E' ? '\0'
                : all[i]
        );

    private ReadOnlySpan<char> Decode()
    {
        _characters = _characters.Length >= _line.Length ? _characters : new char[2 * _line.Length];
        ReadOnlySpan<char> line = _characters.AsSpan(0, Encoding.UTF8.GetChars(_line.Span, _characters));
        return line.IndexOfAny('\uD83C', '\uD83D', '\uD83E') < 0 ? line : WithSimpleFrames(line.ToString()).AsSpan();
    }
}
