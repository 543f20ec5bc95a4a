using System.Text;
using ZeroEpwing.Storage;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>Reads a text file in whichever encoding a Japanese editor saved it.</summary>
internal static class TextFiles
{
    /// <summary>A byte-order mark decides. Without one, zero bytes mean UTF-16, valid UTF-8 is that, and the rest is code page 932.</summary>
    /// <exception cref="EpwingException">The file cannot be read, or is longer than <paramref name="limit"/>.</exception>
    public static string Read(string path, int limit)
    {
        using var file = new PlainContent(path);
        byte[] bytes = file.Length <= limit
            ? file.ReadBytes(0, (int)file.Length)
            : throw new EpwingException(EpwingError.LimitExceeded, path, $"the file is over the limit of {limit >> 20} MiB");
        using var reader = new StreamReader(new MemoryStream(bytes), Guess(bytes), detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    private static Encoding Guess(byte[] bytes)
    {
        int ZerosAt(int parity) => bytes.Where((value, i) => value == 0 && i % 2 == parity).Count();
        (int even, int odd) = (ZerosAt(0), ZerosAt(1));
        if (Math.Abs(even - odd) > bytes.Length / 16)
        {
            return even > odd ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes)).SequenceEqual(bytes) ? Encoding.UTF8 : CharacterSets.CodePage(932);
    }
}
