using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>Judges every line of the main text that a sample has not settled. Damage is passed over.</summary>
internal sealed class TextSurvey(PassageReader reader, HeadwordTable headwords, CancellationToken cancellation)
{
    private const int StretchBytes = 32 << 10;

    private readonly Evidence _evidence = new();

    public Findings Learn(TextRegions regions, Findings? sampled)
    {
        foreach (Region region in regions.MainText(headwords[0]))
        {
            Extent text = region.Extent with { End = Math.Min(region.Extent.End, reader.Content.Length) };
            foreach (Extent part in sampled?.Gaps(text) ?? [text])
            {
                Add(part, part.Start == text.Start ? Before.Mark : Before.Characters);
            }
        }

        var choice = new OpenerChoice(_evidence, headwords, sampled);

        // One line that opens a text, with all the entries in mid-line after it, shows nothing of how articles open.
        bool isLone = choice is { Openers: [{ Kind.Places.Count: 1 }], Inner: [] } && headwords.Count > 2;
        return new Findings(isLone ? [] : choice.Openers, choice.Inner, _evidence, isComplete: true);
    }

    [MethodImpl(Platform.Hot)]
    private void Add(Extent text, Before before)
    {
        int next = headwords.Search(text.Start);
        while (text.Length > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            Passage stretch = reader.PeekAny(text with { End = Math.Min(text.End, text.Start + StretchBytes) });
            Line last = default;
            for (var lines = new LineScanner(stretch, reader.Dialect, before); lines.MoveNext();)
            {
                if (!lines.IsAtEnd)
                {
                    last = lines.Line;
                    while (headwords[next] < last.From)
                    {
                        next++;
                    }

                    _evidence.Add(last, headwords[next] <= last.Text);
                }
            }

            // The next stretch takes the last line up again, so that no opening is split.
            (long start, before) =
                last.Start > text.Start && stretch.End < text.End ? (last.Start, Before.LineEnd)
                : stretch.Bytes.IsEmpty ? (Pages.Next(text.Start), Before.Characters)
                : (stretch.End, Before.Characters);
            text = text with { Start = start };
        }
    }
}
