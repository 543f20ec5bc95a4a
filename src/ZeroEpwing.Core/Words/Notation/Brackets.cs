namespace ZeroEpwing.Words.Notation;

/// <summary>
/// A bracket group in a text, from its opening bracket up to and with its closing one. One that is never closed runs
/// to the end of the text.
/// </summary>
internal readonly record struct Group(string Text, int Start, int End, bool IsClosed)
{
    public char Opener => Text[Start];

    public string Before => Text[..Start];

    public string Inside => Text[(Start + 1)..(IsClosed ? End - 1 : End)];

    public string After => Text[End..];

    public bool IsRound => Opener is '(' or '（';

    public bool IsSmall => Opener == Letters.BeginSmall;

    /// <summary>Whether these are the brackets that every book keeps for spellings.</summary>
    public bool IsLenticular => Opener is '【' or '〖';

    public string ReplacedBy(string text) => Before + text + After;
}

/// <summary>Finds bracket groups and lists. Small print is a group too.</summary>
internal static class Brackets
{
    private const string Openers = "(（[［{｛<＜【〖〔〘《〈⦅｟〚\u000E";
    private const string Closers = ")）]］}｝>＞】〗〕〙》〉⦆｠〛\u000F";

    /// <summary>The first so many come in two widths, which books mix within one pair.</summary>
    private const int TwoWidths = 8;

    public static bool IsOpener(char character) => !character.IsOfWord() && character.IsIn(Openers);

    /// <summary>The first group that starts at or after an index.</summary>
    public static Group? Find(string text, int from = 0)
    {
        for (int i = from; i < text.Length; i++)
        {
            if (IsOpener(text[i]))
            {
                return At(text, i);
            }
        }

        return null;
    }

    /// <summary>The group whose opening bracket is at an index.</summary>
    public static Group At(string text, int start) =>
        CloserOf(text.AsSpan(), start) is var closer && closer < text.Length
            ? new Group(text, start, closer + 1, IsClosed: true)
            : new Group(text, start, text.Length, IsClosed: false);

    /// <summary>The index of the bracket that closes the one at an index; the text's length if none does.</summary>
    public static int CloserOf(ReadOnlySpan<char> text, int start)
    {
        int kind = Openers.IndexOf(text[start]);
        (int narrow, int wide) = kind < TwoWidths ? (kind & ~1, kind | 1) : (kind, kind);
        (char opener, char wideOpener) = (Openers[narrow], Openers[wide]);
        (char closer, char wideCloser) = (Closers[narrow], Closers[wide]);
        int depth = 0;
        for (int i = start; i < text.Length; i++)
        {
            depth += text[i] == opener || text[i] == wideOpener ? 1 : 0;
            if ((text[i] == closer || text[i] == wideCloser) && --depth == 0)
            {
                return i;
            }
        }

        return text.Length;
    }

    /// <summary>A text with each outermost group replaced. A group for which that gives null stays.</summary>
    public static string Replace(string text, Func<Group, string?> replace)
    {
        for (int from = 0; Find(text, from) is { } group;)
        {
            string? replacement = replace(group);
            text = replacement is null ? text : group.ReplacedBy(replacement);
            from = group.Start + (replacement?.Length ?? group.End - group.Start);
        }

        return text;
    }

    public static string Outside(string text) => Replace(text, _ => "");

    /// <summary>The index of the first character outside all groups that passes a test, or -1.</summary>
    public static int IndexOutside(string text, int from, Func<string, int, bool> test)
    {
        for (int i = from; i < text.Length; i = IsOpener(text[i]) ? At(text, i).End : i + 1)
        {
            if (test(text, i))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The trimmed items between the separators that stand outside all groups, but for empty ones.</summary>
    public static List<string> Split(string text, Func<string, int, bool> isSeparator)
    {
        List<string> items = [];
        for (int start = 0; start < text.Length;)
        {
            int end = IndexOutside(text, start, isSeparator) is >= 0 and int next ? next : text.Length;
            if (text[start..end].Trim() is { Length: > 0 } item)
            {
                items.Add(item);
            }

            start = end + 1;
        }

        return items;
    }

    /// <summary>Whether the character at an index is one that books put between the items of a list.</summary>
    public static bool IsListSeparator(string text, int index) =>
        text[index].IsDot() || text[index] is '，' or ',' or '、' or '／' or '/' or '；' or ';';
}
