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

    private byte[] _own = [];

    // What is in view: the window's own bytes, or a block that the content has lent.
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
        if (content.Lend(position) is { } block && position + minimum <= block.Start + block.Length)
        {
            (_start, _bytes, _length) = block;
            return;
        }

        bool isAhead = _bytes == _own && position >= _start && position < _start + _length;
        int kept = isAhead ? (int)(_start + _length - position) : 0;
        _bytes.AsSpan(_length - kept, kept).CopyTo(_own);
        (_start, _bytes, _length) = (isAhead ? position : position - (position % alignment), _own, kept);
        while (_start + _length < position + minimum)
        {
            // Reading as much again as is held keeps a long passage linear, however often its reader asks for one more
            // byte.
            long end = _start + _length + Math.Max(readAhead, _length) + alignment - 1;
            int size = (int)(end - (end % alignment) - _start);
            if (_own.Length < size)
            {
                Array.Resize(ref _own, size + (size / 4));
                _bytes = _own;
            }

            int count = content.Read(_start + _length, _own.AsSpan(_length, size - _length));
            _length += count > 0 ? count : throw content.Missing(_start + _length);
        }
    }
}
