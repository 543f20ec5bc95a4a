namespace ZeroEpwing.Tests;

/// <summary>
/// A book of meaningless words made from a seed, and the plain text that each of its articles must read as.
/// </summary>
internal sealed class RandomBook
{
    private const string Kana = "あいうかがきっゃゆょぱばんアカガッャパ";
    private const string Kanji = "亜愛辞書言葉山川龍齋";
    private const string Letters = "abcxyzABC019";
    private const string Unicode = "aAbßéЖж한カか辞𠮷😀";

    private readonly Random _random;
    private readonly bool _isLatin;
    private readonly bool _isUtf8;

    public RandomBook(int seed, StorageKind storage, int articles, bool isUtf8 = false)
    {
        _random = Seeds.NewRandom(seed);
        _isUtf8 = isUtf8;
        bool isEb = storage == StorageKind.SEbxa || (storage <= StorageKind.Plain && !isUtf8 && _random.Next(3) == 0);
        _isLatin = isEb && _random.Next(3) == 0;
        Articles = [.. Enumerable.Range(0, articles).Select(_ => NewArticle())];
        Texts = Array.ConvertAll(Articles, AddBody);
        var subbook = new SubbookPlan(Articles)
        {
            Title = _isLatin ? "Test" : "試験",
            Storage = storage,
            Layout = (LeafLayout)_random.Next(3),
            SplitsIndexes = _random.Next(2) == 0,
            HasEndMark = _random.Next(4) > 0,
            ListsMainText = storage == StorageKind.SEbxa || _random.Next(4) > 0,
            Copyright = "Public domain\n",
            Menu = BookText.MenuItem("First", Articles[0]),
            FieldLabels = ["Field"],
            Fonts = _isLatin ? [] : [SampleArt.NarrowFont, SampleArt.WideFont],
            KeyTable = isUtf8 ? KeyTable : null,
        };
        Plan = new BookPlan(subbook)
        {
            IsEb = isEb,
            IsUtf8 = isUtf8,
            Language =
                _isLatin ? 1
                : isEb ? _random.Next(2, 4)
                : 0,
        };
    }

    public static Dictionary<string, string> KeyTable { get; } =
        new()
        {
            [" "] = "",
            ["a"] = "A",
            ["ß"] = "SS",
            ["é"] = "E",
            ["ж"] = "Ж",
            ["カ"] = "か",
            ["𠮷"] = "吉",
        };

    public BookPlan Plan { get; }

    public Article[] Articles { get; }

    public string[] Texts { get; }

    private string Word(string characters, int longest) =>
        string.Concat(_random.GetItems(characters.EnumerateRunes().ToArray(), _random.Next(1, longest + 1)));

    private string AnyWord(int longest) =>
        _isLatin ? Word("abcüéXY", longest)
        : _isUtf8 ? Word(Unicode, longest)
        : Word(_random.GetItems([Kana, Kanji, Letters, Kana + Kanji], 1)[0], longest);

    private Article NewArticle() =>
        new(AnyWord(8), "", [.. Enumerable.Range(0, _random.Next(1, 4)).Select(_ => AnyWord(14))])
        {
            Keywords = [Word("abc", 3)],
            Fields = [Word("xy", 2)],
        };

    private string AddBody(Article article)
    {
        string text = article.Heading + "\n";
        for (int parts = _random.Next(12); parts > 0; parts--)
        {
            string word = AnyWord(30);
            (BookText part, string plain) = _random.Next(9) switch
            {
                0 => ("\n⟦1F09 0002⟧", "\n"),
                1 => _isLatin ? ("⟦0121⟧", "{{n_289}}") : (_isUtf8 ? "⟦1FD1 B121⟧" : "⟦B121⟧", "{{w_45345}}"),
                2 => (BookText.Reference(word, _random.GetItems(Articles, 1)[0]), word),
                3 => ($"⟦1F12⟧{word}⟦1F13⟧", word),
                4 => ($"⟦1F14 1E01 1F15 1F35⟧{word}⟦1F55⟧", ""),
                5 when _random.Next(8) == 0 => (
                    BookText.MonoPicture(9, 2, [1, 0, 2, 128]) + BookText.Picture([0xFF, 0xD8, 0xFF, 0xD9], word),
                    word
                ),
                _ => ((BookText)word, word),
            };
            article.Body += part;
            text += plain;
        }

        return text;
    }
}
