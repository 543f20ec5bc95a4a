using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ZeroEpwing;

/// <summary>The field types of the format, each read at an offset. Numbers are big-endian.</summary>
internal static class Fields
{
    extension(ReadOnlySpan<byte> bytes)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int U16(int offset) => BinaryPrimitives.ReadUInt16BigEndian(bytes[offset..]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public uint U32(int offset) => BinaryPrimitives.ReadUInt32BigEndian(bytes[offset..]);

        /// <summary>A number of a picture or a sound, which has its low byte first.</summary>
        public int LittleU16(int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

        /// <summary>A number of a picture or a sound, which has its low byte first.</summary>
        public uint LittleU32(int offset) => BinaryPrimitives.ReadUInt32LittleEndian(bytes[offset..]);

        public long Unsigned(int offset, int size) => bytes.Number(offset, size, highDigit: 16, radix: 256);

        /// <summary>A packed decimal number of <paramref name="size"/> bytes.</summary>
        public long Bcd(int offset, int size) => bytes.Number(offset, size, highDigit: 10, radix: 100);

        /// <summary>A position as indexes store it: a u32 page and a u16 offset.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long BinaryPosition(int offset) => Pages.At(bytes.U32(offset), bytes.U16(offset + 4));

        /// <summary>A position as text stores it: a bcd4 page and a bcd2 offset.</summary>
        public long BcdPosition(int offset) => Pages.At(bytes.Bcd(offset, 4), (int)bytes.Bcd(offset + 4, 2));

        /// <summary>A field of at most <paramref name="size"/> bytes that ends at NUL.</summary>
        public ReadOnlySpan<byte> Terminated(int offset, int size)
        {
            ReadOnlySpan<byte> field = bytes.Slice(offset, size);
            int end = field.IndexOf((byte)0);
            return end < 0 ? field : field[..end];
        }

        private long Number(int offset, int size, int highDigit, int radix)
        {
            long value = 0;
            foreach (byte part in bytes.Slice(offset, size))
            {
                value = (value * radix) + ((part >> 4) * highDigit) + (part & 15);
            }

            return value;
        }
    }
}
