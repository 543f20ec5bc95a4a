using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;

namespace ZeroEpwing.Entries.Classic;

/// <summary>
/// The order in which zero-epwing prints entries, and the heading that it picks for each. It walks the list of all
/// records, and replaces one whose text it has already kept with the list's last record, which it looks at next.
/// </summary>
/// <remarks>
/// Say that the records point at the texts A A B C D. The first A is kept. The second is a repeat, so D takes its place
/// and is kept, and then B and C are. The order is A D B C, and each text has the heading of the record that was kept.
/// </remarks>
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

        Debug.Assert(isKept.Cast<bool>().All(kept => kept), "Every text has its place in the order.");
        Choices = choices;
    }

    /// <summary>By the number of the text position.</summary>
    public Choice[] Choices { get; }

    /// <summary>An entry's place in the output, and the index record that gives its heading.</summary>
    internal readonly record struct Choice(int Rank, int Record);
}
