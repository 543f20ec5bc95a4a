using System.Runtime.InteropServices;

namespace ZeroEpwing.Trainer;

/// <summary>
/// The national character sets, as the C library has them: from a code point to the code that fonts use.
/// </summary>
internal static unsafe partial class Charset
{
    public static Dictionary<int, int> Jis0208 { get; } = ReadRows("EUC-JP");

    public static Dictionary<int, int> Jis0212 { get; } = ReadRows("EUC-JP", 0x8F);

    public static Dictionary<int, int> Jis0213Plane1 { get; } = ReadRows("EUC-JISX0213");

    public static Dictionary<int, int> Jis0213Plane2 { get; } = ReadRows("EUC-JISX0213", 0x8F);

    public static Dictionary<int, int> Gb2312 { get; } = ReadRows("EUC-CN");

    public static Dictionary<int, int> Big5 { get; } =
        Read("BIG5", Enumerable.Range(0xA140, 0xF9FF - 0xA140), code => [(byte)(code >> 8), (byte)code]);

    private static Dictionary<int, int> ReadRows(string name, params byte[] prefix) =>
        Read(
            name,
            from row in Enumerable.Range(0x21, 94)
            from cell in Enumerable.Range(0x21, 94)
            select (row << 8) | cell,
            code => [.. prefix, (byte)((code >> 8) | 0x80), (byte)(code | 0x80)]
        );

    private static Dictionary<int, int> Read(string name, IEnumerable<int> codes, Func<int, byte[]> encode)
    {
        nint converter = iconv_open("UTF-32LE", name);
        Dictionary<int, int> table = converter != -1 ? [] : throw new IOException($"iconv does not know {name}.");
        int* characters = stackalloc int[2];
        foreach (int code in codes)
        {
            byte[] encoded = encode(code);
            fixed (byte* start = encoded)
            {
                (nint input, nint inputLeft) = ((nint)start, encoded.Length);
                (nint output, nint room) = ((nint)characters, 2 * sizeof(int));
                if (iconv(converter, ref input, ref inputLeft, ref output, ref room) >= 0 && room == sizeof(int))
                {
                    table.TryAdd(characters[0], code);
                }
            }
        }

        return table;
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint iconv_open(string to, string from);

    [LibraryImport("libc")]
    private static partial nint iconv(
        nint converter,
        ref nint input,
        ref nint inputLeft,
        ref nint output,
        ref nint room
    );
}
