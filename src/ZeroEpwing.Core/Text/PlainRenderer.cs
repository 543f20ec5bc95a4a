using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Writes characters and line ends, and nothing for any other escape.</summary>
internal sealed class PlainRenderer(CharacterDecoder decoder) : TextRenderer(decoder)
{
    [MethodImpl(Platform.Hot)]
    public override void Render(Passage passage, ByteBuffer output)
    {
        Tokenizer token = passage.Tokens(Decoder.Dialect);
        for (Decoder.PrintAhead(ref token, output); token.MoveNext(); Decoder.PrintAhead(ref token, output))
        {
            if (token.Kind == TokenKind.Characters && !token.IsHidden)
            {
                Decoder.Print(token, passage.Start, output);
            }
            else if (token.Kind == TokenKind.NewLine && !token.IsHidden)
            {
                output.Append((byte)'\n');
            }
        }
    }
}
