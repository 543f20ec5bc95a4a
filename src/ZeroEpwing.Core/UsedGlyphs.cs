using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>Joins the gaiji that a subbook's text uses with their glyphs.</summary>
internal static class UsedGlyphs
{
    /// <summary>
    /// Most used first. A gaiji that no font has still comes, with an empty bitmap: it needs mapping like any other.
    /// </summary>
    public static IEnumerable<(Glyph Glyph, GaijiUse Use)> Read(
        SubbookSource source,
        GlyphFilter filter,
        ProblemLog log,
        Action<double> onProgress
    )
    {
        List<Font> fonts = source.ReadFonts(log);
        IEnumerable<Glyph> GlyphsOf(GaijiCode gaiji)
        {
            IEnumerable<Glyph> drawn = fonts
                .Where(font => filter.Accepts(font) && font.Has(gaiji))
                .Select(font => font.TryRead(gaiji, log))
                .OfType<Glyph>();
            return filter.HasHeights ? drawn : drawn.Take(1).DefaultIfEmpty(new Glyph(gaiji, new MonoBitmap(0, 0, [])));
        }

        return from used in GaijiUsage.Count(source, log, onProgress)
               where filter.Accepts(used.Key)
               orderby used.Value.Count descending, used.Key.Kind, used.Key.Code
               from glyph in GlyphsOf(used.Key)
               select (glyph, used.Value);
    }
}
