using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>
/// Says which lines of a subbook open articles. It learns that when first asked: a large subbook from a sample, and
/// from the rest of the text only once it meets a line that the sample leaves open. The answer for a line never depends
/// on what was asked before, so all ways of reading agree. Threads share it.
/// </summary>
/// <param name="files">The open files.</param>
/// <param name="dialect">The kind of text.</param>
/// <param name="stopCode">The opener that the user or an appendix names, or 0.</param>
/// <param name="cancellation">Stops the learning.</param>
internal sealed class SubbookLayout(SubbookFiles files, Dialect dialect, uint stopCode, CancellationToken cancellation)
{
    /// <summary>A file up to this size is as quick to read as to sample.</summary>
    public const int SmallFileBytes = 128 * Pages.Size;

    /// <summary>The stop code that means "read to the end mark".</summary>
    private const uint EndMarkCode = 0x1F09_FFFF;

    private readonly object _learning = new();
    private Findings? _first;
    private Findings? _rest;

    public TextRegions Regions => field ??= new TextRegions(files.Text, files.Components);

    public uint StopCode => stopCode;

    /// <summary>What has been found, in a line; null if nothing has been asked yet.</summary>
    public string? Description =>
        stopCode == EndMarkCode ? "articles open after each end mark, as the stop code says"
        : stopCode != 0 ? $"articles open with {stopCode >> 16:X4} {stopCode & 0xFFFF:X4}, as the stop code says"
        : _first?.ToString();

    /// <summary>Whether <see cref="Description"/> has anything to say.</summary>
    public bool IsKnown => stopCode != 0 || _first is not null;

    /// <summary>Whether it is known by now that no article opens without an indent, a keyword or a mark.</summary>
    public bool RulesOutPlainLines => stopCode != 0 || _first is { RulesOutPlainLines: true };

    /// <param name="line">A line of the main text.</param>
    /// <param name="headwords">Gives the indexed positions, which cost a read of the whole index.</param>
    [MethodImpl(Platform.Hot)]
    public bool OpensArticle(in Line line, Func<HeadwordTable> headwords)
    {
        if (stopCode != 0)
        {
            return stopCode == EndMarkCode ? line.IsMarked : line.Indent == stopCode || line.Keyword == stopCode;
        }

        Findings first = _first ?? LearnFirst(headwords);
        Opener? opener = first.OpenerOf(line);
        if (opener is null && !first.RulesOut(line))
        {
            opener = (_rest ?? LearnRest(headwords)).OpenerOf(line);
        }

        return opener is not null && (!opener.NeedsIndex || headwords().HasAny(line.Opening));
    }

    private Findings LearnFirst(Func<HeadwordTable> headwords)
    {
        lock (_learning)
        {
            if (_first is null && files.Text.Length > SmallFileBytes)
            {
                var sample = new TextSample(files, dialect, Regions);
                _first = sample.Learn(headwords: null) ?? sample.Learn(headwords());
            }

            return _first ??= Survey(headwords(), sampled: null);
        }
    }

    private Findings LearnRest(Func<HeadwordTable> headwords)
    {
        lock (_learning)
        {
            return _rest ??= Survey(headwords(), _first);
        }
    }

    private Findings Survey(HeadwordTable headwords, Findings? sampled)
    {
        var reader = new PassageReader(new ContentWindow(files.Text, ContentWindow.Sequential), dialect);
        return new TextSurvey(reader, headwords, cancellation).Learn(Regions, sampled);
    }
}
