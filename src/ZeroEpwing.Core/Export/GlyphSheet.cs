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
                .OrderByDescending(gaiji => uses.GetValueOrDefault(gaiji)?.Count ?? 0)
                .ThenBy(gaiji => gaiji.Kind)
                .ThenBy(gaiji => gaiji.Code)
        )
        {
            WriteGaiji(
                json,
                gaiji,
                glyphs.GetValueOrDefault(gaiji)?.Bitmap,
                uses.GetValueOrDefault(gaiji),
                source.Gaiji[gaiji]
            );
        }

        json.EndArray();
        json.EndObject();

        // With no < in it, a book's text cannot end the script element. The data goes in last, so that it is not
        // searched for slots.
        string page = ReadPart("sheet.html")
            .Replace("/*sheet.css*/", ReadPart("sheet.css"))
            .Replace("/*sheet.js*/", ReadPart("sheet.js"))
            .Replace("/*data*/", json.Output.ToString().Replace("<", "\\u003C"));
        output.Write(Encoding.UTF8.GetBytes(page));
    }

    private static void WriteGaiji(JsonWriter json, GaijiCode gaiji, MonoBitmap? bitmap, GaijiUse? use, string? mapping)
    {
        json.BeginObject();
        json.Name("key"u8).String(GaijiNames.ToMapKey(gaiji));
        json.Name("name"u8).String(gaiji.Kind is GaijiKind.Narrow or GaijiKind.Wide ? gaiji.Name : null);
        json.Name("png"u8).String(bitmap is null ? null : Convert.ToBase64String(bitmap.ToPng(isTransparent: true)));
        json.Name("mapping"u8).String(mapping);
        json.Name("uses"u8).Number(use?.Count ?? 0);
        json.Name("examples"u8).BeginArray();
        use?.Examples.ForEach(json.String);
        json.EndArray();
        json.EndObject();
    }

    private static string ReadPart(string name)
    {
        using var reader = new StreamReader(typeof(GlyphSheet).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
