using ZeroEpwing.Layout;

namespace ZeroEpwing;

/// <summary>Passes one subbook's problems and progress on to the user's handlers.</summary>
internal sealed class Reporter(ReadOptions options, string directory)
{
    private readonly HashSet<string> _warned = [];
    private int _percent = -1;

    /// <summary>The layout to tell of once it is known; null after that.</summary>
    public SubbookLayout? Layout { private get; set; }

    /// <summary>Empties the log into the handlers.</summary>
    /// <exception cref="EpwingException">The log has an error, and there is no handler for it.</exception>
    public void Report(ProblemLog log)
    {
        TellLayout();
        if (log.IsEmpty)
        {
            return;
        }

        List<ProblemLog.Problem> problems = log.Drain();
        foreach (ProblemLog.Problem warning in problems.Where(problem => problem.IsWarning && IsNew(problem.Cause)))
        {
            options.OnWarning?.Invoke(warning.Summarize().Message);
        }

        foreach (ProblemLog.Problem error in problems.Where(problem => !problem.IsWarning))
        {
            (options.OnError ?? throw error.Summarize())(error.Summarize());
        }
    }

    /// <summary>Runs a short read with a log of its own, and reports that.</summary>
    public T Run<T>(Func<ProblemLog, T> read)
    {
        var log = new ProblemLog();
        T result = read(log);
        Report(log);
        return result;
    }

    /// <summary>Runs a streaming read with a log of its own, and reports that after the last item.</summary>
    public IEnumerable<T> Stream<T>(Func<ProblemLog, IEnumerable<T>> read)
    {
        var log = new ProblemLog();
        foreach (T item in read(log))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            yield return item;
        }

        Report(log);
    }

    public void Progress(double share)
    {
        TellLayout();
        int percent = Math.Min(100, (int)(100 * share));
        if (percent != _percent)
        {
            options.OnProgress?.Invoke(directory, _percent = percent);
        }
    }

    private void TellLayout()
    {
        if (Layout is { IsKnown: true } layout)
        {
            Layout = null;
            options.OnVerbose?.Invoke($"{directory}: {layout.Description}.");
        }
    }

    private bool IsNew(string warning)
    {
        lock (_warned)
        {
            return _warned.Add(warning);
        }
    }
}
