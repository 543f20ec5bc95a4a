using ZeroEpwing.Indexes;
using ZeroEpwing.Words.Notation;

namespace ZeroEpwing.Words.Lookup;

/// <summary>
/// What a person typed, and the words that it may stand for. Each list is worked out when a subbook first needs it,
/// and then serves all the others.
/// </summary>
internal sealed class WordQuery
{
    /// <summary>Longer than any key can be.</summary>
    private const int LongestWord = 256;

    public WordQuery(string typed)
    {
        Typed = typed;
        Text = typed.Length > LongestWord ? "" : typed.Trim();
        string pattern = Plain(Text, keepsWildcards: true);
        Pattern = pattern.Contains('*') || pattern.Contains('?') ? pattern : null;
    }

    public string Typed { get; }

    /// <summary>Empty if there is nothing to look for.</summary>
    public string Text { get; }

    /// <summary>The text in its <see cref="Plain"/> form, if it has wildcards.</summary>
    public string? Pattern { get; }

    /// <summary>The text, and the same sounds in the other kind of kana.</summary>
    public List<Candidate> Literal =>
        field ??= Candidates(
            Composed.IsKana() ? [Text, Composed.Map(Kana.ToHiragana), Composed.Map(Kana.ToKatakana)] : [Text]
        );

    /// <summary>The text without the signs, accents and capitals that keys may lack.</summary>
    public List<Candidate> Simplified => field ??= Candidates(Simplifications(Text).FindAll(word => word != Text));

    /// <summary>The text with other forms of its kanji.</summary>
    public List<Candidate> Variants => field ??= Candidates(VariantWords);

    /// <summary>The words that the text may be an inflected form of.</summary>
    public List<Candidate> DictionaryForms =>
        field ??= Composed.Has(Scripts.Japanese)
            ? JapaneseRules.Deinflect(Bare)
            : EnglishForms.Deinflect(Narrowed(Composed));

    /// <summary>The same, with other forms of its kanji.</summary>
    public List<Candidate> VariantDictionaryForms => field ??= [.. VariantWords.SelectMany(JapaneseRules.Deinflect)];

    /// <summary>Whether the text has signs, numbers or a change to katakana, as a printed heading does.</summary>
    public bool MayBeHeading =>
        Text.Map(character => character.Is(~Scripts.Digits) ? character : '\0') != Text
        || (Text.Has(Scripts.Hiragana) && Text[^1].Is(Scripts.Katakana));

    /// <summary>The text in full width, with composed kana.</summary>
    private string Composed => field ??= TypedWord.ForJis(Text);

    private string Bare =>
        Composed.Map(letter => letter.IsOfWord() || KanjiVariants.MayHaveAny(letter) ? letter : '\0');

    private List<string> VariantWords =>
        field ??= KanjiVariants.Of(Bare);

    /// <summary>
    /// A word without the differences that people do not mean: width, case, accents, the kind of kana, spaces and
    /// punctuation. Unlike <see cref="Loose"/>, it keeps every sound.
    /// </summary>
    public static string Plain(string word, bool keepsWildcards = false) =>
        TypedWord
            .ForJis(word)
            .Map(wide =>
                FullWidth.ToAscii(wide) is var character && IsMeant(character)
                    ? char.ToUpperInvariant(Letters.WithoutAccent(Kana.ToHiragana(character)))
                : keepsWildcards && Wildcard.IsWild(character) ? character
                : '\0'
            );

    /// <summary>A word in full width, as a keyboard gives it.</summary>
    public static string Narrowed(string word) => word.Map(Unwiden);

    /// <summary>The spellings under which an index may have filed a word, the word itself first.</summary>
    public static List<string> Simplifications(string word)
    {
        string unaccented = word.Map(c => c is >= '\u0300' and <= '\u036F' ? '\0' : Letters.WithoutAccent(c));
        string bare = Narrowed(TypedWord.ForJis(unaccented)).Map(letter => IsMeant(letter) ? letter : '\0');
        string[] otherHyphens = [word.Replace('-', '‐'), word.Replace('-', ' ')];
        List<string> words = [];
        foreach (string spelling in (string[])[word, unaccented, word.ToLowerInvariant(), .. otherHyphens, bare])
        {
            words.AddNew(spelling);
        }

        return words;
    }

    /// <summary>Whether a character tells words apart. C, C# and C++ are three.</summary>
    private static bool IsMeant(char character) => character.IsOfWord() || character is '+' or '#' or '%';

    private static char Unwiden(char character) =>
        character switch
        {
            '\u3000' => ' ',
            '’' => '\'',
            '−' => '-',
            _ => FullWidth.ToAscii(character),
        };

    private static List<Candidate> Candidates(List<string> words) =>
        [.. words.Distinct().Select(word => new Candidate(word))];
}
