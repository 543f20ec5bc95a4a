using ZeroEpwing.Indexes;
using ZeroEpwing.Storage;
using ZeroEpwing.Structure;
using ZeroEpwing.Text;

namespace ZeroEpwing.Layout.Learning;

/// <summary>
/// The positions that a subbook's menu and its keyword and cross indexes point at. They show where articles open if
/// the word indexes are missing or thin. Damage only makes them fewer.
/// </summary>
internal sealed class OtherTargets : ILeafVisitor
{
    private readonly List<long> _positions = [];

    public OtherTargets(SubbookFiles files, Dialect dialect, Extent mainText, CancellationToken cancellation)
    {
        var window = new ContentWindow(files.Text, ContentWindow.Sequential);
        foreach (Component index in files.Components.Find(ComponentId.Keyword, ComponentId.Cross))
        {
            new IndexWalker(window, new ProblemLog(), cancellation).Walk(index, word: default, this);
        }

        if (files.Components[ComponentId.Menu] is { Extent: var menu })
        {
            menu = menu with { End = Math.Min(menu.End, menu.Start + Limits.EntryBytes) };
            for (Tokenizer token = new RawTextReader(window, dialect).PeekAny(menu).Tokens(dialect); token.MoveNext();)
            {
                _positions.Add(Links.TargetOf(token) ?? -1);
            }
        }

        _positions = [.. _positions.Where(mainText.Contains).Distinct()];
        _positions.Sort();
    }

    public int Count => _positions.Count;

    public bool HasAny(Extent extent)
    {
        int found = _positions.BinarySearch(extent.Start);
        return found >= 0 || (~found < Count && _positions[~found] < extent.End);
    }

    bool ILeafVisitor.Visit(IndexPage leaf)
    {
        while (leaf.NextLeaf(GroupLayout.Keyword))
        {
            _positions.Add(leaf.Text);
        }

        return Count < Limits.IndexRecords;
    }
}
