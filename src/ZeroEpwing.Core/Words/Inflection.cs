using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words;

/// <summary>What a part of speech says about a word, and how a term inflects.</summary>
[Flags]
internal enum WordClass
{
    None = 0,
    Ichidan = 1 << 0,
    Godan = 1 << 1,
    Suru = 1 << 2,
    Zuru = 1 << 3,
    Kuru = 1 << 4,
    IAdjective = 1 << 5,

    // A term has these four only if it is English.
    Noun = 1 << 6,
    Verb = 1 << 7,
    Adjective = 1 << 8,
    Adverb = 1 << 9,

    /// <summary>A noun that する follows.</summary>
    SuruNoun = 1 << 10,

    /// <summary>A word that な, に and the forms of だ follow.</summary>
    NaAdjective = 1 << 11,

    // Only labels have the rest.

    /// <summary>A verb or an adjective of a class that modern Japanese has lost.</summary>
    Classical = 1 << 12,

    /// <summary>A phrase or an auxiliary, which may inflect in any way.</summary>
    Phrase = 1 << 13,

    /// <summary>Any other part of speech.</summary>
    Other = 1 << 14,

    JapaneseVerb = Ichidan | Godan | Suru | Zuru | Kuru,
    Conjugating = JapaneseVerb | IAdjective,
    English = Noun | Verb | Adjective | Adverb,
}

/// <summary>
/// Works out how a term inflects: from its part of speech, then from the dot after its stem, and only then from its
/// ending. A class too many finds a word for a form that it never has; one too few hides it in all that it does have.
/// </summary>
internal static class Inflection
{
    /// <summary>The kanji after which a bare る ends an ichidan verb. After any other it ends a godan one.</summary>
    private const string IchidanKanji = "見観視診看覧出寝寐着居似煮得獲経歴干乾射鋳来來";

    /// <summary>Yomitan's names, in the order of the flags.</summary>
    private static readonly string[] Names = ["v1", "v5", "vs", "vz", "vk", "adj-i", "n", "v", "adj", "adv"];

    private static readonly string?[] Rules = new string?[1 << Names.Length];

    /// <summary>Yomitan's names for some classes, separated by spaces.</summary>
    public static string RulesOf(WordClass classes)
    {
        int named = (int)classes & (Rules.Length - 1);
        return Rules[named] ??= string.Join(" ", Names.Where((_, bit) => (named & (1 << bit)) != 0));
    }

    /// <summary>Whether a word ends as one that inflects does.</summary>
    public static bool MayInflect(string word) => ByLastLetter(word) != WordClass.None || word[^1].Is(Scripts.Alphabet);

    /// <summary>The classes of a term.</summary>
    /// <param name="term">The term.</param>
    /// <param name="labels">What the entry's parts of speech say.</param>
    /// <param name="printed">Its reading as the heading prints it, or empty.</param>
    /// <param name="habits">The subbook's habits.</param>
    public static WordClass Of(Term term, WordClass labels, string printed, Habits habits)
    {
        if (term.Word[^1].Is(Scripts.Alphabet) && term.Reading.Length == 0 && term.IsForeign)
        {
            return habits.AlphabetLanguage != Languages.English ? WordClass.None
                : labels is WordClass.None or WordClass.Phrase ? WordClass.Noun | WordClass.Verb | WordClass.Adjective
                : labels & WordClass.English;
        }

        bool isUnknown = labels is WordClass.None or WordClass.Phrase;
        WordClass followers = WordClass.SuruNoun | WordClass.NaAdjective;
        WordClass possible = ByLastLetter(term.Word);
        WordClass classes =
            possible == WordClass.None ? WordClass.None
            : isUnknown ? ByStem(term, printed, habits)
            : ByLabels(term, labels, possible);
        return classes != WordClass.None ? classes | (labels & WordClass.NaAdjective)
            : isUnknown ? MayTakeFollowers(term) ? followers : WordClass.None
            : (labels & followers) | (labels.HasFlag(WordClass.Suru) ? WordClass.SuruNoun : WordClass.None);
    }

