namespace ZeroEpwing.PowerShell;

/// <summary>A book, and the numbers of the subbooks that are to be read.</summary>
internal sealed record Selection(EpwingBook Book, IReadOnlyList<int> Subbooks)
{
    /// <summary>The subbooks that -Subbook names and, for an object, that it belongs to.</summary>
    /// <exception cref="EpwingException">The book has no such subbook.</exception>
    public static Selection Of(EpwingBook book, string[] patterns, int? index)
    {
        IReadOnlyList<int> chosen = book.SelectSubbooks(patterns);
        return new(book, index is null ? chosen : [.. book.SelectSubbooks($"{index}").Intersect(chosen)]);
    }

    /// <summary>As <see cref="Of"/>, for a search among books, where a pattern need not match in each.</summary>
    public static Selection Among(EpwingBook book, string[] patterns, int? index, Action<EpwingException> onNoMatch)
    {
        IReadOnlyList<int> Matching(params string[] some)
        {
            try
            {
                return Of(book, some, index).Subbooks;
            }
            catch (EpwingException exception)
            {
                onNoMatch(exception);
                return [];
            }
        }

        return new(
            book,
            patterns.Length < 2
                ? Matching(patterns)
                : [.. new SortedSet<int>(patterns.SelectMany(pattern => Matching(pattern)))]
        );
    }
}
