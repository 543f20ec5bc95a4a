namespace ZeroEpwing.Benchmarks;

/// <summary>
/// Takes quick or full, and then perhaps the names of the tables that are wanted. ZEROEPWING_OTHER adds a comparison
/// with the checkout that it names.
/// </summary>
internal static class Program
{
    private static void Main(string[] arguments)
    {
        if (arguments is ["lookups", string passes])
        {
            double[] times = [.. Enumerable.Range(0, int.Parse(passes, null)).Select(_ => Lookups.TimeInCore())];
            Console.WriteLine(times[^1]);
            return;
        }

        bool isFull = arguments is ["full", ..];
        Books.Prepare();
        string processor = Shell.Run("grep -m1 'model name' /proc/cpuinfo | cut -d: -f2");
        Console.WriteLine($"{processor}, {Environment.ProcessorCount} cores, .NET {Environment.Version}\n");

        (string Name, Action Measure)[] tables =
        [
            ("speed", () => WholeBook.MeasureSpeed(isFull)),
            ("growth", () => WholeBook.MeasureGrowth(isFull)),
            ("shapes", Shapes.Measure),
            ("notations", WholeBook.MeasureNotations),
            ("searches", Lookups.MeasureMany),
            ("first", Lookups.MeasureFirst),
            ("text", Lookups.MeasureText),
            ("gaiji", Recognition.Measure),
        ];
        foreach ((_, Action measure) in tables.Where(table => arguments.Length < 2 || arguments.Contains(table.Name)))
        {
            measure();
        }

        if (Environment.GetEnvironmentVariable("ZEROEPWING_OTHER") is { Length: > 0 } other)
        {
            Comparison.Measure(other);
        }
    }
}
