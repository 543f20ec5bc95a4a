namespace ZeroEpwing;

/// <summary>Works on the items of a sequence with several threads, and keeps their order.</summary>
internal static class Pipeline
{
    private const int JobsPerThread = 3;

    /// <summary>
    /// Yields a result for each job. The threads take turns at drawing from <paramref name="jobs"/>, stay only a few
    /// jobs ahead of the caller, and have all ended by the time the enumerator is disposed.
    /// </summary>
    /// <param name="jobs">Gets a token that is cancelled as soon as no more jobs are wanted.</param>
    /// <param name="threads">How many threads to run.</param>
    /// <param name="newWorker">Is called once on each thread.</param>
    /// <param name="cancellation">Stops the threads and the caller.</param>
    public static IEnumerable<TResult> Map<TJob, TResult>(
        Func<CancellationToken, IEnumerable<TJob>> jobs,
        int threads,
        Func<Func<TJob, TResult>> newWorker,
        CancellationToken cancellation
    )
        where TJob : class
        where TResult : class
    {
        var results = new TResult?[JobsPerThread * threads];
        using var room = new SemaphoreSlim(results.Length);
        IEnumerator<TJob>? source = null;
        (int drawn, int yielded) = (0, 0);
        foreach (Done<TResult> done in Background.Merge(threads, (_, stop) => Work(stop), cancellation))
        {
            results[done.Number % results.Length] = done.Result;
            while (results[yielded % results.Length] is { } next)
            {
                results[yielded++ % results.Length] = null;
                room.Release();
                yield return next;
            }
        }

        IEnumerable<Done<TResult>> Work(CancellationToken stop)
        {
            Func<TJob, TResult>? work = null;
            while (Draw(stop) is (TJob job, int number))
            {
                yield return new Done<TResult>(number, (work ??= newWorker())(job));
            }
        }

        (TJob? Job, int Number) Draw(CancellationToken stop)
        {
            room.Wait(stop);
            lock (results)
            {
                source ??= jobs(stop).GetEnumerator();
                return (source.MoveNext() ? source.Current : null, drawn++);
            }
        }
    }

    private sealed record Done<TResult>(int Number, TResult Result);
}
