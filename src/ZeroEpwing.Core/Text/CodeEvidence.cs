using ZeroEpwing.Structure;

namespace ZeroEpwing.Text;

/// <summary>
/// Finds a book's character code. Some discs declare ISO 8859-1 and are written in JIS X 0208. Read as pairs, Latin
/// text soon has a space or a byte left over, and hardly ever a pair that starts with one of !"#$%, as every Japanese
/// sign, letter and kana does.
/// </summary>
internal static class CodeEvidence
{
    /// <exception cref="EpwingException">The system refuses to read the LANGUAGE file.</exception>
    public static CharacterCode Find(Catalog catalog)
    {
        CharacterCode declared = catalog.ReadCharacterCode();
        return declared == CharacterCode.Latin1 && IsJis(catalog) ? CharacterCode.Jis : declared;
    }

    /// <summary>Goes by the title and the first page of text of the first subbook.</summary>
    private static bool IsJis(Catalog catalog)
    {
        SubbookRecord subbook = catalog.Subbooks[0];
        bool hasKanaRows = false;
        if (!ArePairs(subbook.Title, ref hasKanaRows))
        {
            return false;
        }

        var token = new Tokenizer(ReadFirstPage(catalog, subbook), new Dialect(catalog.Disc, CharacterCode.Jis));
        while (token.MoveNext() && token.Kind != TokenKind.EndOfText)
        {
            if (token.Kind == TokenKind.Characters && !token.IsHidden && !ArePairs(token.Bytes, ref hasKanaRows))
            {
                return false;
            }
        }

        return hasKanaRows;
    }

    private static bool ArePairs(ReadOnlySpan<byte> text, ref bool hasKanaRows)
    {
        for (; text is [byte row, byte cell, ..]; text = text[2..])
        {
            bool isCharacterOrGaiji = CharacterSets.IsCell(row & 0x7F) && CharacterSets.IsCell(cell);
            if (!isCharacterOrGaiji && (row | cell) != 0)
            {
                return false;
            }

            hasKanaRows |= isCharacterOrGaiji && row <= JisRow.Katakana;
        }

        return text.IsEmpty;
    }

    private static byte[] ReadFirstPage(Catalog catalog, SubbookRecord subbook)
    {
        try
        {
            using SubbookFiles? files = SubbookFiles.Open(catalog, subbook, new ProblemLog());
            return files?.Components[ComponentId.MainText] is { } text
                ? files.Text.ReadBytes(text.Start, Pages.Size)
                : [];
        }
        catch (EpwingException)
        {
            // Opening the subbook will report it.
            return [];
        }
    }
}
