using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Media;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// Finds what one subbook's definitions refer to, and adds each image to the dictionary the first time that it is
/// named.
/// </summary>
internal sealed class DefinitionTargets(
    SubbookSource source,
    EntryLookup entries,
    TermFinder terms,
    Action<string, byte[]> addFile,
    ProblemLog log
) : IDefinitionTargets
{
    private readonly AssetNames _names = source.NameAssets(source.ReadFonts(log));
    private readonly MediaReader _media = new(source.Files, source.Cancellation);
    private readonly Dictionary<string, bool> _isAdded = [];

    public string? AddPicture(MediaLink picture) => Add(_names.PathOf(picture), () =>
        {
            var bytes = new MemoryStream();
            _media.CopyTo(bytes, picture);
            return bytes.ToArray();
        });

    public (string Path, double Width)? AddGlyph(GaijiCode gaiji) =>
        _names.BestFont(gaiji) is Font font
        && Add(_names.PathOf(gaiji, font.Height), () => font.TryRead(gaiji, log)?.Bitmap.ToPng(isTransparent: true))
            is { } path
            ? (path, (double)font.Width / font.Height)
            : null;

    public string? FindWord(long position)
    {
        try
        {
            var target = new EpwingEntry(entries.ReadHeadings(position), 0, "", 0);
            return target.Heading.Length == 0 ? null : terms.Find(target.Headings, target.Keys)[0].Word;
        }
        catch (EpwingException)
        {
            // The link's label stays as text. If the target is an entry, reading that reports the damage.
            return null;
        }
    }

    private string? Add(string path, Func<byte[]?> read)
    {
        if (!_isAdded.TryGetValue(path, out bool isAdded))
        {
            byte[]? bytes = log.Attempt(read);
            _isAdded[path] = isAdded = bytes is not null;
            if (bytes is not null)
            {
                addFile(path, bytes);
            }
        }

        return isAdded ? path : null;
    }
}
