using ZeroEpwing.Entries;
using ZeroEpwing.Media;
using ZeroEpwing.Text;

namespace ZeroEpwing.Export;

/// <summary>Exports the pictures, sounds and movies of a subbook.</summary>
public static class MediaExporter
{
    /// <summary>
    /// Writes each file that the text or the menus refer to, once, into the subbook's folder below
    /// <paramref name="folder"/>. The files are written as the result, their paths, is enumerated.
    /// </summary>
    /// <exception cref="EpwingException">A file cannot be written.</exception>
    public static IEnumerable<string> Write(SubbookReader subbook, string folder, bool overwrite)
    {
        ArgumentNullException.ThrowIfNull(subbook);
        ArgumentNullException.ThrowIfNull(folder);
        return subbook.Source is not { } source
            ? []
            : subbook.Reporter.Stream(log =>
                new FolderWriter(folder, overwrite, log).Write(ListFiles(source, subbook.Reporter, log))
            );
    }

    private static IEnumerable<(string, Action<Stream>)> ListFiles(
        SubbookSource source,
        Reporter reporter,
        ProblemLog log
    )
    {
        const double SweepShare = 0.3;
        Dictionary<string, MediaLink> found = [];
        new TextSweep(source, Collect, log, share => reporter.Progress(SweepShare * share)).Run();

        AssetNames names = source.NameAssets(fonts: []);
        var reader = new MediaReader(source.Files, source.Cancellation);
        int done = 0;
        foreach (MediaLink media in found.Values.OrderBy(media => media.Position))
        {
            yield return (names.PathOf(media), output => reader.CopyTo(output, media));
            reporter.Progress(SweepShare + ((1 - SweepShare) * ++done / found.Count));
        }

        void Collect(Passage passage)
        {
            for (Tokenizer token = passage.Tokens(source.Dialect); token.MoveNext();)
            {
                if (!token.IsHidden && MediaLink.From(token) is { } media)
                {
                    found[media.FileName] = media;
                }
            }
        }
    }
}
