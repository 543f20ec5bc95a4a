using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using ZeroEpwing.Export.Dictionaries;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// Writes a format 3 dictionary: a zip of term, pitch, kanji and tag banks, images, styles.css and index.json.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "Disposing the archive completes it, which only Finish may do. It holds only the caller's stream."
)]
internal sealed class YomitanWriter(Stream output, ExportOptions options) : IBookWriter
{
    private const int TermsPerBank = 10_000;
    private const int BytesPerBank = 16 << 20;

    /// <summary>With one date on every file, the same book always gives the same zip.</summary>
    private static readonly DateTimeOffset FileDate = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive _zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
    private readonly DictionaryInfo _info = new(options.Title);
    private readonly Pool<TermRows> _spares = new(() => new TermRows(options.PlainDefinitions));

    // The open term bank. A zip takes one file at a time, so the pitches of its terms wait until it ends, and so do the
    // kanji.
    private readonly ByteBuffer _pitches = new();
    private readonly ByteBuffer _kanji = new();
    private Stream? _bank;
    private (int Terms, long Bytes) _bankSize;
    private (int Terms, int Pitches, int Kanji) _bankCount;
    private int _nextSequence = 1;

    public bool IsEmpty => _bankCount.Terms == 0;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        if (subbook.Source is not { } source)
        {
            return;
        }

        _info.Add(subbook, log);
        var dictionary = new DictionaryReader(subbook, source, options, log);
        int firstSequence = _nextSequence;
        foreach (TermRows rows in dictionary.Read(NewDefinitionWriter, () => _spares.Rent().Reset(firstSequence)))
        {
            Add(rows);
            _spares.Push(rows);
        }

        EndBank();
        foreach (Asset image in dictionary.Assets.Used)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            using Stream file = Create(image.Path);
            image.Write(file);
        }
    }

    public void Finish()
    {
        if (!options.PlainDefinitions)
        {
            using Stream styles = Create("styles.css");
            Embedded.CopyTo(styles, "yomitan.css");
        }

        WriteTags();
        WriteIndex();
        _zip.Dispose();
    }

    private IDefinitionWriter NewDefinitionWriter() =>
        options.PlainDefinitions ? new PlainDefinitionWriter() : new StructuredContentWriter();

    private void Add(TermRows rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        if (_bankSize.Terms + rows.Count > TermsPerBank || _bankSize.Bytes >= BytesPerBank)
        {
            EndBank();
        }

        _bankSize = (_bankSize.Terms + rows.Count, _bankSize.Bytes + rows.Terms.Output.Length);
        _nextSequence = rows.NextSequence;
        byte separator = (byte)(_bank is null ? '[' : ',');
        (_bank ??= Create($"term_bank_{++_bankCount.Terms}.json")).WriteByte(separator);
        rows.Terms.Output.MoveTo(_bank);
        Hold(rows.Pitches.Output, _pitches);
        Hold(rows.Kanji.Output, _kanji);
    }

    private static void Hold(ByteBuffer rows, ByteBuffer bank)
    {
        if (rows.Length > 0)
        {
            bank.Append((byte)(bank.Length == 0 ? '[' : ','));
            bank.Append(rows.Span);
        }
    }

    private void EndBank()
    {
        _bank?.WriteByte((byte)']');
        _bank?.Dispose();
        (_bank, _bankSize) = (null, default);
        WriteHeld(_pitches, "term_meta_bank", ref _bankCount.Pitches);
        WriteHeld(_kanji, "kanji_bank", ref _bankCount.Kanji);
    }

    private void WriteHeld(ByteBuffer bank, string kind, ref int count)
    {
        if (bank.Length > 0)
        {
            bank.Append((byte)']');
            using Stream file = Create($"{kind}_{++count}.json");
            bank.MoveTo(file);
        }
    }

    /// <summary>A row is the tag, its category, a sorting order, a note and a score.</summary>
    private void WriteTags()
    {
        var rows = new JsonWriter(new ByteBuffer());
        foreach (
            string tag in _spares.SelectMany(spare => spare.Tags).Distinct().OrderBy(tag => tag, StringComparer.Ordinal)
        )
        {
            bool isRole = tag is TermRows.IdiomTag or TermRows.CompoundTag or TermRows.ExampleTag;
            rows.BeginArray();
            rows.String(tag);
            rows.String(isRole ? "expression" : "partOfSpeech");
            rows.Number(isRole ? 1 : 0);
            rows.String(isRole ? $"{tag} within another entry" : "part of speech");
            rows.Number(0);
            rows.EndArray();
        }

        (var bank, int count) = (new ByteBuffer(), 0);
        Hold(rows.Output, bank);
        WriteHeld(bank, "tag_bank", ref count);
    }

    private void WriteIndex()
    {
        var index = new JsonWriter(new ByteBuffer(), isPretty: true);
        index.BeginObject();
        index.Name("title"u8).String(_info.Title);
        index.Name("revision"u8).String(DictionaryInfo.Maker);
        index.Name("format"u8).Number(3);
        index.Name("sequenced"u8).Raw("true"u8);
        if (_info.Language is { } language)
        {
            index.Name("sourceLanguage"u8).String(language);
        }

        if (_info.TargetLanguage is { } target)
        {
            index.Name("targetLanguage"u8).String(target);
        }

        index.Name("description"u8).String($"Converted by {DictionaryInfo.Maker}.");
        if (_info.Attribution is { Length: > 0 } copyright)
        {
            index.Name("attribution"u8).String(copyright);
        }

        index.EndObject();
        using Stream file = Create("index.json");
        index.Output.MoveTo(file);
    }

    /// <summary>The zip is imported once and then thrown away, so its size matters less than the wait for it.</summary>
    private Stream Create(string path)
    {
        ZipArchiveEntry file = _zip.CreateEntry(path, CompressionLevel.Fastest);
        file.LastWriteTime = FileDate;
        return file.Open();
    }
}
