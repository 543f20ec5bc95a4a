using ZeroEpwing.Indexes;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// Guesses from a term's ending how it may inflect. A rule too many only lets Yomitan find a word for a form that never
/// occurs; a rule too few hides the word in every conjugated form.
/// </summary>
internal static class Inflection
{
    /// <summary>Yomitan's names for the rules, separated by spaces.</summary>
    public static string RulesOf(Term term)
    {
        string sound = term.Reading.Length > 0 ? term.Reading : term.Word;
        if (term.Word.Length < 2 || !Kana.IsHiragana(term.Word[^1]))
        {
            return "";
        }

        return term.Word[^1] switch
        {
            'い' => "adj-i",
            'う' or 'く' or 'ぐ' or 'す' or 'つ' or 'ぬ' or 'ぶ' or 'む' => "v5",
            'る' => RulesOfRu(term.Word[^2], sound.Length > 1 ? sound[^2] : '\0'),
            _ => "",
        };
    }

    private static string RulesOfRu(char written, char sound) =>
        (written, sound) switch
        {
            ('来' or '來', 'く' or '来' or '來') => "vk",
            ('く', _) => "vk v5",
            ('為', 'す') => "vs",
            ('す', _) => "vs v5",
            ('ず', _) => "vz v5",
            _ when Kana.VowelOf(Kana.ToHiragana(sound)) is 'い' or 'え' or '\0' => "v1 v5",
            _ => "v5",
        };
}
