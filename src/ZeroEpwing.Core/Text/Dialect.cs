using ZeroEpwing.Structure;

namespace ZeroEpwing.Text;

/// <summary>How the byte after an escape's first two can change its size.</summary>
internal enum Variation : byte
{
    None,
    ShortUnlessZero,
    ShortBeforeEscape,
    ShortBeforeText,
    FinalIfClosed,
    ShownIfPlain,
}

/// <summary>The meaning of an escape, and its size with the two bytes 1F xx.</summary>
internal readonly record struct Escape(TokenKind Kind, byte Size, Variation Variation, byte HidesUntil);

/// <summary>The escapes and the character code of one kind of book.</summary>
internal sealed class Dialect
{
    // The second bytes of the commonest escapes, which are the same in every book.
    public const byte BeginNarrow = 0x04;
    public const byte EndNarrow = 0x05;
    public const byte Indent = 0x09;
    public const byte NewLine = 0x0A;
    public const byte BeginKeyword = 0x41;
    public const byte EndKeyword = 0x61;

    /// <summary>In a UTF-8 book a gaiji is an escape with its code. It is a run of characters by itself.</summary>
    public const byte NarrowGaijiEscape = 0xD0;
    public const byte WideGaijiEscape = 0xD1;
    public const byte GaijiEscapeSize = 4;

    /// <summary>
    /// The span from 1F3B to this escape holds a web address, which libeb hides and real readers show.
    /// </summary>
    public const byte EndAddress = 0x5B;
    private const byte BeginAddress = 0x3B;

    public Dialect(DiscKind disc, CharacterCode code, bool isClassic = false)
    {
        Classic = isClassic ? this : new Dialect(disc, code, isClassic: true);
        IsLatin = code == CharacterCode.Latin1;
        IsUtf8 = code == CharacterCode.Utf8;
        HasPairs = !IsLatin && !IsUtf8;
        HasChinese = code == CharacterCode.JisAndGb;
        Variation shortInEb = disc == DiscKind.Eb ? Variation.ShortBeforeText : Variation.None;

        Escapes.AsSpan().Fill(new Escape(TokenKind.Unknown, 2, Variation.None, 0));
        Define(0x02, TokenKind.StartOfText, 2);
        Define(0x03, TokenKind.EndOfText, 2);
        Define(Indent, TokenKind.Indent, 4);
        Define(NewLine, TokenKind.NewLine, 2);
        Define(0x45, TokenKind.Ignored, 4, Variation.ShortBeforeEscape);
        Define(0x53, TokenKind.Ignored, 10);
        for (int escape = 0x1A; escape <= 0x1F; escape++)
        {
            Define(escape, TokenKind.Ignored, 4, shortInEb);
        }

        DefinePair(BeginNarrow, EndNarrow, TokenKind.BeginNarrow, 2, 2);
        DefinePair(0x06, 0x07, TokenKind.BeginSubscript, 2, 2);
        DefinePair(0x0B, 0x0C, TokenKind.BeginUnicode, 2, 2);
        DefinePair(0x0E, 0x0F, TokenKind.BeginSuperscript, 2, 2);
        DefinePair(0x10, 0x11, TokenKind.BeginNoWrap, 2, 2);
        DefinePair(0x12, 0x13, TokenKind.BeginEmphasis, 2, 2);
        DefinePair(0x32, 0x52, TokenKind.BeginEbPicture, 2, 8);
        DefinePair(0x39, 0x59, TokenKind.BeginMovie, 46, 2);
        DefinePair(0x3C, 0x5C, TokenKind.BeginInlinePicture, 20, 2);
        DefinePair(BeginKeyword, EndKeyword, TokenKind.BeginKeyword, 4, 2);
        DefinePair(0x42, 0x62, TokenKind.BeginReference, 4, 8, Variation.ShortUnlessZero);
        DefinePair(0x43, 0x63, TokenKind.BeginMenuItem, 2, 8);
        DefinePair(0x44, 0x64, TokenKind.BeginMonoPicture, 12, 8);
        DefinePair(0x4A, 0x6A, TokenKind.BeginSound, 18, 2);
        DefinePair(0x4B, 0x6B, TokenKind.BeginPagedReference, 8, 2, Variation.FinalIfClosed);
        DefinePair(0x4C, 0x6C, TokenKind.BeginImagePage, 4, 2);
        DefinePair(0x4D, 0x6D, TokenKind.BeginPicture, 20, 2);
        DefinePair(0x4F, 0x6F, TokenKind.BeginClickableArea, 34, 2);
        DefinePair(0xE0, 0xE1, TokenKind.BeginDecoration, 4, 2, shortInEb);
        if (HasChinese)
        {
            DefinePair(0x1C, 0x1D, TokenKind.BeginChineseGaiji, 2, 2);
        }

        if (IsUtf8)
        {
            Define(NarrowGaijiEscape, TokenKind.Characters, GaijiEscapeSize);
            Define(WideGaijiEscape, TokenKind.Characters, GaijiEscapeSize);
        }

        DefineHidden(0x14, until: 0x15, size: 4);
        for (int escape = 0; escape < Escapes.Length; escape++)
        {
            if (
                escape
                is (>= 0x35 and <= 0x38)
                    or 0x3A
                    or 0x3B
                    or (>= 0x3D and <= 0x3F)
                    or 0x49
                    or 0x4E
                    or (>= 0x70 and <= 0x8F)
            )
            {
                DefineHidden(escape, until: escape + 0x20, size: 2);
            }
            else if (escape >= 0xE4 && escape % 2 == 0)
            {
                DefineHidden(escape, until: escape + 1, size: 2);
            }
        }

        if (!isClassic)
        {
            Escapes[BeginAddress] = Escapes[BeginAddress] with { Variation = Variation.ShownIfPlain };
        }
    }

    /// <summary>The dialect as libeb reads it.</summary>
    public Dialect Classic { get; }

    /// <summary>Whether characters are single bytes of ISO 8859-1 rather than pairs.</summary>
    public bool IsLatin { get; }

    public bool IsUtf8 { get; }

    /// <summary>Whether each character is a pair of bytes, as in JIS X 0208.</summary>
    public bool HasPairs { get; }

    /// <summary>Characters and escapes start at multiples of this many bytes from one another.</summary>
    public int Step => HasPairs ? 2 : 1;

    public bool HasChinese { get; }

    /// <summary>By the byte after 1F.</summary>
    public Escape[] Escapes { get; } = new Escape[256];

    private void Define(int code, TokenKind kind, byte size, Variation variation = Variation.None) =>
        Escapes[code] = new Escape(kind, size, variation, 0);

    /// <summary>In <see cref="TokenKind"/>, the end of a span follows its beginning.</summary>
    private void DefinePair(
        int begin,
        int end,
        TokenKind kind,
        byte beginSize,
        byte endSize,
        Variation variation = Variation.None
    )
    {
        Define(begin, kind, beginSize, variation);
        Define(end, kind + 1, endSize);
    }

    private void DefineHidden(int code, int until, byte size) =>
        Escapes[code] = new Escape(TokenKind.BeginHidden, size, Variation.None, (byte)until);
}
