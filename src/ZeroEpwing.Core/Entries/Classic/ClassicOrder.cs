using System.Collections;
using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// The order in which zero-epwing prints entries, and the heading that it picks for each. It walks the list of all
/// records, and replaces one whose text it has already kept with the list's last record, which it looks at next.
/// </summary>
internal sealed class ClassicOrder
{
    [MethodImpl(Platform.Hot)]
    public ClassicOrder(HeadwordTable headwords)
    {
        int[] numberOf = new int[headwords.RecordCount];
        for (int number = 0; number < headwords.Count; number++)
        {
            foreach (TaggedPosition pointer in headwords.RecordsOf(number))
            {
                numberOf[pointer.Tag] = number;
            }
        }

        var choices = new Choice[headwords.Count];
        var isKept = new BitArray(headwords.Count);
        for (int rank = 0, record = 0, length = numberOf.Length; rank < length;)
        {
            int number = numberOf[record];
            if (isKept[number])
            {
                record = --length;
                continue;
            }

            isKept[number] = true;
            choices[number] = new Choice(rank, record);
            record = ++rank;
        }

        Choices = choices;
    }

    /// <summary>By the number of the text position.</summary>
    public Choice[] Choices { get; }

    /// <summary>An entry's place in the output, and the index record that gives its heading.</summary>
    internal readonly record struct Choice(int Rank, int Record);
}
