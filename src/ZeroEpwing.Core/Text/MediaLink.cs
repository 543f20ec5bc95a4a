namespace ZeroEpwing.Text;

internal enum MediaKind
{
    Bmp,
    Jpeg,
    MonoPicture,

    /// <summary>A monochrome picture whose size and place are in a descriptor at the link's position.</summary>
    EbPicture,
    Sound,
    Movie,
}

/// <summary>A picture, sound or movie, as an escape names it. Equal links are the same file.</summary>
internal sealed record MediaLink(
    MediaKind Kind,
    long Position = 0,
    long End = 0,
    int Width = 0,
    int Height = 0,
    string Movie = "",
    bool IsMidi = false
)
{
    private const int PictureTypeAt = 2;
    private const int PictureAt = 14;
    private const int MonoHeightAt = 4;
    private const int MonoWidthAt = 8;
    private const int SoundTypeAt = 3;
    private const int Midi = 2;
    private const int SoundFirstAt = 6;
    private const int SoundLastAt = 12;
    private const int MovieNameAt = 22;
    private const int MovieNameLength = 8;

    public bool IsPicture => Kind is not (MediaKind.Sound or MediaKind.Movie);

    /// <summary>The media that <paramref name="token"/> begins, if it does.</summary>
    public static MediaLink? From(in Tokenizer token)
    {
        ReadOnlySpan<byte> escape = token.Bytes;
        MediaLink? link = token.Kind switch
        {
            TokenKind.BeginPicture or TokenKind.BeginInlinePicture => new(
                IsBmp(escape) ? MediaKind.Bmp : MediaKind.Jpeg,
                escape.BcdPosition(PictureAt)
            ),
            TokenKind.BeginMonoPicture when HasSize(escape) && token.PeekCloser() is { IsEmpty: false } closer => new(
                MediaKind.MonoPicture,
                closer.BcdPosition(Links.TargetAt),
                Width: (int)escape.Bcd(MonoWidthAt, 4),
                Height: (int)escape.Bcd(MonoHeightAt, 4)
            ),
            TokenKind.BeginEbPicture when token.PeekCloser() is { IsEmpty: false } closer => new(
                MediaKind.EbPicture,
                closer.BcdPosition(Links.TargetAt)
            ),
            TokenKind.BeginSound => new(
                MediaKind.Sound,
                escape.BcdPosition(SoundFirstAt),
                escape.BcdPosition(SoundLastAt) + 1,
                IsMidi: escape[SoundTypeAt] == Midi
            ),
            TokenKind.BeginMovie => new(MediaKind.Movie, Movie: ReadMovieName(escape)),
            _ => null,
        };
        return link is { Position: >= 0 } ? link : null;
    }

    public static bool IsBmp(ReadOnlySpan<byte> pictureEscape) => pictureEscape[PictureTypeAt] == 0;

    public static bool HasSize(ReadOnlySpan<byte> monoEscape) =>
        monoEscape.U32(MonoHeightAt) != 0 && monoEscape.U32(MonoWidthAt) != 0;

    private static string ReadMovieName(ReadOnlySpan<byte> escape)
    {
        var name = new ByteBuffer();
        JisPrintTable.Narrow.Print(escape.Slice(MovieNameAt, 2 * MovieNameLength), name);
        return name.ToString().Split(' ')[0].ToUpperInvariant();
    }
}
