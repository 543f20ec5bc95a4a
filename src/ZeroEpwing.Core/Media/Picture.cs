namespace ZeroEpwing.Media;

/// <summary>A picture file, and what its headers and structure say of it.</summary>
/// <param name="Bytes">The file.</param>
/// <param name="Size">Its width and height in pixels; null if a browser could not decode it.</param>
internal sealed record Picture(byte[] Bytes, (int Width, int Height)? Size)
{
    /// <summary>The bytes that <see cref="ExtensionOf"/> needs.</summary>
    public const int SignatureSize = 8;

    /// <summary>
    /// Checks the headers, and that the file is whole. Damage inside the pixels of a JPEG or a BMP does not show, and
    /// does not stop a browser either.
    /// </summary>
    public static Picture Inspect(byte[] bytes) =>
        new(
            bytes,
            ExtensionOf(bytes) switch
            {
                ".bmp" => Bmp.Measure(bytes),
                ".jpg" => Jpeg.Measure(bytes),
                ".png" => Png.Measure(bytes),
                ".gif" => Gif.Measure(bytes),
                _ => null,
            }
                is ( > 0, > 0) size
                ? size
                : null
        );

    /// <summary>The extension of the file that starts with these bytes, or null if it is no known picture.</summary>
    public static string? ExtensionOf(ReadOnlySpan<byte> start) =>
        start.StartsWith("BM"u8) ? ".bmp"
        : start is [0xFF, 0xD8, ..] ? ".jpg"
        : start.StartsWith(Png.Signature) ? ".png"
        : start.StartsWith("GIF87a"u8) || start.StartsWith("GIF89a"u8) ? ".gif"
        : null;
}
