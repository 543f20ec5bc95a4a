namespace ZeroEpwing;

/// <summary>What the entries of one subbook say of it. Unlike its reader, it keeps no cache alive.</summary>
internal sealed record SubbookName(string BookPath, int Index, string Title);

/// <summary>What makes two entries, words or senses the same, however and whenever they were read.</summary>
/// <param name="Subbook">The subbook.</param>
/// <param name="Position">The position of the entry.</param>
/// <param name="Part">What tells a word or a sense from the others of its entry.</param>
internal readonly record struct Identity(SubbookName Subbook, long Position, string Part = "")
{
    /// <summary>
    /// Orders items by the text that they show, as PowerShell orders objects that it knows nothing of, and then by
    /// their places. The same item is equal to itself even if it was read in another text format.
    /// </summary>
    public static int Compare(object first, Identity firstIdentity, object? second, Identity? secondIdentity)
    {
        if (secondIdentity is not { } other)
        {
            return second is null
                ? 1
                : throw new ArgumentException($"This is no {first.GetType().Name}.", nameof(second));
        }

        int order =
            firstIdentity == other
                ? 0
                : StringComparer.CurrentCultureIgnoreCase.Compare(first.ToString(), second!.ToString());
        order = order != 0 ? order : string.CompareOrdinal(firstIdentity.Subbook.BookPath, other.Subbook.BookPath);
        order =
            order != 0
                ? order
                : (firstIdentity.Subbook.Index, firstIdentity.Position).CompareTo(
                    (other.Subbook.Index, other.Position)
                );
        return order != 0 ? order : string.CompareOrdinal(firstIdentity.Part, other.Part);
    }
}
