using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Writes characters and line ends, and nothing for any other escape.</summary>
internal sealed class PlainRenderer(CharacterDecoder decoder) : TextRenderer(decoder)
{
    [MethodImpl(Platform.Hot)]
    public override void Render(Passage passage, ByteBuffer output)
    {
        for (Tokenizer token = passage.Tokens(Decoder.Dialect); token.MoveNext();)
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
