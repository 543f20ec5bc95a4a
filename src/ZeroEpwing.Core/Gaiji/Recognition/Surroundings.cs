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

    private readonly int[] _letters = new int[(int)Alphabet.Cyrillic + 1];
    private int _afterSmallLetter;

    /// <summary>How often any character stands before it, or the start of a line.</summary>
    public int AfterAnything { get; private set; }

    public int AfterLetter { get; private set; }

    public int AfterVowel { get; private set; }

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
    /// punctuation, which look like letters of the IPA: Ì, 3́ and : like ɪ̀, ɜ́ and ː.
    /// </summary>
    public List<Guess> Weigh(List<Guess> guesses) =>
        Guess.Reweigh(
            guesses,
            k =>
                guesses[k].Frame != Frame.None
                || guesses[k].Label.Split(Homoglyphs.Separator).Any(text => Suits(text[0]))
                    ? 1
                    : OutOfPlace
        );

    public void NoteBefore(char character)
    {
        NoteAfter(character);
        AfterAnything++;
        _afterSmallLetter += char.IsLower(character) ? 1 : 0;
        AfterLetter += AlphabetOf(character) == Alphabet.None ? 0 : 1;
        AfterVowel += Vowels.Contains(char.ToLowerInvariant(FullWidth.ToAscii(character))) ? 1 : 0;
    }

    public void NoteAfter(char character) => _letters[(int)AlphabetOf(character)]++;

    private bool Suits(char character)
    {
        Alphabet alphabet = AlphabetOf(character);
        int letters = Beside(Alphabet.Latin) + Beside(Alphabet.Greek) + Beside(Alphabet.Cyrillic);
        bool isForeign = Beside(alphabet) < 0.05 * letters && !GreekInLatin.Contains(character);
        bool isInWord = _afterSmallLetter > 0.3 * AfterAnything;
        return alphabet == Alphabet.None
            ? !(isInWord && character < 0x7F)
            : !isForeign && !(isInWord && char.IsUpper(character));
    }
}
