namespace ZeroEpwing.Structure;

/// <summary>
/// Consecutive gaiji codes. The low byte of a code runs from 21 to 7E and then carries; in ISO 8859-1, from 01 to FE.
/// </summary>
internal readonly record struct CodeRange(int First, int Count, bool IsLatin)
{
    private const int FirstAt = 10;
    private const int CountAt = 12;

    /// <summary>The size of the header that <see cref="Parse"/> reads.</summary>
    public const int HeaderSize = 16;

    /// <summary>Whether every code is one that text can hold.</summary>
    public bool IsValid =>
        Column is >= 0
        && Column < RowLength
        && (IsLatin || First >= 0xA121)
        && this[Count - 1] <= (IsLatin ? 0x1FFE : 0xFE7E);

    private int LowestCell => IsLatin ? 0x01 : 0x21;

    private int RowLength => IsLatin ? 0xFE : 0x5E;

    private int Column => (First & 0xFF) - LowestCell;

    public int this[int index] =>
        (First & 0xFF00) + (((Column + index) / RowLength) << 8) + LowestCell + ((Column + index) % RowLength);

    /// <summary>Reads the header that fonts and appendices share.</summary>
    public static CodeRange Parse(ReadOnlySpan<byte> header, bool isLatin) =>
        new(header.U16(FirstAt), header.U16(CountAt), isLatin);

    /// <summary>The index of <paramref name="code"/>, or -1 if the range lacks it.</summary>
    public int IndexOf(int code)
    {
        int index = (((code >> 8) - (First >> 8)) * RowLength) + (code & 0xFF) - (First & 0xFF);
        return index >= 0 && index < Count && this[index] == code ? index : -1;
    }
}
