namespace ZeroEpwing;

/// <summary>
/// Keeps what was costly to learn about subbooks, so that a reader which opens one again need not learn it again: the
/// sorted indexes, the list of its words, and its recognised gaiji. It holds no file open, and a file whose size or
/// time has changed is read anew. Any number of threads and readers may share it.
/// </summary>
/// <param name="capacity">About how many bytes it may hold. What was used longest ago goes first.</param>
public sealed class SubbookCache(long capacity = 256 << 20)
{
    // The item that was used last is at the end. There are a few for each subbook, so a list is quick enough.
    private readonly List<(string Key, object Value, long Size)> _items = [];

    internal T? Find<T>(string key)
        where T : class
    {
        lock (_items)
        {
            int index = _items.FindIndex(item => item.Key == key);
            if (index < 0)
            {
                return null;
            }

            _items.Add(_items[index]);
            _items.RemoveAt(index);
            return (T)_items[^1].Value;
        }
    }

    internal void Add(string key, object value, long size)
    {
        const int SmallestItem = 64 << 10;
        lock (_items)
        {
            _items.RemoveAll(item => item.Key == key);
            _items.AddRange(size <= capacity ? [(key, value, Math.Max(size, SmallestItem))] : []);
            while (_items.Sum(item => item.Size) > capacity)
            {
                _items.RemoveAt(0);
            }
        }
    }
}

/// <summary>Something that was learnt by reading much of a subbook, with the problems that the read met.</summary>
internal sealed record Learnt<T>(T Value, ProblemLog Problems);

/// <summary>The part of a cache that is about some files as they are now.</summary>
/// <param name="Cache">The cache; null if the user gave none.</param>
/// <param name="Stamp">Names the files, their state, and the options that what is learnt depends on.</param>
internal sealed record CacheScope(SubbookCache? Cache, string Stamp = "")
{
    public CacheScope OfFile(string path) =>
        Cache is not null && new FileInfo(path) is var file
            ? With($"{path} {(file.Exists ? file.Length : 0)} {file.LastWriteTimeUtc.Ticks}")
            : this;

    public CacheScope With(string condition) => this with { Stamp = $"{Stamp}\n{condition}" };

    /// <summary>Recalls or learns something. What met damage is not kept, since the next read may succeed.</summary>
    public Learnt<T> Recall<T>(string name, Func<ProblemLog, T> learn, Func<T, long> sizeOf)
    {
        string key = With(name).Stamp;
        if (Cache?.Find<Learnt<T>>(key) is not { } learnt)
        {
            var log = new ProblemLog();
            learnt = new Learnt<T>(learn(log), log);
            if (log.Peek().TrueForAll(problem => problem.IsWarning))
            {
                Cache?.Add(key, learnt, sizeOf(learnt.Value));
            }
        }

        return learnt;
    }
}
