using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Writes characters and line ends, and nothing for any other escape.</summary>
internal sealed class PlainRenderer(CharacterDecoder decoder) : TextRenderer(decoder)
{
    private readonly bool _hasPairs = decoder.Dialect.HasPairs;
    private readonly JisPrintTable _wide = JisPrintTable.Wide;
    private readonly JisPrintTable _narrow = JisPrintTable.Narrow;

    [MethodImpl(Platform.Hot)]
    public override void Render(RawText passage, ByteBuffer output)
    {
        (int length, bool isNarrow) = RenderOrdinary(passage.Bytes, passage.IsNarrow, output);
        if (length < passage.Bytes.Length)
        {
            RenderTokens(new RawText(passage.Start + length, passage.Bytes[length..], isNarrow), output);
        }
    }

    [MethodImpl(Platform.Hot | MethodImplOptions.NoInlining)]
    private void RenderTokens(RawText passage, ByteBuffer output)
    {
        for (Tokenizer token = passage.Tokens(Decoder.Dialect); token.MoveNext();)
        {
            if (token.IsHidden)
            {
                continue;
            }

            if (token.Kind == TokenKind.Characters)
            {
                Decoder.Print(token, passage.Start, output);
            }
            else if (token.Kind == TokenKind.NewLine)
            {
                output.Append((byte)'\n');
            }

            if (!token.IsChineseGaiji)
            {
                (int length, bool isNarrow) = RenderOrdinary(token.Rest, token.IsNarrow, output);
                token.Skip(length, isNarrow);
            }
        }
    }

    /// <summary>
    /// Renders what most entries are wholly made of, without making tokens of it: JIS characters, line ends, changes of
    /// width, indents and keywords. Returns how many bytes that was, and the width after them.
    /// </summary>
    [MethodImpl(Platform.Hot | MethodImplOptions.NoInlining)]
    private (int Length, bool IsNarrow) RenderOrdinary(ReadOnlySpan<byte> pairs, bool isNarrow, ByteBuffer output)
    {
        if (!_hasPairs)
        {
            return (0, isNarrow);
        }

        Span<byte> room = output.Reserve(JisPrintTable.RoomFor(pairs));
        (int read, int written) = (0, 0);
        for (int size = 1; size > 0 && pairs[read..] is [byte first, byte second, ..] rest; read += size)
        {
            if (first != Tokenizer.EscapeByte)
            {
                (size, int printed) = (isNarrow ? _narrow : _wide).Print(rest, room[written..]);
                written += printed;
            }
            else if (second is Dialect.BeginNarrow or Dialect.EndNarrow)
            {
                (size, isNarrow) = (2, second == Dialect.BeginNarrow);
            }
            else if (second == Dialect.NewLine)
            {
                (size, room[written++]) = (2, (byte)'\n');
            }
            else
            {
                size =
                    second is Dialect.Indent or Dialect.BeginKeyword && rest.Length >= 4 ? 4
                    : second == Dialect.EndKeyword ? 2
                    : 0;
            }
        }

        output.Length += written;
        return (read, isNarrow);
    }
}
