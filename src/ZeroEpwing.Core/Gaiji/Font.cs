using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>
/// The narrow or the wide gaiji of one height. A header page is followed by blocks, each holding as many whole glyphs
/// as fit.
/// </summary>
internal sealed class Font
{
    private const int BlockSize = 1024;

    private readonly Content _content;
    private readonly long _firstBlock;

    private Font(Content content, long start, GaijiKind kind, int height, CodeRange codes)
    {
        (_content, _firstBlock, Kind, Height) = (content, start + Pages.Size, kind, height);
        Width = (kind, height) switch
        {
            (GaijiKind.Narrow, 16) => 8,
            (GaijiKind.Narrow, 48) => 24,
            (GaijiKind.Narrow, _) => 16,
            (_, 30) => 32,
            _ => height,
        };
        long blocks = Math.DivRem(Math.Max(0, content.Length - _firstBlock), BlockSize, out long rest);
        long present = (blocks * (BlockSize / GlyphSize)) + (rest / GlyphSize);
        Codes = codes with { Count = (int)Math.Min(codes.Count, present) };
    }

    /// <summary>The file that holds the font.</summary>
    public string Path => _content.Path;

    public GaijiKind Kind { get; }

    public int Width { get; }

    public int Height { get; }

    public CodeRange Codes { get; }

    private int GlyphSize => Width / 8 * Height;

    /// <summary>
    /// The fonts of a subbook that have glyphs, by height, narrow before wide. Damage goes to the log.
    /// </summary>
    public static List<Font> ReadAll(SubbookFiles files, Dialect dialect, ProblemLog log)
    {
        List<Font> fonts = [];
        for (int size = 0; size < SubbookRecord.FontHeights.Count; size++)
        {
            foreach (GaijiKind kind in (GaijiKind[])[GaijiKind.Narrow, GaijiKind.Wide])
            {
                try
                {
                    if (Locate(files, kind, size, log) is var (content, start))
                    {
                        fonts.AddRange(Read(content, start, kind, SubbookRecord.FontHeights[size], dialect, log));
                    }
                }
                catch (EpwingException damage)
                {
                    log.Error(damage);
                }
            }
        }

        return fonts;
    }

    public bool Has(GaijiCode gaiji) => gaiji.Kind == Kind && Codes.IndexOf(gaiji.Code) >= 0;

    /// <summary>Every glyph that can be read, in code order. Damage goes to the log.</summary>
    public IEnumerable<Glyph> ReadGlyphs(ProblemLog log) =>
        Enumerable.Range(0, Codes.Count).Select(index => TryRead(index, log)).OfType<Glyph>();

    /// <summary>Reads a glyph that the font has, or logs the damage and returns null.</summary>
    public Glyph? TryRead(GaijiCode gaiji, ProblemLog log) => TryRead(Codes.IndexOf(gaiji.Code), log);

    /// <summary>A font that is empty or has an impossible range is absent, and a short one has what is there.</summary>
    private static Font[] Read(Content content, long start, GaijiKind kind, int height, Dialect dialect, ProblemLog log)
    {
        CodeRange codes =
            start == 0 && content.Length < CodeRange.HeaderSize
                ? default
                : CodeRange.Parse(content.ReadBytes(start, CodeRange.HeaderSize), dialect.IsLatin);
        if (codes.Count == 0)
        {
            return [];
        }

        if (!codes.IsValid)
        {
            log.Warning(content.Path, "a font is left out: its header names gaiji codes that cannot exist", start);
            return [];
        }

        var font = new Font(content, start, kind, height, codes);
        if (font.Codes.Count < codes.Count)
        {
            log.Warning(content.Path, $"a font counts {codes.Count} glyphs, but has only {font.Codes.Count}", start);
        }

        return font.Codes.Count > 0 ? [font] : [];
    }

    private static (Content Content, long Start)? Locate(SubbookFiles files, GaijiKind kind, int size, ProblemLog log)
    {
        if (files.Disc == DiscKind.Eb)
        {
            Component? font = files.Components[
                ComponentId.FirstFont + (byte)((2 * size) + (kind == GaijiKind.Narrow ? 1 : 0))
            ];
            bool isUnused = font is null || (font.Extent.Length == 0 && !files.Text.Contains(font.Start));
            return isUnused ? null : (files.CachedText, font!.Start);
        }

        if (
            (kind == GaijiKind.Narrow ? files.Record.NarrowFonts : files.Record.WideFonts)[size]
            is not { Length: > 0 } name
        )
        {
            return null;
        }

        if (files.Find("GAIJI", name) is { } file)
        {
            return (new CachedContent(files.Keep(file), capacity: 64 << 10), 0);
        }

        // Catalogs name fonts that their discs never had, so this is not damage.
        EpwingException lack = files.Lacks("GAIJI", name);
        log.Warning(lack.Path, lack.Cause);
        return null;
    }

    private Glyph? TryRead(int index, ProblemLog log)
    {
        int size = GlyphSize;
        int block = Math.DivRem(index, BlockSize / size, out int place);
        try
        {
            byte[] rows = _content.ReadBytes(_firstBlock + (block * BlockSize) + (place * size), size);
            return new Glyph(new GaijiCode(Kind, Codes[index]), new MonoBitmap(Width, Height, rows));
        }
        catch (EpwingException damage)
        {
            log.Error(damage);
            return null;
        }
    }
}

/// <summary>A gaiji as one font draws it.</summary>
internal sealed record Glyph(GaijiCode Gaiji, MonoBitmap Bitmap);
