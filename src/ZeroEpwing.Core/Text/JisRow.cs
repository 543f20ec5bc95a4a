namespace ZeroEpwing.Text;

/// <summary>The first bytes of some kinds of character in JIS X 0208.</summary>
internal static class JisRow
{
    public const int Signs = 0x21, Mathematics = 0x22, Alphabet = 0x23, Hiragana = 0x24, Katakana = 0x25;
}
