using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>Reads the items of a menu: every link in a text that runs to its end mark.</summary>
internal static class Menus
{
    /// <summary>The subbook's own menu and image menu, those that it has.</summary>
    public static IEnumerable<long> Roots(SubbookSource source) =>
        source.Components.Find(ComponentId.Menu, ComponentId.ImageMenu).Select(menu => menu.Start);

    /// <exception cref="EpwingException">The menu is damaged.</exception>
    public static List<(string Label, long Target)> Read(SubbookSource source, long position, CharacterDecoder decoder)
    {
        Passage menu = source.NewScatteredReader().Read(position, EndRule.EndOfText);
        List<(string, long)> items = [];
        var label = new ByteBuffer();
        long? target = null;
        for (Tokenizer token = menu.Tokens(source.Dialect); token.MoveNext();)
        {
            if (token.IsHidden)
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
