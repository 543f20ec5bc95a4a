using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>
/// Renders entries into a batch, for one thread: first the text, then each distinct heading, then each distinct key.
/// </summary>
internal sealed class EntryComposer(SubbookSource source, TextRenderer renderer, ProblemLog log)
{
    /// <summary>Beyond this many strings in one list, a set finds repeats faster than comparing does.</summary>
    private const int ShortList = 32;

    private readonly RawTextReader _headings = source.NewScatteredReader();
    private readonly HeadingEvidence _evidence = new(source.NewScatteredReader(), source.Components);
    private readonly HashSet<string> _longList = [];
    private EntryBatch _batch = null!;
    private BatchedEntry _entry;
    private long _lastHeading;

    [MethodImpl(Platform.Hot)]
    public EntryBatch Compose(CutBatch cuts, HeadwordTable table, TextSearch? search = null)
    {
        var batch = EntryBatch.Rent();
        for (int i = 0; i < cuts.Count; i++)
        {
            RawEntry entry = cuts[i];
            if (search?.IsIn(entry) != false)
            {
                Compose(batch, entry, table);
            }
        }

        batch.Progress = cuts.Progress;
        return batch;
    }

    /// <summary>
    /// Composes an entry from the index records that point at it. With none, it is headed by its keyword.
    /// </summary>
    [MethodImpl(Platform.Hot)]
    public void Compose(EntryBatch batch, in RawEntry entry, HeadwordTable table)
    {
        Begin(batch, entry);
        foreach (TaggedPosition record in entry.Records)
        {
            AddHeading(table.HeadingOf(record.Tag));
        }

        EndHeadings(entry.Text);
        AddKeysAndEnd(table, entry.Records);
    }

    /// <summary>Composes an entry from the hits of a search.</summary>
    [MethodImpl(Platform.Hot)]
    public void Compose(EntryBatch batch, in RawEntry entry, List<Hit> hits)
    {
        Begin(batch, entry);
        foreach (Hit hit in hits)
        {
            AddHeading(hit.Heading);
        }

        EndHeadings(entry.Text);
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
    public void Compose(EntryBatch batch, RawText renderedText, RawText renderedHeading, HeadwordTable? table)
    {
        _batch = batch;
        _entry = new(EntryKind.Article, renderedText.Start, renderedHeading.Start, batch.StringCount, 1, 0);
        batch.Bytes.Append(renderedText.Bytes);
        batch.EndString();
        batch.Bytes.Append(renderedHeading.Bytes);
        batch.EndString();
        AddKeysAndEnd(table, table is null ? default : table.RecordsOf(table.Search(renderedText.Start)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Begin(EntryBatch batch, in RawEntry entry)
    {
        (_batch, _lastHeading) = (batch, IndexPage.None);
        _entry = new BatchedEntry(entry.Kind, entry.Position, entry.Position, batch.StringCount, 0, 0);
        renderer.Render(entry.Text, batch.Bytes);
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
            renderer.RenderHeading(_headings.ReadHeading(position), _batch.Bytes);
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
    private void EndHeadings(RawText text)
    {
        if (_entry.HeadingCount == 0)
        {
            renderer.RenderHeading(FirstLine.Of(text, source.Dialect).HeadingIn(text), _batch.Bytes);
            _batch.EndString();
            _entry = _entry with { HeadingCount = 1 };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddKeysAndEnd(HeadwordTable? table, ReadOnlySpan<TaggedPosition> records)
    {
        foreach (TaggedPosition record in records)
        {
            if (table!.KeyOf(record.Tag) is { IsEmpty: false } key)
            {
                AddKey(_evidence.RestoreCapitals(key, table.HeadingOf(record.Tag)));
            }
        }

        _batch.Add(_entry);
    }

    [MethodImpl(Platform.Hot)]
    private void AddKey(ReadOnlySpan<byte> key)
    {
        renderer.Decoder.PrintKey(key, _batch.Bytes, _entry.Position);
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
