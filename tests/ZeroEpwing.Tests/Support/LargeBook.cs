namespace ZeroEpwing.Tests;

/// <summary>
/// A compressed book of many batches, slices and index pages. Each article follows from its number, so every way of
/// reading the book is held against the truth.
/// </summary>
public sealed class LargeBook : IDisposable
{
    public const int Count = 12_000;

    public LargeBook()
    {
        Article[] articles = [.. Numbers.Select(i => new Article(Heading(i), "", Reading(i), Word(i)))];
        foreach (int i in Numbers)
        {
            articles[i].Body =
                $"⟦1F09 0002⟧{Label(i)}\n①{Meaning(i)}「―こと」\n②"
                + BookText.Reference("別", articles[Target(i)])
                + "\n";
        }

        new BookPlan(new SubbookPlan(articles) { Storage = StorageKind.Ebzip1, SplitsIndexes = true }).Write(Path);
        Articles = articles;
    }

    public static IEnumerable<int> Numbers => Enumerable.Range(0, Count);

    public string Path { get; } = Directory.CreateTempSubdirectory("zeroepwing-").FullName;

    public Article[] Articles { get; }

    /// <summary>The keys are in no relation to the order of the book.</summary>
    public static string Word(int i) => Spell(i * 7919 % Count, "亜唖娃阿哀愛挨姶逢葵") + "く";

    public static string Reading(int i) => Spell(i * 7919 % Count, "かきこさしすせそたち") + "く";

    public static bool IsVerb(int i) => i % 97 == 0;

    public static int Accent(int i) => i % 4;

    public static string Heading(int i) => $"{Reading(i)}[{Accent(i)}]【{Word(i)}】";

    public static string Meaning(int i) => $"意味{Spell(i, "〇一二三四五六七八九")}{new string('文', i % 40)}。";

    public static int Target(int i) => ((i * 31) + 17) % Count;

    public static string Text(int i) => $"{Heading(i)}\n{Label(i)}\n①{Meaning(i)}「―こと」\n②別\n";

    public void Dispose() => Directory.Delete(Path, recursive: true);

    private static string Label(int i) => IsVerb(i) ? "（動カ五）" : "（名）";

    private static string Spell(int number, string digits) =>
        string.Concat($"{number:D5}".Select(digit => digits[digit - '0']));
}
