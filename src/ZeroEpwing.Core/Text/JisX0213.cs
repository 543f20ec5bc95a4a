using System.Globalization;

namespace ZeroEpwing.Text;

/// <summary>
/// The cells that JIS X 0213 adds to plane 1. Some are two code points, and some lie outside the basic plane. Few books
/// have any, so the table is read when it is first asked for.
/// </summary>
internal static class JisX0213
{
    private static readonly Lazy<Dictionary<int, string>> Texts = new(Read);
    private static readonly Lazy<Dictionary<string, int>> Codes = new(() =>
        Texts.Value.ToDictionary(cell => cell.Value, cell => cell.Key)
    );

    public static string? TextOf(int code) => Texts.Value.GetValueOrDefault(code);

    /// <summary>The cell that has exactly this text, or 0.</summary>
    public static int CodeOf(string text) => Codes.Value.GetValueOrDefault(text);

    private static Dictionary<int, string> Read()
    {
        static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

        Dictionary<int, string> texts = [];
        using var table = new StreamReader(Embedded.Open("jisx0213.txt"));
        while (table.ReadLine() is { } line)
        {
            string[] fields = line is ['#', ..] ? [] : line.Split(' ');
            for (int i = 1; i < fields.Length; i++)
            {
                texts[Hex(fields[0]) + i - 1] = string.Concat(
                    fields[i].Split('+').Select(Hex).Select(char.ConvertFromUtf32)
                );
            }
        }

        return texts;
    }
}
