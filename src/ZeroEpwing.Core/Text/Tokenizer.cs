using System.Runtime.CompilerServices;

namespace ZeroEpwing.Text;

/// <summary>
/// Splits text into runs of characters and escapes, and tracks the spans that change how characters print. It is a
/// cursor over the bytes: it allocates nothing, and a copy of it looks ahead.
/// </summary>
internal ref struct Tokenizer(ReadOnlySpan<byte> text, Dialect dialect, bool isNarrow = false)
{
    public const byte EscapeByte = 0x1F;
    public const int LongestEscape = 46;
    public const int IndentSize = 4;

    private const int ShortEscape = 2;
    private const int LongestAddress = 4 << 10;
    private const byte EndPagedReference = 0x6B;

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly Escape[] _escapes = dialect.Escapes;
    private readonly bool _hasPairs = dialect.HasPairs;
    private readonly bool _isLatin = dialect.IsLatin;
    private byte _hiddenUntil;

    public TokenKind Kind { get; private set; }

    public int Start { get; private set; }

    public int End { get; private set; }

    public bool IsNarrow { get; private set; } = isNarrow;

    public bool IsChineseGaiji { get; private set; }

    /// <summary>Whether the token is in a span in which nothing prints.</summary>
    public readonly bool IsHidden => _hiddenUntil != 0;

    /// <summary>The token's bytes; for an escape, from its 1F on.</summary>
    public readonly ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _text[Start..End];
    }

    /// <summary>The bytes after the token.</summary>
    public readonly ReadOnlySpan<byte> Rest
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _text[End..];
    }

    /// <summary>All four bytes of an indent or a keyword, as a stop code has them.</summary>
    public readonly uint Code
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _text.U32(Start);
    }

    /// <summary>Whether the token is the escape that ends a style, a link or a span of some other kind.</summary>
    public readonly bool EndsSpan =>
        Kind is TokenKind.EndNarrow or TokenKind.EndSubscript or TokenKind.EndSuperscript or TokenKind.EndEmphasis
            or TokenKind.EndNoWrap or TokenKind.EndKeyword or TokenKind.EndDecoration
        || Links.EndsLink(Kind);

    public static bool IsLatinCharacter(byte value) => value is (>= 0x20 and <= 0x7E) or >= 0xA0;

    /// <summary>
    /// Moves to the next token. Returns false at the end of the text, or at a token that it cuts off.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        Start = End;
        ReadOnlySpan<byte> rest = _text[Start..];
        if (rest.Length >= ShortEscape && rest[0] == EscapeByte)
        {
            return ReadEscape(rest);
        }

        Kind = TokenKind.Characters;
        End += _hasPairs ? MeasurePairs(rest) : MeasureBytes(rest, _isLatin);
        return End > Start;
    }

    /// <summary>
    /// Passes over the start of <see cref="Rest"/>, up to where a token starts. Spans there go unseen.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count) => End += count;

    /// <summary>The same, for a caller that has followed the width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int count, bool isNarrow) => (End, IsNarrow) = (End + count, isNarrow);

    /// <summary>
    /// The bytes of the escape that closes the span that this token begins; empty if there is none before the next such
    /// span.
    /// </summary>
    public readonly ReadOnlySpan<byte> PeekCloser()
    {
        Tokenizer ahead = this;
        while (ahead.MoveNext() && ahead.Kind != Kind)
        {
            if (ahead.Kind == Kind + 1)
            {
                return ahead.Bytes;
            }
        }

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MeasurePairs(ReadOnlySpan<byte> rest)
    {
        int length = Strides.SkipCharacters(rest);
        while (length + 1 < rest.Length && rest[length] != EscapeByte)
        {
            length += 2;
        }

        return length;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Platform.Hot)]
    private static int MeasureBytes(ReadOnlySpan<byte> rest, bool isLatin) =>
        isLatin ? MeasureLatin(rest) : Utf8Text.MeasureRun(rest);

    [MethodImpl(Platform.Hot)]
    private static int MeasureLatin(ReadOnlySpan<byte> rest)
    {
        int length = 0;
        while (length < rest.Length && rest[length] != EscapeByte)
        {
            length += IsLatinCharacter(rest[length]) ? 1 : 2;
        }

        return length > rest.Length ? length - 2 : length;
    }

    /// <summary>
    /// Whether a span holds only printable characters and changes of width, up to its end. Some books may hide other
    /// data there, such as single bytes of ASCII, which in a text of pairs would print as kanji.
    /// </summary>
    private static bool IsPlainAddress(ReadOnlySpan<byte> span, bool hasPairs)
    {
        bool isAscii = hasPairs && (span.StartsWith("http"u8) || span.StartsWith("www."u8));
        for (int at = 0; !isAscii && at + 1 < Math.Min(span.Length, LongestAddress);)
        {
            (byte first, byte second) = (span[at], span[at + 1]);
            if (first == EscapeByte && second is not (Dialect.BeginNarrow or Dialect.EndNarrow))
            {
                return second == Dialect.EndAddress;
            }

            bool isPrintable = hasPairs
                ? CharacterSets.IsCell(first)
                    && CharacterSets.IsCell(second)
                    && CharacterSets.FromJis(first, second) != 0
                : first >= ' ';
            if (first != EscapeByte && !isPrintable)
            {
                break;
            }

            at += hasPairs || first == EscapeByte ? 2 : 1;
        }

        return false;
    }

    private static (TokenKind Kind, int Size) Vary(in Escape escape, ReadOnlySpan<byte> rest, bool hasPairs)
    {
        if (escape.Variation == Variation.ShownIfPlain)
        {
            return (IsPlainAddress(rest[escape.Size..], hasPairs) ? TokenKind.Ignored : escape.Kind, escape.Size);
        }

        if (escape.Variation == Variation.FinalIfClosed)
        {
            return rest.Length >= escape.Size && rest[escape.Size..] is [EscapeByte, EndPagedReference, ..]
                ? (TokenKind.FinalPagedReference, escape.Size + ShortEscape)
                : (escape.Kind, escape.Size);
        }

        // A passage is cut off before an escape, so that is what follows its last byte.
        byte next = rest.Length > ShortEscape ? rest[ShortEscape] : EscapeByte;
        bool isShort = escape.Variation switch
        {
            Variation.ShortUnlessZero => next != 0,
            Variation.ShortBeforeEscape => next == EscapeByte,
            _ => next >= EscapeByte,
        };
        return (escape.Kind, isShort ? ShortEscape : escape.Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ReadEscape(ReadOnlySpan<byte> rest)
    {
        ref readonly Escape escape = ref _escapes[rest[1]];
        (TokenKind kind, int size) = (escape.Kind, escape.Size);
        if (escape.Variation != Variation.None)
        {
            (kind, size) = Vary(escape, rest, _hasPairs);
        }

        if (size > rest.Length)
        {
            return false;
        }

        Kind = kind;
        End += size;
        switch (kind)
        {
            case TokenKind.BeginNarrow or TokenKind.EndNarrow:
                IsNarrow = kind == TokenKind.BeginNarrow;
                break;
            case TokenKind.BeginChineseGaiji or TokenKind.EndChineseGaiji:
                IsChineseGaiji = kind == TokenKind.BeginChineseGaiji;
                break;
            case TokenKind.BeginHidden:
                _hiddenUntil = escape.HidesUntil;
                break;
            case TokenKind.Unknown when rest[1] == _hiddenUntil:
                _hiddenUntil = 0;
                break;
        }

        return true;
    }
}
