using ZeroEpwing.Indexes;

namespace ZeroEpwing.Words.Lookup;

/// <summary>
/// Runs the tables of <see cref="JapaneseForms"/>: backwards for a look-up, and forwards for an export.
/// </summary>
internal static class JapaneseRules
{
    /// <summary>Bounds the work on a long run of kana. Real forms have a few dozen.</summary>
    private const int MostSteps = 400;

    private static readonly List<Rule> Rules = ReadRules();

    private static List<Rule[][]> CommonChains => field ??= ReadChains();

    /// <summary>What a string may be. The dictionary forms have the values of their <see cref="WordClass"/>.</summary>
    [Flags]
    private enum Form
    {
        Ichidan = WordClass.Ichidan,
        Godan = WordClass.Godan,
        Suru = WordClass.Suru,
        Zuru = WordClass.Zuru,
        Kuru = WordClass.Kuru,
        Adjective = WordClass.IAdjective,
        Verb = WordClass.JapaneseVerb,
        SuruNoun = WordClass.SuruNoun,
        Na = WordClass.NaAdjective,
        Dictionary = Verb | Adjective | SuruNoun | Na,

        // These two are never the end of a word.
        Negative = 1 << 16,
        Conditional = 1 << 17,

        Continuative = 1 << 18,
        Te = 1 << 19,
        Past = 1 << 20,
        Polite = 1 << 21,
        Plain = 1 << 22,
        Final = 1 << 23,
        Typed = Verb | Adjective | Continuative | Te | Past | Polite | Plain | Final,
    }

    /// <summary>The dictionary forms that a word may have, those with the fewest endings taken off first.</summary>
    public static List<Candidate> Deinflect(string word)
    {
        List<Step> steps = [new Step(word, Form.Typed)];
        List<Candidate> candidates = [];
        for (int i = 0; i < steps.Count && steps.Count < MostSteps; i++)
        {
            (string text, Form form) = steps[i];
            if ((form & Form.Dictionary) != 0 && text != word)
            {
                var candidate = new Candidate(text, (WordClass)(form & Form.Dictionary));
                candidates.Add(candidate);

                // ヤバかった is a form of ヤバい, which a book may have as ヤバイ.
                if (Letters.ScriptsOf(text) == Scripts.Kana && Kana.IsKatakana(text.At(text.Length - 2)))
                {
                    candidates.Add(candidate with { Text = text.Map(Kana.ToKatakana) });
                }
            }

            foreach (Rule rule in Rules)
            {
                if ((rule.Result & form) != 0 && rule.Undo(text) is { } step && !steps.Contains(step))
                {
                    steps.Add(step);
                }
            }
        }

        return candidates;
    }

    /// <summary>The common forms of a word, by <see cref="JapaneseForms.Common"/>. Some may come twice.</summary>
    public static List<string> Inflect(string word, WordClass classes)
    {
        List<string> forms = [];
        foreach (Rule[][] chain in CommonChains)
        {
            List<Step> steps = [new Step(word, (Form)(classes & WordClass.Conjugating))];
            foreach (Rule[] choices in chain)
            {
                steps =
                [
                    .. from step in steps
                    from rule in choices
                    let next = rule.Apply(step)
                    where next is not null
                    select next,
                ];
            }

            forms.AddRange(steps.Select(step => step.Text));
        }

        return forms;
    }

    /// <summary>Each way to a common form, as the rules that may make each of its steps.</summary>
    private static List<Rule[][]> ReadChains()
    {
        string[][] rows = RowsOf(JapaneseForms.Common);
        return
        [
            .. from row in rows
            let colon = Array.IndexOf(row, ":")
            from start in row.Take(colon)
            from end in row.Skip(colon + 1)
            let names = $"{start}+{end}".Split('+').Where(name => name != "0")
            where names.Any()
            select names.Select(name => Rules.Where(rule => rule.Name == name).ToArray()).ToArray(),
        ];
    }

    private static List<Rule> ReadRules()
    {
        // Endings come first, so that しました is する before it is the causative of しむ.
        List<Rule> rules = [];
        foreach (string[] row in RowsOf(JapaneseForms.Endings))
        {
            // Whatever follows a plain form follows a dictionary form or a past one.
            Form before = row[0] == "plain" ? Form.Plain | Form.Verb | Form.Adjective | Form.Past : Named(row[0]);
            for (int column = 2; column < row.Length; column++)
            {
                string[] ending = row[column].Split('>');
                rules.Add(new Rule(before, ending.Length > 1 ? ending[1] : "", ending[0], Named(row[1]), ending[0]));
            }
        }

        string[] header = [];
        foreach (string[] row in RowsOf(JapaneseForms.Conjugations))
        {
            header = row is ["class", ..] ? row : header;
            for (int column = 2; column < row.Length && row != header; column++)
            {
                foreach (string form in row[column] == "-" ? [] : row[column].Split('/'))
                {
                    rules.Add(new Rule(Named(row[0]), row[1], form.Trim('0'), Named(header[column]), header[column]));
                }
            }
        }

        return rules;
    }

    private static string[][] RowsOf(string table) =>
        Array.ConvertAll(table.Split('\n'), row => row.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries));

    private static Form Named(string name) =>
        name switch
        {
            "ichidan" or "passive" or "causative" or "potential" => Form.Ichidan,
            "godan" or "short-causative" => Form.Godan,
            "suru" => Form.Suru,
            "zuru" => Form.Zuru,
            "kuru" => Form.Kuru,
            "verb" => Form.Verb,
            "adjective" => Form.Adjective,
            "suru-noun" => Form.SuruNoun,
            "na" => Form.Na,
            "negative" => Form.Negative,
            "conditional" => Form.Conditional,
            "continuative" => Form.Continuative,
            "te" => Form.Te,
            "past" => Form.Past,
            "polite" => Form.Polite,
            "plain" => Form.Plain,
            "final" or "imperative" or "volitional" => Form.Final,
            _ => throw new InvalidOperationException($"The table of forms has the unknown name {name}."),
        };

    private sealed record Step(string Text, Form Form);

    /// <summary>
    /// A string of one form becomes another when its ending is replaced. The name is that of the new form, or the new
    /// ending.
    /// </summary>
    private sealed record Rule(Form Source, string OldEnding, string NewEnding, Form Result, string Name)
    {
        public Step? Apply(Step step) =>
            (Source & step.Form) != 0 && step.Text.EndsWith(OldEnding, StringComparison.Ordinal)
                ? new Step(step.Text[..^OldEnding.Length] + NewEnding, Result)
                : null;

        public Step? Undo(string text)
        {
            if (!text.EndsWith(NewEnding, StringComparison.Ordinal))
            {
                return null;
            }

            // The stem of an ichidan verb ends in an i or an e sound, and いい takes its forms from よい.
            string before = text[..^NewEnding.Length] + OldEnding;
            bool isImpossible =
                before.Length == 0
                || (before, OldEnding) is ("いい", "い")
                || (Source == Form.Ichidan && Kana.VowelOf(before.At(before.Length - 2)) is 'あ' or 'お' or 'ん');
            return isImpossible ? null : new Step(before, Source);
        }
    }
}
