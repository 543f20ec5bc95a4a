using System.Text.RegularExpressions;

namespace ZeroEpwing.PowerShell;

/// <summary>Makes a file name that people can read out of a title from a book.</summary>
internal static class FileName
{
    /// <summary>
    /// The title without what any system forbids in a name, or would take for a device, a hidden file or a way up.
    /// </summary>
    public static string FromTitle(string title)
    {
        string name = Regex.Replace(title, """[\s\p{Cc}<>:"/\\|?*]+""", " ").Trim(' ', '.');
        return name.Length == 0 ? "book"
            : Regex.IsMatch(name, @"^(?i:CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³]) *(\.|$)") ? "_" + name
            : name;
    }
}
