namespace ZeroEpwing;

/// <summary>The full-width forms of ASCII, which books use and input methods type.</summary>
internal static class FullWidth
{
    private const int Offset = '！' - '!';

    public static char FromAscii(char character) =>
        character is >= '!' and <= '~' ? (char)(character + Offset) : character;

    public static char ToAscii(char character) =>
        character is >= '！' and <= '～' ? (char)(character - Offset) : character;

    public static string ToAscii(string text) => new([.. text.Select(ToAscii)]);
}
