using System.Globalization;
using System.Text.RegularExpressions;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing;

/// <summary>
/// An appendix in the EB Library's format: stand-ins for the gaiji of a book's subbooks, and their stop codes.
/// </summary>
public sealed class Appendix
{
    private readonly Catalog _catalog;

    private Appendix(Catalog catalog) => _catalog = catalog;

    /// <summary>Opens an appendix by its folder, its catalog, or anything in one of its subbooks' folders.</summary>
    /// <exception cref="EpwingException">The path is not an appendix, or its catalog is damaged.</exception>
    public static Appendix Open(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            Catalog catalog = BookLocator.Locate(path).Catalog;
            return catalog.HasAppendixFiles ? new Appendix(catalog) : throw NotAnAppendix(path);
        }
        catch (EpwingException exception) when (exception.Error == EpwingError.NotABook)
        {
            throw NotAnAppendix(path);
        }
    }

    /// <summary>
    /// What the appendix has for the subbook in a directory. If it has nothing, the log gets a warning.
    /// </summary>
    /// <exception cref="EpwingException">That part of the appendix is damaged.</exception>
    internal (IEnumerable<KeyValuePair<GaijiCode, string>> StandIns, uint? StopCode) For(
        string directory,
        ProblemLog log
    )
    {
        SubbookRecord? record = _catalog.Subbooks.FirstOrDefault(subbook =>
            subbook.Directory.Equals(directory, StringComparison.OrdinalIgnoreCase)
        );
        if (record is null || _catalog.FindAppendixFile(record) is not StoredFile stored)
        {
            log.Warning(_catalog.Folder.Path, $"this appendix has nothing for the subbook in {directory}");
            return ([], null);
        }

        var file = new AppendixFile(stored);
        IEnumerable<KeyValuePair<GaijiCode, string>> StandIns(GaijiKind kind, Dictionary<int, byte[]> texts) =>
            texts.Select(text => new KeyValuePair<GaijiCode, string>(
                new GaijiCode(kind, text.Key),
                Unescape(Decode(text.Value, file.IsLatin))
            ));
        return (
            StandIns(GaijiKind.Narrow, file.Narrow).Concat(StandIns(GaijiKind.Wide, file.Wide)),
            file.StopCode is uint code && StopCode.IsValid(code) ? code : null
        );
    }

    private static EpwingException NotAnAppendix(string path) =>
        new(
            EpwingError.NotAnAppendix,
            path,
            "this is not an appendix. Give the folder that holds its catalog, with a FUROKU or APPENDIX file below it"
        );

    /// <summary>Decodes ISO 8859-1 or EUC-JP, the latter with the same characters as the book's own text.</summary>
    private static string Decode(byte[] bytes, bool isLatin)
    {
        const int TopBit = 0x80;
        const int HalfWidthKanaFollows = 0x8E;
        const int SupplementFollows = 0x8F;
        List<char> text = [];
        for (int i = 0; i < bytes.Length; i++)
        {
            int first = bytes[i];
            if (isLatin || first < TopBit)
            {
                text.Add((char)first);
                continue;
            }

            int cell = ++i < bytes.Length ? bytes[i] - TopBit : 0;
            char character =
                !CharacterSets.IsCell(cell) ? '\0'
                : first == HalfWidthKanaFollows ? (char)('｡' + cell - CharacterSets.FirstCell)
                : CharacterSets.IsCell(first - TopBit) ? CharacterSets.FromJis(first - TopBit, cell)
                : '\0';
            text.Add(character == 0 ? '\uFFFD' : character);
            i += first == SupplementFollows ? 1 : 0;
        }

        return new string([.. text]);
    }

    /// <summary>eb4j writes the characters that EUC-JP lacks as \uXXXX and \UXXXXXXXX.</summary>
    private static string Unescape(string text) =>
        Regex.Replace(text, @"\\u[0-9A-Fa-f]{4}|\\U00(0[1-9A-Fa-f]|10|00)[0-9A-Fa-f]{4}", escape =>
            CharacterSets.FromCodePoint(
                int.Parse(escape.Value[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)
            )
        );
}
