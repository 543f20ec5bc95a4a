using System.Globalization;

namespace ZeroEpwing;

/// <summary>
/// The escape with which the articles of a book open: an indent, 1F09 nnnn, or a keyword, 1F41 nnnn. 1F09 FFFF says
/// that each runs to an end mark.
/// </summary>
public sealed record StopCode
{
    internal const uint Indent = 0x1F09;
    internal const uint Keyword = 0x1F41;

    private StopCode(uint value) => Value = value;

    /// <summary>The four bytes, such as 0x1F090001.</summary>
    public uint Value { get; }

    /// <summary>Reads eight hex digits, whole or in halves: 1F090001, 1F09 0001 or 0x1f09,0x0001.</summary>
    /// <exception cref="FormatException">The text is not a stop code.</exception>
    public static StopCode Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] parts =
        [
            .. text.Split([' ', '\t', ',', ':', '-'], StringSplitOptions.RemoveEmptyEntries)
                .Select(part => part.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? part[2..] : part),
        ];
        string digits = parts switch
        {
            [string whole] => whole,
            [{ Length: 4 } escape, { Length: > 0 } argument] => escape + argument.PadLeft(4, '0'),
            _ => "",
        };
        return
            digits.Length == 8
            && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint value)
            && IsValid(value)
            ? new StopCode(value)
            : throw new FormatException(
                $"'{text}' is not a stop code. Write 1F09 or 1F41 and four more hex digits, such as '1F09 0001'."
            );
    }

    /// <summary>The code as <see cref="Parse"/> reads it, such as 1F09 0001.</summary>
    public override string ToString() => Describe(Value);

    internal static string Describe(uint value) => $"{value >> 16:X4} {value & 0xFFFF:X4}";

    internal static bool IsValid(uint value) => value >> 16 is Indent or Keyword;
}
