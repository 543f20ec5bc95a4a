namespace ZeroEpwing.PowerShell;

/// <summary>Keeps subbooks open for as long as the objects in a pipeline go on naming the same ones.</summary>
internal sealed class OpenSubbooks : IDisposable
{
    private readonly List<SubbookReader> _readers = [];
    private string[] _paths = [];
    private int? _index;

    /// <summary>
    /// The subbooks for these arguments, which <paramref name="open"/> adds to the list if the arguments have changed.
    /// </summary>
    public List<SubbookReader> For(string[] paths, int? index, Action<List<SubbookReader>> open)
    {
        if (index != _index || (paths != _paths && !paths.SequenceEqual(_paths)))
        {
            Dispose();
            (_paths, _index) = (paths, index);
            open(_readers);
        }

        return _readers;
    }

    public void Dispose()
    {
        _readers.ForEach(reader => reader.Dispose());
        _readers.Clear();
        _paths = [];
    }
}
