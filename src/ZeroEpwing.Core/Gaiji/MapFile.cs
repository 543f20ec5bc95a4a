using ZeroEpwing.Text;

namespace ZeroEpwing.Gaiji;

/// <summary>Reads an EBWin gaiji map. A line is a key, a value and perhaps a fallback; # starts a comment.</summary>
internal static class MapFile
{
    private const int LinesWarnedOf = 20;

    private static readonly char[] Blanks = [' ', '\t', '\u3000', '\u00A0'];

    /// <summary>Reads a map. Of repeated keys, the last that has a value counts.</summary>
    /// <exception cref="EpwingException">The file cannot be read, or none of its lines makes sense.</exception>
    public static Dictionary<GaijiCode, Mapping> Read(string path, Action<string>? onWarning)
    {
        Dictionary<GaijiCode, Mapping> mappings = [];
        List<string> warnings = [];
        bool hasKeys = false;
        string? doubt = null;
        int number = 0;
        foreach (string line in TextFiles.ReadLines(path, Limits.GaijiMapBytes, out bool isUnicode))
        {
            number++;
            string[] parts = line.Split('#');
            string content = parts[0].Trim('\uFEFF', '\x1A').Trim();
            string note = parts.ElementAtOrDefault(1)?.Trim().Trim('"').ToLowerInvariant() ?? "";
            (GaijiCode Gaiji, string? Text)? mapping = ParseLine(content);
            hasKeys |= mapping is not null;
            if (
                mapping is (GaijiCode gaiji, string text)
                && (!TextFiles.IsGarbled(text) || !TextFiles.IsGarbled(content))
            )
            {
                mappings[gaiji] = new Mapping(text, IsRecognized: note == Mapping.RecognizedNote);
                if (!isUnicode && TextFiles.MayBeForeign(text) && TextFiles.MayBeForeign(content))
                {
                    doubt ??=
                        $"{path}: line {number} is read in code page 932, as '{Excerpt(text)}'. "
                        + "If the file is in another code page, such as GBK, save it as UTF-8.";
                }
            }
            else if (mapping is (GaijiCode picture, null) && note.Split(Blanks)[0] == Mapping.PictureNote)
            {
                mappings[picture] = Mapping.Picture;
            }
            else if (mapping is (_, not null))
            {
                warnings.Add($"{path}: line {number} is not in UTF-8 or code page 932, and is skipped.");
            }
            else if (mapping is null && content.Length > 0)
            {
                warnings.Add($"{path}: line {number} is not like 'zA121 u2460', and is skipped: {Excerpt(content)}");
            }
        }

        if (!hasKeys && warnings.Count > LinesWarnedOf)
        {
            throw new EpwingException(
                EpwingError.NotAGaijiMap,
                path,
                "this is not a gaiji map: none of its lines is like 'zA121 u2460'"
            );
        }

        if (!hasKeys && warnings.Count == 0)
        {
            warnings.Add($"{path}: this map is empty.");
        }

        if (doubt is not null)
        {
            onWarning?.Invoke(doubt);
        }

        warnings.Take(LinesWarnedOf).ToList().ForEach(warning => onWarning?.Invoke(warning));
        if (warnings.Count > LinesWarnedOf)
        {
            onWarning?.Invoke($"{path}: {warnings.Count - LinesWarnedOf} more lines are skipped.");
        }

        return mappings;
    }

    /// <summary>
    /// A line's gaiji and its text, which is null if the line leaves it unmapped. Returns null for a line that makes no
    /// sense.
    /// </summary>
    private static (GaijiCode Gaiji, string? Text)? ParseLine(string line)
    {
        int keyEnd = line.IndexOfAny(Blanks) is >= 0 and int blank ? blank : line.Length;
        return
            GaijiNames.Parse(line[..keyEnd]) is GaijiCode gaiji
            && MapValues.TryReadColumns(line[keyEnd..], out string? text)
            ? (gaiji, text)
            : null;
    }

    private static string Excerpt(string line) =>
        new([.. line.Take(40).Select(character => char.IsControl(character) ? ' ' : character)]);
}
