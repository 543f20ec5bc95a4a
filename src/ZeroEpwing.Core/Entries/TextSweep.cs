using ZeroEpwing.Layout;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Entries;

/// <summary>Receives a piece of text that is valid only during the call.</summary>
internal delegate void PassageVisitor(Passage passage);

/// <summary>
/// Goes over all of a subbook's text once: the articles and passages, the menus, the copyright, and whatever their
/// links lead to. Damage goes to the log.
/// </summary>
internal sealed class TextSweep(SubbookSource source, PassageVisitor visit, ProblemLog log, Action<double> onProgress)
{
    public void Run()
    {
        IEnumerable<long> menus = source
            .Components.Find(ComponentId.Menu, ComponentId.ImageMenu, ComponentId.Copyright)
            .Select(menu => menu.Start);
        TextCutter cutter = source.NewSequentialCutter(source.ReadHeadwords(withKeys: false, log), log);
        foreach (CutBatch batch in new EntryWalker(cutter, menus, log, source.Cancellation).Walk())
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
