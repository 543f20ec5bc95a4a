using System.Collections.Concurrent;
using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Media;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export.Dictionaries;

/// <summary>A file that definitions name. A sound has no size.</summary>
internal sealed record Asset(string Path, Action<Stream> Write, int Width = 0, int Height = 0);

/// <summary>
/// Checks the glyphs and media that one subbook's definitions refer to, and remembers those that the dictionary must
/// hold. What cannot be had is logged once, and is null. Threads share it.
/// </summary>
/// <param name="source">The subbook.</param>
/// <param name="log">Gets the damage.</param>
/// <param name="hasOpaqueGlyphs">
/// Whether glyphs have a white ground. A dark mode that recolours the page would hide black ink on nothing.
/// </param>
internal sealed class DictionaryAssets(SubbookSource source, ProblemLog log, bool hasOpaqueGlyphs)
{
    private readonly AssetNames _names = source.NameAssets(source.ReadFonts(log));
    private readonly MediaReader _reader = new(source.Files, source.Cancellation, log);
    private readonly ConcurrentDictionary<GaijiCode, Lazy<Asset?>> _glyphs = new();
    private readonly ConcurrentDictionary<MediaLink, Lazy<Asset?>> _media = new();

    /// <summary>All that has been asked for, each file once, in an order that does not depend on the threads.</summary>
    public IEnumerable<Asset> Used =>
        _glyphs
            .Values.Concat(_media.Values)
            .Select(asset => asset.Value)
            .OfType<Asset>()
            .GroupBy(asset => asset.Path, (_, same) => same.First())
            .OrderBy(asset => asset.Path, StringComparer.Ordinal);

    public Asset? Find(GaijiCode gaiji) => Find(_glyphs, gaiji, CheckGlyph);

    /// <summary>A picture or a sound.</summary>
    public Asset? Find(MediaLink media) => Find(_media, media, media.IsPicture ? CheckPicture : CheckSound);

    private Asset? Find<TKey>(ConcurrentDictionary<TKey, Lazy<Asset?>> known, TKey key, Func<TKey, Asset?> check)
        where TKey : notnull =>
        (known.TryGetValue(key, out Lazy<Asset?>? asset) ? asset : known.GetOrAdd(key, Checking(key, check))).Value;

    private Lazy<Asset?> Checking<TKey>(TKey key, Func<TKey, Asset?> check) => new(() => log.Attempt(() => check(key)));

    private Asset? CheckGlyph(GaijiCode gaiji) =>
        _names.BestFont(gaiji) is Font font && font.TryRead(gaiji, log) is { Bitmap: var bitmap }
            ? new Asset(
                _names.PathOf(gaiji, font.Height),
                output => output.Write(bitmap.ToPng(isTransparent: !hasOpaqueGlyphs)),
                font.Width,
                font.Height
            )
            : null;

    /// <summary>One picture that a browser cannot decode would stop Yomitan's import halfway.</summary>
    private Asset? CheckPicture(MediaLink picture)
    {
        if (_reader.ReadPicture(picture).Size is (int width, int height))
        {
            return new Asset(_names.PathOf(picture), output => _reader.CopyTo(output, picture), width, height);
        }

        log.Warning(source.Files.Text.Path, "a picture cannot be decoded, and is left out", picture.Position);
        return null;
    }

    /// <summary>It is read to its end, since damage met while it is written would leave half a file.</summary>
    private Asset CheckSound(MediaLink sound)
    {
        _reader.CopyTo(Stream.Null, sound);
        return new Asset(_names.PathOf(sound), output => _reader.CopyTo(output, sound));
    }
}
