using System.Text;
using ZeroEpwing.Gaiji;

namespace ZeroEpwing.Export;

/// <summary>Writes a subbook's table of gaiji as a map, in the form in which the sheet saves one.</summary>
internal static class MapWriter
{
    /// <summary>What the user mapped is written too, so that nothing is lost if this replaces the user's map.</summary>
    public static void Write(Stream output, string directory, GaijiTable table)
    {
        IEnumerable<string> lines = table.Mapped.Select(gaiji =>
            $"{GaijiNames.ToMapKey(gaiji)}\t{CodePoints(table[gaiji]!)}"
            + (table.IsRecognized(gaiji) ? $"\t# {Mapping.RecognizedNote}" : "")
        ).Concat(table.Pictures.Select(gaiji => $"{GaijiNames.ToMapKey(gaiji)}\t-\t# {Mapping.PictureNote}"));
        string[] file = [$"# Gaiji map for {directory}", .. lines.OrderBy(line => line, StringComparer.Ordinal), ""];
        output.Write(Encoding.UTF8.GetBytes(string.Join("\r\n", file)));
    }

    private static string CodePoints(string text) =>
        text.Length == 0
            ? "null"
            : string.Join(
                ",",
                Enumerable
                    .Range(0, text.Length)
                    .Where(i => !char.IsLowSurrogate(text[i]))
                    .Select(i => $"u{char.ConvertToUtf32(text, i):X4}")
            );
}
