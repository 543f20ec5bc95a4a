using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Picks records from all over a subbook's indexes, the same ones every time. Damage only makes a sample smaller:
/// whoever needs the page reports it.
/// </summary>
internal static class IndexSample
{
    /// <summary>Some records of each of some pages, with the same share for every index, in text order.</summary>
    public static List<Hit> OfEachIndex(Content text, Component[] indexes, int leaves, int recordsPerLeaf)
    {
        var window = new ContentWindow(text, Pages.Size);
        List<Hit> sample = [];
        for (int leaf = 0; leaf < leaves && indexes.Length > 0; leaf++)
        {
            // Upper pages come first, and are few.
            Component index = indexes[leaf % indexes.Length];
            long pages = (Math.Min(index.Extent.End, text.Length) - index.Start) / Pages.Size;
            List<Hit> records = ReadLeaf(window, index, pages * (leaf + 1) / (leaves + 1), int.MaxValue);
            for (int i = 0; i < recordsPerLeaf && records.Count > 0; i++)
            {
                sample.Add(records[records.Count * i / recordsPerLeaf]);
            }
        }

        sample.Sort((first, second) => first.Text.CompareTo(second.Text));
        return sample;
    }

    /// <summary>About so many records from so many pages, of which a larger index gives more.</summary>
    public static List<Hit> BySize(Content text, Component[] indexes, int leaves, int records)
    {
        static long PagesOf(Component index) => Math.Max(1, index.Extent.Length / Pages.Size);

        var window = new ContentWindow(text, Pages.Size);
        long allPages = indexes.Sum(PagesOf);
        List<Hit> sample = [];
        foreach (Component index in indexes)
        {
            // Counting from the end passes over the upper pages.
            long pages = PagesOf(index);
            long wanted = Math.Min(pages, Math.Max(1, leaves * pages / allPages));
            for (long i = 0; i < wanted; i++)
            {
                long page = pages - 1 - (((2 * i) + 1) * pages / (2 * wanted));
                sample.AddRange(ReadLeaf(window, index, page, records / (int)Math.Min(allPages, leaves)));
            }
        }

        return sample;
    }

    private static List<Hit> ReadLeaf(ContentWindow window, Component index, long number, int most)
    {
        List<Hit> records = [];
        try
        {
            var page = IndexPage.Read(window, index.Start + (number * Pages.Size));
            while (records.Count < most && page.IsLeaf && page.NextLeaf(GroupLayout.Word))
            {
                if (window.Content.Contains(page.Text))
                {
                    records.Add(Hit.Of(page, index.Id));
                }
            }
        }
        catch (EpwingException)
        {
            // The records before the damage are good.
        }

        return records;
    }
}
