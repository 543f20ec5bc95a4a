namespace ZeroEpwing;

public sealed partial class SubbookReader
{
    /// <summary>Reads glyphs by height, narrow before wide, in code order.</summary>
    public IEnumerable<EpwingGlyph> ReadGlyphs(GlyphFilter? filter = null) =>
        Source is not { } source
            ? []
            : Reporter.Stream(log =>
                from font in source.ReadFonts(log)
                where filter?.Accepts(font) != false
                from glyph in font.ReadGlyphs(log)
                where filter?.Accepts(glyph.Gaiji) != false
                select new EpwingGlyph(glyph, source.Gaiji, _name)
            );

    /// <summary>
    /// Reads the glyphs that the text uses, most used first. Without heights in the filter, each comes once, from its
    /// lowest font.
    /// </summary>
    public IEnumerable<EpwingUsedGlyph> ReadUsedGlyphs(GlyphFilter? filter = null) =>
        Source is not { } source
            ? []
            : Reporter.Stream(log =>
                from used in UsedGlyphs.Read(source, filter ?? new GlyphFilter(), log, Reporter.Progress)
                select new EpwingUsedGlyph(used.Glyph, source.Gaiji, _name, used.Use)
            );
}
