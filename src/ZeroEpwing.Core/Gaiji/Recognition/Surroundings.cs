namespace ZeroEpwing.Gaiji.Recognition;

/// <summary>The alphabets that share the shapes of some letters.</summary>
internal enum Alphabet
{
    None,
    Latin,
    Greek,
    Cyrillic,
}

/// <summary>What stands next to a gaiji in the text, counted over its uses. Other gaiji are not counted.</summary>
internal sealed class Surroundings
{
    private const string Vowels = "aeiouyаеёиоуыэюяαεηιουω";

    /// <summary>The IPA has these among its Latin letters.</summary>
    private const string GreekInLatin = "βθχ";

    /// <summary>Too mild to make a guess sure that its shape puts second.</summary>
    private const double OutOfPlace = 0.06;

    /// <summary>How many times likelier a gaiji is to be a letter or a sign when it stands inside words.</summary>
    private const double GainInWords = 5;

    /// <summary>
    /// How many times likelier again it is to be a common letter, such as ə or é, when it is much used.
    /// </summary>
    private const double GainByUse = 5;

    /// <summary>Only the commonest letters and accents have a higher prior than this.</summary>
    private const double CommonPrior = 5e-4;

    private readonly int[] _letters = new int[(int)Alphabet.Cyrillic + 1];
    private int _afterSmallLetter;
    private bool _isMuchUsed;

    /// <summary>How often any character stands before it, or the start of a line.</summary>
    public int AfterAnything { get; private set; }

    public int AfterLetter { get; private set; }

    public int AfterVowel { get; private set; }

    private bool IsInWords => _afterSmallLetter > 0.3 * AfterAnything;

    public static Alphabet AlphabetOf(char character) =>
        FullWidth.ToAscii(character) switch
        {
            _ when !char.IsLetter(character) => Alphabet.None,
            < '\u02B0' or (>= '\u1E00' and < '\u1F00') => Alphabet.Latin,
            (>= '\u0370' and < '\u0400') or (>= '\u1F00' and < '\u2000') => Alphabet.Greek,
            >= '\u0400' and < '\u0530' => Alphabet.Cyrillic,
            _ => Alphabet.None,
        };

    /// <summary>How many letters of an alphabet stand on either side of it.</summary>
    public int Beside(Alphabet alphabet) => alphabet == Alphabet.None ? 0 : _letters[(int)alphabet];

    /// <summary>
    /// Lowers a letter among those of another alphabet. In the middle of words it also lowers capitals, digits and
    /// punctuation, which look like letters of the IPA: Ì, 3́ and : like ɪ̀, ɜ́ and ː. And there any letter or sign
    /// gains on a kanji, a label and a picture.
    /// </summary>
    public List<Guess> Weigh(List<Guess> guesses) => Guess.Reweigh(guesses, k => FitOf(guesses[k]));

    public void NoteBefore(char character)
    {
        NoteAfter(character);
        AfterAnything++;
        _afterSmallLetter += char.IsLower(character) ? 1 : 0;
        AfterLetter += AlphabetOf(character) == Alphabet.None ? 0 : 1;
        AfterVowel += Vowels.Contains(char.ToLowerInvariant(FullWidth.ToAscii(character))) ? 1 : 0;
    }

    public void NoteAfter(char character) => _letters[(int)AlphabetOf(character)]++;

    /// <summary>Notes how often the gaiji is used, and how often all of the book's gaiji are.</summary>
    public void NoteUses(int own, long all) => _isMuchUsed = own >= Math.Max(20, all / 200);

    /// <summary>Unicode has its radicals, kana and kanji in one stretch, which the surrogates lie in too.</summary>
    private static bool IsJapanese(char character) => character is >= '\u2E80' and < '\uFB00';

    private double FitOf(Guess guess)
    {
        if (guess.Frame != Frame.None || IsJapanese(guess.Label[0]))
        {
            return 1;
        }

        bool suits = guess.Label.Split(Homoglyphs.Separator).Any(text => Suits(text[0]));
        double gain =
            !IsInWords ? 1
            : _isMuchUsed && guess.Prior > CommonPrior ? GainInWords * GainByUse
            : GainInWords;
        return gain * (suits ? 1 : OutOfPlace);
    }

    private bool Suits(char character)
    {
        Alphabet alphabet = AlphabetOf(character);
        int letters = Beside(Alphabet.Latin) + Beside(Alphabet.Greek) + Beside(Alphabet.Cyrillic);
        bool isForeign = Beside(alphabet) < 0.05 * letters && !GreekInLatin.Contains(character);
        return alphabet == Alphabet.None
            ? !(IsInWords && character < 0x7F)
            : !isForeign && !(IsInWords && char.IsUpper(character));
    }
}
