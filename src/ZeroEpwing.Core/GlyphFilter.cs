using ZeroEpwing.Gaiji;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>Chooses glyphs by marker and height. An empty list chooses all.</summary>
public sealed class GlyphFilter
{
    private readonly HashSet<GaijiCode> _gaiji;
    private readonly HashSet<int> _heights;

    /// <param name="markers">Names such as w_45345, {{w_45345}} or zB121.</param>
    /// <param name="heights">Font heights in pixels.</param>
    /// <exception cref="FormatException">A marker does not name a gaiji.</exception>
    public GlyphFilter(IEnumerable<string>? markers = null, IEnumerable<int>? heights = null) =>
        (_gaiji, _heights) = ([.. (markers ?? []).Select(GaijiNames.Require)], [.. heights ?? []]);

    internal bool HasHeights => _heights.Count > 0;

    internal bool Accepts(GaijiCode gaiji) => _gaiji.Count == 0 || _gaiji.Contains(gaiji);

    internal bool Accepts(Font font) => !HasHeights || _heights.Contains(font.Height);
}
