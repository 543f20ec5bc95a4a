using System.Runtime.CompilerServices;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.StarDict;

/// <summary>
/// Some articles, numbered from 0. The best word of each is its headword, and the others are synonyms.
/// </summary>
internal sealed class ArticleBatch : IDictionaryBatch
{
    private readonly HashSet<string> _words = [];

    public ByteBuffer Articles { get; } = new();

    public List<int> Sizes { get; } = [];

    public KeyList Headwords { get; } = new();

    public KeyList Synonyms { get; } = new();

    public int ShortenedKeys { get; set; }

    [MethodImpl(Platform.Hot)]
    public void Add(int number, EntryWords words, ReadOnlySpan<byte> definition)
    {
        _words.Clear();
        for (int i = 0; i < words.Terms.Count; i++)
        {
            AddKey(i == 0 ? Headwords : Synonyms, words.Terms[i].Word);
            AddKey(Synonyms, words.Terms[i].ReadingOrWord);
        }

        Articles.Append(definition);
        Sizes.Add(definition.Length);
    }

    private void AddKey(KeyList keys, string word) =>
        ShortenedKeys += _words.Add(word) && !keys.Add(word, Sizes.Count) ? 1 : 0;
}
