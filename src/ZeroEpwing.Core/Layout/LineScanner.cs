using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout;

/// <summary>What stands before the text that is scanned.</summary>
internal enum Before
{
    Characters,
    LineEnd,
    Mark,
}

/// <summary>A cursor that stops at the opening of each line, and wherever a text ends.</summary>
internal ref struct LineScanner(RawText text, Dialect dialect, Before before)
{
    private readonly long _origin = text.Start;
    private readonly Dialect _dialect = dialect;
    private Tokenizer _token = text.Tokens(dialect);

    // The opening that is being read, if one is.
    private bool _isInOpening = before != Before.Characters;
    private bool _isMarked = before == Before.Mark;
    private bool _showsSomething;
    private int _from;
    private int _start;
    private uint _keyword;
    private uint _indent;
    private IdiomSign _sign;

    /// <summary>Scans a text that starts with a known line, which is then the first to come.</summary>
    public LineScanner(RawText text, Dialect dialect, scoped in Line first)
        : this(text, dialect, first.IsMidLine ? Before.Characters : first.IsMarked ? Before.Mark : Before.LineEnd) { }

    /// <summary>The line at hand, unless the cursor is at an end.</summary>
    public Line Line { get; private set; }

    /// <summary>Whether the cursor is at an end mark, or at an escape after which a text stops.</summary>
    public readonly bool IsAtEnd =>
        _token.Kind is TokenKind.EndOfText or TokenKind.FinalPagedReference or TokenKind.EndImagePage;

    public readonly bool IsAtEndMark => _token.Kind == TokenKind.EndOfText;

    /// <summary>At an end, where the text stops: an end mark is no part of it.</summary>
    public readonly long End => _origin + (IsAtEndMark ? _token.Start : _token.End);

    /// <summary>The position after the end at hand.</summary>
    public readonly long AfterEnd => _origin + _token.End;

    /// <summary>The first escape so far that begins or ends a half-width span.</summary>
    public TokenKind FirstWidth { get; private set; }

    public bool HasLinks { get; private set; }

    public bool HasMedia { get; private set; }

    /// <summary>Whether characters are only the zeros that fill a page.</summary>
    public static bool IsPadding(ReadOnlySpan<byte> characters)
    {
        foreach (byte value in characters)
        {
            if (value != 0)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Platform.Hot)]
    public bool MoveNext()
    {
        while (_token.MoveNext())
        {
            switch (_token.Kind)
            {
                case TokenKind.Characters when !_isInOpening:
                    _from = _token.End;
                    break;
                case TokenKind.Characters when _token.Bytes[0] != 0 || !IsPadding(_token.Bytes):
                    bool? endsOpening = LineSigns.MayStart(_token.Bytes, _dialect) ? ReadSigns() : true;
                    if (endsOpening is false)
                    {
                        break;
                    }

                    EndOpening();
                    return endsOpening is true;
                case TokenKind.NewLine when _isInOpening && _showsSomething:
                    // A keyword or a picture makes a line even without characters.
                    EndOpening();
                    BeginOpening(_token.End, isMarked: false);
                    return true;
                case TokenKind.NewLine when _isInOpening:
                    _start = _isMarked ? _start : _token.End;
                    break;
                case TokenKind.NewLine:
                    BeginOpening(_token.End, isMarked: false);
                    break;
                case TokenKind.Indent:
                    if (!_isInOpening)
                    {
                        BeginOpening(_token.Start, isMarked: false);
                    }

                    _indent = _keyword == 0 || _indent == 0 ? _token.Code : _indent;
                    break;
                case TokenKind.BeginKeyword when _isInOpening && _keyword == 0:
                    (_keyword, _showsSomething) = (_token.Code, true);
                    break;
                case TokenKind.StartOfText:
                    BeginOpening(_token.End, isMarked: true);
                    break;
                case TokenKind.EndOfText or TokenKind.FinalPagedReference or TokenKind.EndImagePage:
                    HasLinks |= !IsAtEndMark;
                    _from = _token.End;
                    BeginOpening(_token.End, isMarked: true);
                    return true;
                case TokenKind.BeginNarrow or TokenKind.EndNarrow when FirstWidth == TokenKind.Unknown:
                    FirstWidth = _token.Kind;
                    break;
                case TokenKind.EndReference
                or TokenKind.EndMenuItem
                or TokenKind.BeginPagedReference
                or TokenKind.BeginClickableArea:
                    HasLinks = true;
                    break;
                case TokenKind.BeginPicture
                or TokenKind.BeginInlinePicture
                or TokenKind.BeginMonoPicture
                or TokenKind.BeginEbPicture
                or TokenKind.BeginSound
                or TokenKind.BeginMovie:
                    _showsSomething = HasMedia = true;
                    break;
            }
        }

        return false;
    }

    /// <summary>
    /// Passes over some of the next lines that have no indent, keyword or mark, if the text is of pairs. It stops right
    /// after a character, where there is no more to know than at the line at hand.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SkipPlainLines()
    {
        if (_isInOpening || FirstWidth == TokenKind.Unknown)
        {
            return;
        }

        ReadOnlySpan<byte> rest = _token.Rest;
        int length = Strides.SkipPlainLines(rest);
        while (length > 0 && rest[length - 2] is Tokenizer.EscapeByte or 0)
        {
            length -= 2;
        }

        _token.Skip(length);
        _from = _token.End;
    }

    /// <summary>
    /// Whether the characters at hand end the opening, as the star of *take does not. Null if the text is cut off
    /// before that is known, so that a line is the same however much of the text was read.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool? ReadSigns()
    {
        if (LineSigns.Read(_token, _dialect) is not (IdiomSign sign, bool isBeforeKeyword))
        {
            return null;
        }

        _sign = sign > _sign ? sign : _sign;
        return !isBeforeKeyword || _keyword != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginOpening(int start, bool isMarked)
    {
        (_isInOpening, _start, _isMarked) = (true, start, isMarked);
        (_showsSomething, _keyword, _indent, _sign) = (false, 0, 0, IdiomSign.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndOpening()
    {
        Line = new Line(_origin + _from, _origin + _start, _origin + _token.Start, _keyword, _indent, _isMarked)
        {
            Sign = _sign,
        };
        (_isInOpening, _from) = (false, _token.End);
    }
}
