using System.Globalization;
using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>One value of -Path or -LiteralPath: a path and, if it was an object, where in the book that is.</summary>
internal sealed record BookArgument(string Path, int? SubbookIndex = null, int? Page = null, int? Offset = null)
{
    /// <summary>The parameters take strings, so an object's numbers follow its path. No path holds this.</summary>
    private const char Separator = '\0';

    /// <summary>What an object stands for, or null if it has no path.</summary>
    public static BookArgument? From(object? value) =>
        Arguments.Unwrap(value) switch
        {
            null => null,
            string path => new(path),
            FileSystemInfo item => new(item.FullName),
            EpwingEntry entry => new(entry.Path, entry.SubbookIndex, entry.Page, entry.Offset),
            EpwingWord word => new(word.Path, word.SubbookIndex, word.Page, word.Offset),
            EpwingSense sense => new(sense.Path, sense.SubbookIndex, sense.Page, sense.Offset),
            _ => FromProperties(PSObject.AsPSObject(value)),
        };

    /// <summary>Reads what <see cref="Pack"/> wrote, or a mere path.</summary>
    public static BookArgument Unpack(string text) =>
        text.Split(Separator) is [string path, string subbook, string page, string offset]
            ? new(path, ToNumber(subbook), ToNumber(page), ToNumber(offset))
            : new(text);

    public BookArgument WithoutPosition() => Page is null ? this : new(Path, SubbookIndex);

    public string Pack() =>
        SubbookIndex is null && Page is null
            ? Path
            : $"{Path}{Separator}{SubbookIndex}{Separator}{Page}{Separator}{Offset}";

    /// <summary>Also reads the copies that Select-Object, Import-Csv and jobs make.</summary>
    private static BookArgument? FromProperties(PSObject item)
    {
        int? Number(string name) => ToNumber(item.Properties[name]?.Value?.ToString());
        return Arguments.Unwrap(item.Properties[nameof(Path)]?.Value) is string path
            ? new(path, Number(nameof(SubbookIndex)) ?? Number("Index"), Number(nameof(Page)), Number(nameof(Offset)))
            : null;
    }

    private static int? ToNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
}
