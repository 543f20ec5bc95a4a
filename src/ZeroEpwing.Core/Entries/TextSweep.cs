using ZeroEpwing.Indexes;
using ZeroEpwing.Layout.Cutting;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>Receives a piece of text that is valid only during the call.</summary>
internal delegate void TextVisitor(RawText passage);

/// <summary>
/// Goes over all of a subbook's text once: the articles and passages, the menus, the copyright, and whatever their
/// links lead to. Damage goes to the log.
/// </summary>
internal sealed class TextSweep(SubbookSource source, TextVisitor visit, ProblemLog log, Action<double> onProgress)
{
    /// <summary>If false, the menus and the copyright are left out.</summary>
    public bool HasMenus { get; init; } = true;

    public void Run()
    {
        IEnumerable<long> menus = source
            .Components.Find(ComponentId.Menu, ComponentId.ImageMenu, ComponentId.Copyright)
            .Select(menu => menu.Start);
        HeadwordTable headwords = source.Headwords.Read(withKeys: false, log);
        foreach (
            CutBatch batch in source.NewWalker(headwords, HasMenus ? menus : null, log, source.Cancellation).Walk()
        )
        {
            for (int i = 0; i < batch.Count; i++)
            {
                if (batch[i] is { Kind: not EntryKind.Subentry } entry)
                {
                    visit(entry.Text);
                }
            }

            onProgress(batch.Progress);
            batch.Return();
        }
    }
}
