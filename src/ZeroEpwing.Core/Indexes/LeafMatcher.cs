using System.Runtime.CompilerServices;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>One word, made ready for one index.</summary>
/// <param name="Target">The index.</param>
/// <param name="Folded">The word for upper pages and for keys that are folded.</param>
/// <param name="Spelled">The word for keys that are as spelled.</param>
/// <param name="IgnoresScript">Whether hiragana and katakana are equal in every record, as they are in members.</param>
internal sealed record IndexQuery(SearchTarget Target, byte[] Folded, byte[] Spelled, bool IgnoresScript = false)
{
    public bool IsSameAs(IndexQuery other) =>
        ReferenceEquals(Target, other.Target)
        && IgnoresScript == other.IgnoresScript
        && Folded.AsSpan().SequenceEqual(other.Folded)
        && Spelled.AsSpan().SequenceEqual(other.Spelled);
}

/// <summary>Collects the leaf records that match a query, up to the first key that is past it.</summary>
internal sealed class LeafMatcher(IndexQuery query, RawTextReader headings, ProblemLog log) : ILeafVisitor
{
    private const int LineEndSize = 2;

    private readonly bool _hasPairs = headings.Dialect.HasPairs;

    // The key of the group that the walk is in, if that matches. A group runs on across pages.
    private byte[]? _groupKey;
    private long _nextHeading;

    public List<Hit> Hits { get; } = [];

    private static ReadOnlySpan<byte> Space => [0x21, 0x21];

    [MethodImpl(Platform.Hot)]
    public bool Visit(IndexPage leaf)
    {
        GroupLayout layout = query.Target.Layout;
        byte[] ungrouped = query.Target.IsKana ? query.Spelled : query.Folded;
        while (leaf.NextLeaf(layout))
        {
            if (leaf.Kind == RecordKind.Member)
            {
                if (_groupKey is not null && (layout != GroupLayout.Word || MatchesMember(leaf.Key)))
                {
                    Add(
                        leaf,
                        layout == GroupLayout.Keyword ? TakeHeading() : leaf.Heading,
                        leaf.Key.IsEmpty ? _groupKey : leaf.Key.ToArray()
                    );
                }

                continue;
            }

            int order = Compare(
                leaf.Kind == RecordKind.Ungrouped ? ungrouped : query.Folded,
                leaf.Key,
                query.IgnoresScript
            );
            _groupKey = null;
            if (order < 0)
            {
                return false;
            }

            if (order == 0 && leaf.Kind == RecordKind.Head)
            {
                (_groupKey, _nextHeading) = (leaf.Key.ToArray(), leaf.Heading);
            }
            else if (order == 0)
            {
                Add(leaf, leaf.Heading, leaf.Key.ToArray());
            }
        }

        return true;
    }

    private static bool IsKanaRow(byte row) => row is JisRow.Hiragana or JisRow.Katakana;

    /// <summary>A member may be spelled with spaces that its head lacks, and so may the word.</summary>
    private bool MatchesMember(ReadOnlySpan<byte> key) =>
        Compare(WithoutSpaces(query.Spelled), WithoutSpaces(key), ignoresScript: true) == 0
        || (!query.Target.IsKana && Compare(query.Folded, key, ignoresScript: true) == 0);

    private ReadOnlySpan<byte> WithoutSpaces(ReadOnlySpan<byte> word)
    {
        if (!_hasPairs || word.IndexOf(Space) < 0)
        {
            return word;
        }

        var kept = new ByteBuffer(word.Length);
        for (; word.Length >= Space.Length; word = word[Space.Length..])
        {
            kept.Append(word.StartsWith(Space) ? [] : word[..Space.Length]);
        }

        return kept.Span;
    }

    private void Add(in IndexPage leaf, long heading, byte[] key)
    {
        if (headings.Content.Contains(leaf.Text))
        {
            Hits.Add(
                new Hit(leaf.Text, heading, key, query.Target.Index.Id, leaf.Kind == RecordKind.Member)
                {
                    IsOfWordIndex = query.Target.Layout == GroupLayout.Word,
                }
            );
        }
        else
        {
            log.Error(leaf.Stray());
        }
    }

    /// <summary>The headings of a keyword's members follow one another.</summary>
    private long TakeHeading()
    {
        long heading = _nextHeading;
        try
        {
            _nextHeading = headings.ReadHeading(heading).End + LineEndSize;
        }
        catch (EpwingException)
        {
            // The rest of the group stays at this heading, and whoever reads it reports the damage.
        }

        return heading;
    }

    /// <summary>0 if the key matches; negative if it comes after every key that does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Compare(ReadOnlySpan<byte> word, ReadOnlySpan<byte> key, bool ignoresScript)
    {
        for (int i = 0; i < word.Length; i++)
        {
            if (i == key.Length)
            {
                return 1;
            }

            bool isScriptByte = ignoresScript && _hasPairs && i % 2 == 0;
            if (word[i] != key[i] && !(isScriptByte && IsKanaRow(word[i]) && IsKanaRow(key[i])))
            {
                return word[i] - key[i];
            }
        }

        for (int i = word.Length; query.Target.IsExact && i < key.Length; i++)
        {
            if (key[i] != 0 && (_hasPairs || key[i] != ' '))
            {
                return -1;
            }
        }

        return 0;
    }
}
