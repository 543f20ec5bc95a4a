namespace ZeroEpwing.Words.Lookup;

/// <summary>Finds the words that an English plural, verb form or comparative may come from.</summary>
internal static class EnglishDeinflector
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

    /// <summary>The dictionary forms of a word. A phrase inflects at its first word (took off) or its last.</summary>
    public static List<Candidate> Of(string phrase)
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
        foreach (string[] forms in Array.ConvertAll(table.Split('|', '\n'), row => row.Trim().Split(' ')))
        {
            for (int i = 1; i < forms.Length; i++)
            {
                string? prefix = word.EndsWith(forms[i], StringComparison.Ordinal) ? word[..^forms[i].Length] : null;
                if (prefix is "" or [.., '-' or ' '] || (prefix is not null && prefixes.Contains($" {prefix} ")))
                {
                    words.Add(prefix + forms[0]);
                }
            }
        }

        return words;
    }
}
