using System.Buffers.Binary;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Export.Dictionaries;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.StarDict;

/// <summary>
/// Writes a StarDict dictionary. Articles go to the .dict file as they come, and only their keys are held, to be sorted
/// into the .idx and .syn files at the end.
/// </summary>
internal sealed class StarDictWriter : IBookWriter, IDisposable
{
    private const int LongestFolderName = 40;
    private const int FlushAt = 64 << 10;

    private readonly OutputSet _files;
    private readonly string _name;
    private readonly string _stem;
    private readonly ExportOptions _options;
    private readonly ReadOptions _readOptions;
    private readonly DictionaryInfo _info;
    private readonly Stream _articles;
    private readonly Pool<ArticleBatch> _spares;
    private readonly KeyList _headwords = new();
    private readonly KeyList _synonyms = new();

    // Where each article starts, and where the last ends.
    private readonly ChunkedList<long> _offsets = new();

    /// <exception cref="EpwingException">One of the files exists, or cannot be written.</exception>
    public StarDictWriter(OutputSet files, string name, ExportOptions options, ReadOptions readOptions)
    {
        (_readOptions, LargestArticles) = (readOptions, options.Compress ? Dictzip.LargestFile : uint.MaxValue);
        (_files, _name, _stem, _options) = (files, name, Path.GetFileNameWithoutExtension(name), options);
        _info = new DictionaryInfo(options.Title);
        _spares = new(() => new ArticleBatch(options.Inflections));
        _offsets.Add(0);

        // Readers prefer a packed file or a cached index to the plain one, so old ones must not stay beside it.
        foreach (
            string ending in (string[])[".idx", ".syn", ".css", ".dict", ".dict.dz", ".idx.gz", ".idx.oft", ".syn.oft"]
        )
        {
            files.Claim(_stem + ending);
        }

        _articles = options.Compress ? files.CreateScratch() : files.Create(_stem + ".dict");
    }

    public bool IsEmpty => _headwords.Count == 0;

    /// <summary>How large the articles may be together. Readers do not take the format's 64-bit offsets.</summary>
    public long LargestArticles { get; init; }

    /// <summary>Dictionaries in one folder share its res, so each has a folder of its own there.</summary>
    private string Folder => FileNames.Portable(_stem[..Math.Min(_stem.Length, LongestFolderName)]);

    private long ArticleBytes => _offsets[_offsets.Count - 1];

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        if (subbook.Source is not { } source)
        {
            return;
        }

        _info.Add(subbook, log);
        var dictionary = new DictionaryReader(subbook, source, _options, log);
        Habits habits = subbook.Habits;
        string language = habits.Language is Languages.Japanese or Languages.Chinese
            ? habits.Language
            : habits.DefinitionLanguage;
        long before = ArticleBytes;
        foreach (ArticleBatch batch in dictionary.Read(() => NewDefinitionWriter(language), _spares.Rent))
        {
            for (; batch.ShortenedKeys > 0; batch.ShortenedKeys--)
            {
                log.Warning(subbook.Book.Path, $"a word is cut to StarDict's limit of {KeyList.LongestKey} bytes");
            }

            Add(batch);
            _spares.Push(batch);
            RequireRoom(before, dictionary.Progress, subbook.Book);
        }

