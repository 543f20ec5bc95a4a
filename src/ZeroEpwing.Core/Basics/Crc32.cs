using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>The checksum of PNG and gzip.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(value => OfByte((uint)value))];

    /// <summary>The checksum of some bytes or, given that of those before them, of both.</summary>
    [MethodImpl(Platform.Hot)]
    public static uint Of(ReadOnlySpan<byte> bytes, uint before = 0)
    {
        uint[] table = Table;
        uint crc = ~before;
        foreach (byte value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint OfByte(uint crc)
    {
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
        }

        return crc;
    }
}
