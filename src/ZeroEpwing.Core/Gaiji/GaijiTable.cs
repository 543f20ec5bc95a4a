using System.Text;
using ZeroEpwing.Gaiji.Recognition;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>
/// The text that each mapped gaiji of one subbook prints as. It is complete, and no longer changes, once the subbook is
/// open.
/// </summary>
internal sealed class GaijiTable : IGaijiText
{
    private readonly Dictionary<GaijiCode, byte[]> _texts = [];
    private readonly HashSet<GaijiCode> _recognized;
    private Dictionary<GaijiCode, GlyphVerdict>? _verdicts;

    /// <summary>Where both have a gaiji, the map wins over the stand-ins of an appendix.</summary>
    public GaijiTable(IEnumerable<KeyValuePair<GaijiCode, string>> standIns, Dictionary<GaijiCode, Mapping> map)
    {
        ForHeadwords = this;
        foreach (KeyValuePair<GaijiCode, string> standIn in standIns.Where(standIn => !map.ContainsKey(standIn.Key)))
        {
            _texts[standIn.Key] = Encoding.UTF8.GetBytes(standIn.Value);
        }

        foreach (KeyValuePair<GaijiCode, Mapping> mapping in map.Where(mapping => mapping.Value.Text is not null))
        {
            _texts[mapping.Key] = Encoding.UTF8.GetBytes(mapping.Value.Text!);
        }

        _recognized = [.. map.Keys.Where(gaiji => map[gaiji].IsRecognized)];
        Pictures = [.. map.Keys.Where(gaiji => map[gaiji].Text is null)];
    }

    /// <summary>The gaiji that the user wants to stay pictures, however sure recognition is of them.</summary>
    public HashSet<GaijiCode> Pictures { get; }

    public IEnumerable<GaijiCode> Mapped => _texts.Keys;

    /// <summary>Whether the gaiji were read from their bitmaps.</summary>
    public bool HasVerdicts => _verdicts is not null;

    /// <summary>
    /// What gaiji are spelled as in words that are to be looked up: the sure ones count even if the user did not ask
    /// for recognition. Any thread may ask.
    /// </summary>
    public IGaijiText ForHeadwords { get; private set; }

    /// <summary>The text for a gaiji, which may be empty, or null if it is not mapped.</summary>
    public string? this[GaijiCode gaiji] => Find(gaiji) is { } text ? Encoding.UTF8.GetString(text) : null;

    public byte[]? Find(GaijiCode gaiji) => _texts.GetValueOrDefault(gaiji);

    public GlyphVerdict VerdictOf(GaijiCode gaiji) => _verdicts?.GetValueOrDefault(gaiji) ?? GlyphVerdict.None;

    /// <summary>
    /// Whether a gaiji's text comes from its bitmap, now or when its map was saved, and nobody has checked it.
    /// </summary>
    public bool IsRecognized(GaijiCode gaiji) => _recognized.Contains(gaiji);

    /// <summary>Maps the sure gaiji that have no text yet.</summary>
    public GaijiTable Adopt(Dictionary<GaijiCode, GlyphVerdict> verdicts)
    {
        _verdicts = verdicts;
        foreach (
            GaijiCode gaiji in verdicts.Keys.Where(gaiji =>
                verdicts[gaiji].IsSure && Find(gaiji) is null && !Pictures.Contains(gaiji)
            )
        )
        {
            _texts[gaiji] = Encoding.UTF8.GetBytes(verdicts[gaiji].Candidates[0]);
            _recognized.Add(gaiji);
        }

        return this;
    }

    /// <summary>
    /// Gives <see cref="ForHeadwords"/> verdicts, which are not made until it meets an unmapped gaiji.
    /// </summary>
    public void AdoptForHeadwords(Func<Dictionary<GaijiCode, GlyphVerdict>> read) =>
        ForHeadwords = new Fallback(this, new Lazy<GaijiTable>(() => new GaijiTable([], []).Adopt(read())));

    private sealed class Fallback(GaijiTable mapped, Lazy<GaijiTable> recognized) : IGaijiText
    {
        // The Chinese kinds are asked about every character, and have no glyphs.
        public byte[]? Find(GaijiCode gaiji) =>
            mapped.Find(gaiji)
            ?? (
                gaiji.Kind is GaijiKind.Narrow or GaijiKind.Wide && !mapped.Pictures.Contains(gaiji)
                    ? recognized.Value.Find(gaiji)
                    : null
            );
    }
}
