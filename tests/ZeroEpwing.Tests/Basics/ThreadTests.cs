namespace ZeroEpwing.Tests;

public class ThreadTests
{
    [Fact]
    public void Each_producers_items_come_in_their_order()
    {
        int[] items = [.. Background.Merge(3, (number, _) => Enumerable.Range(1000 * number, 1000), default)];

        Assert.Equal(Enumerable.Range(0, 3000), items.OrderBy(item => item / 1000));
    }

    [Fact]
    public void A_producers_exception_reaches_the_caller_and_stops_the_others()
    {
        static IEnumerable<int> Produce(int number, CancellationToken _) =>
            Enumerable.Range(0, int.MaxValue).Select(i => number == 1 && i == 50 ? throw new FormatException() : i);

        Assert.Throws<FormatException>(() => Background.Merge(3, Produce, default).Count());
    }

    [Fact]
    public void Results_keep_the_order_of_their_jobs_even_if_a_later_job_ends_first()
    {
        using var secondIsDone = new ManualResetEventSlim();
        string Work(string job)
        {
            if (job == "0")
            {
                secondIsDone.Wait();
            }
            else if (job == "2")
            {
                secondIsDone.Set();
            }

            return job + "!";
        }

        Assert.Equal(
            Jobs(500).Select(job => job + "!"),
            Pipeline.Map<string, string>(_ => Jobs(500), 2, () => Work, default)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_exception_in_a_job_or_in_drawing_one_reaches_the_caller(bool isInJob)
    {
        static string Fail(string job) => job == "77" ? throw new FormatException() : job;

        Assert.Throws<FormatException>(() =>
            Pipeline
                .Map<string, string>(
                    _ => isInJob ? Jobs(500) : Jobs(500).Select(Fail),
                    4,
                    () => job => isInJob ? Fail(job) : job,
                    default
                )
                .Count()
        );
    }

    [Fact]
    public void Leaving_early_ends_the_threads_when_they_are_only_a_little_ahead()
    {
        List<Thread> threads = [];
        int worked = 0;
        Func<string, string> NewWorker()
        {
            lock (threads)
            {
                threads.Add(Thread.CurrentThread);
            }

            return job => $"{Interlocked.Increment(ref worked)}";
        }

        Assert.Equal(5, Pipeline.Map(_ => Jobs(int.MaxValue), 4, NewWorker, default).Take(5).Count());
        Assert.InRange(worked, 5, 20);
        Assert.DoesNotContain(threads, thread => thread.IsAlive);
    }

    [Fact]
    public void Cancelling_stops_the_caller()
    {
        using var stop = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Pipeline.Map<string, string>(_ => Jobs(int.MaxValue), 2, () => job => job, stop.Token).ToList().Count
        );

        IEnumerable<string> Jobs(int count) => ThreadTests.Jobs(count).Select(job => job == "99" ? Cancel(job) : job);
        string Cancel(string job)
        {
            stop.Cancel();
            return job;
        }
    }

    private static IEnumerable<string> Jobs(int count) => Enumerable.Range(0, count).Select(i => $"{i}");
}
