using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Reads every entry in one pass over the text: one for each indexed position, and one for each article that none of
/// those covers. Only the gaps between entries are searched for such articles.
/// </summary>
internal sealed class BookOrderReader
{
    private readonly HeadwordTable _headwords;
    private readonly EntryComposer _composer;
    private readonly ProblemLog _log;
    private readonly PassageReader _reader;
    private readonly EntryCutter _cutter;
    private readonly Extent _mainText;
    private readonly TokenTest? _opensArticle;

    // The number of the next indexed position, and the end of the text that entries have covered so far.
    private int _next;
    private long _covered;

    public BookOrderReader(SubbookSource source, HeadwordTable headwords, EntryComposer composer, ProblemLog log)
    {
        (_headwords, _composer, _log) = (headwords, composer, log);
        uint opener = Openers.Find(source, headwords, log);
        _reader = source.NewSequentialReader();
        _cutter = new EntryCutter(_reader, source.StopCode, opener, log);
        _mainText = source.FindMainText(() => headwords, log);
        _covered = _mainText.Start;
        _opensArticle =
            opener != 0 ? (in token) => token.Kind == TokenKind.BeginKeyword && token.Code == opener
            : headwords.Count == 0 ? StartsText
            : null;
    }

    public IEnumerable<EntryBatch> Read(CancellationToken cancellation)
    {
        for (bool hasMore = true; hasMore;)
        {
            var batch = EntryBatch.Rent();
            hasMore = Fill(batch, cancellation);
            batch.Progress =
                !hasMore ? 1
                : _headwords.Count > 0 ? (double)_next / _headwords.Count
                : (double)(_covered - _mainText.Start) / _mainText.Length;
            yield return batch;
        }
    }

    /// <summary>With neither an index nor a keyword, whatever prints starts an entry.</summary>
    private static bool StartsText(in Tokenizer token) =>
        token.Kind is TokenKind.Indent or TokenKind.BeginNarrow
        || (token.Kind == TokenKind.Characters && token.Bytes[0] != 0);

    [MethodImpl(Platform.Hot)]
    private bool Fill(EntryBatch batch, CancellationToken cancellation)
    {
        while (!batch.IsFull)
        {
            cancellation.ThrowIfCancellationRequested();
            var gap = new Extent(_covered, Math.Min(_headwords[_next], _mainText.End));
            long article =
                gap.Length > 0 && _opensArticle is not null ? _reader.Seek(gap, _opensArticle, _log, cancellation) : -1;
            if (article < 0 && _next == _headwords.Count)
            {
                return false;
            }

            long start = article < 0 ? _headwords[_next++] : WithIndent(article);
            _covered = Math.Max(_covered, Math.Max(article, start) + 2);
            try
            {
                Passage text = _cutter.Read(start, _headwords, _next);
                if (article < 0 || IsOwnArticle(text))
                {
                    _composer.Compose(batch, text, _headwords, article < 0 ? _headwords.RecordsOf(_next - 1) : default);
                    _covered = Math.Max(_covered, text.End);
                }
            }
            catch (EpwingException damage)
            {
                _log.Error(damage, lostEntry: start);
                _covered = Math.Max(_covered, damage.Position ?? 0);
            }
        }

        return true;
    }

    /// <summary>Indexes and references point at the indent before an article's keyword, where it has one.</summary>
    private long WithIndent(long keyword)
    {
        long indent = keyword - Tokenizer.IndentSize;
        return
            indent >= _mainText.Start && (_next == 0 || indent > _headwords[_next - 1]) && _reader.HasIndentAt(indent)
            ? indent
            : keyword;
    }

    /// <summary>
    /// An article is no entry of its own if it is empty, or if an index points at it just after its opener.
    /// </summary>
    private bool IsOwnArticle(Passage text) =>
        FirstLine.Of(text, _reader.Dialect).FirstCharacter is >= 0 and int first
        && text.Start + first < _headwords[_next];
}
