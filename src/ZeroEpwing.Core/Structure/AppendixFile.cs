using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>What an appendix holds for one subbook: a stand-in for each gaiji, and perhaps the stop code.</summary>
internal sealed class AppendixFile
{
    private const int CharacterCodeAt = 2;
    private const int NarrowAt = 16;
    private const int WideAt = 32;
    private const int StopCodePageAt = 48;
    private const int HeaderSize = 64;
    private const int StandInSize = 32;

    /// <exception cref="EpwingException">The file is damaged.</exception>
    public AppendixFile(StoredFile file)
    {
        using Content content = file.Open();
        ReadOnlySpan<byte> header = content.ReadBytes(0, HeaderSize);
        IsLatin = header.U16(CharacterCodeAt) == (int)CharacterCode.Latin1;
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
        if (codes.Count == 0)
        {
            return standIns;
        }

        ReadOnlySpan<byte> texts = codes.IsValid
            ? content.ReadBytes(Pages.At(header.U32(at)), codes.Count * StandInSize)
            : throw content.Damage("the appendix names gaiji codes that cannot exist", at);
        for (int i = 0; i < codes.Count; i++)
        {
            if (texts.Terminated(i * StandInSize, StandInSize) is { IsEmpty: false } text)
            {
                standIns[codes[i]] = text.ToArray();
            }
        }

        return standIns;
    }
}
