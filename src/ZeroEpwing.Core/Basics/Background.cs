using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace ZeroEpwing;

/// <summary>Runs producers on threads of their own while the caller consumes.</summary>
internal static class Background
{
    private const int ItemsAhead = 4;

    /// <summary>How many threads share a large piece of work. More would only wait for the one that takes it.</summary>
    public static int Threads => Math.Min(Environment.ProcessorCount, 4);

    /// <summary>Which of some items, in one run, are a thread's.</summary>
    public static (int Start, int End) Share(int items, int thread, int threads) =>
        ((int)((long)items * thread / threads), (int)((long)items * (thread + 1) / threads));

    /// <summary>Does work that cannot fail once for each number below a count, side by side.</summary>
    public static void For(int count, Action<int> work)
    {
        if (count == 1)
        {
            work(0);
        }
        else
        {
            Parallel.For(0, count, work);
        }
    }

    /// <summary>Yields the items of one producer, as <see cref="Merge"/> does.</summary>
    public static IEnumerable<T> Run<T>(
        Func<CancellationToken, IEnumerable<T>> producer,
        CancellationToken cancellation
    ) => Merge(1, (_, stop) => producer(stop), cancellation);

    /// <summary>
    /// Yields the items of several producers, each producer's in order. They stay only a few items ahead, and have
    /// all ended by the time the enumerator is disposed. An exception in one is thrown to the caller.
    /// </summary>
    /// <param name="count">How many producers to run.</param>
    /// <param name="producer">
    /// Gets its number, and a token that is cancelled as soon as its items are no longer wanted.
    /// </param>
    /// <param name="cancellation">Stops the producers and the caller.</param>
    public static IEnumerable<T> Merge<T>(
        int count,
        Func<int, CancellationToken, IEnumerable<T>> producer,
        CancellationToken cancellation
    )
    {
        using var queue = new BlockingCollection<T>((ItemsAhead * count) + 1);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;
        int running = count;

        Thread[] threads =
        [
            .. Enumerable.Range(0, count).Select(number => new Thread(() => Produce(number)) { IsBackground = true }),
        ];
        Array.ForEach(threads, thread => thread.Start());
        try
        {
            while (count > 0 && queue.TryTake(out T? item, Timeout.Infinite, cancellation))
            {
                yield return item;
            }
        }
        finally
        {
            stop.Cancel();
            Array.ForEach(threads, thread => thread.Join());
        }

        failure?.Throw();

        void Produce(int number)
        {
            try
            {
                foreach (T item in producer(number, stop.Token))
                {
                    queue.Add(item, stop.Token);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
                stop.Cancel();
            }
            finally
            {
                if (Interlocked.Decrement(ref running) == 0)
                {
                    queue.CompleteAdding();
                }
            }
        }
    }
}
