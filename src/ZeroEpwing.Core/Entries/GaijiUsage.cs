using System.Text;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>How often a gaiji occurs, and a few lines that it occurs in.</summary>
internal sealed class GaijiUse
{
    public int Count { get; set; }

    /// <summary>Each has the gaiji as its marker. Other gaiji are mapped if they can be.</summary>
    public List<string> Examples { get; } = [];
}

/// <summary>
/// Counts the gaiji in a subbook's text. It renders the text with each gaiji as a character of the two private planes,
/// which no book's own text has, so that they are easy to find and a cut never splits a marker.
/// </summary>
internal sealed class GaijiUsage : IGaijiText
{
    private const int NarrowPlane = 0xF0000;
    private const int WidePlane = 0x100000;
    private const int ExamplesKept = 3;
    private const int ContextLength = 20;

    private readonly SubbookSource _source;
    private readonly PlainRenderer _renderer;
    private readonly ByteBuffer _rendered = new();
    private readonly Dictionary<GaijiCode, GaijiUse> _uses = [];
    private bool _hasGaiji;

    private GaijiUsage(SubbookSource source) =>
        (_source, _renderer) = (source, new PlainRenderer(new CharacterDecoder(source.Dialect, this)));

    public static Dictionary<GaijiCode, GaijiUse> Count(SubbookSource source, ProblemLog log, Action<double> onProgress)
    {
        var usage = new GaijiUsage(source);
        new TextSweep(source, usage.Visit, log, onProgress).Run();
        return usage._uses;
    }

    byte[]? IGaijiText.Find(GaijiCode gaiji)
    {
        if (gaiji.Kind is not (GaijiKind.Narrow or GaijiKind.Wide))
        {
            return null;
        }

        _hasGaiji = true;
        return Encoding.UTF8.GetBytes(
            char.ConvertFromUtf32((gaiji.Kind == GaijiKind.Narrow ? NarrowPlane : WidePlane) + gaiji.Code)
        );
    }

    private static GaijiCode GaijiAt(string text, int index)
    {
        int code = char.ConvertToUtf32(text, index);
        return new GaijiCode(code < WidePlane ? GaijiKind.Narrow : GaijiKind.Wide, code & 0xFFFF);
    }

    private void Visit(Passage passage)
    {
        (_rendered.Length, _hasGaiji) = (0, false);
        _renderer.Render(passage, _rendered);
        foreach (string line in _hasGaiji ? _rendered.ToString().Split('\n') : [])
        {
            for (int i = 0; i < line.Length; i++)
            {
                if (char.IsHighSurrogate(line[i]))
                {
                    Note(line, i);
                }
            }
        }
    }

    private void Note(string line, int index)
    {
        GaijiCode gaiji = GaijiAt(line, index);
        GaijiUse use = _uses.GetValueOrDefault(gaiji) ?? (_uses[gaiji] = new GaijiUse());
        use.Count++;
        if (
            use.Examples.Count < ExamplesKept
            && Excerpt(line, index, gaiji) is string example
            && !use.Examples.Contains(example)
        )
        {
            use.Examples.Add(example);
        }
    }

    private string Excerpt(string line, int index, GaijiCode subject)
    {
        int start = Math.Max(0, index - ContextLength);
        int end = Math.Min(line.Length, index + 2 + ContextLength);
        var excerpt = new StringBuilder(start > 0 ? "…" : "");
        for (int i = start; i < end; i++)
        {
            if (char.IsHighSurrogate(line[i]) && GaijiAt(line, i) is GaijiCode gaiji)
            {
                excerpt.Append((gaiji == subject ? null : _source.Gaiji[gaiji]) ?? gaiji.Marker);
            }
            else if (!char.IsLowSurrogate(line[i]))
            {
                excerpt.Append(line[i]);
            }
        }

        return excerpt.Append(end < line.Length ? "…" : "").ToString();
    }
}
