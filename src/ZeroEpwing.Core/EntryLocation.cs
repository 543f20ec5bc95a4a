namespace ZeroEpwing;

/// <summary>A position in a book, which stands for the entry that holds it.</summary>
/// <param name="SubbookIndex">The subbook's number, from 0.</param>
/// <param name="Page">The page, from 1.</param>
/// <param name="Offset">The offset within the page.</param>
public sealed record EntryLocation(int SubbookIndex, int Page, int Offset);
