namespace ZeroEpwing;

/// <summary>Makes file names out of names from a book.</summary>
internal static class FileNames
{
    /// <summary>
    /// Keeps ASCII letters, digits, hyphens and underscores, and writes any other character as ~ and its code. The
    /// result is one harmless part of a path or URL on every system, and different names stay different.
    /// </summary>
    public static string Portable(string name)
    {
        string portable = string.Concat(
            name.Select(character => IsPortable(character) ? character.ToString() : $"~{(int)character:X2}")
        );
        return portable.Length == 0 || IsWindowsDevice(portable) ? portable + "~" : portable;
    }

    private static bool IsPortable(char character) =>
        character is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_' or '-';

    private static bool IsWindowsDevice(string name) =>
        name.ToUpperInvariant()
            is "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or ['C', 'O', 'M', >= '0' and <= '9']
                or ['L', 'P', 'T', >= '0' and <= '9'];
}
