using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Learning;

/// <summary>
/// Reads the lines that a layout is learned from. In a small subbook that is all of them. In a large one it is a fixed
/// amount: a little after each of some indexed positions, and some longer stretches at even distances. Damage only
/// makes the sample smaller.
/// </summary>
internal sealed class TextSample
{
    private const int Leaves = 12;
    private const int RecordsPerLeaf = 3;
    private const int BytesAfterRecord = 1 << 10;
    private const int EvenStretches = 12;
    private const int EvenStretchBytes = 6 << 10;

    /// <summary>With no index to show where articles are, the stretches are so many times as long.</summary>
    private const int UnindexedFactor = 16;

    public TextSample(SubbookFiles files, Dialect dialect, TextRegions regions)
    {
        Component[] indexes = files.Components.Find(HeadwordTable.EntryIndexes);
        Records = IndexSample.OfEachIndex(files.Text, indexes, Leaves, RecordsPerLeaf);
        List<Extent> texts = [];
        foreach (Region region in regions.MainText(Records.Count > 0 ? Records[0].Text : -1))
        {
            texts.Add(region.Extent with { End = Math.Min(region.Extent.End, files.Text.Length) });
        }

        SeenText = new SeenText { Text = texts.Count > 0 ? new Extent(texts[0].Start, texts[^1].End) : default };
        IsWhole = SeenText.Text.Length <= SubbookLayout.SmallFileBytes;

        // Not through the cache, whose blocks are far larger than these reads.
        var reader = new RawTextReader(new ContentWindow(files.Text, Pages.Size), dialect);
        foreach (Extent text in texts)
        {
            foreach (Extent stretch in IsWhole ? [text] : StretchesOf(text))
            {
                AddLines(reader, stretch, stretch.Start == text.Start ? Before.Mark : Before.Characters);
            }
        }

        foreach (Hit record in Records)
        {
            SeenText.LineAt(record.Text)?.IsIndexed = true;
        }
    }

    /// <summary>Some records from all over the word and endword indexes, in text order.</summary>
    public List<Hit> Records { get; }

    /// <summary>At first, only the lines of <see cref="Records"/> are known to be indexed.</summary>
    public SeenText SeenText { get; }

    /// <summary>Whether the sample is all of the main text.</summary>
    public bool IsWhole { get; }

    /// <summary>
    /// The stretches to read of one part of the main text, in order. Those that would overlap are one.
    /// </summary>
    private List<Extent> StretchesOf(Extent text)
    {
        // An index may point past the escapes that open a line, so its stretch starts a little earlier.
        List<Extent> wanted = [];
        foreach (Hit record in Records)
        {
            wanted.Add(new Extent(record.Text - Line.LongestOpening, record.Text + BytesAfterRecord));
        }

        // Front matter is left out if anything else is sure to be read.
        for (int i = Records.Count > 0 ? 1 : 0; i <= EvenStretches; i++)
        {
            long start = Pages.Next(SeenText.Text.Start + (SeenText.Text.Length * i / (EvenStretches + 1)) - 1);
            wanted.Add(new Extent(start, start + (EvenStretchBytes * (Records.Count > 0 ? 1 : UnindexedFactor))));
        }

        wanted.Sort((first, second) => first.Start.CompareTo(second.Start));
        List<Extent> stretches = [];
        foreach (Extent whole in wanted)
        {
            var part = new Extent(Math.Max(whole.Start, text.Start), Math.Min(whole.End, text.End));
            if (stretches.Count > 0 && part.Start <= stretches[^1].End)
            {
                stretches[^1] = stretches[^1] with { End = Math.Max(stretches[^1].End, part.End) };
            }
            else if (part.Length > 0)
            {
                stretches.Add(part);
            }
        }

        return stretches;
    }

    private void AddLines(RawTextReader reader, Extent stretch, Before before)
    {
        while (stretch.Length > 0)
        {
            RawText text = reader.PeekAny(stretch);
            SeenLine? last = null;
            for (var lines = new LineScanner(text, reader.Dialect, before); lines.MoveNext();)
            {
                if (lines.IsAtEnd)
                {
                    last = null;
                    continue;
                }

                int depth = lines.Line.Indent != 0 ? lines.Line.Depth : last?.DepthInEffect ?? -1;
                var line = new SeenLine(lines.Line, depth);
                last?.Next = line.Line.IsMarked ? null : line;
                SeenText.Lines.Add(last = line);
            }

            // What was read may end early, at damage.
            (stretch, before) = (stretch with { Start = Pages.Next(text.End) }, Before.Characters);
        }
    }
}
