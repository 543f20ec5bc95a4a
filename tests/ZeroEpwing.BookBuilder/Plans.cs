using System.Text;

namespace ZeroEpwing.BookBuilder;

public enum StorageKind
{
    Ebzip0,
    Ebzip1,
    Ebzip2,
    Ebzip3,
    Ebzip4,
    Ebzip5,
    Plain,
    V4,
    V6,
    SEbxa,
}

public enum LeafLayout
{
    VariableKeys,
    FixedKeys,
    Grouped,
}

/// <summary>An entry: a line with its heading, then its body.</summary>
public sealed class Article(string heading, BookText body, params string[] keys) : Anchor
{
    public string Heading => heading;

    public BookText Body { get; set; } = body;

    /// <summary>Its keys in the word and endword indexes. With none, it is in no index.</summary>
    public IReadOnlyList<string> Keys => keys;

    public IReadOnlyList<string> Keywords { get; init; } = [];

    /// <summary>Its key in each field of the multi search.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>The escapes before the heading, in hex.</summary>
    public string Opening { get; init; } = "1F09 0001 1F41 0100";

    /// <summary>What stands before the body, in place of the opening and heading. No line end is added.</summary>
    public BookText? Line { get; init; }

    /// <summary>How many bytes after its start its index records point.</summary>
    public int IndexedAfter { get; init; }

    /// <summary>Where its index records point.</summary>
    public Anchor Indexed => Plus(IndexedAfter);

    internal long HeadingPosition { get; set; }

    internal BookText FirstLine => Line ?? $"⟦{Opening}⟧{Heading}{(Opening.Contains("1F41") ? "⟦1F61⟧" : "")}\n";
}

/// <summary>Glyphs with consecutive codes.</summary>
public sealed record FontPlan(bool IsWide, int Height, int FirstCode, IReadOnlyList<byte[]> Glyphs);

public sealed record SubbookPlan(IReadOnlyList<Article> Articles)
{
    public string Title { get; init; } = "試験辞典";

    public string Directory { get; init; } = "DICT";

    public StorageKind Storage { get; init; } = StorageKind.Plain;

    public LeafLayout Layout { get; init; }

    /// <summary>Sends kana to index 90, fully folded, and letters to 92. Otherwise every key is in 91.</summary>
    public bool SplitsIndexes { get; init; }

    /// <summary>Chooses the word index of each key, in place of <see cref="SplitsIndexes"/>.</summary>
    public Func<string, int>? IndexOf { get; init; }

    /// <summary>Makes the pairs of each word's key, in place of the usual folding.</summary>
    public Func<string, byte[]>? KeyOf { get; init; }

    /// <summary>What the table says of how every index is folded, whether or not that is true.</summary>
    public int? KeyFlags { get; init; }

    /// <summary>In a UTF-8 book, what code points become in keys. Without it they stay as they are.</summary>
    public IReadOnlyDictionary<string, string>? KeyTable { get; init; }

    public bool HasEndwordIndex { get; init; } = true;

    /// <summary>Text before the first article.</summary>
    public BookText FrontMatter { get; init; } = "";

    public BookText? Copyright { get; init; }

    public BookText? Menu { get; init; }

    public BookText? ImageMenu { get; init; }

    public IReadOnlyList<string> FieldLabels { get; init; } = [];

    public string? MultiTitle { get; init; }

    public IReadOnlyList<FontPlan> Fonts { get; init; } = [];

    public bool ListsMainText { get; init; } = true;

    public bool HasEndMark { get; init; } = true;

    /// <summary>Empty pages between the component table and the rest.</summary>
    public long SkippedPages { get; init; }
}

public sealed record BookPlan(params SubbookPlan[] Subbooks)
{
    public bool IsEb { get; init; }

    /// <summary>The value of the LANGUAGE file, or 0 for no such file.</summary>
    public int Language { get; init; }

    public bool IsLatin => Language == 1;

    /// <summary>Whether the book uses the UTF-8 extension, where a gaiji is ⟦1FD0 code⟧ or ⟦1FD1 code⟧.</summary>
    public bool IsUtf8 { get; init; }

    /// <summary>Writes the book, and returns <paramref name="folder"/>.</summary>
    public string Write(string folder)
    {
        CatalogWriter.Write(this, folder);
        foreach (SubbookPlan subbook in Subbooks)
        {
            new SubbookWriter(this, subbook).Write(Path.Combine(folder, subbook.Directory));
        }

        return folder;
    }

    /// <summary>Text or a key in the book's character code.</summary>
    internal byte[] Encode(string text) => IsUtf8 ? Encoding.UTF8.GetBytes(text) : Bytes.Characters(text, IsLatin);
}
