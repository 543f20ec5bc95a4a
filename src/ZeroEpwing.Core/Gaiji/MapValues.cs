using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>What a gaiji is mapped to, as people write it: the text itself, its code points, or "null".</summary>
internal static class MapValues
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture;

    /// <summary>What follows a key in a map, up to the fallback.</summary>
    private static readonly Regex Column = new(
        """
        ^\s* (
            (?<null>null)
          | -
          | (u\+?)?(?<code>[0-9a-f]{4,6}) ( ([ ]*,[ ]*(u\+?)? | [ ]*u\+?) (?<code>[0-9a-f]{4,6}) )* ,?
        ) (\s|$)
        | ^[ ]*\t[ ]*\t | ^$   # an empty column, or none
        """,
        Options
    );

    /// <summary>What is not meant as text, though it is no code either.</summary>
    private static readonly Regex Mistake = new(
        """
        ^\s* (
            u\+ | \\u | u[0-9] | u[!-~]{4} | 0x | &$              # a code, mistyped or in another notation
          | (?=[a-f]*[0-9]) [0-9a-f][0-9a-f.,+]{2,} (\s|$)       # one that a spreadsheet took for a number
          | "[^\t]+" (\s|$)                                      # a spreadsheet's quotes
          | (:|=|=>|->|→) [ ]+ \S                                # a sign between the key and the value
        )
        """,
        Options
    );

    /// <summary>Outside a map, only the u tells a code from text.</summary>
    private static readonly Regex TypedCodes = new(@"^\s* (u\+?(?<code>[0-9a-f]{4,6})[\s,]*)+ $", Options);

    /// <summary>Reads the rest of a map's line, after its key.</summary>
    /// <param name="rest">The value and the fallback, with the blanks before them.</param>
    /// <param name="text">Null if the line leaves the gaiji unmapped.</param>
    /// <returns>Whether it makes sense.</returns>
    public static bool TryReadColumns(string rest, out string? text)
    {
        Match value = Column.Match(FullWidth.ToAscii(rest));
        if (!value.Success)
        {
            // Between tabs, text may have spaces in it.
            text = rest[0] == '\t' ? FirstColumn(rest) : rest.Trim().Split()[0];
            return !Mistake.IsMatch(FullWidth.ToAscii(rest));
        }

        if (value.Groups["code"].Success)
        {
            text = JoinCodePoints(value);
            return text is not null;
        }

        text =
            value.Groups["null"].Success ? ""
            : FirstColumn(rest[value.Length..]) is { Length: > 0 } fallback ? fallback
            : null;
        return true;
    }

    /// <summary>Reads a value that stands alone, as the sheet's boxes do.</summary>
    /// <exception cref="FormatException">It is a code that no character has.</exception>
    public static string ReadTyped(string typed) =>
        typed == "null" ? ""
        : TypedCodes.Match(FullWidth.ToAscii(typed)) is not { Success: true } codes ? typed
        : JoinCodePoints(codes) ?? throw new FormatException($"'{typed}' is not the code of a character.");

    private static string FirstColumn(string columns) => columns.Trim().Split('\t')[0].Trim();

    /// <summary>Some maps spell a character beyond the basic plane as its two surrogates.</summary>
    private static string? JoinCodePoints(Match value)
    {
        int[] codes =
        [
            .. value
                .Groups["code"]
                .Captures.Cast<Capture>()
                .Select(code => int.Parse(code.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)),
        ];
        if (codes.Any(code => code is 0 or > 0x10FFFF))
        {
            return null;
        }

        string text = string.Concat(codes.Select(CharacterSets.FromCodePoint));
        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text ? text : null;
    }
}
