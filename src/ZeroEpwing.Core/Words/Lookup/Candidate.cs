namespace ZeroEpwing.Words.Lookup;

/// <summary>A word to search for, and what an entry must say of it.</summary>
/// <param name="Text">The word.</param>
/// <param name="Classes">The entry's word must be of one of these. None asks for nothing.</param>
/// <param name="Spelling">The spelling that it must have, or empty.</param>
/// <param name="Reading">The reading that it must have, or empty.</param>
internal sealed record Candidate(
    string Text,
    WordClass Classes = WordClass.None,
    string Spelling = "",
    string Reading = ""
);
