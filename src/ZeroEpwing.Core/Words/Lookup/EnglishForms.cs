using System.Collections.Concurrent;

namespace ZeroEpwing.Words.Lookup;

/// <summary>The plurals, verb forms and comparatives of English, as tables that are run in both directions.</summary>
internal static class EnglishForms
{
    /// <summary>An ending, and what it replaces. With ² the consonant before it was doubled.</summary>
    private const string NounEndings =
        "s> ses>s xes>x zes>z es>² ches>ch shes>sh oes>o ies>y ves>f ves>fe 's> s'> men>man children>child feet>foot "
        + "teeth>tooth geese>goose mice>mouse lice>louse oxen>ox people>person dice>die pence>penny "
        + "i>us ae>a a>um a>on ses>sis xes>xis ices>ex ices>ix eaux>eau ieux>ieu i>o mata>ma era>us ora>us";
    private const string VerbEndings =
        "s> ses>s xes>x zes>z es>² ches>ch shes>sh oes>o ies>y ed>e ed> ed>² ied>y cked>c "
        + "ing> ing>e ing>² ying>ie cking>c";
    private const string AdjectiveEndings =
        "er>e er> er>² ier>y ier>ey est>e est> est>² iest>y iest>ey ly> ily>y ly>le lly>ll ically>ic uly>ue";

    /// <summary>Each verb, and its forms that no ending gives.</summary>
    private const string IrregularVerbs = """
        be am is are was were been|have has had|do did done|go went gone|can could|will would|shall should|may might
        abide abode|bear bore borne born|beat beaten|begin began begun|bend bent|bid bade bidden|bind bound
        bite bit bitten|bleed bled|blow blew blown|break broke broken|breed bred|bring brought|build built|burn burnt
        buy bought|catch caught|choose chose chosen|cleave clove cleft cloven|cling clung|clothe clad|come came
        creep crept|deal dealt|dig dug|dive dove|draw drew drawn|dream dreamt|drink drank drunk|drive drove driven
        dwell dwelt|eat ate eaten|fall fell fallen|feed fed|feel felt|fight fought|find found|flee fled|fling flung
        fly flew flown|forsake forsook forsaken|freeze froze frozen|get got gotten|gild gilt|give gave given
        grind ground|grow grew grown|hang hung|hear heard|hew hewn|hide hid hidden|hold held|keep kept|kneel knelt
        know knew known|lay laid|lead led|lean leant|leap leapt|learn learnt|leave left|lend lent|lie lay lain
        light lit|lose lost|make made|mean meant|meet met|mow mown|pay paid|plead pled|prove proven|rend rent
        ride rode ridden|ring rang rung|rise rose risen|run ran|saw sawn|say said|see saw seen|seek sought|sell sold
        send sent|sew sewn|shake shook shaken|shear shorn|shine shone|shoe shod|shoot shot|show shown
        shrink shrank shrunk|sing sang sung|sink sank sunk|sit sat|slay slew slain|sleep slept|slide slid|sling slung
        slink slunk|smell smelt|smite smote smitten|sneak snuck|sow sown|speak spoke spoken|speed sped|spell spelt
        spend spent|spill spilt|spin spun|spit spat|spoil spoilt|spring sprang sprung|stand stood|steal stole stolen
        stick stuck|sting stung|stink stank stunk|strew strewn|stride strode stridden|strike struck stricken
        string strung|strive strove striven|swear swore sworn|sweep swept|swell swollen|swim swam swum|swing swung
        take took taken|teach taught|tear tore torn|tell told|think thought|thrive throve thriven|throw threw thrown
        tread trod trodden|wake woke woken|wear wore worn|weave wove woven|weep wept|win won|wind wound|wring wrung
        write wrote written|beseech besought|bless blest|chide chid chidden|forbid forbad|gainsay gainsaid
        shave shaven|shrink shrunken|sink sunken|waylay waylaid|work wrought
        """;

    private const string IrregularAdjectives =
        "good better best|well better best|bad worse worst|ill worse worst|many more most|much more most|"
        + "little less least|far farther farthest further furthest|old elder eldest";

    /// <summary>What makes a new verb of an irregular one, as in understood.</summary>
    private const string VerbPrefixes =
        " a back be by down for fore in inter mis misunder off out over par pre re un under up with ";

    private static readonly ConcurrentDictionary<string, string[][]> Rows = new();

    /// <summary>The dictionary forms of a word. A phrase inflects at its first word (took off) or its last.</summary>
    public static List<Candidate> Deinflect(string phrase)
    {
        phrase = phrase.ToLowerInvariant();
        List<Candidate> candidates = [];
        if (phrase.IndexOf(' ') is > 0 and int space)
        {
            AddForms(phrase[..space], phrase[space..], candidates);
        }

        AddForms(phrase, "", candidates);
        return candidates;
    }

