using System.Runtime.CompilerServices;
using ZeroEpwing.Layout;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>Reads text from a position up to where libeb ends it, for one thread and in file order.</summary>
internal sealed class LibebReader(SubbookSource source)
{
    private readonly RawTextReader _reader = source.NewSequentialReader();
    private Region _region = Region.None;

    public RawTextReader Passages => _reader;

    /// <summary>
    /// Reads up to where a rule or the text itself ends. Returns false, with the passage so far, on reaching
    /// <paramref name="limit"/> or the size limit of an entry.
    /// </summary>
    /// <exception cref="EpwingException">The passage is damaged.</exception>
    [MethodImpl(Platform.Hot)]
    public bool TryRead(long start, long limit, EndRule rule, out RawText passage)
    {
        _region = _region.IsSureOf(start) ? _region : source.Layout.Regions.Around(start);
        var extent = new Extent(start, Math.Min(_region.Extent.End, Math.Min(limit, start + Limits.EntryBytes)));
        for (int minimum = 1; ; minimum = passage.Bytes.Length + 1)
        {
            passage = _reader.Peek(extent, minimum);
            int length = rule.Measure(passage.Bytes, _reader.Dialect);
            long? end = length >= 0 ? start + length : null;
            end = _region.FindPadding(passage.UpTo(end ?? passage.End), _reader.Dialect) ?? end;
            if (end is not null || passage.End == extent.End || _reader.EndsFile(passage))
            {
                passage = passage.UpTo(end ?? passage.End);
                return end is not null || passage.End < extent.End || extent.End == _region.Extent.End;
            }
        }
    }
}
