using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>One input of a multi search.</summary>
/// <param name="Label">Its name, not yet decoded.</param>
/// <param name="Index">Its index, if it has one.</param>
/// <param name="HasCandidates">Whether the book offers a menu of its values.</param>
internal sealed record MultiField(byte[] Label, Component? Index, bool HasCandidates);

/// <summary>
/// A search by several fields. Its page holds a u16 field count and then, for each field, an index count, a label and
/// that many component records.
/// </summary>
/// <param name="Title">The title, not yet decoded; empty if the book gives none.</param>
/// <param name="Fields">The fields, in the order in which words are given.</param>
internal sealed record MultiSearch(byte[] Title, IReadOnlyList<MultiField> Fields)
{
    private const int FieldsAt = 16;
    private const int LabelAt = 2;
    private const int LabelSize = 30;
    private const int TitlesAt = 350;
    private const int TitleRecordSize = 70;
    private const int MultiTitleKind = 2;
    private const int TitleAt = 18;
    private const int TitleSize = 32;

    /// <exception cref="EpwingException">A search's page is damaged.</exception>
    public static MultiSearch[] ReadAll(Content text, ComponentTable components)
    {
        byte[] titles = components[ComponentId.SearchTitles] is { } page ? text.ReadBytes(page.Start, Pages.Size) : [];
        return
        [
            .. components
                .FindAll(ComponentId.MultiSearch)
                .Select((search, i) => new MultiSearch(ReadTitle(titles, i), ReadFields(text, search.Start))),
        ];
    }

    private static byte[] ReadTitle(ReadOnlySpan<byte> titles, int number)
    {
        int at = TitlesAt + (number * TitleRecordSize);
        return at + TitleRecordSize <= titles.Length && titles.U16(at) == MultiTitleKind
            ? titles.Terminated(at + TitleAt, TitleSize).ToArray()
            : [];
    }

    private static List<MultiField> ReadFields(Content text, long start)
    {
        ReadOnlySpan<byte> page = text.ReadBytes(start, Pages.Size);
        List<MultiField> fields = [];
        for (int at = FieldsAt; fields.Count < page.U16(0);)
        {
            int records = at + LabelAt + LabelSize;
            if (records > page.Length || records + (page[at] * Component.Size) > page.Length)
            {
                throw text.Damage("the list of a multi search's fields is damaged", start);
            }

            List<Component> parts = [];
            for (int i = 0; i < page[at]; i++)
            {
                parts.Add(Component.Parse(page[(records + (i * Component.Size))..], flagsValid: 1));
            }

            parts.RemoveAll(part => !part.IsUsed);
            Component? index = parts.Find(part => part.Id is ComponentId.WordAsWritten or ComponentId.MultiField)
                ?? parts.Find(part => part.Id == ComponentId.EndwordAsWritten);
            fields.Add(
                new MultiField(
                    page.Terminated(at + LabelAt, LabelSize).ToArray(),
                    index,
                    parts.Exists(part => part.Id == ComponentId.Menu)
                )
            );
            at = records + (page[at] * Component.Size);
        }

        return fields;
    }
}
