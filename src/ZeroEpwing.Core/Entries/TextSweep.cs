using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>Receives a piece of text that is valid only during the call.</summary>
internal delegate void PassageVisitor(Passage passage);

/// <summary>
/// Goes over all of a subbook's text once, without regard to entries: the main text, the menus, the copyright, and
/// whatever their links lead to outside the main text. Damage goes to the log.
/// </summary>
internal sealed class TextSweep(SubbookSource source, PassageVisitor visit, ProblemLog log, Action<double> onProgress)
{
    /// <summary>Text without keywords is taken in pieces of about this size, cut at a line end.</summary>
    private const int PieceSize = 256 << 10;

    private readonly PassageReader _reader = source.NewSequentialReader();
    private readonly SortedSet<long> _pending = [];
    private readonly HashSet<long> _followed = [];
    private Extent _mainText;

    public void Run()
    {
        _mainText = source.FindMainText(() => source.ReadHeadwords(withKeys: false, log), log);
        SweepMainText();
        foreach (
            long root in Menus
                .Roots(source)
                .Concat(source.Components.Find(ComponentId.Copyright).Select(copyright => copyright.Start))
        )
        {
            Follow(root);
        }

        while (_pending.Count > 0)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            SweepLinked(_pending.Min);
        }
    }

    private void SweepLinked(long start)
    {
        _pending.Remove(start);
        try
        {
            Passage passage = _reader.Read(start, EndRule.EndOfText);
            Visit(passage);

            // Links into the rest of this text have nothing more to show.
            _pending.GetViewBetween(start, Math.Max(start, passage.End - 1)).Clear();
        }
        catch (EpwingException damage)
        {
            log.Error(damage);
        }
    }

    private void SweepMainText()
    {
        uint opener = Openers.FirstKeyword(source, _mainText, log);

        // What lies between an end mark and the next text, such as the pixels of a picture, is not text.
        bool Resumes(in Tokenizer token) =>
            token.Kind == TokenKind.StartOfText || (token.Kind == TokenKind.BeginKeyword && token.Code == opener);
        for (long position = _mainText.Start; position >= 0 && position < _mainText.End;)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            onProgress((double)(position - _mainText.Start) / _mainText.Length);
            try
            {
                Passage piece = ReadPiece(position, opener);
                Visit(piece);
                position = piece.Bytes.IsEmpty
                    ? _reader.Seek(_mainText with { Start = position }, Resumes, log, source.Cancellation)
                    : piece.End;
            }
            catch (EpwingException damage)
            {
                log.Error(damage);
                position = _reader.Content.Resume(position, damage);
            }
        }
    }

    private Passage ReadPiece(long position, uint opener)
    {
        if (_reader.TryReadText(position, position + PieceSize, new EndRule(opener), out Passage piece))
        {
            return piece;
        }

        (int lineEnd, int tokenEnd) = (0, 0);
        for (Tokenizer token = piece.Tokens(source.Dialect); token.MoveNext(); tokenEnd = token.End)
        {
            lineEnd = token is { Kind: TokenKind.NewLine, IsNarrow: false, IsHidden: false } ? token.End : lineEnd;
        }

        return piece.Slice(0, lineEnd > 0 ? lineEnd : tokenEnd);
    }

    private void Visit(Passage passage)
    {
        for (Tokenizer token = passage.Tokens(source.Dialect); token.MoveNext();)
        {
            if (!token.IsHidden && Links.TargetOf(token) is long target)
            {
                Follow(target);
            }
        }

        visit(passage);
    }

    /// <summary>A link that leads outside the file is a fault of its own, and costs the sweep nothing.</summary>
    private void Follow(long target)
    {
        if (!_mainText.Contains(target) && _reader.Content.Contains(target) && _followed.Add(target))
        {
            _pending.Add(target);
        }
    }
}
