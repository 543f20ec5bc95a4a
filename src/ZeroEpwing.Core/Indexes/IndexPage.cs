using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;

namespace ZeroEpwing.Indexes;

/// <summary>How an index lays out its groups.</summary>
internal enum GroupLayout
{
    /// <summary>Head: 80, length, u16 count, folded key. Member: C0, length, key as spelled, text, heading.</summary>
    Word,

    /// <summary>Head: 80, length, u32 count, key, heading of the first member. Member: C0, text.</summary>
    Keyword,

    /// <summary>Head: 80, length, u32 count, key. Member: C0, text, heading.</summary>
    Multi,
}

internal enum RecordKind
{
    /// <summary>A record of a page that has no groups.</summary>
    Ungrouped,

    /// <summary>A record that stands alone among groups.</summary>
    Single,
    Head,
    Member,
}

/// <summary>
/// One page of an index tree, and a cursor over its records. The header is flags, a key length and a u16 record count.
/// </summary>
internal ref struct IndexPage
{
    /// <summary>Stands for a position that the record does not have.</summary>
    public const long None = long.MinValue;

    private const int HeaderSize = 4;
    private const int PositionSize = 6;
    private const int ChildSize = 4;

    private readonly ReadOnlySpan<byte> _bytes;
    private readonly Content _content;
    private int _next = HeaderSize;
    private int _left;

    /// <summary>
    /// Views the page at <paramref name="position"/>. Its bytes may be cut short, but must hold the header.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private IndexPage(ReadOnlySpan<byte> bytes, Content content, long position)
    {
        _bytes = bytes;
        _content = content;
        _left = bytes.U16(2);
        Position = position;
    }

    public long Position { get; }

    public readonly bool IsLeaf => (_bytes[0] & 0x80) != 0;

    public readonly bool IsFirst => (_bytes[0] & 0x40) != 0;

    public readonly bool IsLast => (_bytes[0] & 0x20) != 0;

    /// <summary>
    /// Whether the flags have none of the bits that no index uses, which tells a page from other data.
    /// </summary>
    public readonly bool HasKnownFlags => (_bytes[0] & 0x0F) == 0;

    public RecordKind Kind { get; private set; }

    /// <summary>The record's key with its padding; empty for members that share the key of their head.</summary>
    public ReadOnlySpan<byte> Key { get; private set; }

    public long Text { get; private set; }

    public long Heading { get; private set; }

    /// <summary>The position of the page below an upper record.</summary>
    public long Child { get; private set; }

    private readonly bool IsGrouped => (_bytes[0] & 0x10) != 0;

    private readonly int KeyLength => _bytes[1];

    /// <exception cref="EpwingException">The page is damaged or missing.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IndexPage Read(ContentWindow window, long position)
    {
        int size = (int)Math.Max(HeaderSize, Math.Min(Pages.Size, window.Content.Length - position));
        return new IndexPage(window.Peek(position, size)[..size], window.Content, position);
    }

    /// <summary>Views a page that <see cref="Copy"/> has kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static IndexPage FromCopy(byte[] copy, Content content, long position) => new(copy, content, position);

    public readonly byte[] Copy() => _bytes.ToArray();

    /// <summary>Moves to the next record of an upper page: a key of the page's length, and a u32 page.</summary>
    /// <exception cref="EpwingException">The record overruns the page.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextBranch()
    {
        if (_left-- <= 0)
        {
            return false;
        }

        Key = Take(KeyLength);
        Child = Pages.At(Take(ChildSize).U32(0));
        return true;
    }

    /// <summary>Moves to the next record of a leaf.</summary>
    /// <exception cref="EpwingException">The record overruns the page, or is of no known kind.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextLeaf(GroupLayout layout)
    {
        if (_left-- <= 0)
        {
            return false;
        }

        if (IsGrouped)
        {
            ReadAmongGroups(layout);
            return true;
        }

        int keyLength = KeyLength > 0 ? KeyLength : Take(1)[0];
        ReadOnlySpan<byte> record = Take(keyLength + (2 * PositionSize));
        Key = record[..keyLength];
        (Text, Heading) = (record.BinaryPosition(keyLength), record.BinaryPosition(keyLength + PositionSize));
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EpwingException Damaged() => _content.Damage("an index page is damaged", Position);

    /// <summary>The fault in a record whose text position is not in the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly EpwingException Stray() =>
        _content.Damage("an index points outside the file, which may be cut short", Position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadAmongGroups(GroupLayout layout)
    {
        Kind = Take(1)[0] switch
        {
            0x00 => RecordKind.Single,
            0x80 => RecordKind.Head,
            0xC0 => RecordKind.Member,
            _ => throw Damaged(),
        };
        int keyLength = Kind != RecordKind.Member || layout == GroupLayout.Word ? Take(1)[0] : 0;
        if (Kind == RecordKind.Head)
        {
            Take(layout == GroupLayout.Word ? sizeof(ushort) : sizeof(uint));
        }

        Key = Take(keyLength);
        bool hasHeading = layout == GroupLayout.Keyword ? Kind != RecordKind.Member : Kind != RecordKind.Head;
        Text = Kind == RecordKind.Head ? None : Take(PositionSize).BinaryPosition(0);
        Heading = hasHeading ? Take(PositionSize).BinaryPosition(0) : None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> Take(int count)
    {
        ReadOnlySpan<byte> taken = _next + count <= _bytes.Length ? _bytes.Slice(_next, count) : throw Damaged();
        _next += count;
        return taken;
    }
}
