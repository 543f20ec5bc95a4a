using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;

namespace ZeroEpwing.Export;

/// <summary>
/// Writes one entry a line, with the properties of <see cref="EpwingEntry"/>; in the classic order, without Kind and
/// Path. Most of a line is the same for every entry, and is made once.
/// </summary>
internal sealed class JsonLinesWriter(Stream output, ExportOptions options) : IBookWriter
{
    private readonly ByteBuffer _lines = new();

    public bool IsEmpty { get; private set; } = true;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        byte[] beforePage = Join("],\"Subbook\":\"", subbook.Title, $"\",\"SubbookIndex\":{subbook.Index},\"Page\":");
        byte[][] endings = Array.ConvertAll([EntryKind.Article, EntryKind.Subentry, EntryKind.Passage], kind =>
            options.Classic ? [.. "}\n"u8] : Join($",\"Kind\":\"{kind}\",\"Path\":\"", subbook.Book.Path, "\"}\n")
        );
        List<long>? selection = subbook.Select(options.Entries, log);
        foreach (EntryBatch batch in subbook.ReadBatches(options.Classic, withKeys: true, log, selection))
        {
            WriteEntries(batch, beforePage, endings);
            IsEmpty &= batch.Count == 0;
            _lines.MoveTo(output);
        }
    }

    public void Finish() => output.Flush();

    /// <summary>Puts a text, escaped, between two pieces of JSON.</summary>
    private static byte[] Join(string before, string text, string after)
    {
        var joined = new ByteBuffer();
        joined.Append(before);
        JsonWriter.AppendEscaped(Encoding.UTF8.GetBytes(text), joined);
        joined.Append(after);
        return joined.Span.ToArray();
    }

    [MethodImpl(Platform.Hot)]
    private void WriteEntries(EntryBatch batch, byte[] beforePage, byte[][] endings)
    {
        ByteBuffer line = _lines;
        foreach (BatchedEntry entry in batch.Entries)
        {
            line.Append("{\"Heading\":\""u8);
            JsonWriter.AppendEscaped(batch, entry.FirstHeading, line);
            line.Append("\",\"Text\":\""u8);
            JsonWriter.AppendEscaped(batch, entry.Text, line);
            line.Append("\",\"Headings\":["u8);
            WriteList(batch, entry.FirstHeading, entry.HeadingCount, line);
            line.Append("],\"Keys\":["u8);
            WriteList(batch, entry.FirstKey, entry.KeyCount, line);
            line.Append(beforePage);
            line.AppendNumber(Pages.PageOf(entry.Position));
            line.Append(",\"Offset\":"u8);
            line.AppendNumber(Pages.OffsetOf(entry.Position));
            line.Append(endings[(int)entry.Kind]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteList(EntryBatch batch, int first, int count, ByteBuffer line)
    {
        for (int i = 0; i < count; i++)
        {
            line.Append((byte)'"');
            JsonWriter.AppendEscaped(batch, first + i, line);
            line.Append("\","u8);
        }

        // The last has no comma.
        line.Length -= Math.Min(count, 1);
    }
}
