using System.Text;
using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export;

/// <summary>
/// Writes the page on which a user maps gaiji: the files in Sheet, joined, with the subbook's glyphs as data.
/// </summary>
internal static class GlyphSheet
{
    public static void Write(
        Stream output,
        SubbookReader subbook,
        SubbookSource source,
        Dictionary<GaijiCode, Glyph> glyphs,
        Dictionary<GaijiCode, GaijiUse> uses
    )
    {
        var json = new JsonWriter(new ByteBuffer());
        json.BeginObject();
        json.Name("title"u8).String(subbook.Title);
        json.Name("directory"u8).String(FileNames.Portable(source.Files.Record.Directory));

        // Mappings without a glyph are listed too, or saving the map would lose them.
        json.Name("gaiji"u8).BeginArray();
        foreach (
            GaijiCode gaiji in glyphs
                .Keys.Union(uses.Keys)
                .Union(source.Gaiji.Mapped)
                .Union(source.Gaiji.Pictures)
                .OrderBy(gaiji => Urgency(gaiji, source.Gaiji, uses.ContainsKey(gaiji)))
                .ThenBy(gaiji => source.Gaiji.IsRecognized(gaiji) ? source.Gaiji.VerdictOf(gaiji).Chance : 0)
                .ThenByDescending(gaiji => uses.GetValueOrDefault(gaiji)?.Count ?? 0)
                .ThenBy(gaiji => gaiji.Kind)
                .ThenBy(gaiji => gaiji.Code)
        )
        {
            WriteGaiji(
                json,
                gaiji,
                glyphs.GetValueOrDefault(gaiji)?.Bitmap,
                uses.GetValueOrDefault(gaiji),
                source.Gaiji
            );
        }

        json.EndArray();
        json.EndObject();

        // With no < in it, a book's text cannot end the script element. The data goes in last, so that it is not
        // searched for slots.
        string page = Embedded.ReadText("sheet.html")
            .Replace("/*sheet.css*/", Embedded.ReadText("sheet.css"))
            .Replace("/*sheet.js*/", Embedded.ReadText("sheet.js"))
            .Replace("/*data*/", json.Output.ToString().Replace("<", "\\u003C"));
        output.Write(Encoding.UTF8.GetBytes(page));
    }

    /// <summary>
    /// A review starts with the unsure, goes on to the sure with the least certain first, and ends with the user's own
    /// and the spare cells.
    /// </summary>
    private static int Urgency(GaijiCode gaiji, GaijiTable table, bool isUsed) =>
        table.IsRecognized(gaiji) ? 1
        : !table.HasVerdicts ? 0
        : table.Find(gaiji) is not null || table.Pictures.Contains(gaiji) ? 2
        : isUsed || table.VerdictOf(gaiji).Candidates.Count > 0 ? 0
        : 3;

    private static void WriteGaiji(
        JsonWriter json,
        GaijiCode gaiji,
        MonoBitmap? bitmap,
        GaijiUse? use,
        GaijiTable table
    )
    {
        json.BeginObject();
        json.Name("key"u8).String(GaijiNames.ToMapKey(gaiji));
        json.Name("name"u8).String(gaiji.Kind is GaijiKind.Narrow or GaijiKind.Wide ? gaiji.Name : null);
        json.Name("png"u8).String(bitmap is null ? null : Convert.ToBase64String(bitmap.ToPng(isTransparent: true)));
        json.Name("mapping"u8).String(table[gaiji]);
        json.Name("isSure"u8).Raw(table.IsRecognized(gaiji) ? "true"u8 : "false"u8);
        json.Name("isPicture"u8).Raw(table.Pictures.Contains(gaiji) ? "true"u8 : "false"u8);
        WriteList(json.Name("candidates"u8), table.VerdictOf(gaiji).Candidates);
        json.Name("uses"u8).Number(use?.Count ?? 0);
        WriteList(json.Name("examples"u8), use?.Examples ?? []);
        json.EndObject();
    }

    private static void WriteList(JsonWriter json, IEnumerable<string> texts)
    {
        json.BeginArray();
        foreach (string text in texts)
        {
            json.String(text);
        }

        json.EndArray();
    }
}
