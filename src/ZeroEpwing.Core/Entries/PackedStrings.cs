using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace ZeroEpwing.Entries;

/// <summary>Some strings in one array: where each starts and the last ends, and then their UTF-8.</summary>
internal readonly struct PackedStrings
{
    private readonly byte[] _bytes;

    /// <summary>Copies the strings that lie between some bounds in a text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackedStrings(ReadOnlySpan<byte> text, ReadOnlySpan<int> bounds)
    {
        int header = bounds.Length * sizeof(int);
        _bytes = new byte[header + bounds[^1] - bounds[0]];
        text[bounds[0]..bounds[^1]].CopyTo(_bytes.AsSpan(header));
        Span<int> own = Bounds;
        for (int i = 0; i < bounds.Length; i++)
        {
            own[i] = header + bounds[i] - bounds[0];
        }
    }

    public int Count => (Bounds[0] / sizeof(int)) - 1;

    public int Size => _bytes.Length;

    private Span<int> Bounds => MemoryMarshal.Cast<byte, int>(_bytes.AsSpan());

    public string this[int number] =>
        Encoding.UTF8.GetString(_bytes, Bounds[number], Bounds[number + 1] - Bounds[number]);

    public string[] GetRange(int start, int end)
    {
        string[] strings = start == end ? [] : new string[end - start];
        for (int i = 0; i < strings.Length; i++)
        {
            strings[i] = this[start + i];
        }

        return strings;
    }
}