    /// <summary>With no label, a short word is not taken to: はな would be は with な, and はなした はな with した.</summary>
    private static bool MayTakeFollowers(Term term) =>
        term.ReadingOrWord.Length > 2 || !term.ReadingOrWord.IsKana();

    private static WordClass ByLastLetter(string word) =>
        Kana.ToHiragana(word.At(word.Length - 1)) switch
        {
            _ when word.Length < 2 => WordClass.None,
            'い' => WordClass.IAdjective,
            'う' or 'く' or 'ぐ' or 'す' or 'つ' or 'ぬ' or 'ぶ' or 'む' => WordClass.Godan,
            'る' => WordClass.JapaneseVerb,
            _ => WordClass.None,
        };

    private static WordClass ByLabels(Term term, WordClass labels, WordClass possible)
    {
        // サ変 is the label of both 愛する and 感ずる, and of nouns that take する.
        char beforeLast = Kana.ToHiragana(term.ReadingOrWord.At(term.ReadingOrWord.Length - 2));
        possible &= ~(
            beforeLast is 'ず' or 'づ' ? WordClass.Suru
            : beforeLast == 'す' || beforeLast.Is(Scripts.Kanji) ? WordClass.Zuru
            : WordClass.Suru | WordClass.Zuru
        );
        if ((labels & (WordClass.Conjugating | WordClass.Classical)) != 0)
        {
            return labels & possible;
        }

        return (labels.HasFlag(WordClass.Verb) ? Guess(term) & WordClass.JapaneseVerb : WordClass.None)
            | (labels.HasFlag(WordClass.Adjective) ? possible & WordClass.IAdjective : WordClass.None);
    }

    private static WordClass ByStem(Term term, string printed, Habits habits)
    {
        WordClass guess = Guess(term);
        string ending = Notation.Okurigana.EndingOf(printed);
        if (ending.Length > 0)
        {
            // A godan verb's ending is one kana.
            return ending.Length > 1 && guess != WordClass.Godan ? guess & ~WordClass.Godan : guess;
        }

        // No dot can stand in みる, する or くる, whose stems are not syllables of their own.
        bool hasNoStem = printed.Length == 2 && guess != WordClass.Godan && printed[1] == 'る';
        bool isIdiom = printed.Length == 0 || printed.Contains('を');
        return guess == WordClass.None || hasNoStem || isIdiom || !habits.MarksStems ? guess : WordClass.None;
    }

    private static WordClass Guess(Term term)
    {
        string word = term.Word;
        if (!Kana.IsHiragana(word[^1]) || word[^1] != 'る')
        {
            return Kana.IsHiragana(word[^1]) ? ByLastLetter(word) : WordClass.None;
        }

        char written = word[^2];
        char sound = Kana.ToHiragana(term.ReadingOrWord.At(term.ReadingOrWord.Length - 2));
        bool followsStem = word.At(word.Length - 3) is var stem && (stem.Is(~Scripts.Hiragana) || stem == 'を');
        bool mayBeIchidan = Kana.VowelOf(sound) is 'い' or 'え' or '\0';
        return written switch
        {
            '来' or '來' when sound is 'く' or '来' or '來' && word.At(word.Length - 3) != '出' => WordClass.Kuru,
            '為' when sound is 'す' or '為' => WordClass.Suru,
            'く' when word.At(word.Length - 3) is '\0' or 'て' or 'で' or 'が' or 'に' or 'と' => WordClass.Kuru
                | WordClass.Godan,
            'す' => followsStem ? WordClass.Suru : WordClass.Suru | WordClass.Godan,
            'ず' => followsStem ? WordClass.Zuru : WordClass.Zuru | WordClass.Godan,
            _ when !mayBeIchidan => WordClass.Godan,
            _ when written.Is(Scripts.Kanji) => written.IsIn(IchidanKanji) ? WordClass.Ichidan : WordClass.Godan,
            _ => followsStem && written != 'じ' ? WordClass.Ichidan : WordClass.Ichidan | WordClass.Godan,
        };
    }
}
