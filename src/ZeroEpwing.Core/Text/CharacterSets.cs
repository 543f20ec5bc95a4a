using System.Text;

namespace ZeroEpwing.Text;

/// <summary>
/// JIS X 0208 and GB 2312, as pairs of bytes from 21 to 7E. The tables are derived from the Windows code pages.
/// </summary>
internal static class CharacterSets
{
    public const int FirstCell = 0x21;
    public const int LastCell = 0x7E;

    private const int Cells = LastCell - FirstCell + 1;
    private const char MiddleDot = '・';
    private const int MiddleDotCode = 0x2126;
    private const int NecRowAt = (0x2D - FirstCell) * Cells;
    private const int FirstIbmCode = 0x7921;

    /// <summary>Where code page 932 departs from the JIS standard and glibc.</summary>
    private static readonly (int Code, char Character)[] StandardCharacters =
    [
        (0x213D, '\u2015'),
        (0x2140, '\uFF3C'),
        (0x2141, '\u301C'),
        (0x2142, '\u2016'),
        (0x215D, '\u2212'),
        (0x2171, '\u00A2'),
        (0x2172, '\u00A3'),
        (0x224C, '\u00AC'),
    ];

    private static readonly char[] Jis = BuildJis();
    private static readonly Lazy<ushort[]> JisCodes = new(BuildJisCodes);
    private static readonly Lazy<Encoding> Gb = new(() => CodePage(936));

    public static bool IsCell(int value) => value is >= FirstCell and <= LastCell;

    /// <summary>A code page, whether or not the process has registered the provider.</summary>
    public static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    /// <summary>The character in a cell of JIS X 0208 or of NEC's rows, or NUL.</summary>
    public static char FromJis(int row, int cell) => Jis[((row - FirstCell) * Cells) + cell - FirstCell];

    /// <summary>The text of a cell by JIS X 0208, then code page 932, then JIS X 0213; null if it has none.</summary>
    public static string? TextOf(int code) =>
        FromJis(code >> 8, code & 0xFF) is not '\0' and char character ? character.ToString() : JisX0213.TextOf(code);

    /// <summary>The JIS X 0208 code of a character, or 0.</summary>
    public static int ToJis(char character) => JisCodes.Value[character];

    /// <summary>The other pairs that stand for the same character as a cell.</summary>
    public static int[] OtherCodesOf(int code, bool withGb)
    {
        char character = IsCell(code >> 8) && IsCell(code & 0xFF) ? FromJis(code >> 8, code & 0xFF) : '\0';
        if (character == 0)
        {
            return [];
        }

        // NEC's row repeats some signs of mathematics, and JIS X 0213 most of IBM's kanji.
        int repeat =
            code >= FirstIbmCode ? JisX0213.CodeOf(character.ToString())
            : code >> 8 == JisRow.Mathematics && Array.IndexOf(Jis, character, NecRowAt, Cells) is >= 0 and int at
                ? CodeAt(at)
            : 0;
        int gb = withGb ? ToGb(character) & 0x7FFF : 0;
        return (repeat | gb) == 0 ? [] : [.. new[] { repeat, gb }.Where(other => other != 0)];
    }

    /// <summary>The character with a GB 2312 code in its EUC form, or NUL.</summary>
    public static char FromGb(int code)
    {
        string text = Gb.Value.GetString([(byte)(code >> 8), (byte)code]);
        return text is [> '\x7F' and (< '\uE000' or > '\uF8FF') and char character] ? character : '\0';
    }

    /// <summary>The GB 2312 code of a character in its EUC form, or 0.</summary>
    public static int ToGb(char character) =>
        Gb.Value.GetBytes([character]) is [> 0xA0 and byte row, > 0xA0 and byte cell]
        && FromGb((row << 8) | cell) == character
            ? (row << 8) | cell
            : 0;

    /// <summary>The text of a code point. Unlike char.ConvertFromUtf32, it takes half of a surrogate pair.</summary>
    public static string FromCodePoint(int code) =>
        code > char.MaxValue ? char.ConvertFromUtf32(code) : ((char)code).ToString();

    private static int CodeAt(int index) => (((index / Cells) + FirstCell) << 8) | ((index % Cells) + FirstCell);

    private static char[] BuildJis()
    {
        byte[] shifted = new byte[2 * Cells * Cells];
        for (int row = 0, at = 0; row < Cells; row++)
        {
            for (int cell = 0; cell < Cells; cell++)
            {
                shifted[at++] = (byte)((row / 2) + (row < 62 ? 0x81 : 0xC1));
                shifted[at++] = (byte)(
                    cell
                    + (
                        row % 2 == 1 ? 0x9F
                        : cell < 63 ? 0x40
                        : 0x41
                    )
                );
            }
        }

        // Only the code page's own fallback knows the NEC characters that have two codes. It gives a middle dot for an
        // empty cell.
        char[] characters = CodePage(932).GetString(shifted).Replace(MiddleDot, '\0').ToCharArray();
        foreach ((int code, char character) in StandardCharacters.Append((MiddleDotCode, MiddleDot)))
        {
            characters[(((code >> 8) - FirstCell) * Cells) + (code & 0xFF) - FirstCell] = character;
        }

        return characters;
    }

    private static ushort[] BuildJisCodes()
    {
        // Backwards, so that the standard code wins over a vendor's second one.
        ushort[] codes = new ushort[char.MaxValue + 1];
        for (int i = Jis.Length - 1; i >= 0; i--)
        {
            codes[Jis[i]] = (ushort)CodeAt(i);
        }

        codes[0] = 0;
        return codes;
    }
}
