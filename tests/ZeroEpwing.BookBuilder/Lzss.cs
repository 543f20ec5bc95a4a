namespace ZeroEpwing.BookBuilder;

/// <summary>The compression of one S-EBXA slice.</summary>
internal static class Lzss
{
    public static byte[] Pack(byte[] slice)
    {
        List<byte> packed = [];
        for (int at = 0, item = 0, flags = 0; at < slice.Length; item++)
        {
            if (item % 8 == 0)
            {
                flags = packed.Count;
                packed.Add(0);
            }

            (int source, int length) = LongestMatch(slice, at);
            if (length < 3)
            {
                packed[flags] |= (byte)(1 << (item % 8));
                packed.Add(slice[at++]);
                continue;
            }

            int biased = (source - 18 + 4096) % 4096;
            packed.AddRange([(byte)biased, (byte)((biased >> 8 << 4) | (length - 3))]);
            at += length;
        }

        return [.. packed];
    }

    private static (int Source, int Length) LongestMatch(byte[] slice, int at)
    {
        ReadOnlySpan<byte> wanted = slice.AsSpan(at, Math.Min(18, slice.Length - at));

        // Bytes not yet written read as zero, so a run of zeros can be copied from itself.
        (int Source, int Length) best = (
            at,
            wanted.IndexOfAnyExcept((byte)0) is >= 0 and int zeros ? zeros : wanted.Length
        );
        for (int source = Math.Max(0, at - 256); source < at; source++)
        {
            int length = slice.AsSpan(source).CommonPrefixLength(wanted);
            best = length > best.Length ? (source, length) : best;
        }

        return best;
    }
}
