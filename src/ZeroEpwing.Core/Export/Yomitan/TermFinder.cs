using ZeroEpwing.Indexes;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>A word that Yomitan can look up. The reading is empty if it is the word itself, or is not known.</summary>
internal readonly record struct Term(string Word, string Reading);

/// <summary>
/// Works out an entry's terms. The headings say how words are spelled and read; the keys add what they leave out.
/// </summary>
/// <param name="foldings">How the subbook's word indexes fold their keys.</param>
internal sealed class TermFinder(IReadOnlyList<KeyFolding> foldings)
{
    /// <summary>
    /// Far more than any real entry has, which keeps one with thousands of forms and readings from filling the
    /// dictionary.
    /// </summary>
    private const int MostPairs = 1000;

    /// <summary>One of each sound that an index can fold.</summary>
    private const string Sounds = "あがぱっゃぁー";

    private readonly KeyFolding[] _lossyFoldings =
    [
        .. foldings.Select(folding => folding.OfSounds).Where(folding => folding.Fold(Sounds) != Sounds),
    ];

    /// <summary>The terms of an entry, the best first. There is always one.</summary>
    /// <param name="headings">The entry's headings, as plain text.</param>
    /// <param name="keys">Its index keys.</param>
    public List<Term> Find(IReadOnlyList<string> headings, IReadOnlyList<string> keys)
    {
        // The first key of each loose spelling stands for the others.
        HashSet<string> looseKeys = [];
        List<(string Key, string Loose)> distinctKeys =
        [
            .. keys.Select(key => (Key: key, Loose: Loose(key))).Where(key => looseKeys.Add(key.Loose)),
        ];
        bool IsKey(string spelling) => Spellings(spelling).Any(looseKeys.Contains);
        List<Headword> headwords = [.. headings.Select(heading => Headword.Parse(heading, IsKey))];
        List<Term> terms = [.. headwords.SelectMany(headword => Pair(headword.Forms, headword.Readings))];

        List<string> forms = [.. headwords.SelectMany(headword => headword.Forms)];
        List<string> readings = [.. headwords.SelectMany(headword => headword.Readings)];
        AddNewKeys(distinctKeys, forms, readings);
        PairLoneKanji(terms, forms, readings);
        terms.RemoveAll(term => !IsLookable(term.Word));
        AddLoneWords(terms, forms, readings);

        // An entry that has only gaiji to go by keeps its heading, so that it is not lost.
        return terms.Count > 0
            ? [.. terms.Distinct()]
            : [new Term(headings.Concat(keys).FirstOrDefault(word => word.Length > 0) ?? "?", "")];
    }

    /// <summary>Where each index has a heading of its own, forms and readings come apart. This joins them.</summary>
    private static void PairLoneKanji(List<Term> terms, List<string> forms, List<string> readings)
    {
        HashSet<string> paired = [.. terms.Select(term => term.Word), .. terms.Select(term => term.Reading)];
        List<string> loneForms = forms.FindAll(form => !paired.Contains(form) && HasKanji(form));
        List<string> loneReadings = readings.FindAll(reading => !paired.Contains(reading));
        terms.AddRange(Pair(loneForms, loneReadings.Count > 0 ? loneReadings : readings));
    }

    /// <summary>
    /// A reading finds its kanji by itself. Any other word stands alone, as does the kana of a loanword such as
    /// アイス【ice】.
    /// </summary>
    private static void AddLoneWords(List<Term> terms, List<string> forms, List<string> readings)
    {
        HashSet<string> found = [.. terms.Select(term => term.Word)];
        found.UnionWith(terms.Where(term => !IsForeign(term.Word)).Select(term => term.Reading));
        terms.InsertRange(0, readings.FindAll(found.Add).ConvertAll(reading => new Term(reading, "")));
        terms.AddRange(forms.Where(form => IsLookable(form) && found.Add(form)).Select(form => new Term(form, "")));
    }

    private static IEnumerable<Term> Pair(IReadOnlyList<string> forms, IReadOnlyList<string> readings) =>
        forms
            .SelectMany(form => readings.Select(reading => new Term(form, reading == form ? "" : reading)))
            .Take(MostPairs);

    private static bool IsLookable(string word) => !word.Contains("{{") && !word.Contains('\uFFFD');

    private static bool IsForeign(string word) => word.All(character => character < '\u2000');

    private static bool HasKanji(string word) =>
        word.Any(character =>
            character is (>= '\u3400' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') || char.IsSurrogate(character)
        );

    /// <summary>
    /// A spelling with every fold applied, so that a key equals the spelling that it was made from, however it was
    /// folded.
    /// </summary>
    private static string Loose(string spelling)
    {
        string folded = KeyFolding.Everything.Fold(TypedWord.ForJis(spelling));
        return folded.Length > 0 ? folded : spelling;
    }

    /// <summary>
    /// The loose keys that a spelling may have been indexed under. FreePWING 1.5 lowers the code of a full-width
    /// capital by 32 where it means to fold case, which turns P to Y into digits and the rest into empty cells: EDICT's
    /// Ｔシャツ has the key 4シャツ.
    /// </summary>
    private static string[] Spellings(string spelling)
    {
        static char Mangle(char character) =>
            character switch
            {
                >= 'Ｐ' and <= 'Ｙ' => (char)(character - 32),
                >= 'Ａ' and <= 'Ｚ' => '\uFFFD',
                _ => character,
            };

        string mangled = new([.. spelling.Select(Mangle)]);
        return mangled == spelling ? [Loose(spelling)] : [Loose(spelling), Loose(mangled)];
    }

    /// <summary>Adds the keys that were not made from a spelling in the headings. Folded kana is left out.</summary>
    private void AddNewKeys(List<(string Key, string Loose)> keys, List<string> forms, List<string> readings)
    {
        HashSet<string> known = [.. forms.Concat(readings).SelectMany(Spellings)];
        foreach ((string key, _) in keys.Where(key => !known.Contains(key.Loose)))
        {
            if (!Headword.IsReading(key))
            {
                forms.Add(key);
            }
            else if (IsUnfolded(key))
            {
                readings.Add(key);
            }
        }
    }

    /// <summary>
    /// A key is as it is read if no index folds sounds, or if it still has a sound that each of them would have folded.
    /// </summary>
    private bool IsUnfolded(string key) => _lossyFoldings.All(folding => folding.Fold(key) != key);
}
