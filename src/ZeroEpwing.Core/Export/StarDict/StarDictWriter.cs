using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using ZeroEpwing.Export.Dictionaries;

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
    private readonly DictionaryInfo _info;
    private readonly Stream _articles;
    private readonly ConcurrentStack<ArticleBatch> _spares = new();
    private readonly KeyList _headwords = new();
    private readonly KeyList _synonyms = new();

    // Where each article starts, and where the last ends.
    private readonly ChunkedList<long> _offsets = new();

    /// <exception cref="EpwingException">One of the files exists, or cannot be written.</exception>
    public StarDictWriter(OutputSet files, string name, ExportOptions options)
    {
        (_files, _name, _stem, _options) = (files, name, Path.GetFileNameWithoutExtension(name), options);
        _info = new DictionaryInfo(options.Title);
        _offsets.Add(0);

        // Readers prefer a packed file or a cached index to the plain one, so old ones must not stay beside it.
        foreach (string ending in (string[])[".idx", ".syn", ".css", ".dict.dz", ".idx.gz", ".idx.oft", ".syn.oft"])
        {
            files.Claim(_stem + ending);
        }

        _articles = files.Create(_stem + ".dict");
    }

    public bool IsEmpty => _headwords.Count == 0;

    /// <summary>Dictionaries in one folder share its res, so each has a folder of its own there.</summary>
    private string Folder => FileNames.Portable(_stem[..Math.Min(_stem.Length, LongestFolderName)]);

    private bool HasLongOffsets => _offsets[_offsets.Count - 1] > uint.MaxValue;

    public void Write(SubbookReader subbook, ProblemLog log)
    {
        if (subbook.Source is not { } source)
        {
            return;
        }

        _info.Add(subbook, log);
        var dictionary = new DictionaryReader(subbook, source, _options, log);
        foreach (ArticleBatch batch in dictionary.Read(NewDefinitionWriter, NewBatch))
        {
            for (; batch.ShortenedKeys > 0; batch.ShortenedKeys--)
            {
                log.Warning(subbook.Book.Path, $"a word is cut to StarDict's limit of {KeyList.LongestKey} bytes");
            }

            Add(batch);
            _spares.Push(batch);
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

    private static void AppendNumber(ByteBuffer output, long number, bool isLong = false)
    {
        BinaryPrimitives.WriteInt64BigEndian(output.Reserve(sizeof(long)), isLong ? number : number << 32);
        output.Length += isLong ? sizeof(long) : sizeof(uint);
    }

    private static string OneLine(string text) =>
        new([.. text.Select(letter => char.IsControl(letter) ? ' ' : letter)]);

    private IDefinitionWriter NewDefinitionWriter() =>
        _options.PlainDefinitions ? new PlainDefinitionWriter() : new ArticleWriter(Folder);

    private ArticleBatch NewBatch() => _spares.TryPop(out ArticleBatch? spare) ? spare : new ArticleBatch();

    private void Add(ArticleBatch batch)
    {
        _synonyms.Take(batch.Synonyms, firstArticle: _headwords.Count);
        _headwords.Take(batch.Headwords, firstArticle: _headwords.Count);
        batch.Sizes.ForEach(size => _offsets.Add(_offsets[_offsets.Count - 1] + size));
        batch.Sizes.Clear();
        batch.Articles.MoveTo(_articles);
    }

    /// <summary>A record is a headword, and the offset and size of its article. Returns the size of the file.</summary>
    private long WriteIndex(int[] order)
    {
        bool hasLongOffsets = HasLongOffsets;
        return WriteRecords(".idx", _headwords, order, (output, article) =>
        {
            AppendNumber(output, _offsets[article], hasLongOffsets);
            AppendNumber(output, _offsets[article + 1] - _offsets[article]);
        });
    }

    /// <summary>A record is a synonym, and the place of its headword in the index.</summary>
    private void WriteSynonyms(int[] order, int[] indexOrder)
    {
        int[] places = new int[indexOrder.Length];
        for (int place = 0; place < indexOrder.Length; place++)
        {
            places[indexOrder[place]] = place;
        }

        WriteRecords(".syn", _synonyms, order, (output, article) => AppendNumber(output, places[article]));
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
            appendValue(output, keys.ArticleOf(number));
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
            HasLongOffsets ? "idxoffsetbits=64" : null,
            $"sametypesequence={(_options.PlainDefinitions ? 'm' : 'h')}",
            $"description={string.Join("<br>", description)}",
        ];
        using Stream file = _files.Create(_name);
        file.Write(Encoding.UTF8.GetBytes(string.Concat(lines.OfType<string>().Select(line => line + "\n"))));
    }
}
