using System.Buffers.Binary;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Media;

/// <summary>Reads the file that a media link names.</summary>
internal sealed class MediaReader(SubbookFiles files, CancellationToken cancellation)
{
    private const int ChunkHeaderSize = 8;
    private const int SharedFormatAt = 32;
    private const int SharedFormatSize = 28;
    private const int DescriptorSize = 22;
    private const int DescriptorWidthAt = 8;
    private const int DescriptorHeightAt = 10;
    private const int DescriptorEndAt = 12;

    /// <summary>
    /// Writes a colour picture or a movie as stored, a sound as WAV, and a monochrome picture as PNG.
    /// </summary>
    /// <exception cref="EpwingException">The media is damaged or missing.</exception>
    public void CopyTo(Stream destination, MediaLink media)
    {
        switch (media.Kind)
        {
            case MediaKind.Bmp or MediaKind.Jpeg:
                files.Pictures.CopyTo(destination, LocatePicture(files.Pictures, media.Position), cancellation);
                break;
            case MediaKind.MonoPicture or MediaKind.EbPicture:
                destination.Write(
                    ReadMono(media.Kind == MediaKind.EbPicture ? ReadDescriptor(media.Position) : media)
                        .ToPng(isTransparent: false)
                );
                break;
            case MediaKind.Sound:
                CopySound(destination, new Extent(media.Position, media.End));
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
            : default;
        return extent.Length == 0 ? throw file.Damage("the text points at a picture, but none is there", position)
            : extent.Length > Limits.PictureBytes
                ? throw file.Excess($"a picture is over the limit of {Limits.PictureBytes >> 20} MiB", position)
            : extent;

        static Extent Sized(long start, ReadOnlySpan<byte> size) =>
            new(start, start + BinaryPrimitives.ReadUInt32LittleEndian(size));
    }

    private static byte[] LittleEndian(long size) =>
        [(byte)size, (byte)(size >> 8), (byte)(size >> 16), (byte)(size >> 24)];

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

    /// <summary>
    /// A sound is a WAV file less its first 12 bytes, or bare samples whose format all such sounds share.
    /// </summary>
    private void CopySound(Stream destination, Extent sound)
    {
        Content file = files.Sounds;
        if (sound.Length is <= 0 or > int.MaxValue)
        {
            throw file.Damage("a sound has an impossible length", sound.Start);
        }

        byte[] format = [];
        if (!file.ReadBytes(sound.Start, (int)Math.Min(4, sound.Length)).AsSpan().SequenceEqual("fmt "u8))
        {
            Component shared = files.Components[ComponentId.Sound]
                ?? throw file.Damage("a sound has no format of its own, and the book has none to share", sound.Start);
            format =
            [
                .. file.ReadBytes(shared.Start + SharedFormatAt, SharedFormatSize),
                .. LittleEndian(sound.Length),
            ];
        }

        destination.Write([.. "RIFF"u8, .. LittleEndian(4 + format.Length + sound.Length), .. "WAVE"u8, .. format]);
        file.CopyTo(destination, sound, cancellation);
    }
}
