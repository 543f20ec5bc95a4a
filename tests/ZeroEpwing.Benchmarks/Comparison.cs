namespace ZeroEpwing.Benchmarks;

/// <summary>
/// This checkout against another, such as the last release, in which the Build and Native tasks have run.
/// </summary>
internal static class Comparison
{
    private const int Rounds = 7;

    public static void Measure(string other)
    {
        string book = Path.GetFullPath(Books.Plain);
        (string Name, Func<string, double> Measure)[] rows =
        [
            ("native `-e --complete`", root => Shell.Time($"{root}/{Shell.Native} -e --complete {book}")),
            ("`$null = Get-EpwingEntry`", root => Shell.TimeInPowerShell($"Get-EpwingEntry {book}", root: root)),
            ("20,000 look-ups, first run", root => Lookups.TimePiped(1, root: root)),
            ("20,000 look-ups, fifth run", root => Lookups.TimePiped(5, root: root)),
            ("native `-e` on the sample", root => Shell.Time($"{root}/{Shell.Native} -e docs/sample")),
            ("one look-up", root => Shell.TimeInPowerShell($"Find-EpwingEntry {book} いぬ", root: root)),
        ];
        Table.Print(
            ["", "the other checkout", "this one", "share"],
            from row in rows
            let times = Shell.Medians(Rounds, () => row.Measure(other), () => row.Measure("."))
            select (string[])[row.Name, Table.Seconds(times[0]), Table.Seconds(times[1]), $"{times[1] / times[0]:0.00}"]
        );
    }
}
