using System.Runtime.CompilerServices;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries.Classic;

/// <summary>What the threads of one classic read share.</summary>
/// <param name="Source">The subbook.</param>
/// <param name="Format">The format of headings and text.</param>
/// <param name="Headwords">The entries.</param>
/// <param name="Order">Their ranks and headings.</param>
/// <param name="Log">Gets the damage.</param>
internal sealed record ClassicPlan(
    SubbookSource Source,
    TextFormat Format,
    HeadwordTable Headwords,
    ClassicOrder Order,
    ProblemLog Log
)
{
    /// <summary>Made when the first entry passes the original's limit.</summary>
    public Lazy<bool[]> RunsOn { get; } = new(() => new OriginalLimit(Source, Format).Survey(Headwords));
}

/// <summary>
/// Renders one thread's share of the entries into parcels: their texts in file order, then their headings in file
/// order.
/// </summary>
internal sealed class ClassicRenderer(ClassicPlan plan, int first, int end, CancellationToken cancellation)
{
    private readonly LibebReader _reader = new(plan.Source);
    private readonly TextRenderer _renderer = plan.Source.NewRenderer(plan.Format, plan.Log);
    private readonly OriginalLimit _limit = new(plan.Source, plan.Format);
    private EntryFinder? _finder;
    private bool[]? _runsOn;

    public static int HeadingSlot(int rank) => 2 * rank;

    public static int TextSlot(int rank) => (2 * rank) + 1;

    /// <summary>Yields batches whose bytes are parcels, each with the number of texts among them.</summary>
    public IEnumerable<(EntryBatch Parcels, int Texts)> Render()
    {
        for (int next = first; next < end;)
        {
            var parcels = EntryBatch.Rent();
            int start = next;
            next = RenderTexts(start, parcels.Bytes);
            yield return (parcels, next - start);
        }

        TaggedPosition[] headings = SortHeadings();
        for (int next = 0; next < headings.Length;)
        {
            var parcels = EntryBatch.Rent();
            next = RenderHeadings(headings, next, parcels.Bytes);
            yield return (parcels, 0);
        }
    }

    [MethodImpl(Platform.Hot)]
    private int RenderTexts(int number, ByteBuffer parcels)
    {
        for (; number < end && parcels.Length < EntryBatch.FullAt; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                RawText text = ReadText(number);
                int parcel = SlottedText.Begin(parcels, TextSlot(plan.Order.Choices[number].Rank), text.Start);
                _renderer.Render(text, parcels);
                SlottedText.End(parcels, parcel);
            }
            catch (EpwingException damage)
            {
                plan.Log.Error(damage, lostEntry: plan.Headwords[number]);
            }
        }

        return number;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RawText ReadText(int number)
    {
        if (_runsOn is not null && _runsOn[number])
        {
            return ReadRunOn(number);
        }

        bool ends = _reader.TryRead(plan.Headwords[number], long.MaxValue, _limit.Rule, out RawText text);
        return ends && !_limit.IsPassedBy(text) ? text : ReadRunOn(number);
    }

    private RawText ReadRunOn(int number)
    {
        long start = plan.Headwords[number];
        plan.Log.Warning(
            plan.Source.Files.Text.Path,
            $"an entry passes zero-epwing's limit of {OriginalLimit.Bytes} bytes, and ends with its article instead",
            start
        );
        _runsOn ??= plan.RunsOn.Value;
        _finder ??= plan.Source.NewFinder(plan.Log);
        RawText entry = _finder.Read(_finder.LocateIndexed(start)).Text;
        return new RawText(start, entry.Bytes[(int)Math.Max(0, Math.Min(start, entry.End) - entry.Start)..]);
    }

    [MethodImpl(Platform.Hot)]
    private TaggedPosition[] SortHeadings()
    {
        // A heading outside the file sorts last, and fails when it is read.
        long outside = plan.Source.Files.Text.Length;
        var headings = new ChunkedList<long>();
        for (int number = first; number < end; number++)
        {
            long heading = plan.Headwords.HeadingOf(plan.Order.Choices[number].Record);
            headings.Add(heading >= 0 && heading < outside ? heading : outside);
        }

        return PositionSort.Sort([headings], outside + 1);
    }

    [MethodImpl(Platform.Hot)]
    private int RenderHeadings(TaggedPosition[] headings, int next, ByteBuffer parcels)
    {
        for (; next < headings.Length && parcels.Length < EntryBatch.FullAt; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                RawText heading = _reader.Passages.ReadHeading(headings[next].Position);
                int parcel = SlottedText.Begin(
                    parcels,
                    HeadingSlot(plan.Order.Choices[first + headings[next].Tag].Rank),
                    heading.Start
                );
                _renderer.RenderHeading(heading, parcels);
                SlottedText.End(parcels, parcel);
            }
            catch (EpwingException damage)
            {
                plan.Log.Error(damage);
            }
        }

        return next;
    }
}
