using System.Globalization;
using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>The two ways to name a gaiji: the decimal marker of this reader, and the hex key of an EBWin map.</summary>
internal static class GaijiNames
{
    /// <summary>By <see cref="GaijiKind"/>.</summary>
    private const string KeyLetters = "hzcg";

    public static string ToMapKey(GaijiCode gaiji) => $"{KeyLetters[(int)gaiji.Kind]}{gaiji.Code:X4}";

    /// <summary>Reads a name such as w_45345, {{w_45345}} or zB121, in either case and width.</summary>
    public static GaijiCode? Parse(string name)
    {
        name = FullWidth.ToAscii(name).Trim().Trim('{', '}').ToLowerInvariant();
        if (
            name is ['n' or 'w', '_', ..]
            && ushort.TryParse(name[2..], NumberStyles.None, CultureInfo.InvariantCulture, out ushort code)
        )
        {
            return new GaijiCode(name[0] == 'n' ? GaijiKind.Narrow : GaijiKind.Wide, code);
        }

        return
            name.Length == 5
            && KeyLetters.IndexOf(name[0]) is >= 0 and int kind
            && ushort.TryParse(name[1..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code)
            ? new GaijiCode((GaijiKind)kind, code)
            : null;
    }

    /// <exception cref="FormatException">The name is neither a marker nor a key.</exception>
    public static GaijiCode Require(string name) =>
        Parse(name)
        ?? throw new FormatException(
            $"'{name}' does not name a gaiji. Write a marker such as w_45345 or n_41249, or a map key such as zB121."
        );
}
