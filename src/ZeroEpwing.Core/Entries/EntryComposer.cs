using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Indexes;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Renders entries into a batch, for one thread: first the text, then each distinct heading, then each distinct key.
/// </summary>
internal sealed class EntryComposer(
    TextRenderer textRenderer,
    TextRenderer headingRenderer,
    PassageReader headings,
    ProblemLog log
)
{
    /// <summary>Beyond this many strings in one list, a set finds repeats faster than comparing does.</summary>
    private const int ShortList = 32;

    private readonly HashSet<string> _longList = [];
    private EntryBatch _batch = null!;
    private BatchedEntry _entry;
    private long _lastHeading;

    public EntryComposer(SubbookSource source, TextRenderer renderer, ProblemLog log)
        : this(renderer, renderer, source.NewScatteredReader(), log) { }

    /// <summary>
    /// Composes an entry from the index records that point at it. With none, it is headed by its keyword.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public void Compose(EntryBatch batch, Passage text, HeadwordTable table, ReadOnlySpan<TaggedPosition> records)
    {
        Begin(batch, text);
        foreach (TaggedPosition record in records)
        {
            AddHeading(table.HeadingOf(record.Tag));
        }

        EndHeadings(text);
        AddKeysAndEnd(table, records);
    }

    /// <summary>Composes an entry from the hits of a search.</summary>
    [MethodImpl(Platform.Hot)]
    public void Compose(EntryBatch batch, Passage text, List<Hit> hits)
    {
        Begin(batch, text);
        foreach (Hit hit in hits)
        {
            AddHeading(hit.Heading);
        }

        EndHeadings(text);
        foreach (Hit hit in hits)
        {
            AddKey(hit.Key);
        }

        batch.Add(_entry);
    }

    /// <summary>
    /// Composes an entry whose text and only heading are already rendered. It has keys if a table is given.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public void Compose(EntryBatch batch, Passage renderedText, Passage renderedHeading, HeadwordTable? table)
    {
        (_batch, _entry) = (
            batch,
            new BatchedEntry(renderedText.Start, renderedHeading.Start, batch.StringCount, HeadingCount: 1, KeyCount: 0)
        );
        batch.Bytes.Append(renderedText.Bytes);
        batch.EndString();
        batch.Bytes.Append(renderedHeading.Bytes);
        batch.EndString();
        AddKeysAndEnd(table, table is null ? default : table.RecordsOf(table.Search(renderedText.Start)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Begin(EntryBatch batch, Passage text)
    {
        (_batch, _entry, _lastHeading) = (
            batch,
            new BatchedEntry(text.Start, text.Start, batch.StringCount, 0, 0),
            IndexPage.None
        );
        textRenderer.Render(text, batch.Bytes);
        batch.EndString();
    }

    [MethodImpl(Platform.Hot)]
    private void AddHeading(long position)
    {
        if (position == _lastHeading)
        {
            return;
        }

        _lastHeading = position;
        try
        {
            headingRenderer.RenderHeading(headings.ReadHeading(position), _batch.Bytes);
        }
        catch (EpwingException damage)
        {
            log.Error(damage);
            return;
        }

        if (KeepIfNew(_entry.FirstHeading, _entry.HeadingCount))
        {
            _entry = _entry with
            {
                HeadingCount = _entry.HeadingCount + 1,
                HeadingPosition = _entry.HeadingCount == 0 ? position : _entry.HeadingPosition,
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndHeadings(Passage text)
    {
        if (_entry.HeadingCount == 0)
        {
            var line = FirstLine.Of(text, headings.Dialect);
            headingRenderer.RenderHeading(text.Slice(line.HeadingStart, line.HeadingEnd), _batch.Bytes);
            _batch.EndString();
            _entry = _entry with { HeadingCount = 1 };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddKeysAndEnd(HeadwordTable? table, ReadOnlySpan<TaggedPosition> records)
    {
        foreach (TaggedPosition record in records)
        {
            AddKey(table!.KeyOf(record.Tag));
        }

        _batch.Add(_entry);
    }

    [MethodImpl(Platform.Hot)]
    private void AddKey(ReadOnlySpan<byte> key)
    {
        if (key.IsEmpty)
        {
            return;
        }

        headingRenderer.Decoder.PrintKey(key, _batch.Bytes);
        if (KeepIfNew(_entry.FirstKey, _entry.KeyCount))
        {
            _entry = _entry with { KeyCount = _entry.KeyCount + 1 };
        }
    }

    /// <summary>Ends the pending string as the next of a list, unless it is empty or the list has it.</summary>
    [MethodImpl(Platform.Hot)]
    private bool KeepIfNew(int first, int count)
    {
        ReadOnlySpan<byte> pending = _batch.Pending;
        bool isNew = !pending.IsEmpty;
        for (int i = 0; isNew && i < Math.Min(count, ShortList); i++)
        {
            isNew = !pending.SequenceEqual(_batch[first + i]);
        }

        if (isNew && count >= ShortList)
        {
            if (count == ShortList)
            {
                _longList.Clear();
            }

            isNew = _longList.Add(Encoding.UTF8.GetString(pending));
        }

        if (isNew)
        {
            _batch.EndString();
        }
        else
        {
            _batch.DropPending();
        }

        return isNew;
    }
}
