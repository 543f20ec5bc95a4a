using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>
/// What FreePWING 1.5 does to keys. Where it means to fold case, it lowers the code of a full-width capital by 32, and
/// leaves a full-width small letter alone. So Ａ to Ｏ and Ｚ land on empty cells, and Ｐ to Ｙ on the digits.
/// </summary>
internal static class FreePwing
{
    private const int KeyFlags = 0x415554;
    private const int Drop = 32;

    /// <summary>Whether an index has the key flags that FreePWING gives all of them.</summary>
    public static bool Wrote(Component? index) => index?.KeyFlags == KeyFlags;

    public static bool IsCapital(int code) => code is >= 0x2341 and <= 0x235A;

    public static bool IsDigit(int code) => code is >= 0x2330 and <= 0x2339;

    public static int Lower(int capital) => capital - Drop;

    /// <summary>Whether a key has a capital on an empty cell, which nothing else explains.</summary>
    public static bool HasLoweredLetter(ReadOnlySpan<byte> key)
    {
        for (int i = 0; i + 1 < key.Length; i += 2)
        {
            if (IsCapital(key.U16(i) + Drop) && !IsDigit(key.U16(i)))
            {
                return true;
            }
        }

        return false;
    }
}
