using static ZeroEpwing.BookBuilder.Bytes;

namespace ZeroEpwing.BookBuilder;

/// <summary>
/// Lays out a subbook: the component table, the text, blobs, the menu, the copyright, headings, then the indexes.
/// </summary>
internal sealed class SubbookWriter(BookPlan book, SubbookPlan plan)
{
    private readonly List<byte[]> _components = [];
    private readonly long _origin = (1 + plan.SkippedPages) * Page;

    public void Write(string directory)
    {
        // Text points forwards too, so the first pass only finds the positions.
        using var body = new MemoryStream();
        if (TextsWithLinks().Any())
        {
            WriteTexts(body);
            body.SetLength(0);
            _components.Clear();
        }

        int textLength = WriteTexts(body);
        WriteIndexes(body);
        WriteFonts(body, directory);
        if (plan.Storage == StorageKind.SEbxa)
        {
            PackMainText(body, textLength);
        }

        byte[] table = Padded(
            [.. Padded([0, (byte)_components.Count], 16), .. _components.SelectMany(record => record)],
            Page
        );
        string path = book.IsEb
            ? Path.Combine(directory, "START")
            : Path.Combine(directory, "DATA", CatalogWriter.TextName(plan));
        new FileImage(table, plan.SkippedPages * Page, body.ToArray()).Save(path, plan.Storage);
    }

    private static byte[] Record(int id, long start, long length, int? keyFlags = null) =>
        Padded(
            [
                (byte)id,
                0,
                .. Number((start / Page) + 1, 4),
                .. Number(length / Page, 4),
                .. keyFlags is int flags ? Number(0x02_000000 | flags, 4) : [],
            ],
            16
        );

    private static int Utf8Id(int id) =>
        id switch
        {
            <= 0x02 => 0xC0 + id,
            0x91 => 0xC6,
            0x71 => 0xC7,
            0x80 => 0xC8,
            0x81 => 0xC9,
            0xFF => 0xCA,
            _ => id,
        };

    private static IEnumerable<Blob> BlobsOf(BookText text) =>
        text.Anchors.OfType<Blob>().SelectMany(blob => BlobsOf(blob.Content).Prepend(blob));

    private IEnumerable<BookText> TextsWithLinks() =>
        plan
            .Articles.SelectMany(article => new[] { article.Line, article.Body })
            .Concat([plan.FrontMatter, plan.Menu, plan.ImageMenu])
            .OfType<BookText>()
            .Where(text => text.Anchors.Length > 0);

    private void Write(MemoryStream body, BookText text) => text.WriteTo(body, _origin, book);

    /// <summary>Returns the length of the main text.</summary>
    private int WriteTexts(MemoryStream body)
    {
        Section(body, plan.ListsMainText ? 0x00 : null, () =>
        {
            body.Write([0x1F, 0x02]);
            Write(body, plan.FrontMatter);
            foreach (Article article in plan.Articles)
            {
                article.Position = _origin + body.Length;
                Write(body, article.FirstLine);
                Write(body, article.Body);
            }

            body.Write(plan.HasEndMark ? [0x1F, 0x03] : []);
        });
        int textLength = (int)body.Length;
        foreach (Blob blob in TextsWithLinks().SelectMany(BlobsOf).Distinct().Where(blob => !blob.IsPlaced))
        {
            blob.Position = _origin + body.Length;
            Section(body, null, () => Write(body, blob.Content));
        }

        (int, BookText?)[] others = [(0x01, plan.Menu), (0x02, plan.Copyright), (0x10, plan.ImageMenu)];
        foreach ((int id, BookText? text) in others)
        {
            Section(body, id, () => Write(body, text is null ? "" : "⟦1F02⟧" + text + "⟦1F03⟧"));
        }

        return textLength;
    }

