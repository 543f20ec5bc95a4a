using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing.Words.Lookup;

/// <summary>
/// Judges whether the indexes of a subbook lead to its words, so that a look-up need not read all its text.
/// </summary>
internal static class IndexCoverage
{
    private const int PlacesTried = 32;

    /// <summary>
    /// Tries the words of some indexed entries, and of the entry after each, which may have no key. A small subbook is
    /// not tried, since reading it whole takes no longer. Damage is left for that read to report.
    /// </summary>
    public static bool IsComplete(SubbookSource source, Habits habits, Func<EntryWords, Extent, bool> indexesFind)
    {
        if (source.Files.Text.Length <= SubbookLayout.SmallFileBytes)
        {
            return false;
        }

        var ignored = new ProblemLog();
        Hit[] records = [.. habits.SampledRecords];
        EntryFinder finder = source.NewFinder(ignored);
        var analyzer = new EntryAnalyzer(source, habits, source.Gaiji, ignored);
        bool IsFound(in EntryBounds entry) => indexesFind(analyzer.Analyze(finder.Read(entry)), entry.Opening);

        try
        {
            for (int i = 0; i < records.Length; i += Math.Max(1, records.Length / PlacesTried))
            {
                EntryBounds entry = finder.Locate(records[i]);

                // Where only the index opens articles, the next has a key, and finding its end would read the whole
                // index.
                bool hasNext =
                    !source.Layout.OpensNoLine
                    && source.Files.Text.Contains(entry.Text.End)
                    && finder.IsInText(entry.Text.End);
                if (!IsFound(entry) || (hasNext && !IsFound(finder.LocateIndexed(entry.Text.End))))
                {
                    return false;
                }
            }
        }
        catch (EpwingException)
        {
            return false;
        }

        return records.Length > 0;
    }
}
