using System.Runtime.CompilerServices;

namespace ZeroEpwing.Storage;

/// <summary>
/// One thread's view of a stretch of a file as a single span. Moving forward keeps what is still ahead, so reading in
/// file order unpacks each slice once.
/// </summary>
internal sealed class ContentWindow(Content content, int readAhead)
{
    /// <summary>The read-ahead for going through a file from start to end.</summary>
    public const int Sequential = 64 << 10;

    /// <summary>The read-ahead for short reads here and there, in content that is plain or cached.</summary>
    public const int Scattered = 512;

    private byte[] _bytes = [];
    private long _start;
    private int _length;

    public Content Content => content;

    /// <summary>
    /// At least <paramref name="minimum"/> bytes from <paramref name="position"/> on, valid until the next call.
    /// </summary>
    /// <exception cref="EpwingException">Some of those bytes are damaged or missing.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Peek(long position, int minimum)
    {
        if (position < _start || position + minimum > _start + _length)
        {
            Fill(position, minimum);
        }

        int skip = (int)(position - _start);
        return new ReadOnlySpan<byte>(_bytes, skip, _length - skip);
    }

    [MethodImpl(Platform.Hot)]
    private void Fill(long position, int minimum)
    {
        int alignment = content.Contains(position) ? content.Alignment : throw content.Missing(position);
        if (position >= _start && position < _start + _length)
        {
            int skip = (int)(position - _start);
            _bytes.AsSpan(skip, _length - skip).CopyTo(_bytes);
            (_start, _length) = (position, _length - skip);
        }
        else
        {
            (_start, _length) = (position - (position % alignment), 0);
        }

        while (_start + _length < position + minimum)
        {
            // Reading as much again as is held keeps a long passage linear, however often its reader asks for one more
            // byte.
            long end = _start + _length + Math.Max(readAhead, _length) + alignment - 1;
            int size = (int)(end - (end % alignment) - _start);
            if (_bytes.Length < size)
            {
                Array.Resize(ref _bytes, size + (size / 4));
            }

            int count = content.Read(_start + _length, _bytes.AsSpan(_length, size - _length));
            _length += count > 0 ? count : throw content.Missing(_start + _length);
        }
    }
}
