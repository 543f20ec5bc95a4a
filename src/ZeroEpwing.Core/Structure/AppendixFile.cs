using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>
/// What an appendix holds for one subbook: a stand-in for each gaiji, and perhaps the stop code. The file starts with
/// four records: a version and a character code, and where each of the three parts is. The oldest lack the first.
/// </summary>
internal sealed class AppendixFile
{
    private const int CharacterCodeAt = 2;
    private const int RecordSize = 16;
    private const int NarrowAt = 0;
    private const int WideAt = RecordSize;
    private const int StopCodePageAt = 2 * RecordSize;
    private const int StandInSize = 32;

    /// <exception cref="EpwingException">The file is damaged.</exception>
    public AppendixFile(StoredFile file)
    {
        using Content content = file.Open();
        ReadOnlySpan<byte> header = content.ReadBytes(0, 4 * RecordSize);
        bool hasVersion = header.U16(0) != 0;
        IsLatin = hasVersion
            ? header.U16(CharacterCodeAt) == (int)CharacterCode.Latin1
            : (CodeRange.Parse(header, isLatin: true) with { Count = 1 }).IsValid;
        header = hasVersion ? header[RecordSize..] : header;
        Narrow = ReadStandIns(content, header, NarrowAt);
        Wide = ReadStandIns(content, header, WideAt);
        if (header.U32(StopCodePageAt) is > 0 and uint page)
        {
            ReadOnlySpan<byte> stop = content.ReadBytes(Pages.At(page), 6);
            StopCode = stop.U16(0) == 0 ? null : stop.U32(2);
        }
    }

    /// <summary>Whether stand-ins are ISO 8859-1 rather than EUC-JP.</summary>
    public bool IsLatin { get; }

    /// <summary>The stand-ins that are not empty, by gaiji code, not yet decoded.</summary>
    public Dictionary<int, byte[]> Narrow { get; }

    /// <inheritdoc cref="Narrow"/>
    public Dictionary<int, byte[]> Wide { get; }

    public uint? StopCode { get; }

    private Dictionary<int, byte[]> ReadStandIns(Content content, ReadOnlySpan<byte> header, int at)
    {
        Dictionary<int, byte[]> standIns = [];
        var codes = CodeRange.Parse(header[at..], IsLatin);
        if (codes.Count == 0 || header.U32(at) == 0)
        {
            return standIns;
        }

        // The count can be wrong either way: the EB Library's appendix for 広辞苑 4 says 383 for 128, and 63 for 64. So
        // a table takes up whole pages, and ends where the next part of the file starts.
        long start = Pages.At(header.U32(at));
        long end = Pages.Next(start + (codes.Count * StandInSize) - 1);
        foreach (int part in (int[])[NarrowAt, WideAt, StopCodePageAt])
        {
            end = Pages.At(header.U32(part)) is long next && next > start ? Math.Min(end, next) : end;
        }

        bool isCutShort =
            content.Length < start + (codes.Count * StandInSize)
            && (content.Length <= start || content.Length % Pages.Size != 0);
        end = isCutShort ? end : Math.Min(end, content.Length);
        ReadOnlySpan<byte> texts = (codes with { Count = 1 }).IsValid
            ? content.ReadBytes(start, (int)(end - start))
            : throw content.Damage("the appendix names gaiji codes that cannot exist", 0);
        for (int i = 0; i < texts.Length / StandInSize; i++)
        {
            if (texts.Terminated(i * StandInSize, StandInSize) is { IsEmpty: false } text)
            {
                standIns[codes[i]] = text.ToArray();
            }
        }

        return standIns;
    }
}
