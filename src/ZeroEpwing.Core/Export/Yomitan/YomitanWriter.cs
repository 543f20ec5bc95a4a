using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>Writes a format 3 dictionary: a zip of term banks, images and index.json.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "Disposing the archive completes it, which only Finish may do. It holds nothing but the caller's stream."
)]
internal sealed class YomitanWriter(Stream output) : IBookWriter
{
    private const int TermsPerBank = 10_000;
    private const int BytesPerBank = 16 << 20;

    /// <summary>With one date on every file, the same book always gives the same zip.</summary>
    private static readonly DateTimeOffset FileDate = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly ZipArchive _zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
    private readonly JsonWriter _bank = new(new ByteBuffer());
    private readonly List<string> _titles = [];
    private readonly List<string> _copyrights = [];
    private int _banks;
    private int _termsInBank;
    private int _entries;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        if (subbook.Source is not { } source)
        {
            return;
        }

        _titles.Add(subbook.Title.Trim());
        _copyrights.Add(subbook.ReadCopyright(TextFormat.Plain, log)?.Trim() ?? "");

        HeadwordTable table = source.ReadHeadwords(withKeys: true, log);
        var analyzer = new WordAnalyzer(source, subbook.Habits, source.Gaiji.ForHeadwords, log);
        var targets = new DefinitionTargets(source, table, analyzer, (path, bytes) => AddFile(path, bytes), log);
        var renderer = new StructuredContentRenderer(source.NewDecoder(log), targets);
        var content = new ByteBuffer();
        var walker = new EntryWalker(source.NewSequentialCutter(table, log), menus: null, log, source.Cancellation);
        foreach (CutBatch batch in walker.Walk())
        {
            for (int i = 0; i < batch.Count; i++)
            {
                (content.Length, _entries) = (0, _entries + 1);
                renderer.Render(batch[i].Text, content);
                foreach (Term term in targets.TermsOf(batch[i]))
                {
                    WriteTerm(term, content.Span);
                }
            }

            subbook.Reporter.Progress(batch.Progress);
            batch.Return();
        }
    }

    public void Finish()
    {
        EndBank();
        var index = new JsonWriter(new ByteBuffer(), isPretty: true);
        index.BeginObject();
        index.Name("title"u8).String(JoinDistinct(" / ", _titles) is { Length: > 0 } title ? title : "Untitled");
        index.Name("revision"u8).String($"ZeroEpwing {typeof(YomitanWriter).Assembly.GetName().Version!.ToString(3)}");
        index.Name("format"u8).Number(3);
        index.Name("sequenced"u8).Raw("true"u8);
        if (JoinDistinct("\n\n", _copyrights) is { Length: > 0 } copyright)
        {
            index.Name("attribution"u8).String(copyright);
        }

        index.EndObject();
        AddFile("index.json", index.Output.Span);
        _zip.Dispose();
    }

    private static string JoinDistinct(string separator, List<string> texts) =>
        string.Join(separator, texts.Where(text => text.Length > 0).Distinct());

    /// <summary>
    /// A row is the word, its reading, definition tags, rules, a score, definitions, the entry's number, and term tags.
    /// </summary>
    private void WriteTerm(Term term, ReadOnlySpan<byte> content)
    {
        if (_termsInBank++ == 0)
        {
            _bank.BeginArray();
        }

        _bank.BeginArray();
        _bank.String(term.Word);
        _bank.String(term.Reading);
        _bank.String("");
        _bank.String(term.Rules);
        _bank.Number(0);
        _bank.BeginArray();
        _bank.BeginObject();
        _bank.Name("type"u8).String("structured-content"u8);
        _bank.Name("content"u8).Raw(content);
        _bank.EndObject();
        _bank.EndArray();
        _bank.Number(_entries);
        _bank.String("");
        _bank.EndArray();
        if (_termsInBank == TermsPerBank || _bank.Output.Length >= BytesPerBank)
        {
            EndBank();
        }
    }

    private void EndBank()
    {
        if (_termsInBank > 0)
        {
            _bank.EndArray();
            _bank.EndLine();
            AddFile($"term_bank_{++_banks}.json", _bank.Output.Span);
            (_bank.Output.Length, _termsInBank) = (0, 0);
        }
    }

    private void AddFile(string path, ReadOnlySpan<byte> bytes)
    {
        ZipArchiveEntry file = _zip.CreateEntry(path);
        file.LastWriteTime = FileDate;
        using Stream content = file.Open();
        content.Write(bytes);
    }
}
