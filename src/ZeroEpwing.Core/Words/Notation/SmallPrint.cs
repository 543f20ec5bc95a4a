namespace ZeroEpwing.Words.Notation;

/// <summary>Subscripts and superscripts, which are mostly notes on a word and now and then a part of it.</summary>
internal static class SmallPrint
{
    /// <summary>What of some small print belongs to the word: all of that in H₂O, and none of that in bill¹.</summary>
    public static string InWord(Group group, EntryKeys keys)
    {
        string after = Brackets.Replace(group.After, other => other.IsSmall ? other.Inside : "");
        bool isInWord = after.At(0).IsOfWord() && group.Text.At(group.Start - 1).IsOfWord();
        return keys.Has(group.Before + group.Inside + after) && !keys.Has(group.Before + after) ? group.Inside
            : isInWord && Letters.ScriptsOf(group.Inside) == Scripts.Digits ? group.Inside
            : "";
    }
}
