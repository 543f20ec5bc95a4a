using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Layout;

internal sealed record SampledRecord(long Text, long Heading);

/// <summary>Picks records from all over a subbook's indexes, the same ones every time.</summary>
internal static class IndexSample
{
    /// <summary>Some records of each of some pages that are spread evenly over the indexes, in text order.</summary>
    public static List<SampledRecord> Read(SubbookFiles files, int leaves, int recordsPerLeaf)
    {
        Component[] indexes = files.Components.Find(HeadwordTable.EntryIndexes);
        var window = new ContentWindow(files.Text, Pages.Size);
        List<SampledRecord> sample = [];
        for (int leaf = 0; leaf < leaves && indexes.Length > 0; leaf++)
        {
            // Upper pages come first, and are few.
            Extent index = indexes[leaf % indexes.Length].Extent;
            long pages = (Math.Min(index.End, files.Text.Length) - index.Start) / Pages.Size;
            long page = pages * (leaf + 1) / (leaves + 1);
            List<SampledRecord> records = ReadLeaf(window, index.Start + (page * Pages.Size));
            for (int i = 0; i < recordsPerLeaf && records.Count > 0; i++)
            {
                sample.Add(records[records.Count * i / recordsPerLeaf]);
            }
        }

        sample.Sort((first, second) => first.Text.CompareTo(second.Text));
        return sample;
    }

    private static List<SampledRecord> ReadLeaf(ContentWindow window, long position)
    {
        List<SampledRecord> records = [];
        try
        {
            for (var page = IndexPage.Read(window, position); page.IsLeaf && page.NextLeaf(GroupLayout.Word);)
            {
                if (window.Content.Contains(page.Text))
                {
                    records.Add(new SampledRecord(page.Text, page.Heading));
                }
            }
        }
        catch (EpwingException)
        {
            // Whoever needs the page reports the damage.
        }

        return records;
    }
}
