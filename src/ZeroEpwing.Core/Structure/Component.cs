namespace ZeroEpwing.Structure;

/// <summary>The components that the reader knows. A table may hold others.</summary>
internal enum ComponentId : byte
{
    MainText = 0x00,
    Menu = 0x01,
    Copyright = 0x02,
    ImageMenu = 0x10,
    SearchTitles = 0x16,
    SebxaData = 0x21,
    SebxaTable = 0x22,
    EndwordKana = 0x70,
    EndwordAsWritten = 0x71,
    EndwordAlphabet = 0x72,
    Keyword = 0x80,
    Cross = 0x81,
    WordKana = 0x90,
    WordAsWritten = 0x91,
    WordAlphabet = 0x92,
    MultiField = 0xA1,

    /// <summary>How a UTF-8 book normalises its keys.</summary>
    KeyTable = 0xCB,
    Sound = 0xD8,

    /// <summary>The first of the eight fonts of an EB book: wide then narrow, for each height.</summary>
    FirstFont = 0xF1,
    MultiSearch = 0xFF,
}

/// <summary>A run of pages with one purpose.</summary>
/// <param name="Id">The purpose.</param>
/// <param name="Extent">The pages, as byte positions.</param>
/// <param name="KeyFlags">How an index folds its keys, if the book says so.</param>
internal sealed record Component(ComponentId Id, Extent Extent, int? KeyFlags)
{
    public const int Size = 16;

    private const int FirstPageAt = 2;
    private const int PageCountAt = 6;
    private const int FlagsValidAt = 10;
    private const int FlagsAt = 11;
    private const int Valid = 2;

    public long Start => Extent.Start;

    /// <summary>Whether the record is in use. Page 0 marks one that is not.</summary>
    public bool IsUsed => Start >= 0;

    public bool IsIndex => Id is >= ComponentId.EndwordKana and <= ComponentId.WordAlphabet;

    /// <param name="record">The component's 16 bytes.</param>
    /// <param name="flagsValid">
    /// The table's word on key flags: 2 if all are valid, 0 if each component says, else none are.
    /// </param>
    public static Component Parse(ReadOnlySpan<byte> record, int flagsValid)
    {
        long start = Pages.At(record.U32(FirstPageAt));
        bool hasFlags = (flagsValid == 0 ? record[FlagsValidAt] : flagsValid) == Valid;
        var extent = new Extent(start, start + ((long)record.U32(PageCountAt) * Pages.Size));
        return new Component((ComponentId)record[0], extent, hasFlags ? (int)record.Unsigned(FlagsAt, 3) : null);
    }
}
