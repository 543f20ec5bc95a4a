using ZeroEpwing.Storage;

namespace ZeroEpwing.Media;

/// <summary>Measures a JPEG file that is stored without its length.</summary>
internal static class Jpeg
{
    private const byte Marker = 0xFF;
    private const byte EndOfImage = 0xD9;

    /// <summary>
    /// The position after the picture's end marker. Segments are skipped whole, since a thumbnail in one has its own.
    /// </summary>
    /// <exception cref="EpwingException">The file ends first.</exception>
    public static long FindEnd(Content file, long start)
    {
        var window = new ContentWindow(file, ContentWindow.Sequential);
        long position = start;
        while (position - start <= Limits.PictureBytes)
        {
            ReadOnlySpan<byte> bytes = window.Peek(position, 2);
            if (bytes is [Marker, EndOfImage, ..])
            {
                return position + 2;
            }

            position += bytes switch
            {
                [not Marker, ..] => bytes.IndexOf(Marker) is >= 0 and int distance ? distance : bytes.Length,
                [_, Marker, ..] => 1,

                // A stuffed zero, a restart and the start of the picture have no length.
                [_, 0x00 or 0x01 or (>= 0xD0 and <= 0xD8), ..] => 2,
                _ => 2 + window.Peek(position, 4).U16(2),
            };
        }

        return position;
    }
}
