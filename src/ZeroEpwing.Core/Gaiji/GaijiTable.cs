using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>The text that each mapped gaiji of one subbook prints as.</summary>
internal sealed class GaijiTable : IGaijiText
{
    private readonly Dictionary<GaijiCode, byte[]> _texts = [];

    /// <summary>Where several sources map a gaiji, the last one counts.</summary>
    public GaijiTable(params IEnumerable<KeyValuePair<GaijiCode, string>>[] sources)
    {
        foreach (KeyValuePair<GaijiCode, string> mapping in sources.SelectMany(source => source))
        {
            _texts[mapping.Key] = Encoding.UTF8.GetBytes(mapping.Value);
        }
    }

    public IEnumerable<GaijiCode> Mapped => _texts.Keys;

    /// <summary>What gaiji are spelled as in words that are to be looked up. Any thread may ask.</summary>
    public IGaijiText ForHeadwords => this;

    /// <summary>The text for a gaiji, which may be empty, or null if it is not mapped.</summary>
    public string? this[GaijiCode gaiji] => Find(gaiji) is { } text ? Encoding.UTF8.GetString(text) : null;

    public byte[]? Find(GaijiCode gaiji) => _texts.GetValueOrDefault(gaiji);
}
