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

    /// <summary>The first line of a passage that is not blank; empty if there is none.</summary>
    public string First(Passage passage)
    {
        Tokenizer token = passage.Tokens(decoder.Dialect);
        return Next(ref token) ?? "";
    }

    /// <summary>Moves the tokens past the next line that is not blank, and returns it; null at the end.</summary>
    public string? Next(ref Tokenizer token)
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
                case TokenKind.NewLine when Take() is { } line:
                    return line;
            }
        }

        return Take();
    }

    public string Key(ReadOnlySpan<byte> key)
    {
        _line.Length = 0;
        decoder.PrintKey(key, _line);
        return _line.ToString();
    }

    private string? Take() => _line.ToString().Trim() is { Length: > 0 } line ? line : null;
}
