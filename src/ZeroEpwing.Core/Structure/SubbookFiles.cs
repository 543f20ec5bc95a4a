using ZeroEpwing.Storage;

namespace ZeroEpwing.Structure;

/// <summary>
/// The open files of a subbook that has text. Files other than the text are opened when first asked for.
/// </summary>
internal sealed class SubbookFiles : IDisposable
{
    /// <summary>
    /// Holds all the headings of the largest dictionaries, which their entries visit in no order. It fills only as it
    /// is used.
    /// </summary>
    private const int CacheBytes = 128 << 20;

    /// <summary>A larger file is no placeholder: if its table lists nothing, the table has been lost.</summary>
    private const int LargestEmptyFile = 64 * Pages.Size;

    private readonly Catalog _catalog;
    private readonly Dictionary<string, Content> _opened = [];

    private SubbookFiles(Catalog catalog, SubbookRecord record, Content file, ComponentTable components)
    {
        _catalog = catalog;
        Record = record;
        Components = components;
        Text =
            catalog.Disc == DiscKind.Eb
            && file is PlainContent
            && Components.Find(ComponentId.MainText, ComponentId.SebxaData, ComponentId.SebxaTable)
                is [var text, var data, var table]
                ? new SebxaContent(file, text.Extent, data.Start, table.Start)
                : file;

        // A plain file that does not fit would only churn the cache, and the system has one of its own.
        CachedText = Text is PlainContent { Length: > CacheBytes } ? Text : new CachedContent(Text, CacheBytes);
    }

    public SubbookRecord Record { get; }

    public ComponentTable Components { get; }

    /// <summary>The text file, for reading in order.</summary>
    public Content Text { get; }

    /// <summary>The text file, for reading here and there.</summary>
    public Content CachedText { get; }

    public DiscKind Disc => _catalog.Disc;

    /// <exception cref="EpwingException">The catalog names a file that is missing or damaged.</exception>
    public Content Pictures => field ??= OpenMediaFile(Record.Pictures);

    /// <inheritdoc cref="Pictures"/>
    public Content Sounds => field ??= OpenMediaFile(Record.Sounds);

    /// <summary>Opens a subbook. Returns null if it has no text, with a warning if the catalog says it has.</summary>
    /// <exception cref="EpwingException">The text file or its component table is damaged.</exception>
    public static SubbookFiles? Open(Catalog catalog, SubbookRecord record, ProblemLog log)
    {
        if (record.Damage is not null)
        {
            throw record.Damage;
        }

        if (record.TablePage == 0)
        {
            return null;
        }

        if (catalog.FindDataFile(record, record.Text.Name)?.Open(record.Text.Compression) is not { } file)
        {
            log.Warning(
                catalog.Folder.Path,
                $"a subbook is empty: this copy has no {record.Text.Name} file for {record.Directory}"
            );
            return null;
        }

        SubbookFiles? files = null;
        try
        {
            var components = new ComponentTable(file, record, catalog.IsUtf8);
            if (components.IsEmpty && file.Length > LargestEmptyFile && !SharesFile(catalog, record))
            {
                throw file.Damage("the component table is blank, though the file is not", components.Own.Start);
            }

            if (components.IsEmpty)
            {
                log.Warning(file.Path, "a subbook is empty: its component table lists nothing", components.Own.Start);
                return null;
            }

            return files = new SubbookFiles(catalog, record, file, components);
        }
        finally
        {
            if (files is null)
            {
                file.Dispose();
            }
        }
    }

    /// <summary>Finds a file in one of the subbook's folders, such as GAIJI.</summary>
    public StoredFile? Find(string folder, string name) => FindFolder(folder)?.FindFile(name);

    /// <summary>Opens a file once, and keeps it open as long as the subbook.</summary>
    public Content Keep(StoredFile file, CatalogCompression compression = CatalogCompression.None)
    {
        lock (_opened)
        {
            return _opened.GetValueOrDefault(file.Path) ?? (_opened[file.Path] = file.Open(compression));
        }
    }

    /// <summary>The error for a file that the book names and the copy lacks. A missing folder is one fault.</summary>
    public EpwingException Lacks(string folder, string name)
    {
        bool hasFolder = FindFolder(folder) is not null;
        string missing = hasFolder ? $"{Record.Directory}/{folder}/{name}" : $"{Record.Directory}/{folder}";
        string cause = $"the book refers to {missing}, which is missing from this copy";
        return new EpwingException(EpwingError.DamagedBook, _catalog.Folder.Path, cause);
    }

    public void Dispose()
    {
        lock (_opened)
        {
            foreach (Content content in _opened.Values.Append(CachedText).Append(Text))
            {
                content.Dispose();
            }
        }
    }

    private static bool SharesFile(Catalog catalog, SubbookRecord record) =>
        catalog.Subbooks.Any(other =>
            other.Directory == record.Directory && other.Text == record.Text && other.TablePage != record.TablePage
        );

    private DiscFolder? FindFolder(string name) => _catalog.Folder.FindFolder(Record.Directory)?.FindFolder(name);

    private Content OpenMediaFile(NamedFile? file) =>
        file is null
            ? CachedText
            : Keep(_catalog.FindDataFile(Record, file.Name) ?? throw Lacks("DATA", file.Name), file.Compression);
}
