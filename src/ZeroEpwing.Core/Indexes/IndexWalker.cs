using System.Runtime.CompilerServices;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;

namespace ZeroEpwing.Indexes;

/// <summary>Receives the leaves of an index in order.</summary>
internal interface ILeafVisitor
{
    /// <summary>Returns false when no further leaf is wanted.</summary>
    bool Visit(IndexPage leaf);
}

/// <summary>
/// Goes down an index tree and along its leaves. It notes damage, and goes on with every leaf that it can still find.
/// </summary>
internal sealed class IndexWalker(ContentWindow window, ProblemLog log, CancellationToken cancellation)
{
    private const int UpperPagesKept = 8192;

    // Every search goes through the same few upper pages.
    private readonly Dictionary<long, byte[]> _upperPages = [];

    /// <summary>
    /// Visits the leaves from the first that can hold <paramref name="word"/>; an empty word starts at the first of
    /// all.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public void Walk(Component index, ReadOnlySpan<byte> word, ILeafVisitor visitor)
    {
        long? first;
        try
        {
            first = Descend(index.Start, word);
        }
        catch (EpwingException damage)
        {
            first = Recover(index, damage);
        }

        if (first is long position)
        {
            VisitLeaves(index, position, visitor);
        }
    }

    /// <summary>
    /// Finds the leaves without the pages above them, which costs only time if they are all there. An index that has
    /// neither is one that the book lists and does not use.
    /// </summary>
    private long? Recover(Component index, EpwingException damage)
    {
        long? first = FindFirstLeaf(index);
        if (first is long leaf && FlagsAt(leaf).IsFirst)
        {
            log.Warning(damage.Path, $"{damage.Cause}, but no key is lost by that", damage.Position);
        }
        else if (first is not null || !LeadsNowhere(index.Start))
        {
            log.Error(damage);
        }

        return first;
    }

    /// <summary>Whether an upper page is blank, has no records, or points only at itself.</summary>
    private bool LeadsNowhere(long position)
    {
        try
        {
            var page = IndexPage.Read(window, position);
            while (page.NextBranch())
            {
                if (page.Child != position)
                {
                    return false;
                }
            }

            return !page.IsLeaf;
        }
        catch (EpwingException)
        {
            return false;
        }
    }

    /// <summary>
    /// Follows the first record of each page whose key is not less than the word. Returns null if the word is past all
    /// keys.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    private long? Descend(long position, ReadOnlySpan<byte> word)
    {
        for (int depth = 0; depth < Limits.IndexDepth; depth++)
        {
            IndexPage page = _upperPages.TryGetValue(position, out byte[]? kept)
                ? IndexPage.FromCopy(kept, window.Content, position)
                : IndexPage.Read(window, position);
            if (page.IsLeaf)
            {
                bool skipsLeaves = word.IsEmpty && depth > 0 && !page.IsFirst && FollowsLeaf(position);
                return skipsLeaves
                    ? throw window.Content.Damage("an index skips some of its pages", position)
                    : position;
            }

            if (kept is null && _upperPages.Count < UpperPagesKept)
            {
                _upperPages[position] = page.Copy();
            }

            if (!page.NextBranch())
            {
                throw page.Damaged();
            }

            while (IsAfter(word, page.Key))
            {
                if (!page.NextBranch())
                {
                    return null;
                }
            }

            position = page.Child;
        }

        throw window.Content.Damage(
            $"an index runs in a circle, or is deeper than the limit of {Limits.IndexDepth} levels",
            position
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAfter(ReadOnlySpan<byte> word, ReadOnlySpan<byte> key)
    {
        for (int i = 0; i < word.Length && i < key.Length; i++)
        {
            if (word[i] != key[i])
            {
                return word[i] > key[i];
            }
        }

        return false;
    }

    [MethodImpl(Platform.Hot)]
    private void VisitLeaves(Component index, long position, ILeafVisitor visitor)
    {
        for (; ; position += Pages.Size)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                // The leaves end at the one flagged last. The component's size only bounds the search after damage.
                var page = IndexPage.Read(window, position);
                bool isLast = page.IsLast;
                if (!page.IsLeaf)
                {
                    throw page.Damaged();
                }

                if (!visitor.Visit(page) || (isLast ? !EndsEarly(index, position) : EndsUnflagged(index, position)))
                {
                    return;
                }
            }
            catch (EpwingException damage)
            {
                log.Error(damage);
                if (damage.Error == EpwingError.LimitExceeded || !IsWithin(index, position + Pages.Size))
                {
                    return;
                }
            }
        }
    }

    /// <summary>Whether more of the same layer comes after a leaf that is flagged last.</summary>
    private bool EndsEarly(Component index, long last)
    {
        bool goesOn =
            IsWithin(index, last + Pages.Size) && FlagsAt(last + Pages.Size) is (IsLeaf: true, IsFirst: false, _);
        if (goesOn)
        {
            log.Warning(window.Content.Path, "an index page is flagged as the last, but is not", last);
        }

        return goesOn;
    }

    /// <summary>Whether a leaf that is not flagged last fills its component, and no more of its layer comes.</summary>
    private bool EndsUnflagged(Component index, long leaf)
    {
        try
        {
            return leaf + Pages.Size == index.Extent.End
                && (
                    !window.Content.Contains(index.Extent.End)
                    || IndexPage.Read(window, index.Extent.End) is not { IsLeaf: true, IsFirst: false }
                );
        }
        catch (EpwingException)
        {
            return false;
        }
    }

    private bool FollowsLeaf(long position) => FlagsAt(position - Pages.Size) is (IsLeaf: true, _, IsLast: false);

    private long? FindFirstLeaf(Component index)
    {
        for (long position = index.Start; IsWithin(index, position); position += Pages.Size)
        {
            cancellation.ThrowIfCancellationRequested();
            if (FlagsAt(position).IsLeaf)
            {
                return position;
            }
        }

        return null;
    }

    private bool IsWithin(Component index, long position) =>
        index.Extent.Contains(position) && window.Content.Contains(position);

    private (bool IsLeaf, bool IsFirst, bool IsLast) FlagsAt(long position)
    {
        try
        {
            var page = IndexPage.Read(window, position);
            return (page.IsLeaf && page.HasKnownFlags, page.IsFirst, page.IsLast);
        }
        catch (EpwingException)
        {
            return default;
        }
    }
}
