using System.Globalization;

namespace ZeroEpwing;

/// <summary>
/// Collects what goes wrong during one read, from any thread, and sums it up: one report for each file and cause.
/// </summary>
internal sealed class ProblemLog
{
    private const int PlacesShown = 8;

    private readonly Dictionary<(string Path, string Cause), Problem> _problems = [];

    /// <summary>Whether there is nothing to report. Ask only once the read's threads have ended.</summary>
    public bool IsEmpty => _problems.Count == 0;

    /// <summary>Notes damage that the read goes on after.</summary>
    /// <param name="damage">What is wrong, and where.</param>
    /// <param name="lostEntry">The position of the entry that it costs, if it costs one.</param>
    public void Error(EpwingException damage, long? lostEntry = null) =>
        Note(damage.Path, damage.Cause, damage.Position, damage, lostEntry);

    /// <summary>Notes something that loses nothing, or that is no fault of the copy.</summary>
    /// <param name="path">The file.</param>
    /// <param name="cause">What is wrong, without a count or a place.</param>
    /// <param name="position">Where it is.</param>
    /// <param name="remedy">What the user can do, as a sentence without its full stop.</param>
    public void Warning(string path, string cause, long? position = null, string? remedy = null) =>
        Note(path, cause, position, null, null).Remedy = remedy;

    /// <summary>Reads something that the rest can do without. Returns null, and notes why, if it is damaged.</summary>
    public T? Attempt<T>(Func<T> read)
        where T : class?
    {
        try
        {
            return read();
        }
        catch (EpwingException damage) when (damage.Error != EpwingError.WriteFailed)
        {
            Error(damage);
            return null;
        }
    }

    /// <summary>Takes on what a finished read has noted, unless this log has the same causes already.</summary>
    public void Add(ProblemLog finished)
    {
        lock (_problems)
        {
            foreach (KeyValuePair<(string, string), Problem> noted in finished._problems)
            {
                _problems[noted.Key] = _problems.GetValueOrDefault(noted.Key) ?? noted.Value.Copy();
            }
        }
    }

    /// <summary>Everything noted so far. Ask only once the read's threads have ended.</summary>
    public List<Problem> Peek() => [.. _problems.Values];

    /// <summary>Takes out everything noted so far.</summary>
    public List<Problem> Drain()
    {
        lock (_problems)
        {
            List<Problem> problems = Peek();
            _problems.Clear();
            return problems;
        }
    }

    private Problem Note(string path, string cause, long? position, EpwingException? damage, long? lostEntry)
    {
        lock (_problems)
        {
            if (!_problems.TryGetValue((path, cause), out Problem? problem))
            {
                _problems[(path, cause)] = problem = new Problem(path, cause, damage);
            }

            problem.Add(position, lostEntry);
            return problem;
        }
    }

    /// <summary>Every occurrence of one cause in one file.</summary>
    internal sealed class Problem(string path, string cause, EpwingException? damage)
    {
        private SortedSet<long> _firstPlaces = [];
        private bool _hasMorePlaces;
        private long _firstLost = long.MaxValue;

        public string Path => path;

        public string Cause => cause;

        public string? Remedy { get; set; }

        public long Count { get; private set; }

        public long LostEntries { get; private set; }

        public long? FirstPlace => _firstPlaces.Count > 0 ? _firstPlaces.Min : null;

        public bool IsWarning => damage is null;

        public Problem Copy()
        {
            var copy = (Problem)MemberwiseClone();
            copy._firstPlaces = [.. _firstPlaces];
            return copy;
        }

        public void Add(long? position, long? lostEntry)
        {
            Count++;
            if (position is long place && _firstPlaces.Add(place) && _firstPlaces.Count > PlacesShown)
            {
                _firstPlaces.Remove(_firstPlaces.Max);
                _hasMorePlaces = true;
            }

            if (lostEntry is long entry)
            {
                LostEntries++;
                _firstLost = Math.Min(_firstLost, entry);
            }
        }

        public EpwingException Summarize()
        {
            string others = string.Join("; ", _firstPlaces.Skip(1).Select(Pages.Describe));
            string details =
                _firstPlaces.Count < 2 ? ""
                : IsWarning ? $" This occurs {Number(Count)} times."
                : $" Also at {others}{(_hasMorePlaces ? "; and further on" : "")}.";
            details += LostEntries switch
            {
                0 => "",
                1 => $" The entry at {Pages.Describe(_firstLost)} could not be read.",
                _ => $" {Number(LostEntries)} entries could not be read, the first at {Pages.Describe(_firstLost)}.",
            };
            details += Remedy is null ? "" : $" {Remedy}.";
            return new EpwingException(
                damage?.Error ?? EpwingError.DamagedBook,
                path,
                cause,
                FirstPlace,
                damage?.InnerException,
                details
            );
        }

        private static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);
    }
}
