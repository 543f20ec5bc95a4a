using ZeroEpwing.Indexes;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Finds a subbook's article opener: the keyword escape that its articles, and not their subentries, begin with. 0 is
/// none.
/// </summary>
internal static class Openers
{
    /// <summary>Indexes up to this size are as quick to read as to sample.</summary>
    private const int SmallIndexBytes = 64 * Pages.Size;

    private const int SampleSize = 64;
    private const int FrontMatterBytes = 1 << 20;

    /// <summary>
    /// The keyword on the first line of the earliest indexed entry or, if there is no index, the first in the text.
    /// </summary>
    public static uint Find(SubbookSource source, HeadwordTable headwords, ProblemLog log)
    {
        PassageReader reader = source.NewScatteredReader();
        if (headwords.Count == 0)
        {
            return FirstKeyword(source, source.FindMainText(() => headwords, log), log);
        }

        for (int number = 0; number < headwords.Count; number++)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            if (KeywordOf(headwords[number], reader) is uint keyword)
            {
                return keyword;
            }
        }

        return 0;
    }

    /// <summary>
    /// Finds the opener without reading a large index: it is the first keyword of the text, if indexed entries begin
    /// with that too. Returns null if only <see cref="Find"/> can tell.
    /// </summary>
    public static uint? Estimate(SubbookSource source)
    {
        Component[] indexes = source.Components.Find(HeadwordTable.EntryIndexes);
        if (
            indexes.Sum(index => index.Extent.Length) <= SmallIndexBytes
            || source.Components[ComponentId.MainText] is not { } text
        )
        {
            return null;
        }

        // Damage in the sample does not touch the result that the user asked for.
        var ignored = new ProblemLog();
        uint first = FirstKeyword(
            source,
            text.Extent with
            {
                End = Math.Min(text.Extent.End, text.Start + FrontMatterBytes),
            },
            ignored
        );
        ChunkedList<long> sample = IndexRecords
            .Read(source.Files.CachedText, indexes[0], withKeys: false, SampleSize, ignored, source.Cancellation)
            .Texts;
        PassageReader reader = source.NewScatteredReader();
        return first != 0 && Enumerable.Range(0, sample.Count).Any(i => KeywordOf(sample[i], reader) == first)
            ? first
            : null;
    }

    public static uint FirstKeyword(SubbookSource source, Extent text, ProblemLog log)
    {
        uint keyword = 0;
        bool IsKeyword(in Tokenizer token) => (keyword = token.Kind == TokenKind.BeginKeyword ? token.Code : 0) != 0;
        source.NewSequentialReader().Seek(text, IsKeyword, log, source.Cancellation);
        return keyword;
    }

    /// <summary>The keyword on an entry's first line, or null if the entry cannot be read.</summary>
    private static uint? KeywordOf(long position, PassageReader reader)
    {
        try
        {
            reader.TryReadText(position, position + Limits.HeadingBytes, new EndRule(Guesses: true), out Passage start);
            return FirstLine.Of(start, reader.Dialect).Keyword;
        }
        catch (EpwingException)
        {
            return null;
        }
    }
}
