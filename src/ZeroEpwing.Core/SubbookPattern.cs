using System.Globalization;
using System.Text.RegularExpressions;

namespace ZeroEpwing;

/// <summary>
/// Matches what a user types for a subbook. Titles are in full width, and nobody types them that way.
/// </summary>
internal static class SubbookPattern
{
    /// <summary>
    /// The subbook with that number or, failing that, those with a name that equals or matches the pattern.
    /// </summary>
    public static int[] Select(string pattern, int[] subbooks, Func<int, string[]> namesOf)
    {
        if (
            int.TryParse(pattern, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && subbooks.Contains(number)
        )
        {
            return [number];
        }

        string wanted = Plain(pattern);
        int[] equal = [.. subbooks.Where(index => namesOf(index).Any(name => Plain(name) == wanted))];
        return equal.Length > 0
            ? equal
            : [.. subbooks.Where(index => namesOf(index).Any(name => Matches(Plain(name), wanted)))];
    }

    private static string Plain(string text) =>
        FullWidth.ToAscii(text).Replace('\u3000', ' ').Trim().ToUpperInvariant();

    private static bool Matches(string name, string wildcard)
    {
        string expression = Regex.Replace(wildcard, @"\*+|\[[^\]]+\]|.", part => part.Value switch
            {
                ['*', ..] => ".*",
                "?" => ".",
                ['[', _, .., ']'] => "[" + Regex.Escape(part.Value[1..^1]) + "]",
                _ => Regex.Escape(part.Value),
            });
        try
        {
            return Regex.IsMatch(name, $"^{expression}$");
        }
        catch (ArgumentException)
        {
            // A range that runs backwards matches nothing.
            return false;
        }
    }
}
