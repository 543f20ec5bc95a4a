namespace ZeroEpwing;

/// <summary>The ways to search a subbook. Each but Text needs its own kind of index.</summary>
public enum SearchMethod
{
    /// <summary>Headwords that equal the word.</summary>
    Exact,

    /// <summary>Headwords that start with the word.</summary>
    Prefix,

    /// <summary>Headwords that end with the word.</summary>
    Suffix,

    /// <summary>Entries that have a keyword starting with each of the words.</summary>
    Keyword,

    /// <summary>As <see cref="Keyword"/>, in the cross index.</summary>
    Cross,

    /// <summary>Entries that match each word in the field of a multi search at the same place.</summary>
    Multi,

    /// <summary>Entries whose plain text holds all the words, whatever their width, case or kind of kana.</summary>
    Text,
}
