using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Media;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export;

/// <summary>Exports the gaiji fonts of a subbook.</summary>
public static class FontExporter
{
    /// <summary>
    /// Writes a PNG for each glyph, and a sheet for mapping them, into the subbook's folder below
    /// <paramref name="folder"/>. With <see cref="ReadOptions.RecognizeGaiji"/>, a map that has the sure gaiji is
    /// written beside that folder. The files are written as the result, their paths, is enumerated.
    /// </summary>
    /// <exception cref="EpwingException">A file cannot be written.</exception>
    public static IEnumerable<string> Write(
        SubbookReader subbook,
        string folder,
        bool overwrite,
        GlyphFilter? filter = null
    )
    {
        ArgumentNullException.ThrowIfNull(subbook);
        ArgumentNullException.ThrowIfNull(folder);
        return subbook.Source is not { } source
            ? []
            : subbook.Reporter.Stream(log =>
                new FolderWriter(folder, overwrite, log).Write(
                    ListFiles(subbook, source, filter ?? new GlyphFilter(), log)
                )
            );
    }

    private static IEnumerable<(string, Action<Stream>)> ListFiles(
        SubbookReader subbook,
        SubbookSource source,
        GlyphFilter filter,
        ProblemLog log
    )
    {
        const double GlyphShare = 0.7;
        List<Font> fonts = source.ReadFonts(log).FindAll(filter.Accepts);
        if (fonts.Count == 0)
        {
            string wanted = filter.HasHeights ? "gaiji font of that height" : "gaiji font";
            log.Warning(subbook.Book.Path, $"subbook {subbook.Index} has no {wanted}, so there is nothing to write");
            yield break;
        }

        AssetNames names = source.NameAssets(fonts);
        Dictionary<GaijiCode, Glyph> tallest = [];
        (int done, int total) = (0, fonts.Sum(font => font.Codes.Count));
        foreach (
            Glyph glyph in fonts.SelectMany(font => font.ReadGlyphs(log)).Where(glyph => filter.Accepts(glyph.Gaiji))
        )
        {
            tallest[glyph.Gaiji] = glyph;
            yield return (
                names.PathOf(glyph.Gaiji, glyph.Bitmap.Height),
                output => output.Write(glyph.Bitmap.ToPng(isTransparent: true))
            );
            subbook.Reporter.Progress(GlyphShare * ++done / total);
        }

        if (source.Gaiji.HasVerdicts)
        {
            yield return (
                $"{source.ExportFolder}.map",
                output => MapWriter.Write(output, source.ExportFolder, source.Gaiji)
            );
        }

        void Progress(double share) => subbook.Reporter.Progress(GlyphShare + ((1 - GlyphShare) * share));
        yield return (
            names.Sheet,
            output => GlyphSheet.Write(output, subbook, source, tallest, GaijiUsage.Count(source, log, Progress))
        );
    }
}
