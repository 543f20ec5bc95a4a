using System.Text.RegularExpressions;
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

    /// <summary>
    /// What comes along with a pasted word: the number of a list, as in 1. 猫, and the question mark of a sentence, as
    /// in 本当？. That mark is a wildcard only in a text that has another.
    /// </summary>
    private static readonly Regex PastedExtras = new(
        @"^[(（]?\d+(?:[.)]\s+|[．）、]\s*(?=\D)|[.)](?=[^\0-\x7F]))(?=\S)|(?<=^[^*?＊？]+)？[！!」』）]*$"
    );

    private readonly bool _isInText;
    private readonly string _pattern;
    private readonly string _patternWithSigns;

    /// <param name="typed">What was typed.</param>
    /// <param name="isInText">Whether it is a part of a running text, and so no printed heading.</param>
    public WordQuery(string typed, bool isInText = false)
    {
        (Typed, _isInText) = (typed, isInText);
        Text = typed.Length > LongestWord ? "" : PastedExtras.Replace(typed.Trim(), "");
        _patternWithSigns = Folded(Text);
        _pattern = _patternWithSigns.Map(character =>
            IsMeant(character) || Wildcard.IsWild(character) ? character : '\0'
        );

        // In *・* the sign is all that is asked for.
        _pattern = _pattern.Any(IsMeant) ? _pattern : _patternWithSigns;

        // A heading can start with a star, but no pattern has the brackets of one.
        IsPattern = _pattern.Any(Wildcard.IsWild) && !Text.Contains('【');
    }

    public string Typed { get; init; }

    /// <summary>Empty if there is nothing to look for.</summary>
    public string Text { get; }

    /// <summary>Whether the text has wildcards.</summary>
    public bool IsPattern { get; }

    /// <summary>The kana that the text may be the romaji of, the likeliest first.</summary>
    public List<WordQuery> AsRomaji =>
        field ??= Romaji
            .ToKana(Narrowed(Text))
            .ConvertAll(kana => new WordQuery(kana, isInText: true) { Typed = Typed });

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
        !_isInText && (Text.Map(character => character.Is(~Scripts.Digits) ? character : '\0') != Text
        || (Text.Has(Scripts.Hiragana) && Text[^1].Is(Scripts.Katakana)));

    /// <summary>The text in full width, with composed kana.</summary>
    private string Composed => field ??= TypedWord.ForJis(Text);

    private string Bare =>
        Composed.Map(letter => letter.IsOfWord() || KanjiVariants.MayHaveAny(letter) ? letter : '\0');

    private List<string> VariantWords =>
        field ??= KanjiVariants.Of(Bare);

    /// <summary>
    /// A word without the differences that people do not mean: width, case, accents, the kind of kana, spaces and
    /// punctuation. Unlike <see cref="LooseForm"/>, it keeps every sound.
    /// </summary>
    public static string Plain(string word) => WithoutSigns(Folded(word));

    /// <summary>As <see cref="Plain"/>, but with its spaces and signs.</summary>
    public static string Folded(string word) =>
        TypedWord
            .ForJis(word)
            .Map(wide => char.ToUpperInvariant(Letters.WithoutAccent(Kana.ToHiragana(FullWidth.ToAscii(wide)))));

    /// <summary>A word of nothing but signs, such as ○, keeps them.</summary>
    public static string WithoutSigns(string folded) =>
        folded.Map(character => IsMeant(character) ? character : '\0') is { Length: > 0 } plain ? plain : folded;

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

    /// <summary>
    /// Whether the pattern matches a word in its <see cref="Plain"/> or its <see cref="Folded"/> form.
    /// </summary>
    public bool Fits(ReadOnlySpan<char> word) =>
        Wildcard.Matches(_pattern, word)
        || (_patternWithSigns != _pattern && Wildcard.Matches(_patternWithSigns, word));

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
