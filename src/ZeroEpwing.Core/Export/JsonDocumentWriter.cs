using System.Runtime.CompilerServices;
using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export;

/// <summary>Writes a book in zero-epwing's schema. The order of the keys is part of it.</summary>
internal sealed class JsonDocumentWriter : IBookWriter
{
    private readonly Stream _output;
    private readonly ExportOptions _options;
    private readonly TextFormat _format;
    private readonly JsonWriter _json;

    public JsonDocumentWriter(Stream output, EpwingBook book, ExportOptions options, TextFormat format)
    {
        (_output, _options, _format, _json) = (
            output,
            options,
            format,
            new JsonWriter(new ByteBuffer(), options.Pretty)
        );
        _json.BeginObject();
        _json.Name("charCode"u8).String(book.CharCode);
        _json.Name("discCode"u8).String(book.DiscCode);
        _json.Name("subbooks"u8).BeginArray();
    }

    public bool IsEmpty { get; private set; } = true;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        _json.BeginObject();
        _json.Name("title"u8).String(subbook.Title);
        if (subbook.ReadCopyright(_format, log, _options.Classic) is { } copyright)
        {
            _json.Name("copyright"u8).String(copyright);
        }

        // Page 0, offset 0 stands for no copyright.
        WritePosition(
            "copyrightPage"u8,
            "copyrightOffset"u8,
            subbook.Source?.Components[ComponentId.Copyright]?.Start ?? Pages.At(0)
        );
        if (_options.Fonts)
        {
            WriteFonts(subbook.Source?.ReadFonts(log) ?? [], log);
        }

        if (!_options.NoEntries)
        {
            _json.Name("entries"u8).BeginArray();
            List<long>? selection = subbook.Select(_options.Entries, log);
            foreach (EntryBatch batch in subbook.ReadBatches(_options.Classic, withKeys: false, log, selection))
            {
                WriteEntries(batch);
                IsEmpty &= batch.Count == 0;
                _json.Output.MoveTo(_output);
            }

            _json.EndArray();
        }

        _json.EndObject();
    }

    public void Finish()
    {
        _json.EndArray();
        _json.EndObject();
        _json.Output.MoveTo(_output);
        _output.Flush();
    }

    [MethodImpl(Platform.Hot)]
    private void WriteEntries(EntryBatch batch)
    {
        foreach (BatchedEntry entry in batch.Entries)
        {
            _json.BeginObject();
            _json.Name("heading"u8).String(batch, entry.FirstHeading);
            WritePosition("headingPage"u8, "headingOffset"u8, entry.HeadingPosition);
            _json.Name("text"u8).String(batch, entry.Text);
            WritePosition("textPage"u8, "textOffset"u8, entry.Position);
            _json.EndObject();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WritePosition(ReadOnlySpan<byte> pageName, ReadOnlySpan<byte> offsetName, long position)
    {
        if (_options.Positions)
        {
            _json.Name(pageName).Number(Pages.PageOf(position));
            _json.Name(offsetName).Number(Pages.OffsetOf(position));
        }
    }

    private void WriteFonts(List<Font> fonts, ProblemLog log)
    {
        _json.Name("fonts"u8).BeginArray();
        foreach (IGrouping<int, Font> sameHeight in fonts.GroupBy(font => font.Height))
        {
            _json.BeginObject();
            foreach (Font font in sameHeight)
            {
                _json.Name(font.Kind == GaijiKind.Narrow ? "narrow"u8 : "wide"u8);
                WriteFont(font, log);
            }

            _json.EndObject();
        }

        _json.EndArray();
    }

    private void WriteFont(Font font, ProblemLog log)
    {
        _json.BeginObject();
        _json.Name("glyphs"u8).BeginArray();
        foreach (Glyph glyph in font.ReadGlyphs(log))
        {
            _json.BeginObject();
            _json.Name("bitmap"u8).BeginArray();
            Array.ForEach(glyph.Bitmap.Rows, pixels => _json.Number(pixels));
            _json.EndArray();
            _json.Name("code"u8).Number(glyph.Gaiji.Code);
            _json.EndObject();
            if (_json.Output.Length >= EntryBatch.Capacity)
            {
                _json.Output.MoveTo(_output);
            }
        }

        _json.EndArray();
        _json.Name("width"u8).Number(font.Width);
        _json.Name("height"u8).Number(font.Height);
        _json.EndObject();
    }
}
