using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>
/// Finds the next indexed position after a search hit without reading the whole index, in a subbook that stores its
/// headings in the order of the text. The heading after the hit's is that of the next entry, so looking its word up
/// leads to the record that has it. It serves one thread.
/// </summary>
internal sealed class HeadingTrail(SubbookFiles files, Dialect dialect, CancellationToken cancellation)
{
    /// <summary>An entry may have a heading for each of its spellings.</summary>
    private const int MostHeadingsPassed = 16;
    private const int LineEndSize = 2;

    private readonly RawTextReader _headings = NewReader(files, dialect);
    private readonly PlainRenderer _renderer = new(new CharacterDecoder(dialect));
    private readonly QueryPlanner _planner = new(files.Components, dialect);
    private readonly KeyFinder _keys = new(
        new IndexWalker(new ContentWindow(files.CachedText, Pages.Size), new ProblemLog(), cancellation),
        NewReader(files, dialect),
        files.Components,
        new ProblemLog()
    );

    /// <summary>The first indexed position past another; null if the headings do not lead there.</summary>
    /// <param name="hit">A record of a word index.</param>
    /// <param name="after">A position in the line that the record points at.</param>
    public long? FindNext(Hit hit, long after)
    {
        try
        {
            long heading = hit.Heading;
            for (int i = 0; i < MostHeadingsPassed && _planner.Supports(SearchMethod.Exact); i++)
            {
                heading = _headings.ReadHeading(heading).End + LineEndSize;
                long? text = FindText(heading);
                if (text is null || text < hit.Text || text > after)
                {
                    return text > after ? text : null;
                }
            }
        }
        catch (EpwingException)
        {
            // Whoever needs the damaged heading reports it.
        }

        return null;
    }

    private static RawTextReader NewReader(SubbookFiles files, Dialect dialect) =>
        new(new ContentWindow(files.CachedText, ContentWindow.Scattered), dialect);

    /// <summary>
    /// Where the record with a heading points. Its key is taken to be the heading, or one of its words.
    /// </summary>
    private long? FindText(long heading)
    {
        string printed = _renderer.RenderToString(_headings.ReadHeading(heading));
        string[] words = printed.Split([.. "【】〔〕［］[]（）(),;・ \u3000"], StringSplitOptions.RemoveEmptyEntries);
        foreach (string typed in words.Take(2).Prepend(printed).Distinct())
        {
            string word = _planner.Clean(string.Concat(typed.Where(letter => letter is not ('‐' or '・'))));
            List<Hit> hits = word.Length == 0 ? [] : _keys.Find(typed, word, _planner.Plan(word, SearchMethod.Exact));
            if (hits.Find(hit => hit.Heading == heading) is { } found)
            {
                return found.Text;
            }
        }

        return null;
    }
}
