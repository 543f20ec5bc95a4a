using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>Measures the UTF-8 of a book, which may be damaged or cut off anywhere.</summary>
internal static class Utf8Text
{
    private const int LongestCharacter = 4;

    public static bool IsContinuation(byte value) => (value & 0xC0) == 0x80;

    /// <summary>The bytes before the next escape. A character that the end of the text cuts off is left out.</summary>
    public static int MeasureRun(ReadOnlySpan<byte> text)
    {
        if (text.IndexOf(Tokenizer.EscapeByte) is >= 0 and int escape)
        {
            return escape;
        }

        for (int back = 1; back < LongestCharacter && back <= text.Length; back++)
        {
            if (!IsContinuation(text[^back]))
            {
                return SizeByLead(text[^back]) > back ? text.Length - back : text.Length;
            }
        }

        return text.Length;
    }

    /// <summary>The bytes before the first that is ill-formed or a control other than a tab or a line feed.</summary>
    [MethodImpl(Platform.Hot)]
    public static int MeasurePrintable(ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (length < text.Length)
        {
            int size = text[length] switch
            {
                >= 0x80 => MeasureCharacter(text[length..]),
                >= (byte)' ' or (byte)'\t' or (byte)'\n' => 1,
                _ => 0,
            };
            if (size == 0)
            {
                break;
            }

            length += size;
        }

        return length;
    }

    /// <summary>
    /// The size of the first character; 0 if it is ill-formed, or is U+FFFE or U+FFFF, which XML cannot hold.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int MeasureCharacter(ReadOnlySpan<byte> text)
    {
        int size = SizeByLead(text[0]);
        return size > 1 && (size > text.Length || !IsWellFormed(text[..size])) ? 0 : size;
    }

    /// <summary>The first byte and the continuation bytes after it, which is one character in sound text.</summary>
    public static int MeasureSequence(ReadOnlySpan<byte> text)
    {
        int size = 1;
        while (size < Math.Min(text.Length, SizeByLead(text[0])) && IsContinuation(text[size]))
        {
            size++;
        }

        return size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SizeByLead(byte lead) =>
        lead switch
        {
            < 0x80 => 1,
            < 0xC2 => 0,
            < 0xE0 => 2,
            < 0xF0 => 3,
            < 0xF5 => LongestCharacter,
            _ => 0,
        };

    /// <summary>Overlong forms, surrogates and what lies past U+10FFFF all show in the first two bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWellFormed(ReadOnlySpan<byte> character) =>
        IsContinuation(character[1])
        && IsContinuation(character[^1])
        && (character.Length < LongestCharacter || IsContinuation(character[2]))
        && character
            is not ([0xE0, < 0xA0, _] or [0xED, >= 0xA0, _] or [0xEF, 0xBF, >= 0xBE])
                and not ([0xF0, < 0x90, _, _] or [0xF4, >= 0x90, _, _]);
}
