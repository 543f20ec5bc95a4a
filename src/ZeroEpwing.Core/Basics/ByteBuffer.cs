using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace ZeroEpwing;

/// <summary>A growing array of bytes, most often UTF-8, that is filled, read and reused.</summary>
internal sealed class ByteBuffer(int capacity = 256)
{
    private const int LargestArray = 0x7FFF_FFC7;

    private byte[] _bytes = new byte[capacity];

    /// <summary>
    /// The number of bytes written. Lower it to take bytes back; raise it after filling <see cref="Reserve"/>.
    /// </summary>
    public int Length { get; set; }

    public ReadOnlySpan<byte> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_bytes, 0, Length);
    }

    /// <summary>The bytes so far, for going back to fill in a length.</summary>
    public Span<byte> Written => new(_bytes, 0, Length);

    /// <summary>Room for at least <paramref name="count"/> bytes after those written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (_bytes.Length - Length < count)
        {
            Grow(count);
        }

        return _bytes.AsSpan(Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(byte value)
    {
        if (Length == _bytes.Length)
        {
            Grow(1);
        }

        _bytes[Length++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    public void Append(string text)
    {
        Reserve(Encoding.UTF8.GetMaxByteCount(text.Length));
        Length += Encoding.UTF8.GetBytes(text, 0, text.Length, _bytes, Length);
    }

    public void Append(char[] text, int start, int count)
    {
        Reserve(Encoding.UTF8.GetMaxByteCount(count));
        Length += Encoding.UTF8.GetBytes(text, start, count, _bytes, Length);
    }

    public void AppendNumber(long number)
    {
        Utf8Formatter.TryFormat(number, Reserve(20), out int written);
        Length += written;
    }

    public override string ToString() => Encoding.UTF8.GetString(_bytes, 0, Length);

    /// <summary>Writes the bytes to <paramref name="stream"/> and empties the buffer.</summary>
    public void MoveTo(Stream stream)
    {
        stream.Write(_bytes, 0, Length);
        Length = 0;
    }

    private void Grow(int count) =>
        Array.Resize(ref _bytes, (int)Math.Max(checked(Length + count), Math.Min(2L * _bytes.Length, LargestArray)));
}
