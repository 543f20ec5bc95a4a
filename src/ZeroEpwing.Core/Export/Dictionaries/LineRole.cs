using System.Runtime.CompilerServices;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>What a line of a definition is, for a stylesheet.</summary>
internal enum LineRole
{
    None,
    Headword,
    Sense,
    Example,
    Subentry,
}

internal static class LineRoles
{
    /// <summary>Labels such as (n) may stand before a sense's number, but only so far.</summary>
    private const int LongestLabels = 40;

    public static ReadOnlySpan<byte> NameOf(LineRole role) =>
        role switch
        {
            LineRole.Headword => "headword"u8,
            LineRole.Sense => "sense"u8,
            LineRole.Example => "example"u8,
            LineRole.Subentry => "subentry"u8,
            _ => default,
        };

    /// <summary>What the first characters of a line say that it is.</summary>
    [MethodImpl(Platform.Hot)]
    public static LineRole OfText(ReadOnlySpan<byte> text)
    {
        while (text is [(byte)' ', ..] || text.StartsWith("\u3000"u8))
        {
            text = text[(text[0] == ' ' ? 1 : 3)..];
        }

        return FirstOf(text) switch
        {
            '¶' or '「' or '▸' or '▶' or '►' or '・' or '•' => LineRole.Example,
            '(' => HasNumberAmongLabels(text) ? LineRole.Sense : LineRole.None,
            '（' or '［' or '〔' => StartsWithNumber(text[3..], "）］〕") ? LineRole.Sense : LineRole.None,
            char first when IsEnclosedNumber(first) => LineRole.Sense,
            _ => StartsWithNumber(text, ".)．）\u3000") ? LineRole.Sense : LineRole.None,
        };
    }

    /// <summary>Circled and bracketed numbers, letters, kana and the kanji for one to ten.</summary>
    private static bool IsEnclosedNumber(char character) =>
        character is (>= '①' and <= '⓿') or (>= '❶' and <= '➓') or (>= '㈠' and <= '㈩') or (>= '㉑' and <= '㉟')
            or (>= '㊀' and <= '㊉') or (>= '㊱' and <= '㊿') or (>= '㋐' and <= '㋾');

    private static bool HasNumberAmongLabels(ReadOnlySpan<byte> text)
    {
        for (int at = 0; at < LongestLabels && text[at..] is [(byte)'(', .. var label];)
        {
            int end = label.IndexOf(") "u8);
            if (StartsWithNumber(label, ")") || end < 0)
            {
                return StartsWithNumber(label, ")");
            }

            at += end + "() ".Length;
        }

        return false;
    }

    /// <summary>One or two digits of either width, and then one of some marks or nothing more in the run.</summary>
    private static bool StartsWithNumber(ReadOnlySpan<byte> text, string marks)
    {
        int digits = 0;
        for (; FirstOf(text) is (>= '0' and <= '9') or (>= '０' and <= '９'); digits++)
        {
            text = text[(text[0] < 0x80 ? 1 : 3)..];
        }

        bool isDecimal = text is [(byte)'.', >= (byte)'0' and <= (byte)'9', ..];
        bool isClosed = text is [] or [(byte)' '] || marks.AsSpan().IndexOf(FirstOf(text)) >= 0;
        return digits is 1 or 2 && isClosed && !isDecimal;
    }

    /// <summary>The first character of UTF-8, if that is in the basic plane; otherwise NUL.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char FirstOf(ReadOnlySpan<byte> text) =>
        text switch
        {
            [< 0x80, ..] => (char)text[0],
            [< 0xE0, _, ..] => (char)(((text[0] & 0x1F) << 6) | (text[1] & 0x3F)),
            [< 0xF0, _, _, ..] => (char)(((text[0] & 0x0F) << 12) | ((text[1] & 0x3F) << 6) | (text[2] & 0x3F)),
            _ => '\0',
        };
}
