using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Cutting;

/// <summary>A reason to think that a subbook was cut wrongly, and the first entry that shows it.</summary>
internal sealed record Doubt(string Reason, long Position);

/// <summary>
/// Counts the entries of a whole read, and says whether their shape gives reason to doubt the cutting.
/// </summary>
internal sealed class CuttingTally(Dialect dialect)
{
    /// <summary>Fewer entries than this say nothing about a book.</summary>
    private const int Few = 4;

    /// <summary>An article with more subentries than this is hard to believe.</summary>
    private const int Crowd = 64;

    /// <summary>A book shorter than this may well be one long article.</summary>
    private const int ShortText = 64 << 10;

    /// <summary>So many articles are all looked into, and after them one in <see cref="Stride"/>.</summary>
    private const int FirstArticles = 256;
    private const int Stride = 31;

    private long _bytes;
    private Extent _longest;
    private int _indexed;
    private int _crowded;
    private long _firstCrowded;
    private int _shallow;
    private long _firstShallow;
    private int _lookedInto;
    private int _empty;
    private long _firstEmpty;

    public int Articles { get; private set; }

    public int Subentries { get; private set; }

    public int Passages { get; private set; }

    /// <summary>Whether any line has opened an article.</summary>
    public bool HasOpened { get; private set; }

    /// <param name="block">A block.</param>
    /// <param name="entries">Its entries.</param>
    /// <param name="isIndexed">Whether the first of them is indexed.</param>
    /// <param name="shallowSoFar">The outline's count of shallow subentries.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in TextBlock block, List<EntryBounds> entries, bool isIndexed, int shallowSoFar)
    {
        (int subentries, long start) = (entries.Count - 1, block.Text.Start);
        (Subentries, _indexed) = (Subentries + subentries, _indexed + subentries + (isIndexed ? 1 : 0));
        (_bytes, HasOpened) = (_bytes + block.Text.Bytes.Length, HasOpened || block.IsOpened);
        _longest = block.Text.Bytes.Length > _longest.Length ? new Extent(start, block.Text.End) : _longest;
        (_firstShallow, _shallow) = (_shallow == 0 ? start : _firstShallow, shallowSoFar);
        if (subentries > Crowd)
        {
            (_firstCrowded, _crowded) = (_crowded == 0 ? start : _firstCrowded, _crowded + subentries);
        }

        if (!block.IsOpened && !isIndexed)
        {
            Passages++;
        }
        else if (Articles++ < FirstArticles || Articles % Stride == 0)
        {
            _lookedInto++;
            _firstEmpty = _empty == 0 ? start : _firstEmpty;
            _empty += HasText(block, isIndexed) ? 0 : 1;
        }
    }

    /// <summary>The first reason for doubt, or null.</summary>
    /// <param name="hasStopCode">Whether a stop code was given.</param>
    public Doubt? FindDoubt(bool hasStopCode) =>
        hasStopCode && !HasOpened && _bytes > 0
            ? new("no line has the stop code, so each entry ends where the next indexed one starts", _longest.Start)
        : 2 * _crowded > _indexed
            ? new($"{Share(_crowded, _indexed)} of the indexed entries are subentries of a few articles", _firstCrowded)
        : _shallow >= Few && 4 * _shallow > _indexed
            ? new($"{Share(_shallow, _indexed)} of the indexed entries are subentries, but not indented", _firstShallow)
        : _bytes > ShortText && 2 * _longest.Length > _bytes
            ? new($"one entry holds {Share(_longest.Length, _bytes)} of the text", _longest.Start)
        : _empty >= Few && 4 * _empty > _lookedInto
            ? new($"about {Share(_empty, _lookedInto)} of the articles have no text", _firstEmpty)
        : null;

    private static string Share(long part, long whole) => FormattableString.Invariant($"{100 * part / whole}%");

    /// <summary>
    /// Whether an article is more than a headword: it has a second line, or something after its keyword. Where one
    /// line without a keyword is indexed, the line may hold the meaning too.
    /// </summary>
    private bool HasText(in TextBlock block, bool isIndexed)
    {
        (bool hasPrinted, bool isPastHeadword) = (false, false);
        for (Tokenizer token = block.Text.Tokens(dialect); token.MoveNext();)
        {
            bool shows =
                token.Kind == TokenKind.Characters
                    ? !LineScanner.IsPadding(token.Bytes)
                    : MediaLink.From(token) is not null;
            if (shows && isPastHeadword)
            {
                return true;
            }

            hasPrinted |= shows;
            isPastHeadword |= hasPrinted && token.Kind is TokenKind.NewLine or TokenKind.EndKeyword or TokenKind.Indent;
        }

        return isIndexed && block.First.Keyword == 0;
    }
}
