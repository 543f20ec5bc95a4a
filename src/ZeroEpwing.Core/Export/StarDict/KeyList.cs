using System.Runtime.CompilerServices;

namespace ZeroEpwing.Export.StarDict;

/// <summary>Keys as UTF-8, each with the number of what it leads to: an article or a headword.</summary>
internal sealed class KeyList
{
    /// <summary>A key and its NUL must fit in 256 bytes.</summary>
    public const int LongestKey = 255;

    private readonly ByteBuffer _bytes = new();
    private readonly List<int> _bounds = [0];
    private readonly List<int> _targets = [];

    public int Count => _targets.Count;

    public ReadOnlySpan<byte> this[int number]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _bytes.Span[_bounds[number].._bounds[number + 1]];
    }

    /// <summary>As many whole characters of a word as a key can have.</summary>
    public static ReadOnlySpan<byte> Shorten(ReadOnlySpan<byte> word)
    {
        int length = Math.Min(word.Length, LongestKey);
        while (length < word.Length && (word[length] & 0xC0) == 0x80)
        {
            length--;
        }

        return word[..length];
    }

    public int TargetOf(int number) => _targets[number];

    /// <summary>Adds a word, and returns false if it had to be shortened.</summary>
    [MethodImpl(Platform.Hot)]
    public bool Add(string word, int target)
    {
        _bytes.Append(word);
        int whole = _bytes.Length;
        _bytes.Length = _bounds[^1] + Shorten(_bytes.Span[_bounds[^1]..]).Length;
        _bounds.Add(_bytes.Length);
        _targets.Add(target);
        return _bytes.Length == whole;
    }

    /// <summary>
    /// Takes over the keys of a list whose targets are numbered from <paramref name="firstTarget"/>.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public void Take(KeyList other, int firstTarget)
    {
        for (int i = 0; i < other.Count; i++)
        {
            _bounds.Add(_bytes.Length + other._bounds[i + 1]);
            _targets.Add(firstTarget + other._targets[i]);
        }

        _bytes.Append(other._bytes.Span);
        other._bytes.Length = 0;
        other._bounds.RemoveRange(1, other.Count);
        other._targets.Clear();
    }

    /// <summary>
    /// The numbers of the keys in the format's order: by their bytes with ASCII capitals lowered, then by their bytes.
    /// Equal keys stay in book order.
    /// </summary>
    public int[] Sort()
    {
        int[] order = [.. Enumerable.Range(0, Count)];
        Sort(order, new ulong[Count], 0, Count, depth: 0);
        return order;
    }

    /// <summary>
    /// Sorts keys that are alike up to a depth by their next eight bytes, which is far quicker than comparing.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private void Sort(int[] order, ulong[] digits, int start, int end, int depth)
    {
        for (int i = start; i < end; i++)
        {
            digits[i] = LoweredAt(this[order[i]], depth);
        }

        Array.Sort(digits, order, start, end - start);
        for (int next; start < end; start = next)
        {
            for (next = start + 1; next < end && digits[next] == digits[start];)
            {
                next++;
            }

            bool haveEnded = (byte)digits[start] == 0;
            if (next - start > 1 && !haveEnded)
            {
                Sort(order, digits, start, next, depth + sizeof(ulong));
            }
            else if (next - start > 1)
            {
                Array.Sort(order, start, next - start, ByBytes);
            }
        }
    }

    private IComparer<int> ByBytes =>
        field ??= Comparer<int>.Create((first, second) =>
            this[first].SequenceCompareTo(this[second]) is not 0 and int order ? order : first - second
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong LoweredAt(ReadOnlySpan<byte> key, int depth)
    {
        ulong digit = 0;
        for (int i = depth; i < depth + sizeof(ulong); i++)
        {
            byte value = i < key.Length ? key[i] : (byte)0;
            digit = (digit << 8) | (value is >= (byte)'A' and <= (byte)'Z' ? (byte)(value + 'a' - 'A') : value);
        }

        return digit;
    }
}
