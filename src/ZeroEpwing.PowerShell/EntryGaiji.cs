using System.Text.RegularExpressions;
using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>Narrows the cmdlets for glyphs to the entries that they are given.</summary>
internal static class EntryGaiji
{
    /// <summary>The markers of the gaiji in some entries of a subbook, whether or not a map has them.</summary>
    /// <exception cref="EpwingException">The subbook cannot be opened.</exception>
    public static HashSet<string> Find(BookCommand command, SubbookReader subbook, IEnumerable<EntryLocation> entries)
    {
        ReadOptions given = command.ReadOptions;
        using SubbookReader unmapped = subbook.Book.OpenSubbook(
            subbook.Index,
            new ReadOptions { OnError = given.OnError, CancellationToken = given.CancellationToken }
        );
        HashSet<string> markers = [];
        foreach (EntryLocation location in entries)
        {
            command.Attempt(() => markers.UnionWith(MarkersIn(unmapped.ReadEntry(location.Page, location.Offset))));
        }

        return markers;
    }

    private static IEnumerable<string> MarkersIn(EpwingEntry entry) =>
        from text in entry.Headings.Append(entry.Text)
        from Match marker in Regex.Matches(text, @"\{\{[nw]_([0-9]{1,5})\}\}")
        where ushort.TryParse(marker.Groups[1].Value, out _)
        select marker.Value;
}
