using System.Text;
using ZeroEpwing.Gaiji.Recognition;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>How often a gaiji occurs, and a few lines that it occurs in.</summary>
internal sealed class GaijiUse
{
    public int Count { get; set; }

    /// <summary>Each has the gaiji as its marker. Other gaiji are mapped if they can be.</summary>
    public List<string> Examples { get; } = [];

    public Surroundings Surroundings { get; } = new();
}

/// <summary>
/// Counts the gaiji in a subbook's text. It renders the text with one control character for each gaiji, so that they
/// are easy to find and a cut never splits a marker.
/// </summary>
internal sealed class GaijiUsage : IGaijiText
{
    /// <summary>This starts an escape in every kind of book, so no text has it.</summary>
    private const char Slot = '\x1F';

    private const int ExamplesKept = 3;
    private const int ContextLength = 20;

    private static readonly byte[] SlotBytes = [(byte)Slot];

    private readonly SubbookSource _source;
    private readonly PlainRenderer _renderer;
    private readonly ByteBuffer _rendered = new();
    private readonly Dictionary<GaijiCode, GaijiUse> _uses = [];

    /// <summary>What each slot of the passage at hand stands for.</summary>
    private readonly List<GaijiCode> _slots = [];

    private GaijiUsage(SubbookSource source) =>
        (_source, _renderer) = (source, new PlainRenderer(new CharacterDecoder(source.Dialect, this)));

    public static Dictionary<GaijiCode, GaijiUse> Count(SubbookSource source, ProblemLog log, Action<double> onProgress)
    {
        var usage = new GaijiUsage(source);
        new TextSweep(source, usage.Visit, log, onProgress).Run();
        long all = usage._uses.Values.Sum(use => (long)use.Count);
        foreach (GaijiUse use in usage._uses.Values)
        {
            use.Surroundings.NoteUses(use.Count, all);
        }

        return usage._uses;
    }

    byte[]? IGaijiText.Find(GaijiCode gaiji)
    {
        if (gaiji.Kind is not (GaijiKind.Narrow or GaijiKind.Wide))
        {
            return null;
        }

        _slots.Add(gaiji);
        return SlotBytes;
    }

    private void Visit(RawText passage)
    {
        _rendered.Length = 0;
        _slots.Clear();
        _renderer.Render(passage, _rendered);
        string text = _slots.Count > 0 ? $"\n{_rendered}\n" : "";
        for (int slot = 0, index = 0; slot < _slots.Count; slot++)
        {
            index = text.IndexOf(Slot, index + 1);
            Note(text, index, slot);
        }
    }

    private void Note(string text, int index, int slot)
    {
        GaijiUse use = _uses.GetValueOrDefault(_slots[slot]) ?? (_uses[_slots[slot]] = new GaijiUse());
        use.Count++;
        use.Surroundings.NoteAfter(text[index + 1]);
        if (text[index - 1] != Slot)
        {
            use.Surroundings.NoteBefore(text[index - 1]);
        }

        if (
            use.Examples.Count < ExamplesKept
            && Excerpt(text, index, slot) is string example
            && !use.Examples.Contains(example)
        )
        {
            use.Examples.Add(example);
        }
    }

    private string Excerpt(string text, int index, int slot)
    {
        GaijiCode subject = _slots[slot];
        (int start, int end) = (index, index + 1);
        while (text[start - 1] != '\n' && (index - start < ContextLength || char.IsLowSurrogate(text[start])))
        {
            slot -= text[--start] == Slot ? 1 : 0;
        }

        while (text[end] != '\n' && (end - index <= ContextLength || char.IsLowSurrogate(text[end])))
        {
            end++;
        }

        var excerpt = new StringBuilder(text[start - 1] == '\n' ? "" : "…");
        foreach (char character in text.AsSpan(start, end - start))
        {
            if (character == Slot && _slots[slot++] is GaijiCode gaiji)
            {
                excerpt.Append((gaiji == subject ? null : _source.Gaiji[gaiji]) ?? gaiji.Marker);
            }
            else
            {
                excerpt.Append(character);
            }
        }

        return excerpt.Append(text[end] == '\n' ? "" : "…").ToString();
    }
}
