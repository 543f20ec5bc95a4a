namespace ZeroEpwing.Words.Notation;

/// <summary>Short lists that keep their order and hold each word once.</summary>
internal static class WordLists
{
    public static void AddNew(this List<string> words, string word)
    {
        if (word.Length > 0 && !words.Contains(word))
        {
            words.Add(word);
        }
    }
}
