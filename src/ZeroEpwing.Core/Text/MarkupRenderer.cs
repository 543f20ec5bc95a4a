using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Writes each escape as the tag that zero-epwing's --markup has for it.</summary>
internal sealed class MarkupRenderer(CharacterDecoder decoder) : TextRenderer(decoder)
{
    [MethodImpl(Platform.Hot)]
    public override void Render(RawText passage, ByteBuffer output)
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
            else if (token.Kind == TokenKind.EndReference)
            {
                output.Append("<end_reference page="u8);
                output.AppendNumber(token.Bytes.Bcd(Links.TargetAt, 4));
                output.Append(" offset="u8);
                output.AppendNumber(token.Bytes.Bcd(Links.TargetAt + 4, 2));
                output.Append((byte)'>');
            }
            else
            {
                output.Append(TagOf(token.Kind, token.Bytes));
            }
        }
    }

    [MethodImpl(Platform.Hot)]
    private static ReadOnlySpan<byte> TagOf(TokenKind kind, ReadOnlySpan<byte> escape) =>
        kind switch
        {
            TokenKind.Indent => "<set_indent>"u8,
            TokenKind.NewLine => "<newline>"u8,
            TokenKind.BeginNarrow => "<begin_narrow>"u8,
            TokenKind.EndNarrow => "<end_narrow>"u8,
            TokenKind.BeginSubscript => "<begin_subscript>"u8,
            TokenKind.EndSubscript => "<end_subscript>"u8,
            TokenKind.BeginUnicode => "<begin_unicode>"u8,
            TokenKind.EndUnicode => "<end_unicode>"u8,
            TokenKind.BeginSuperscript => "<begin_superscript>"u8,
            TokenKind.EndSuperscript => "<end_superscript>"u8,
            TokenKind.BeginNoWrap => "<begin_no_newline>"u8,
            TokenKind.EndNoWrap => "<end_no_newline>"u8,
            TokenKind.BeginEmphasis => "<begin_emphasis>"u8,
            TokenKind.EndEmphasis => "<end_emphasis>"u8,
            TokenKind.BeginChineseGaiji => "<begin_ebxac_gaiji>"u8,
            TokenKind.EndChineseGaiji => "<end_ebxac_gaiji>"u8,
            TokenKind.BeginEbPicture => "<begin_mono_graphic>"u8,
            TokenKind.BeginMonoPicture when MediaLink.HasSize(escape) => "<begin_mono_graphic>"u8,
            TokenKind.EndEbPicture or TokenKind.EndMonoPicture => "<end_mono_graphic>"u8,
            TokenKind.BeginMovie => "<begin_mpeg>"u8,
            TokenKind.EndMovie => "<end_mpeg>"u8,
            TokenKind.BeginInlinePicture => MediaLink.IsBmp(escape)
                ? "<begin_in_color_bmp>"u8
                : "<begin_in_color_jpeg>"u8,
            TokenKind.EndInlinePicture => "<end_in_color_graphic>"u8,
            TokenKind.BeginPicture => MediaLink.IsBmp(escape) ? "<begin_color_bmp>"u8 : "<begin_color_jpeg>"u8,
            TokenKind.EndPicture => "<end_color_graphic>"u8,
            TokenKind.BeginKeyword => "<begin_keyword>"u8,
            TokenKind.EndKeyword => "<end_keyword>"u8,
            TokenKind.BeginReference => "<begin_reference>"u8,
            TokenKind.BeginMenuItem => "<begin_candidate>"u8,
            TokenKind.EndMenuItem => escape.Unsigned(Links.TargetAt, 6) == 0
                ? "<end_candidate_leaf>"u8
                : "<end_candidate_group>"u8,
            TokenKind.BeginSound => "<begin_wave>"u8,
            TokenKind.EndSound => "<end_wave>"u8,
            TokenKind.BeginPagedReference => "<begin_graphic_reference>"u8,
            TokenKind.EndPagedReference => "<end_graphic_reference>"u8,
            TokenKind.FinalPagedReference => "<graphic_reference>"u8,
            TokenKind.BeginImagePage => "<begin_image_page>"u8,
            TokenKind.EndImagePage => "<end_image_page>"u8,
            TokenKind.BeginClickableArea => "<begin_clickable_area>"u8,
            TokenKind.EndClickableArea => "<end_clickable_area>"u8,
            TokenKind.BeginDecoration when escape.Length > 2 => "<begin_decoration>"u8,
            TokenKind.EndDecoration => "<end_decoration>"u8,
            _ => default,
        };
}
