using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Entries;

namespace ZeroEpwing.Export;

/// <summary>Writes one entry a line, with the properties of <see cref="EpwingEntry"/>.</summary>
internal sealed class JsonLinesWriter(Stream output, ExportOptions options) : IBookWriter
{
    private static readonly byte[][] KindNames = [[.. "Article"u8], [.. "Subentry"u8], [.. "Passage"u8]];

    private readonly JsonWriter _json = new(new ByteBuffer());

    public bool IsEmpty { get; private set; } = true;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        byte[] title = Encoding.UTF8.GetBytes(subbook.Title);
        byte[] path = Encoding.UTF8.GetBytes(subbook.Book.Path);
        List<long>? selection = subbook.Select(options.Entries, log);
        foreach (EntryBatch batch in subbook.ReadBatches(options.Classic, withKeys: true, log, selection))
        {
            WriteEntries(batch, title, subbook.Index, path);
            IsEmpty &= batch.Count == 0;
            _json.Output.MoveTo(output);
        }
    }

    public void Finish() => output.Flush();

    [MethodImpl(Platform.Hot)]
    private void WriteEntries(EntryBatch batch, byte[] title, int index, byte[] path)
    {
        foreach (BatchedEntry entry in batch.Entries)
        {
            _json.BeginObject();
            _json.Name("Heading"u8).String(batch[entry.FirstHeading]);
            _json.Name("Text"u8).String(batch[entry.Text]);
            WriteList("Headings"u8, batch, entry.FirstHeading, entry.HeadingCount);
            WriteList("Keys"u8, batch, entry.FirstKey, entry.KeyCount);
            _json.Name("Subbook"u8).String(title);
            _json.Name("SubbookIndex"u8).Number(index);
            _json.Name("Page"u8).Number(Pages.PageOf(entry.Position));
            _json.Name("Offset"u8).Number(Pages.OffsetOf(entry.Position));
            if (!options.Classic)
            {
                _json.Name("Kind"u8).String(KindNames[(int)entry.Kind]);
                _json.Name("Path"u8).String(path);
            }

            _json.EndObject();
            _json.EndLine();
        }
    }

    [MethodImpl(Platform.Hot)]
    private void WriteList(ReadOnlySpan<byte> name, EntryBatch batch, int first, int count)
    {
        _json.Name(name).BeginArray();
        for (int i = 0; i < count; i++)
        {
            _json.String(batch[first + i]);
        }

        _json.EndArray();
    }
}
