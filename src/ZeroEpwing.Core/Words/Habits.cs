using ZeroEpwing.Entries;
using ZeroEpwing.Indexes;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words;

/// <summary>
/// What a subbook's headings show about its notation. Each habit is learnt when a rule first asks for it, which plain
/// headings with a part of speech never do. Threads share it: two that learn one habit at once learn the same.
/// </summary>
internal sealed class Habits(SubbookSource source)
{
    /// <summary>So many numbers with no 0 among them are not accents, nearly half of which are 0.</summary>
    private const int NumbersWithoutZero = 12;

    /// <summary>The language of the headwords, as an ISO 639-1 code.</summary>
    public string Language => FromText.Language;

    /// <summary>The language of the definitions.</summary>
    public string DefinitionLanguage => FromText.DefinitionLanguage;

    /// <summary>The language of those headwords that are in an alphabet.</summary>
    public string AlphabetLanguage => field ??= Languages.OfAlphabet(ForeignWords());

    /// <summary>Whether a word that inflects has a dot after its stem, as in そだ・てる.</summary>
    public bool MarksStems => FromHeadings.MarksStems;

    /// <summary>Whether accents on English words show stress.</summary>
    public bool MarksStress => FromHeadings.MarksStress;

    /// <summary>Whether accents were seen in square brackets, so that no sense is numbered in them.</summary>
    public bool HasSquareAccents => (FromText.WithZero & AccentStyles.Square) != 0;

    /// <summary>
    /// Whether keys often say what their own headings do not: a reading, another spelling, or an inflected form. Then
    /// the words of an entry cannot be known from one of its records.
    /// </summary>
    public bool KeysAddWords => FromHeadings.KeysAddWords;

    public bool HasKanaKeys => Sample.Entries.Exists(entry => entry.Key.Text.IsKana());

    /// <summary>Whether a key of a word such as well-being has the hyphen.</summary>
    public bool KeysKeepHyphens => FromHeadings.KeysKeepHyphens;

    /// <summary>The records that the habits are learnt from.</summary>
    public IEnumerable<Hit> SampledRecords => Sample.Entries.Select(entry => entry.Record);

    private HeadingSample Sample => field ??= new HeadingSample(source);

    private LearntFromHeadings FromHeadings =>
        field ??= new LearntFromHeadings(
            LearnStems(),
            LearnStress(),
            LearnFolding(),
            LearnSpellingBrackets(),
            LearnAddedWords(),
            Sample.Entries.Exists(entry => entry.Key.Text.Skip(1).Any(Letters.IsHyphen))
        );

    private LearntFromText FromText => field ??= LearnFromText();

    /// <summary>Whether spellings follow a reading after this opening bracket, or after a space.</summary>
    public bool PutsSpellingsAfter(char opener) => FullWidth.ToAscii(opener).IsIn(FromHeadings.SpellingBrackets);

    /// <summary>Whether numbers in a style are accents.</summary>
    public bool AreAccents(AccentStyles style) => (FromText.Accents & style) != 0;

    /// <summary>
    /// Whether a key has its word's true sounds, and is not かつこう for がっこう. A group member has, and so has a key
    /// with a sound that its index would have folded.
    /// </summary>
    public bool IsSpelled(Key key)
    {
        if (key.IsMember || !key.Text.IsKana())
        {
            return true;
        }

        const string Sounds = "あがぱっゃぁー";
        KeyFolding folding = source.Components[key.Index] is { } index ? KeyFolding.Of(index).OfSounds : default;
        return folding.Fold(key.Text) != key.Text || !(FromHeadings.FoldsKeys ?? folding.Fold(Sounds) != Sounds);
    }

    /// <summary>The reading that a heading starts with, as printed; empty if it starts otherwise.</summary>
    private static string ReadingIn(string heading)
    {
        int end = 0;
        while (heading.At(end).Is(Scripts.Kana) || heading.At(end).IsHyphen() || heading.At(end).IsDot())
        {
            end++;
        }

        return heading.At(end).Is(Scripts.Kanji) ? "" : heading[..end];
    }

    private List<string> ForeignWords() =>
        Sample
            .Entries.ConvertAll(entry => entry.Heading)
            .FindAll(heading => !heading.Contains('＜'))
            .ConvertAll(heading => Brackets.Outside(heading[..AlphabetNotation.LengthOfWord(heading)]).Trim())
            .FindAll(Letters.IsForeign);

    /// <summary>A third of the words that end as verbs and adjectives do have the dot; the rest are nouns.</summary>
    private bool LearnStems()
    {
        int candidates = 0;
        int dotted = 0;
        foreach (SampledEntry entry in Sample.Entries)
        {
            string reading = ReadingIn(entry.Heading);
            string spelling = Brackets.Find(entry.Heading) is { IsLenticular: true } group ? group.Inside : reading;
            if (reading.Length > 0 && spelling.At(spelling.Length - 1).Is(Scripts.Hiragana))
            {
                candidates += Inflection.MayInflect(reading) ? 1 : 0;
                dotted += Inflection.MayInflect(reading) && Okurigana.EndingOf(reading).Length is 1 or 2 ? 1 : 0;
            }
        }

        return dotted > 0 && 3 * dotted >= candidates;
    }