        foreach (Asset asset in dictionary.Assets.Used)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            using Stream file = _files.Create($"res/{Folder}/{asset.Path}");
            asset.Write(file);
        }
    }

    public void Finish()
    {
        if (_options.Compress)
        {
            using Stream packed = _files.Create(_stem + ".dict.dz");
            if (!Dictzip.Pack(_articles, packed, _readOptions.CancellationToken))
            {
                _readOptions.OnWarning?.Invoke(
                    $"{_name}: Windows PowerShell 5.1 can only store the articles, not pack them. Use PowerShell 7 or zero-epwing."
                );
            }
        }

        _articles.Dispose();
        Task<int[]> synonymOrder = Task.Run(_synonyms.Sort);
        int[] order = _headwords.Sort();
        long indexSize = WriteIndex(order);
        if (_synonyms.Count > 0)
        {
            WriteSynonyms(synonymOrder.Result, order);
        }

        // KOReader takes the stylesheet from beside the dictionary.
        string[] stylesheets = [_stem + ".css", $"res/{Folder}/{ArticleWriter.Stylesheet}"];
        foreach (string name in _options.PlainDefinitions ? [] : stylesheets)
        {
            using Stream file = _files.Create(name);
            Embedded.CopyTo(file, "stardict.css");
        }

        WriteInfo(indexSize);
    }

    public void Dispose() => _articles.Dispose();

    private static void AppendNumber(ByteBuffer output, long number)
    {
        BinaryPrimitives.WriteUInt32BigEndian(output.Reserve(sizeof(uint)), (uint)number);
        output.Length += sizeof(uint);
    }

    private static string OneLine(string text) =>
        new([.. text.Select(letter => char.IsControl(letter) ? ' ' : letter)]);

    private IDefinitionWriter NewDefinitionWriter(string language) =>
        _options.PlainDefinitions ? new PlainDefinitionWriter() : new ArticleWriter(Folder, language);

    private void Add(ArticleBatch batch)
    {
        _synonyms.Take(batch.Synonyms, firstTarget: _headwords.Count);
        _headwords.Take(batch.Headwords, firstTarget: _offsets.Count - 1);
        batch.Sizes.ForEach(size => _offsets.Add(ArticleBytes + size));
        batch.Sizes.Clear();
        batch.Articles.MoveTo(_articles);
    }

    /// <summary>
    /// Stops as soon as the articles are too large, or a twentieth of a subbook shows that they will be.
    /// </summary>
    private void RequireRoom(long before, double progress, EpwingBook book)
    {
        const double EnoughToJudge = 0.05, Margin = 1.5;
        double expected = progress < EnoughToJudge ? 0 : before + ((ArticleBytes - before) / progress);
        if (ArticleBytes > LargestArticles || expected > Margin * LargestArticles)
        {
            throw new EpwingException(
                EpwingError.LimitExceeded,
                book.Path,
                FormattableString.Invariant(
                    $"the articles would be over {LargestArticles / (double)(1 << 30):0.#} GiB, which no StarDict reader opens. "
                )
                    + "Export less at a time, with -PerSubbook, -NoExamples or -PlainDefinitions"
                    + (_options.Compress ? ", or leave -Compress out" : "")
            );
        }
    }

    /// <summary>A record is a headword, and the offset and size of its article. Returns the size of the file.</summary>
    private long WriteIndex(int[] order) =>
        WriteRecords(".idx", _headwords, order, (output, article) =>
        {
            AppendNumber(output, _offsets[article]);
            AppendNumber(output, _offsets[article + 1] - _offsets[article]);
        });

    /// <summary>A record is a synonym, and the place of its headword in the index.</summary>
    private void WriteSynonyms(int[] order, int[] indexOrder)
    {
        int[] places = new int[indexOrder.Length];
        for (int place = 0; place < indexOrder.Length; place++)
        {
            places[indexOrder[place]] = place;
        }

        WriteRecords(".syn", _synonyms, order, (output, headword) => AppendNumber(output, places[headword]));
    }

    [MethodImpl(Platform.Hot)]
    private long WriteRecords(string ending, KeyList keys, int[] order, Action<ByteBuffer, int> appendValue)
    {
        using Stream file = _files.Create(_stem + ending);
        var output = new ByteBuffer();
        foreach (int number in order)
        {
            output.Append(keys[number]);
            output.Append((byte)0);
            appendValue(output, keys.TargetOf(number));
            if (output.Length >= FlushAt)
            {
                output.MoveTo(file);
            }
        }

        output.MoveTo(file);
        return file.Position;
    }

    private void WriteInfo(long indexSize)
    {
        IEnumerable<string> description = _info
            .Attribution.Split(['\n'], StringSplitOptions.RemoveEmptyEntries)
            .Append($"Converted by {DictionaryInfo.Maker}.")
            .Select(line => WebUtility.HtmlEncode(OneLine(line)));
        string?[] lines =
        [
            "StarDict's dict ifo file",
            "version=3.0.0",
            $"bookname={OneLine(_info.Title)}",
            $"wordcount={_headwords.Count}",
            _synonyms.Count > 0 ? $"synwordcount={_synonyms.Count}" : null,
            $"idxfilesize={indexSize}",
            $"sametypesequence={(_options.PlainDefinitions ? 'm' : 'h')}",

            // KOReader reads the languages only if they stand before the description.
            _info.Language is { } language ? $"lang={language}-{_info.TargetLanguage ?? language}" : null,
            $"description={string.Join("<br>", description)}",
        ];
        using Stream file = _files.Create(_name);
        file.Write(Encoding.UTF8.GetBytes(string.Concat(lines.OfType<string>().Select(line => line + "\n"))));
    }
}
