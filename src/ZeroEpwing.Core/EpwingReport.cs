using ZeroEpwing.Checking;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing;

/// <summary>
/// What a check of one subbook found. It holds counts, codes and positions. It has no path, and none of the
/// dictionary's text but its title, so its owner can post it.
/// </summary>
public sealed class EpwingReport
{
    private EpwingReport(EpwingBook book, int index) =>
        (Subbook, SubbookIndex, Directory, DiscCode, CharCode) = (
            book.Titles[index],
            index,
            book.GetDirectory(index),
            book.DiscCode,
            book.CharCode
        );

    /// <summary>The subbook's title.</summary>
    public string Subbook { get; }

    /// <summary>The subbook's number, from 0.</summary>
    public int SubbookIndex { get; }

    /// <summary>The subbook's directory, as the catalog spells it.</summary>
    public string Directory { get; }

    /// <summary>Whether nothing is lost or doubtful, so that there are no <see cref="Problems"/>.</summary>
    public bool IsSound => Problems.Count == 0;

    /// <summary>Each kind of problem, with its count, its first place and a remedy.</summary>
    public IReadOnlyList<string> Problems { get; private set; } = [];

    /// <summary>The number of articles.</summary>
    public int Articles { get; private set; }

    /// <summary>The number of subentries.</summary>
    public int Subentries { get; private set; }

    /// <summary>The number of passages.</summary>
    public int Passages { get; private set; }

    /// <summary>How the subbook marks its articles.</summary>
    public string Layout { get; private set; } = "no text was read";

    /// <summary>The number of keys, each of which was looked up.</summary>
    public int Keys { get; private set; }

    /// <summary>The number of references and menu items, each of which was followed.</summary>
    public int Links { get; private set; }

    /// <summary>The number of pictures, sounds and movies, each of which was read.</summary>
    public int Media { get; private set; }

    /// <summary>The number of different gaiji in the text.</summary>
    public int GaijiUsed { get; private set; }

    /// <summary>How many of those print as characters.</summary>
    public int GaijiMapped { get; private set; }

    /// <summary>
    /// Each escape that the format does not define, with its count, such as 1F2A: 17. They are ignored.
    /// </summary>
    public IReadOnlyList<string> UnknownEscapes { get; private set; } = [];

    /// <summary>The names of the <see cref="SearchMethod"/> values that the subbook has an index for.</summary>
    public IReadOnlyList<string> SearchMethods { get; private set; } = [];

    /// <summary>How the text is stored: None, Ebzip0 to Ebzip5, EpwingV4, EpwingV6 or SEbxa.</summary>
    public string Compression { get; private set; } = "None";

    /// <summary>epwing or eb.</summary>
    public string DiscCode { get; }

    /// <summary>jisx0208, iso8859-1, jisx0208/gb2312 or utf-8.</summary>
    public string CharCode { get; }

    /// <summary>The version of ZeroEpwing that made the report.</summary>
    public string Version { get; } = Product.Version;

    /// <summary>The title, and whether the subbook is sound.</summary>
    public override string ToString() => $"{Subbook}: {(IsSound ? "sound" : "not sound")}";

    /// <param name="book">The book.</param>
    /// <param name="index">The subbook's number.</param>
    /// <param name="subbook">The open subbook; null if it cannot be opened.</param>
    /// <param name="log">Has what went wrong in opening it, and gets the rest of the damage.</param>
    internal static EpwingReport Make(EpwingBook book, int index, SubbookReader? subbook, ProblemLog log)
    {
        var report = new EpwingReport(book, index);
        IEnumerable<string> found = [];
        if (subbook?.Source is { } source)
        {
            var check = new SubbookCheck(source, subbook.Habits, log);
            check.Run(subbook.Reporter.Progress);
            report.TakeCounts(check, source);
            found = check.Problems;
        }

        report.Problems = (string[])[.. log.Peek().Select(problem => Describe(problem, book)), .. found];
        return report;
    }

    /// <summary>A message of the system may quote a path, which is the owner's own business.</summary>
    private static string Describe(ProblemLog.Problem problem, EpwingBook book)
    {
        string file = problem.Path == book.Path ? "" : $", in {Path.GetFileName(problem.Path)}";
        string lost = problem.LostEntries > 0 ? $" (entries lost: {problem.LostEntries})" : "";
        return CheckTally.Describe(
            problem.Cause.Replace(book.Path, "…") + file + lost,
            problem.Count,
            problem.FirstPlace,
            problem.Remedy ?? (problem.IsWarning ? "The rest is read as usual" : "Copy the disc again, or report it")
        );
    }

    private void TakeCounts(SubbookCheck check, SubbookSource source)
    {
        CuttingTally cutting = check.Cutting;
        (Articles, Subentries, Passages) = (cutting.Articles, cutting.Subentries, cutting.Passages);
        (Keys, Links, Media) = (check.Entries.Keys, check.Text.Links, check.Text.Media);
        GaijiUsed = check.Text.Gaiji.Count;
        GaijiMapped = check.Text.Gaiji.Count(gaiji => source.Gaiji.Find(gaiji) is not null);
        UnknownEscapes = check.UnknownEscapes.ToArray();
        SearchMethods = Array.ConvertAll(Searcher.MethodsOf(source), method => method.ToString());
        (Layout, Compression) = (source.Layout.Description ?? Layout, source.Files.Text.Compression);
    }
}
