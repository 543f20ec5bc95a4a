using System.Runtime.CompilerServices;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Words;
using ZeroEpwing.Words.Lookup;

namespace ZeroEpwing.Export.StarDict;

/// <summary>
/// Some articles, numbered from 0. Each spelling and reading is a headword of its article. Inflected forms are
/// synonyms of their headwords.
/// </summary>
/// <remarks>
/// GoldenDict looks the headword of a synonym up again. If はし were a synonym of 端, it would bring 端 read はた too.
/// </remarks>
/// <param name="hasInflections">Whether to make the common inflected forms of each word.</param>
internal sealed class ArticleBatch(bool hasInflections) : IDictionaryBatch
{
    private readonly HashSet<string> _words = [];
    private readonly List<(string Word, WordClass Classes, int Headword)> _inflecting = [];

    public ByteBuffer Articles { get; } = new();

    public List<int> Sizes { get; } = [];

    /// <summary>Each with the number of its article.</summary>
    public KeyList Headwords { get; } = new();

    /// <summary>Each with the number of its headword.</summary>
    public KeyList Synonyms { get; } = new();

    public int ShortenedKeys { get; set; }

    [MethodImpl(Platform.Hot)]
    public void Add(in DictionaryEntry entry)
    {
        _words.Clear();
        _inflecting.Clear();
        (int first, int own) = (Headwords.Count, entry.OwnTerms);
        for (int i = 0; i < entry.Words.Terms.Count; i++)
        {
            Term term = entry.Words.Terms[i];
            AddWord(term.Word, term.Classes, i < own ? null : first);
            AddWord(term.ReadingOrWord, term.Classes, i < own ? null : first);
        }

        foreach ((string word, WordClass classes, int headword) in _inflecting)
        {
            foreach (
                string form in word.IsForeign()
                    ? EnglishForms.Inflect(word, classes)
                    : JapaneseRules.Inflect(word, classes)
            )
            {
                AddKey(Synonyms, form, headword);
            }
        }

        Articles.Append(entry.Definition);
        Sizes.Add(entry.Definition.Length);
    }

    private void AddWord(string word, WordClass classes, int? synonymOf)
    {
        bool isNew = synonymOf is int headword
            ? AddKey(Synonyms, word, headword)
            : AddKey(Headwords, word, Sizes.Count);
        if (isNew && hasInflections && synonymOf is null && classes != WordClass.None)
        {
            _inflecting.Add((word, classes, Headwords.Count - 1));
        }
    }

    private bool AddKey(KeyList keys, string word, int target)
    {
        bool isNew = _words.Add(word);
        ShortenedKeys += isNew && !keys.Add(word, target) ? 1 : 0;
        return isNew;
    }
}
