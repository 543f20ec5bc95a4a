namespace ZeroEpwing.Media;

/// <summary>Tells MP3 from bare samples, which often start with the same set bits as its frames do.</summary>
internal static class Mp3
{
    private const int Mpeg1 = 3;
    private const int Mpeg2 = 2;
    private const int Reserved = 1;
    private const int HeaderSize = 4;

    // In kbit/s, by the number in a frame's header; 0 is none.
    private static readonly int[] Mpeg1Rates = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0];
    private static readonly int[] LaterRates = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0];
    private static readonly int[] Mpeg1Frequencies = [44_100, 48_000, 32_000, 0];

    /// <summary>Whether a sound starts with a tag, or with a frame that ends it or has another after it.</summary>
    /// <param name="start">The sound's first page of bytes, which is more than the largest frame.</param>
    public static bool StartsAt(ReadOnlySpan<byte> start)
    {
        int size = FrameSize(start);
        return start is [(byte)'I', (byte)'D', (byte)'3', 2 or 3 or 4, 0, ..]
            || (size > 0 && size == start.Length)
            || (size > 0 && size < start.Length && FrameSize(start[size..]) > 0 && start[size + 1] == start[1]);
    }

    /// <summary>The size of the layer III frame that has this header; 0 if it is none.</summary>
    private static int FrameSize(ReadOnlySpan<byte> header)
    {
        if (header.Length < HeaderSize || (header.U16(0) & 0xFFE6) != 0xFFE2)
        {
            return 0;
        }

        int version = (header[1] >> 3) & 3;
        int frequency = Mpeg1Frequencies[(header[2] >> 2) & 3] / (version == Mpeg1 ? 1 : version == Mpeg2 ? 2 : 4);
        int rate = (version == Mpeg1 ? Mpeg1Rates : LaterRates)[header[2] >> 4];
        int samples = version == Mpeg1 ? 1152 : 576;
        return version == Reserved || frequency == 0 || rate == 0
            ? 0
            : (samples / 8 * 1000 * rate / frequency) + ((header[2] >> 1) & 1);
    }
}
