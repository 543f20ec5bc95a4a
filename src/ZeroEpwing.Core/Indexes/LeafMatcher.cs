using System.Runtime.CompilerServices;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Indexes;

/// <summary>
/// A record that a search found: the positions of its text and heading, and its key as the index has it.
/// </summary>
internal readonly record struct Hit(long Text, long Heading, byte[] Key);

/// <summary>One word, made ready for one index.</summary>
/// <param name="Index">The index.</param>
/// <param name="Layout">How the index lays out its groups.</param>
/// <param name="Folded">The word for upper pages, group heads and the single records among them.</param>
/// <param name="Spelled">The word for group members and ungrouped records.</param>
/// <param name="IsExact">Whether a key must end where the word does.</param>
internal sealed record IndexQuery(Component Index, GroupLayout Layout, byte[] Folded, byte[] Spelled, bool IsExact);

/// <summary>Collects the leaf records that match a query, up to the first key that is past it.</summary>
internal sealed class LeafMatcher(IndexQuery query, PassageReader headings, ProblemLog log) : ILeafVisitor
{
    private const int HiraganaRow = 0x24;
    private const int KatakanaRow = 0x25;
    private const int LineEndSize = 2;

    private readonly bool _isLatin = headings.Dialect.IsLatin;

    // The key of the group that the walk is in, if that matches. A group runs on across pages.
    private byte[]? _groupKey;
    private long _nextHeading;

    public List<Hit> Hits { get; } = [];

    [MethodImpl(Platform.Hot)]
    public bool Visit(IndexPage leaf)
    {
        bool isKanaIndex = query.Index.Id == ComponentId.WordKana;
        while (leaf.NextLeaf(query.Layout))
        {
            if (leaf.Kind == RecordKind.Member)
            {
                if (
                    _groupKey is not null
                    && (query.Layout != GroupLayout.Word || Compare(query.Spelled, leaf.Key, ignoresScript: true) == 0)
                )
                {
                    Add(
                        leaf,
                        query.Layout == GroupLayout.Keyword ? TakeHeading() : leaf.Heading,
                        leaf.Key.IsEmpty ? _groupKey : leaf.Key.ToArray()
                    );
                }

                continue;
            }

            int order = Compare(
                leaf.Kind == RecordKind.Ungrouped ? query.Spelled : query.Folded,
                leaf.Key,
                isKanaIndex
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

    private static bool IsKanaRow(byte row) => row is HiraganaRow or KatakanaRow;

    private void Add(in IndexPage leaf, long heading, byte[] key)
    {
        if (headings.Content.Contains(leaf.Text))
        {
            Hits.Add(new Hit(leaf.Text, heading, key));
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
    [MethodImpl(Platform.Hot)]
    private int Compare(ReadOnlySpan<byte> word, ReadOnlySpan<byte> key, bool ignoresScript)
    {
        for (int i = 0; i < word.Length; i++)
        {
            if (i == key.Length)
            {
                return 1;
            }

            bool isScriptByte = ignoresScript && !_isLatin && i % 2 == 0;
            if (word[i] != key[i] && !(isScriptByte && IsKanaRow(word[i]) && IsKanaRow(key[i])))
            {
                return word[i] - key[i];
            }
        }

        for (int i = word.Length; query.IsExact && i < key.Length; i++)
        {
            if (key[i] != 0 && !(_isLatin && key[i] == ' '))
            {
                return -1;
            }
        }

        return 0;
    }
}
