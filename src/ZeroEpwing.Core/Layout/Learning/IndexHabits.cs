using ZeroEpwing.Indexes;

namespace ZeroEpwing.Layout.Learning;

/// <summary>How a subbook's word indexes point into its text, as far as a sample of their records shows.</summary>
internal sealed class IndexHabits
{
    // The usual place lies so many bytes after the start of a line, or before its first character.
    private readonly bool _isFromStart = true;
    private readonly long _distance;

    public IndexHabits(TextSample sample)
    {
        List<long> afterStart = [];
        List<long> beforeText = [];
        Hit? last = null;
        foreach (Hit record in sample.Records)
        {
            if (sample.SeenText.LineAt(record.Text) is { Line: var line })
            {
                afterStart.Add(record.Text - line.Start);
                beforeText.Add(line.Text - record.Text);
            }

            HasHeadingsInTextOrder &= last is null || last.Text == record.Text || last.Heading < record.Heading;
            last = record;
        }

        (long start, int startVotes) = Commonest(afterStart);
        (long text, int textVotes) = Commonest(beforeText);
        (_isFromStart, _distance) = startVotes >= textVotes ? (true, start) : (false, text);
    }

    /// <summary>Whether each entry has headings of its own, and all are stored in the order of their entries.</summary>
    public bool HasHeadingsInTextOrder { get; } = true;

    /// <summary>Where in the opening of a line the indexes point, if they point at it as they mostly do.</summary>
    public long UsualPlaceIn(in Line line) =>
        line.IsMidLine ? line.Start
        : _isFromStart ? line.Start + _distance
        : line.Text - _distance;

    private static (long Value, int Votes) Commonest(List<long> values)
    {
        (long commonest, int most) = (0, 0);
        foreach (long value in values)
        {
            int votes = values.FindAll(other => other == value).Count;
            (commonest, most) = votes > most ? (value, votes) : (commonest, most);
        }

        return (commonest, most);
    }
}
