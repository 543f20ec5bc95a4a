using ZeroEpwing.Indexes;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>A word that Yomitan can look up. The reading is empty if it is the word itself, or is not known.</summary>
internal readonly record struct Term(string Word, string Reading);

/// <summary>Works out an entry's terms. The headings say how words are spelled and read; the keys add what they leave out.</summary>
/// <param name="foldings">How the subbook's word indexes fold their keys.</param>
internal sealed class TermFinder(IReadOnlyList<KeyFolding> foldings)
{
    private const string Sounds = "がぱっゃぁー";

    private readonly KeyFolding[] _lossyFoldings = [.. foldings.Select(folding => folding.OfSounds).Where(folding => folding.Fold("あ" + Sounds) != "あ" + Sounds)];

    /// <param name="headings">The entry's headings, as plain text.</param>
    /// <param name="keys">Its index keys.</param>
    public List<Term> Find(IReadOnlyList<string> headings, IReadOnlyList<string> keys)
    {
        HashSet<string> looseKeys = [.. keys.Select(Loose)];
        Headword[] headwords = [.. headings.Select(heading => Headword.Parse(heading, spelling => Spellings(spelling).Any(looseKeys.Contains)))];
        string[] readings = [.. headwords.SelectMany(headword => headword.Readings).Distinct()];
        string[] forms = [.. headwords.SelectMany(headword => headword.Forms).Distinct()];

        // Where each index has a heading of its own, the one with kanji may say nothing of the reading.
        List<Term> terms = [.. headwords.SelectMany(headword => Pair(headword.Forms, headword.Readings))];
        HashSet<string> paired = [.. terms.Where(term => term.Reading.Length > 0).SelectMany(term => (string[])[term.Word, term.Reading])];
        terms.RemoveAll(term => term.Reading.Length == 0 && paired.Contains(term.Word));

        HashSet<string> known = [.. readings.Concat(forms).SelectMany(Spellings)];
        string[] newKeys = [.. keys.Where(key => known.Add(Loose(key)) && !key.Contains('\uFFFD'))];
        string[] unread = [.. terms.Where(term => term.Reading.Length == 0 && HasKanji(term.Word)).Select(term => term.Word)];
        string[] spareReadings = [.. readings.Where(reading => !paired.Contains(reading)), .. newKeys.Where(key => Headword.IsReading(key) && IsUnfolded(key))];
        if (unread.Length > 0 && spareReadings.Length > 0)
        {
            terms.RemoveAll(term => term.Reading.Length == 0 && (unread.Contains(term.Word) || spareReadings.Contains(term.Word)));
            terms.AddRange(Pair(unread, spareReadings));
        }
        else
        {
            terms.AddRange(spareReadings.Select(reading => new Term(reading, "")));
        }

        string onlyReading = readings.Select(Loose).Distinct().Count() == 1 ? readings[0] : "";
        terms.AddRange(newKeys.Where(key => !Headword.IsReading(key)).Select(key => new Term(key, HasKanji(key) ? onlyReading : "")));

        // Nobody can look up a marker. An entry that has nothing else keeps its heading, so that it is not lost.
        List<Term> usable = [.. terms.Where(term => term.Word.IndexOf("{{", StringComparison.Ordinal) < 0).Distinct()];
        return usable.Count > 0 ? usable : [new Term(terms.Select(term => term.Word).Concat(headings).Concat(keys).FirstOrDefault(word => word.Length > 0) ?? "?", "")];
    }

    private static IEnumerable<Term> Pair(IReadOnlyList<string> forms, IReadOnlyList<string> readings)
    {
        if (forms.Count == 0 || readings.Count == 0)
        {
            return forms.Concat(readings).Select(word => new Term(word, ""));
        }

        // A loanword's bracket holds its source, as in アイス【ice】, and what people look up is the kana.
        IEnumerable<Term> loanwords = forms.All(form => form.All(character => character < '\u2000')) ? Pair([], readings) : [];
        return loanwords.Concat(forms.SelectMany(form => readings.Select(reading => new Term(form, reading == form ? "" : reading))));
    }

    private static bool HasKanji(string word) => word.Any(character => character is (>= '\u3400' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') || char.IsSurrogate(character));

    /// <summary>A spelling with every fold applied, so that a key equals the spelling that it was made from, however it was folded.</summary>
    private static string Loose(string spelling)
    {
        string folded = KeyFolding.Everything.Fold(TypedWord.ForJis(spelling));
        return folded.Length > 0 ? folded : spelling;
    }

    /// <summary>
    /// The loose keys that a spelling may have been indexed under. FreePWING 1.5 lowers the code of a full-width capital by 32 where
    /// it means to fold case, which turns P to Y into digits and the rest into empty cells: EDICT's Ｔシャツ has the key 4シャツ.
    /// </summary>
    private static string[] Spellings(string spelling) => spelling.Any(character => character is >= 'Ａ' and <= 'Ｚ')
        ? [Loose(spelling), Loose(new string([.. spelling.Select(c => c is >= 'Ｐ' and <= 'Ｙ' ? (char)(c - 32) : c is >= 'Ａ' and <= 'Ｚ' ? '\uFFFD' : c)]))]
        : [Loose(spelling)];

    /// <summary>A key is as it is read if no index folds sounds, or if it still has a sound that each of them would have folded.</summary>
    private bool IsUnfolded(string key) => _lossyFoldings.All(folding => folding.Fold(key) != key);
}
