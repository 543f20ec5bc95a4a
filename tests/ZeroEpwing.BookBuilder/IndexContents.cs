using System.Text;
using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

/// <summary>Decides which keys go into which index, and makes their records.</summary>
internal sealed class IndexContents(BookPlan book, SubbookPlan plan)
{
    private static readonly Comparer<byte[]> ByteOrder = Comparer<byte[]>.Create(
        (left, right) => left.AsSpan().SequenceCompareTo(right)
    );

    private readonly List<IndexRecord> _keywordRecords = [];

    /// <summary>The members of a keyword have headings of their own, which follow one another.</summary>
    public void WriteKeywordHeadings(Func<Article, long> writeHeading)
    {
        foreach ((byte[] key, Article[] members) in Group(article => article.Keywords))
        {
            long[] headings = Array.ConvertAll(members, member => writeHeading(member));
            _keywordRecords.Add(
                new(key, [0x80, (byte)key.Length, .. Number(members.Length, 4), .. key, .. BinaryPosition(headings[0])])
            );
            _keywordRecords.AddRange(
                members.Select(member => new IndexRecord(key, [0xC0, .. BinaryPosition(member.Indexed.Position)]))
            );
        }
    }

    public IEnumerable<(int Id, IndexTree Tree)> Trees()
    {
        foreach (
            IGrouping<int, (string Key, Article Article)> index in plan
                .Articles.SelectMany(article => article.Keys.Select(key => (key, article)))
                .GroupBy(pair => IndexOf(pair.key))
        )
        {
            yield return (index.Key, WordTree(index, isReversed: false));
            if (plan.HasEndwordIndex)
            {
                yield return (index.Key - 0x20, WordTree(index, isReversed: true));
            }
        }

        if (_keywordRecords.Count > 0)
        {
            yield return (0x80, new IndexTree(_keywordRecords, IsGrouped: true));
            yield return (0x81, new IndexTree(_keywordRecords, IsGrouped: true));
        }
    }

    /// <summary>The bytes of a UTF-8 book's table of replacements; none if it has no table.</summary>
    public byte[] KeyTable() =>
        plan.KeyTable is not { } table
            ? []
            :
            [
                .. Number(1, 4),
                .. Number(table.Count, 4),
                .. table
                    .OrderBy(pair => Rune.GetRuneAt(pair.Key, 0))
                    .SelectMany(pair => book.Encode($"{pair.Key}{pair.Value}\0")),
            ];

    public IndexTree FieldTree(int field) =>
        new(
            [
                .. Group(article => article.Fields.Skip(field).Take(1))
                    .SelectMany(group =>
                        group
                            .Members.Select(member => new IndexRecord(group.Key, [0xC0, .. Pointers(member)]))
                            .Prepend(
                                new(
                                    group.Key,
                                    [0x80, (byte)group.Key.Length, .. Number(group.Members.Length, 4), .. group.Key]
                                )
                            )
                    ),
            ],
            IsGrouped: true
        );

    private static byte[] Pointers(Article article) =>
        [.. BinaryPosition(article.Indexed.Position), .. BinaryPosition(article.HeadingPosition)];

    /// <summary>
    /// Every fold, by way of Unicode: decomposing takes off the voicing marks, and a small kana stands just before its
    /// large one.
    /// </summary>
    private static string FoldKana(string key)
    {
        const string Vowels =
            "あかさたなはまやらわ いきしちにひみり うくすつぬふむゆる えけせてねへめれ おこそとのほもよろを ん";
        var folded = new StringBuilder();
        foreach (
            char original in key.Normalize(NormalizationForm.FormD)
                .Where(character => character is not ('\u3099' or '\u309A' or '・' or ' '))
        )
        {
            char kana = original is >= 'ァ' and <= 'ン' ? (char)(original - 0x60) : original;
            kana = "ぁぃぅぇぉっゃゅょゎ".Contains(kana) ? (char)(kana + 1) : kana;
            folded.Append(kana == 'ー' ? Vowels.Split(' ').First(column => column.Contains(folded[^1]))[0] : kana);
        }

        return folded.ToString();
    }