    /// <summary>
    /// Loanwords bring é and è into English, but hardly any other vowel with those accents, and only a few gaiji.
    /// </summary>
    private bool LearnStress()
    {
        List<string> words = ForeignWords();
        return words.Exists(word => word.Any(c => c is not ('é' or 'è') && Letters.WithoutStress(c) != c))
            || 10 * words.Count(word => word.Contains(Letters.Gaiji)) > words.Count;
    }

    /// <summary>
    /// Whether keys outside groups differ in sound from their headings; null if none shows it. An index that has true
    /// spellings in groups leaves a key outside only if folding does not change it.
    /// </summary>
    private bool? LearnFolding()
    {
        int folded = 0;
        int spelled = 0;
        foreach (SampledEntry entry in Sample.Entries)
        {
            (string reading, string key) = (ReadingIn(entry.Heading).Sounds(), entry.Key.Text.Sounds());
            bool hasFoldableSound =
                key.IsKana() && (key.Map(LooseForm.Fold) != key || key.Contains(Kana.LongVowelMark));
            spelled += hasFoldableSound && (key == reading || entry.Key.IsMember) ? 1 : 0;
            folded += key != reading && !entry.Key.IsMember && LooseForm.Of(reading) == entry.Key.LooseText ? 1 : 0;
        }

        return folded + spelled == 0 ? null : 20 * folded > spelled;
    }

    /// <summary>Spellings differ from one heading to the next, and notes such as （和英） do not.</summary>
    private string LearnSpellingBrackets()
    {
        HashSet<string> readings = [];
        HashSet<string> spellings = [];
        foreach (SampledEntry entry in Sample.Entries)
        {
            string reading = ReadingIn(entry.Heading);
            string rest = Brackets.Replace(entry.Heading[reading.Length..], group => group.IsSmall ? "" : null);
            Group? group = Brackets.Find(rest);
            bool isBracketed = group is { } first && first.Before.Trim().Length == 0;
            string spelling = isBracketed ? group!.Value.Inside : Brackets.Outside(rest).Trim();
            if (reading.Length > 0 && readings.Add(entry.Heading) && spelling.Has(Scripts.Kanji))
            {
                char opener = isBracketed ? FullWidth.ToAscii(group!.Value.Opener) : ' ';
                spellings.Add(PartOfSpeech.IsLabel(spelling) ? "" : opener + spelling);
            }
        }

        return string.Concat(
            from spelling in spellings
            where spelling.Length > 0
            group spelling by spelling[..1] into bracket
            where bracket.Count() > 1 && 3 * bracket.Count() >= readings.Count
            select bracket.Key
        );
    }

    private bool LearnAddedWords()
    {
        const int OneIn = 50;
        bool AddsWord(SampledEntry entry) =>
            !LooseForm.Of(entry.Heading).Contains(entry.Key.LooseText)
            || (HasKanaKeys && entry.Key.Text.Has(Scripts.Kanji) && LooseForm.Of(entry.Heading) == entry.Key.LooseText);
        return Sample.Entries.Count(AddsWord) * OneIn > Sample.Entries.Count;
    }

    private LearntFromText LearnFromText()
    {
        List<string[]> openings = Sample.ReadOpenings();
        var labels = new Labels();
        AccentStyles withZero = AccentStyles.None;
        int squared = 0;
        foreach (string[] lines in openings)
        {
            labels.Begin([]);
            labels.ReadHeadLine(lines[0].AsSpan());
            labels.ReadLineBelow(lines[1].AsSpan(), mayHaveAccents: true);
            withZero |= labels.SenseAccents.Contains(0) ? AccentStyles.SquareAfterSense : AccentStyles.None;
            withZero |= labels.Numbers.Contains(0) ? labels.Style : AccentStyles.None;
            squared += labels.Style == AccentStyles.SquareInHeadLine ? 1 : 0;
        }

        return new LearntFromText(
            source.Dialect.IsLatin
                ? AlphabetLanguage
                : Languages.OfBook(openings.ConvertAll(lines => lines[0]), HasKanaKeys, AlphabetLanguage),
            Languages.OfText(openings.ConvertAll(lines => lines[1]), source.Dialect.HasChinese),
            withZero | (squared < NumbersWithoutZero ? AccentStyles.SquareInHeadLine : AccentStyles.None),
            withZero
        );
    }

    private sealed record LearntFromHeadings(
        bool MarksStems,
        bool MarksStress,
        bool? FoldsKeys,
        string SpellingBrackets,
        bool KeysAddWords,
        bool KeysKeepHyphens
    );

    private sealed record LearntFromText(
        string Language,
        string DefinitionLanguage,
        AccentStyles Accents,
        AccentStyles WithZero
    );
}
