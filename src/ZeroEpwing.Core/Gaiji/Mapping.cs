namespace ZeroEpwing.Gaiji;

/// <summary>What a map says of a gaiji.</summary>
/// <param name="Text">What it prints as; null if it is to stay a picture, whatever it looks like.</param>
/// <param name="IsRecognized">Whether the text is a guess from the bitmap that nobody has checked.</param>
internal readonly record struct Mapping(string? Text, bool IsRecognized = false)
{
    /// <summary>
    /// A map says these two things in the comment of a line, where EBWin and earlier releases pass over them. The first
    /// follows the value -, and the second any text.
    /// </summary>
    public const string PictureNote = "keep-picture", RecognizedNote = "recognised";

    public static Mapping Picture => default;
}
