using ZeroEpwing.Entries;
using ZeroEpwing.Layout.Cutting;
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
    public static IEnumerable<string> Write(SubbookReader subbook, string folder, bool overwrite) =>
        Write(subbook, folder, overwrite, entries: null);

    /// <summary>
    /// As <see cref="Write(SubbookReader, string, bool)"/>, but only what some entries refer to. If none of them is in
    /// the subbook, all is written.
    /// </summary>
    /// <exception cref="EpwingException">A file cannot be written.</exception>
    public static IEnumerable<string> Write(
        SubbookReader subbook,
        string folder,
        bool overwrite,
        IReadOnlyList<EntryLocation>? entries
    )
    {
        ArgumentNullException.ThrowIfNull(subbook);
        ArgumentNullException.ThrowIfNull(folder);
        return subbook.Source is not { } source
            ? []
            : subbook.Reporter.Stream(log =>
                new FolderWriter(folder, overwrite, log).Write(
                    ListFiles(source, subbook.Select(entries, log), subbook.Reporter, log)
                )
            );
    }

    private static void VisitEntries(SubbookSource source, List<long> positions, TextVisitor visit, ProblemLog log)
    {
        EntryFinder finder = source.NewFinder(log);
        foreach (long position in positions)
        {
            try
            {
                visit(finder.ReadAt(position).Text);
            }
            catch (EpwingException damage)
            {
                log.Error(damage, lostEntry: position);
            }
        }
    }

    private static IEnumerable<(string, Action<Stream>)> ListFiles(
        SubbookSource source,
        List<long>? selection,
        Reporter reporter,
        ProblemLog log
    )
    {
        const double SweepShare = 0.3;
        AssetNames names = source.NameAssets(fonts: []);
        Dictionary<string, MediaLink> found = [];
        if (selection is null)
        {
            new TextSweep(source, Collect, log, share => reporter.Progress(SweepShare * share)).Run();
        }
        else
        {
            VisitEntries(source, selection, Collect, log);
        }

        if (found.Count == 0)
        {
            log.Warning(source.Files.Text.Path, "no picture, sound or movie is used, so there is nothing to write");
        }

        var reader = new MediaReader(source.Files, source.Cancellation, log);
        int done = 0;
        foreach (KeyValuePair<string, MediaLink> file in found.OrderBy(file => file.Value.Position))
        {
            yield return (file.Key, output => reader.CopyTo(output, file.Value));
            reporter.Progress(SweepShare + ((1 - SweepShare) * ++done / found.Count));
        }

        void Collect(RawText passage)
        {
            for (Tokenizer token = passage.Tokens(source.Dialect); token.MoveNext();)
            {
                if (!token.IsHidden && MediaLink.From(token) is { } media)
                {
                    found[names.PathOf(media)] = media;
                }
            }
        }
    }
}
