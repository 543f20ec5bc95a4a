namespace ZeroEpwing.Benchmarks;

/// <summary>Prints results as Markdown.</summary>
internal static class Table
{
    public static string Seconds(double time) => time < 0.1 ? $"{time:0.000} s" : $"{time:0.00} s";

    public static string Compared(double time, double baseline) =>
        $"{baseline / time:0.0}× ({Seconds(time)})";

    public static void Print(string[] header, IEnumerable<string[]> rows) =>
        Console.WriteLine(
            string.Concat(
                rows.Prepend([.. header.Select(_ => "---")])
                    .Prepend(header)
                    .Select(row => $"| {string.Join(" | ", row)} |\n")
            )
        );
}
