using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Words;

/// <summary>Finds the words of entries as they are cut from the text, for one thread.</summary>
/// <param name="source">The subbook.</param>
/// <param name="habits">Its habits.</param>
/// <param name="gaiji">How gaiji are spelled.</param>
/// <param name="log">Gets the damage.</param>
internal sealed class EntryAnalyzer(SubbookSource source, Habits habits, IGaijiText gaiji, ProblemLog log)
{
    private readonly WordAnalyzer _analyzer = new(source, habits, gaiji, log);
    private long _article = -1;
    private EntryWords? _articleWords;

    /// <summary>The indexes that the records of entries are in. They are read when an entry first has any.</summary>
    public HeadwordTable Table => field ??= source.Headwords.Read(withKeys: true, new ProblemLog());

    private EntryFinder ArticleFinder => field ??= source.NewFinder(log);

    private WordAnalyzer ArticleAnalyzer => field ??= new WordAnalyzer(source, habits, gaiji, log);

    /// <summary>The words of an entry that has its records. A passage has none.</summary>
    public EntryWords Analyze(in RawEntry entry)
    {
        if (entry.Kind == EntryKind.Passage)
        {
            return EntryWords.None;
        }

        foreach (TaggedPosition record in entry.Records)
        {
            int tag = record.Tag;
            _analyzer.Add(Table.HeadingOf(tag), Table.KeyOf(tag), Table.IndexOf(tag), Table.IsMember(tag));
        }

        return _analyzer.Analyze(entry.Text, ParentOf(entry));
    }

    /// <summary>The words of an entry that a search found.</summary>
    /// <param name="entry">The entry.</param>
    /// <param name="hits">The records that matched.</param>
    /// <param name="probe">Whether the index leads from another word to the entry.</param>
    public EntryWords Analyze(in RawEntry entry, List<Hit> hits, Func<string, bool> probe)
    {
        foreach (Hit hit in hits)
        {
            _analyzer.Add(hit.Heading, hit.Key, hit.Index, hit.IsMember);
        }

        return _analyzer.Analyze(entry.Text, ParentOf(entry), probe);
    }

    /// <summary>
    /// The words that a dash in a subentry's heading may stand for. They are read from the article's text alone, so
    /// they are the same however the subentry was reached.
    /// </summary>
    private EntryWords? ParentOf(in RawEntry entry)
    {
        if (entry.Kind != EntryKind.Subentry || !_analyzer.HasDash)
        {
            return null;
        }

        if (entry.Holder != _article)
        {
            long article = _article = entry.Holder;
            _articleWords = log.Attempt(() => ArticleAnalyzer.Analyze(ArticleFinder.FindBlock(article).Text, null));
        }

        return _articleWords;
    }
}
