using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

public static class AppendixWriter
{
    /// <summary>Writes an EPWING appendix for one subbook, and returns <paramref name="folder"/>.</summary>
    /// <param name="folder">Where its catalog goes.</param>
    /// <param name="stopCode">The four bytes in hex, or null.</param>
    /// <param name="wideStandIns">The EUC-JP for gaiji B121 and those after it.</param>
    public static string Write(string folder, string? stopCode, params byte[][] wideStandIns)
    {
        CatalogWriter.Write(new BookPlan(new SubbookPlan([])), folder);
        byte[] wide = Padded([.. Padded(Number(3, 4), 10), 0xB1, 0x21, .. Number(wideStandIns.Length, 2)], 16);
        byte[] header = [.. Padded([0, 3, 0, 2], 32), .. wide, .. Number(2, 4)];
        byte[] stop = stopCode is null ? [] : [0, 1, .. Hex(stopCode)];
        byte[] file = WholePages([
            .. Padded(header, Page),
            .. Padded(stop, Page),
            .. wideStandIns.SelectMany(text => Padded(text, 32)),
        ]);
        new FileImage(file).Save(Path.Combine(folder, "DICT", "DATA", "FUROKU"), StorageKind.Plain);
        return folder;
    }
}
