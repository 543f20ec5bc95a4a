using ZeroEpwing.Entries;
using ZeroEpwing.Gaiji;
using ZeroEpwing.Indexes;
using ZeroEpwing.Layout;
using ZeroEpwing.Media;
using ZeroEpwing.Text;
using ZeroEpwing.Words;

namespace ZeroEpwing.Export.Yomitan;

/// <summary>
/// Finds what one subbook's definitions refer to, and adds each image to the dictionary the first time that it is
/// named.
/// </summary>
internal sealed class DefinitionTargets(
    SubbookSource source,
    HeadwordTable table,
    WordAnalyzer analyzer,
    Action<string, byte[]> addFile,
    ProblemLog log
) : IDefinitionTargets
{
    private readonly AssetNames _names = source.NameAssets(source.ReadFonts(log));
    private readonly MediaReader _media = new(source.Files, source.Cancellation, log);
    private readonly EntryFinder _finder = source.NewFinder(log, () => table);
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

    public IReadOnlyList<Term> TermsOf(in RawEntry entry)
    {
        foreach (TaggedPosition record in entry.Records)
        {
            int tag = record.Tag;
            analyzer.Add(table.HeadingOf(tag), table.KeyOf(tag), table.IndexOf(tag), table.IsMember(tag));
        }

        return analyzer.Analyze(entry.Text, parent: null).Terms;
    }

    public string? FindWord(long position)
    {
        try
        {
            return TermsOf(_finder.FindHolder(position)) is [Term best, ..] ? best.Word : null;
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
