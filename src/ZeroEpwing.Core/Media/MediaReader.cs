using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Media;

/// <summary>Reads the file that a media link names.</summary>
/// <param name="files">The subbook.</param>
/// <param name="cancellation">Stops a long copy.</param>
/// <param name="log">Gets a warning for each file that <see cref="CopyTo"/> writes although it is not whole.</param>
internal sealed class MediaReader(SubbookFiles files, CancellationToken cancellation, ProblemLog? log = null)
{
    private const int ChunkHeaderSize = 8;
    private const int DescriptorSize = 22;
    private const int DescriptorWidthAt = 8;
    private const int DescriptorHeightAt = 10;
    private const int DescriptorEndAt = 12;

    /// <summary>The extension that the first bytes of a colour picture call for, if any.</summary>
    /// <exception cref="EpwingException">They are damaged or missing.</exception>
    public static string? ExtensionOfPicture(Content file, long position)
    {
        long size = Math.Min(ChunkHeaderSize + Picture.SignatureSize, file.Length - position);
        ReadOnlySpan<byte> start = file.ReadBytes(position, (int)Math.Max(ChunkHeaderSize, size));
        return Picture.ExtensionOf(start.StartsWith("data"u8) ? start[ChunkHeaderSize..] : start);
    }

    /// <summary>Reads a colour picture as it is stored, and a monochrome one as PNG.</summary>
    /// <exception cref="EpwingException">The picture is damaged or missing.</exception>
    public Picture ReadPicture(MediaLink media)
    {
        if (media.Kind is MediaKind.Bmp or MediaKind.Jpeg)
        {
            Extent stored = LocatePicture(files.Pictures, media.Position);
            return Picture.Inspect(files.Pictures.ReadBytes(stored.Start, (int)stored.Length));
        }

        MonoBitmap mono = ReadMono(media.Kind == MediaKind.EbPicture ? ReadDescriptor(media.Position) : media);
        return new Picture(mono.ToPng(isTransparent: false), (mono.Width, mono.Height));
    }

    /// <summary>Writes the file that <see cref="MediaNames"/> names.</summary>
    /// <exception cref="EpwingException">The media is damaged or missing.</exception>
    public void CopyTo(Stream destination, MediaLink media)
    {
        switch (media.Kind)
        {
            case MediaKind.Sound:
                CopySound(destination, media);
                break;
            case not MediaKind.Movie:
                CopyPicture(destination, media);
                break;
            default:
                using (
                    Content movie = (files.Find("MOVIE", media.Movie) ?? throw files.Lacks("MOVIE", media.Movie)).Open()
                )
                {
                    movie.CopyTo(destination, new Extent(0, movie.Length), cancellation);
                }

                break;
        }
    }

    /// <summary>
    /// A picture follows "data" and its size. EB books leave those out, so the picture itself must say how long it is.
    /// </summary>
    private static Extent LocatePicture(Content file, long position)
    {
        ReadOnlySpan<byte> header = file.ReadBytes(position, ChunkHeaderSize);
        Extent extent =
            header.StartsWith("data"u8) ? Sized(position + ChunkHeaderSize, header[4..])
            : header.StartsWith("BM"u8) ? Sized(position, header[2..])
            : header is [0xFF, 0xD8, ..] ? new Extent(position, Jpeg.FindEnd(file, position))
            : header.StartsWith(Png.Signature) ? new Extent(position, Png.FindEnd(file, position))
            : default;
        return extent.Length == 0 ? throw file.Damage("the text points at a picture, but none is there", position)
            : extent.Length > Limits.PictureBytes
                ? throw file.Excess($"a picture is over the limit of {Limits.PictureBytes >> 20} MiB", position)
            : extent;

        static Extent Sized(long start, ReadOnlySpan<byte> size) =>
            new(start, start + size.LittleU32(0));
    }

    /// <summary>
    /// A descriptor is 1F45 xxxx 1F31 xxxx, a width, a height, perhaps two more bytes, 1F51 and the position of the
    /// pixels.
    /// </summary>
    private MediaLink ReadDescriptor(long position)
    {
        ReadOnlySpan<byte> descriptor = files.CachedText.ReadBytes(position, DescriptorSize);
        int end = descriptor.U16(DescriptorEndAt) == 0x1F51 ? DescriptorEndAt : DescriptorEndAt + 2;
        return descriptor.U16(0) == 0x1F45 && descriptor.U16(4) == 0x1F31 && descriptor.U16(end) == 0x1F51
            ? new MediaLink(
                MediaKind.MonoPicture,
                descriptor.BcdPosition(end + 2),
                Width: (int)descriptor.Bcd(DescriptorWidthAt, 2),
                Height: (int)descriptor.Bcd(DescriptorHeightAt, 2)
            )
            : throw files.Text.Damage("the text points at a picture, but none is there", position);
    }

    private MonoBitmap ReadMono(MediaLink picture) =>
        picture is { Width: > 0 and <= Limits.PictureSide, Height: > 0 and <= Limits.PictureSide }
            ? new MonoBitmap(
                picture.Width,
                picture.Height,
                files.CachedText.ReadBytes(picture.Position, MonoBitmap.StrideOf(picture.Width) * picture.Height)
            )
            : throw files.Text.Excess(
                $"a monochrome picture is empty, or over the limit of {Limits.PictureSide} pixels a side",
                picture.Position
            );

    private void CopyPicture(Stream destination, MediaLink media)
    {
        Picture picture = ReadPicture(media);
        destination.Write(picture.Bytes, 0, picture.Bytes.Length);
        if (picture.Size is null)
        {
            const string Cause = "a picture is written as it is stored, but is damaged or of an unknown kind";
            log?.Warning(files.Pictures.Path, Cause, media.Position);
        }
    }

    private void CopySound(Stream destination, MediaLink media)
    {
        var sound = Sound.Locate(files, media);
        destination.Write(sound.Header, 0, sound.Header.Length);
        files.Sounds.CopyTo(destination, sound.Stored, cancellation);
        if (sound.IsCutShort)
        {
            log?.Warning(files.Sounds.Path, "a sound is written as it is stored, but is cut short", media.Position);
        }
    }
}
