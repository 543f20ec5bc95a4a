using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>Reads the items of a menu: the links of a text.</summary>
internal static class Menus
{
    /// <summary>The subbook's own menu and image menu, those that it has.</summary>
    public static IEnumerable<long> Roots(SubbookSource source) =>
        source.Components.Find(ComponentId.Menu, ComponentId.ImageMenu).Select(menu => menu.Start);

    /// <summary>The links of the entry that holds a position or, in a passage, those from the position on.</summary>
    /// <exception cref="EpwingException">The text is damaged.</exception>
    public static List<(string Label, long Target)> Read(EntryFinder finder, long position, CharacterDecoder decoder)
    {
        if (finder.IsInMenu(position))
        {
            return Read(finder.FindBlock(position).Text, position, decoder);
        }

        RawEntry entry = finder.ReadAt(position);
        return Read(entry.Text, entry.Kind == EntryKind.Passage ? position : 0, decoder);
    }

    private static List<(string Label, long Target)> Read(RawText menu, long from, CharacterDecoder decoder)
    {
        List<(string, long)> items = [];
        var label = new ByteBuffer();
        long? target = null;
        for (Tokenizer token = menu.Tokens(decoder.Dialect); token.MoveNext();)
        {
            if (token.IsHidden || menu.Start + token.Start < from)
            {
                continue;
            }

            if (Links.TargetOf(token) is long begun)
            {
                (target, label.Length) = (begun, 0);
            }
            else if (token.Kind == TokenKind.Characters && target is not null)
            {
                decoder.Print(token, menu.Start, label);
            }

            if (Links.EndsLink(token.Kind) && target is long ended)
            {
                items.Add((label.ToString(), ended));
                target = null;
            }
        }

        return items;
    }
}