    /// <summary>
    /// The usual forms of a word. A verb of several words inflects at its first, and a noun at its last.
    /// </summary>
    public static List<string> Inflect(string phrase, WordClass classes)
    {
        int space = phrase.IndexOf(' ') is > 0 and int found ? found : phrase.Length;
        (string verb, string rest) = (phrase[..space], phrase[space..]);
        List<string> forms = classes.HasFlag(WordClass.Noun)
            ? [.. Add(phrase, NounEndings, "s"), .. OtherPlurals(phrase)]
            : [];
        if (classes.HasFlag(WordClass.Verb))
        {
            string[] suffixes = ["s", "ed", "ing"];
            forms.AddRange(suffixes.SelectMany(suffix => Add(verb, VerbEndings, suffix)).Select(form => form + rest));
            forms.AddRange(IrregularForms(verb, IrregularVerbs, VerbPrefixes).Select(form => form + rest));
        }

        // A long adjective takes more and most.
        if (
            classes.HasFlag(WordClass.Adjective)
            && space == phrase.Length
            && CountSyllables(phrase.TrimEnd('e', 'y')) < 2
        )
        {
            forms.AddRange([.. Add(phrase, AdjectiveEndings, "er"), .. Add(phrase, AdjectiveEndings, "est")]);
        }

        return classes.HasFlag(WordClass.Adjective)
            ? [.. forms, .. IrregularForms(phrase, IrregularAdjectives, "")]
            : forms;
    }

    private static bool IsVowel(char letter) => letter.IsIn("aeiou");

    private static int CountSyllables(string word) =>
        word.Where((letter, i) => IsVowel(letter) && !IsVowel(word.At(i - 1))).Count();

    /// <summary>
    /// A word with a suffix, by the rule that fits the most of its end. Where spelling alone cannot tell, as with
    /// roofs and hooves or visited and admitted, there are two forms.
    /// </summary>
    private static List<string> Add(string word, string endings, string suffix)
    {
        bool keepsY = word is [.., var before, 'y'] && IsVowel(before);
        string[] rule = Array
            .ConvertAll(endings.Split(' '), ending => ending.Split('>'))
            .Where(rule =>
                rule[0].EndsWith(suffix, StringComparison.Ordinal) && word.EndsWith(rule[1], StringComparison.Ordinal)
            )
            .Where(rule =>
                !(keepsY && rule[1] is [.., 'y']) && (rule[1] is "" or "e" or "ie" || rule[0].Length > suffix.Length)
            )
            .Where(rule => !rule[0].Contains('\''))
            .OrderByDescending(rule => rule[1].Length)
            .First();
        List<string> forms = [word[..^rule[1].Length] + rule[0]];
        bool mayDouble =
            suffix != "s"
            && word is [.., var onset, var vowel, var last]
            && (!IsVowel(onset) || word.EndsWith($"qu{vowel}{last}", StringComparison.Ordinal))
            && IsVowel(vowel)
            && !last.IsIn("aeiouwxy");
        return mayDouble ? [word + word[^1] + suffix, .. CountSyllables(word) > 1 ? forms : []]
            : rule[1] is "f" or "fe" or "o" or "ch" or "ex" or "ix" || word.EndsWith("ee", StringComparison.Ordinal)
                ? [.. forms, word + suffix]
            : forms;
    }

    /// <summary>
    /// Plurals such as men and feet. The Latin ones are left out, since they would fit too many words.
    /// </summary>
    private static IEnumerable<string> OtherPlurals(string noun) =>
        from rule in Array.ConvertAll(NounEndings.Split(' '), ending => ending.Split('>'))
        where rule[1].Length > 2 && rule[0][^1] is not ('s' or 'x') && noun.EndsWith(rule[1], StringComparison.Ordinal)
        select noun[..^rule[1].Length] + rule[0];

    private static IEnumerable<string> IrregularForms(string word, string table, string prefixes) =>
        from forms in RowsOf(table)
        where word.EndsWith(forms[0], StringComparison.Ordinal)
        let prefix = word[..^forms[0].Length]
        where IsPrefix(prefix, prefixes)
        from form in forms.Skip(1)
        select prefix + form;

    private static bool IsPrefix(string prefix, string prefixes) =>
        prefix is "" or [.., '-' or ' '] || prefixes.Contains($" {prefix} ");

    private static string[][] RowsOf(string table) =>
        Rows.GetOrAdd(table, _ => Array.ConvertAll(table.Split('|', '\n'), row => row.Trim().Split(' ')));

    private static void AddForms(string word, string rest, List<Candidate> candidates)
    {
        void Add(List<string> words, WordClass classes) =>
            candidates.AddRange(words.ConvertAll(found => new Candidate(found + rest, classes)));

        Add(Irregular(word, IrregularVerbs, VerbPrefixes), WordClass.Verb);
        Add(Irregular(word, IrregularAdjectives, ""), WordClass.Adjective | WordClass.Adverb);
        Add(Regular(word, NounEndings), WordClass.Noun);
        Add(Regular(word, VerbEndings), WordClass.Verb);
        Add(Regular(word, AdjectiveEndings), WordClass.Adjective | WordClass.Adverb);
    }

    private static List<string> Regular(string word, string endings)
    {
        List<string> words = [];
        foreach (string[] rule in Array.ConvertAll(endings.Split(' '), ending => ending.Split('>')))
        {
            if (word.EndsWith(rule[0], StringComparison.Ordinal))
            {
                string stem = word[..^rule[0].Length];
                bool isDoubled = stem.Length > 2 && stem[^1] == stem[^2];
                words.Add(rule[1] != "²" ? stem + rule[1] : isDoubled ? stem[..^1] : "");
            }
        }

        return words.FindAll(found => found.Length > 1);
    }

    private static List<string> Irregular(string word, string table, string prefixes)
    {
        List<string> words = [];
        foreach (string[] forms in RowsOf(table))
        {
            for (int i = 1; i < forms.Length; i++)
            {
                string? prefix = word.EndsWith(forms[i], StringComparison.Ordinal) ? word[..^forms[i].Length] : null;
                if (prefix is not null && IsPrefix(prefix, prefixes))
                {
                    words.Add(prefix + forms[0]);
                }
            }
        }

        return words;
    }
}