    private static string ToUpper(string key) =>
        new([
            .. key.Select(c =>
                char.IsAsciiLetterLower(c) || c is >= 'à' and <= 'þ' or >= 'ａ' and <= 'ｚ'
                    ? char.ToUpperInvariant(c)
                    : c
            ),
        ]);

    private string Fold(string key) =>
        !book.IsUtf8 ? ToUpper(key)
        : string.Concat(key.EnumerateRunes().Select(rune => plan.KeyTable?.GetValueOrDefault($"{rune}") ?? $"{rune}"))
            is { Length: > 0 } folded
            ? folded
        : key;

    private int IndexOf(string key) =>
        plan.IndexOf is { } choose ? choose(key)
        : book.IsLatin ? 0x92
        : !plan.SplitsIndexes || book.IsUtf8 ? 0x91
        : key.All(character => character is >= 'ぁ' and <= 'ー') ? 0x90
        : key.All(character => char.IsAsciiLetterOrDigit(character) || character == ' ') ? 0x92
        : 0x91;

    private IEnumerable<(byte[] Key, Article[] Members)> Group(Func<Article, IEnumerable<string>> keysOf) =>
        plan
            .Articles.SelectMany(keysOf, (article, key) => (article, key))
            .GroupBy(pair => Fold(pair.key), pair => pair.article)
            .Select(group => (Key: book.Encode(group.Key), Members: group.ToArray()))
            .OrderBy(group => group.Key, ByteOrder);

    private IndexTree WordTree(IGrouping<int, (string Key, Article Article)> index, bool isReversed)
    {
        bool isKana = index.Key == 0x90;
        byte[] Encode(string key) => book.Encode(isReversed ? string.Concat(key.EnumerateRunes().Reverse()) : key);
        byte[] KeyOf(string word) =>
            plan.KeyOf?.Invoke(word) is not { } pairs ? Encode(isKana ? FoldKana(word) : Fold(word))
            : isReversed ? [.. pairs.Chunk(2).Reverse().SelectMany(pair => pair)]
            : pairs;
        Word[] words =
        [
            .. index
                .Select(pair => new Word(KeyOf(pair.Key), isKana ? Encode(pair.Key) : null, pair.Article))
                .OrderBy(word => word.Folded, ByteOrder),
        ];
        if (isKana || plan.Layout == LeafLayout.Grouped)
        {
            return new IndexTree(
                [
                    .. words
                        .GroupBy(word => Convert.ToHexString(word.Folded))
                        .SelectMany(group => GroupRecords([.. group])),
                ],
                IsGrouped: true
            );
        }

        int fixedLength = plan.Layout == LeafLayout.FixedKeys ? words.Max(word => word.Folded.Length) : 0;
        byte[] KeyField(byte[] key) => fixedLength > 0 ? Padded(key, fixedLength) : [(byte)key.Length, .. key];
        return new IndexTree(
            [
                .. words.Select(word => new IndexRecord(
                    word.Folded,
                    [.. KeyField(word.Folded), .. Pointers(word.Article)]
                )),
            ],
            IsGrouped: false,
            fixedLength
        );
    }

    private static IEnumerable<IndexRecord> GroupRecords(Word[] group)
    {
        byte[] key = group[0].Folded;
        IndexRecord Member(byte kind, Word word) =>
            new(key, [kind, (byte)(word.Spelled ?? key).Length, .. word.Spelled ?? key, .. Pointers(word.Article)]);
        return group is [Word only] && (only.Spelled ?? key).SequenceEqual(key)
            ? [Member(0x00, only)]
            :
            [
                new(key, [0x80, (byte)key.Length, .. Number(group.Length, 2), .. key]),
                .. group.Select(word => Member(0xC0, word)),
            ];
    }

    private sealed record Word(byte[] Folded, byte[]? Spelled, Article Article);
}
