using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;

namespace ZeroEpwing.Media;

/// <summary>
/// The one place that says where a subbook's glyphs and media go, so that rendered text and exports agree.
/// </summary>
/// <param name="folder">The subbook's folder in an export.</param>
/// <param name="fonts">The subbook's fonts, lowest first.</param>
/// <param name="media">Names its media.</param>
internal sealed class AssetNames(string folder, IReadOnlyList<Font> fonts, MediaNames media) : IAssetNames
{
    public string Sheet => $"{folder}/index.html";

    public string PathOf(MediaLink link) => $"{folder}/{media.FileNameOf(link)}";

    public string? PathOf(GaijiCode gaiji) => BestFont(gaiji) is { } font ? PathOf(gaiji, font.Height) : null;

    public string PathOf(GaijiCode gaiji, int height) => $"{folder}/{height}/{gaiji.Name}.png";

    /// <summary>The tallest font that has a gaiji.</summary>
    public Font? BestFont(GaijiCode gaiji) => fonts.LastOrDefault(font => font.Has(gaiji));
}
