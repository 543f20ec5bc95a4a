using System.Text.RegularExpressions;

namespace ZeroEpwing.Export;

/// <summary>Gives the files of one export names that people can read, and that differ from one another.</summary>
public sealed class ExportNames
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A name for a book, without an ending: that of its folder. The root of a drive has none, so a disc there is named
    /// by its first title.
    /// </summary>
    public string Take(EpwingBook book)
    {
        ArgumentNullException.ThrowIfNull(book);
        return Take(Path.GetFileName(book.Path) is { Length: > 0 } folder ? folder : FromTitle(book.Titles[0]));
    }

    /// <summary>
    /// A name for a subbook, without an ending: its title. Null if the catalog says that it has no text.
    /// </summary>
    /// <exception cref="EpwingException">There is no such subbook.</exception>
    public string? Take(EpwingBook book, int subbook)
    {
        ArgumentNullException.ThrowIfNull(book);
        return book.HasText(subbook) ? Take(FromTitle(book.Titles[subbook])) : null;
    }

    /// <summary>
    /// A title without what any system forbids in a name, or would take for a device, a hidden file or a way up.
    /// </summary>
    private static string FromTitle(string title)
    {
        string name = Regex.Replace(title, """[\s\p{Cc}<>:"/\\|?*]+""", " ").Trim(' ', '.');
        return name.Length == 0 ? "book"
            : Regex.IsMatch(name, @"^(?i:CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\.|$)") ? "_" + name
            : name;
    }

    private string Take(string stem)
    {
        string name = stem;
        for (int number = 2; !_taken.Add(name); number++)
        {
            name = $"{stem} ({number})";
        }

        return name;
    }
}