    private void WriteIndexes(MemoryStream body)
    {
        long WriteHeading(Article article)
        {
            long position = _origin + body.Length;
            Write(body, article.Heading + "\n");
            return position;
        }

        var indexes = new IndexContents(book, plan);
        Section(body, 0x05, () =>
        {
            foreach (Article article in plan.Articles.Where(article => article.Keys.Count + article.Fields.Count > 0))
            {
                article.HeadingPosition = WriteHeading(article);
            }

            indexes.WriteKeywordHeadings(WriteHeading);
        });
        foreach ((int id, IndexTree tree) in indexes.Trees())
        {
            Section(body, id, () => tree.WriteTo(body, _origin));
        }

        WriteMultiSearch(body, indexes);
        Section(body, 0xCB, () => body.Write(indexes.KeyTable()));
    }

    private void WriteMultiSearch(MemoryStream body, IndexContents indexes)
    {
        List<byte> fields = [];
        foreach ((int field, string label) in plan.FieldLabels.Index())
        {
            long start = _origin + body.Length;
            indexes.FieldTree(field).WriteTo(body, _origin);
            fields.AddRange([
                1,
                0,
                .. Padded(Characters(label, book.IsLatin), 30),
                .. Record(0x91, start, _origin + body.Length - start),
            ]);
        }

        Section(body, 0xFF, () =>
            body.Write(fields.Count == 0 ? [] : [.. Padded(Number(plan.FieldLabels.Count, 2), 16), .. fields])
        );
        Section(body, 0x16, () =>
            body.Write(
                plan.MultiTitle is null
                    ? []
                    : [.. Padded(Number(5, 2), 350), .. Padded(Number(2, 2), 18), .. Characters(plan.MultiTitle)]
            )
        );
    }

    private void WriteFonts(MemoryStream body, string directory)
    {
        foreach (FontPlan font in plan.Fonts)
        {
            int size = font.Glyphs[0].Length;
            byte[] header = Padded(
                [
                    .. new byte[8],
                    (byte)(size * 8 / font.Height),
                    (byte)font.Height,
                    .. Number(font.FirstCode, 2),
                    .. Number(font.Glyphs.Count, 2),
                ],
                Page
            );
            byte[] bytes = WholePages([
                .. header,
                .. font
                    .Glyphs.Chunk(1024 / size)
                    .SelectMany(block => Padded([.. block.SelectMany(glyph => glyph)], 1024)),
            ]);
            if (book.IsEb)
            {
                Section(
                    body,
                    0xF1 + (2 * Array.IndexOf(CatalogWriter.FontHeights, font.Height)) + (font.IsWide ? 0 : 1),
                    () => body.Write(bytes)
                );
            }
            else
            {
                new FileImage(bytes).Save(
                    Path.Combine(directory, "GAIJI", CatalogWriter.FontName(font)),
                    plan.Storage < StorageKind.Plain ? plan.Storage : StorageKind.Plain
                );
            }
        }
    }

    private void PackMainText(MemoryStream body, int length)
    {
        byte[][] slices = [.. body.ToArray()[..length].Chunk(4096).Select(slice => Lzss.Pack(Padded(slice, 4096)))];
        Array.Clear(body.GetBuffer(), 0, length);
        long end = 0;
        Section(body, 0x22, () => body.Write([.. slices.SelectMany(slice => Number(end += slice.Length, 4))]));
        Section(body, 0x21, () => body.Write([.. slices.SelectMany(slice => slice)]));
    }

    /// <summary>Fills whole pages, and lists them as a component if there is an id and they are not empty.</summary>
    private void Section(MemoryStream body, int? id, Action write)
    {
        long start = body.Length;
        write();
        body.Write(new byte[(Page - (body.Length % Page)) % Page]);
        if (id is int listed && body.Length > start)
        {
            listed = book.IsUtf8 ? Utf8Id(listed) : listed;
            _components.Add(Record(listed, _origin + start, body.Length - start, plan.KeyFlags));
        }
    }
}
