using System.Diagnostics;

namespace ZeroEpwing.Benchmarks;

internal static class Program
{
    private const int Rounds = 5;
    private const string Native = "out/native/zero-epwing";
    private const string Output = $"{Books.Folder}/output.json";

    private static readonly (string Name, Func<string, double> Measure)[] Readers =
    [
        ("native `zero-epwing -e`", book => Shell.Time($"{Native} -e {book}")),
        ("native `zero-epwing -e --complete`", book => Shell.Time($"{Native} -e --complete {book}")),
        ("managed `zero-epwing -e`", book => Shell.Time($"out/cli/zero-epwing -e {book}")),
        ("`Export-EpwingBook`", book => TimeExport(book, "")),
        ("`Export-EpwingBook -Classic`", book => TimeExport(book, "-Classic")),
        ("`$null = Get-EpwingEntry`", book => Shell.TimeInPowerShell($"Get-EpwingEntry {book}")),
        ("the same, with `-First 1`", book =>
            Shell.TimeInPowerShell($"Get-EpwingEntry {book} | Select-Object -First 1")
        ),
    ];

    private static void Main(string[] arguments)
    {
        if (arguments is ["lookups", string passes])
        {
            Console.WriteLine(Enumerable.Range(0, int.Parse(passes, null)).Select(_ => TimeLookups()).ToList()[^1]);
            return;
        }

        bool isFull = arguments is ["full"];
        Books.Prepare();
        Console.WriteLine(
            $"{Shell.Run("grep -m1 'model name' /proc/cpuinfo | cut -d: -f2")}, {Environment.ProcessorCount} cores, .NET {Environment.Version}\n"
        );
        MeasureDumps(isFull);
        MeasureScaling(isFull);
        MeasureLookups();
    }

    private static void MeasureDumps(bool isFull)
    {
        string[] kinds = ["plain", "ebzip0", "ebzip5", "v4", "v6"];
        string expected = Shell.Run($"{Native} -e {Books.Plain} | sha256sum");
        List<string[]> columns = [];
        foreach (string kind in kinds)
        {
            string book = $"{Books.Folder}/{kind}";
            if (Shell.Run($"{Native} -e {book} | sha256sum") != expected)
            {
                throw new InvalidOperationException($"{book} does not give the same entries as the plain book.");
            }

            double baseline =
                kind == "ebzip5" && !isFull
                    ? double.NaN
                    : Shell.Medians(kind == "plain" ? Rounds : 1, () => Shell.Time($"{Books.Ebref} dump {book}"))[0];
            double[] times = Shell.Medians(
                Rounds,
                [.. Readers.Select(reader => (Func<double>)(() => reader.Measure(book)))]
            );
            columns.Add([Seconds(baseline), .. times.Select(time => Compared(time, baseline))]);
        }

        string[] names = ["`ebref dump`", .. Readers.Select(reader => reader.Name)];
        PrintTable(
            ["", .. kinds],
            names.Select((name, row) => (string[])[name, .. columns.Select(column => column[row])])
        );
    }

    private static void MeasureScaling(bool isFull)
    {
        const string Large = $"{Books.Folder}/large";
        static string[] Row(string name, string unit, string format, int rounds, Func<string, double> measure)
        {
            double[] values = Shell.Medians(rounds, () => measure(Books.Plain), () => measure(Large));
            return
            [
                name,
                .. values.Select(value => $"{value.ToString(format, null)} {unit}"),
                $"{values[1] / values[0]:0.0}",
            ];
        }

        List<string[]> rows = isFull
            ? [Row("`ebref dump`", "s", "0.00", 1, book => Shell.Time($"{Books.Ebref} dump {book}"))]
            : [];
        foreach (string flags in (string[])["-e", "-e --complete"])
        {
            rows.Add(
                Row($"native `{flags}`, time", "s", "0.00", Rounds, book => Shell.Time($"{Native} {flags} {book}"))
            );
            rows.Add(
                Row($"native `{flags}`, peak memory", "MiB", "0", 3, book =>
                    Shell.PeakMebibytes($"{Native} {flags} {book}")
                )
            );
        }

        PrintTable(["", "EDICT", "ten times EDICT", "growth"], rows);
    }

    private static void MeasureLookups()
    {
        const int Warm = 5;
        static double InCore(int passes) =>
            double.Parse(Shell.Run($"'{Environment.ProcessPath}' lookups {passes}"), null);
        static double Piped(int runs) =>
            Shell.TimeInPowerShell(
                $"$words | Find-EpwingEntry {Books.Plain}",
                runs,
                setup: $"$words = [IO.File]::ReadAllLines(\"{Books.Words}\")"
            );
        double[] times = Shell.Medians(
            Rounds,
            () => Shell.Time($"{Books.Ebref} search {Books.Plain} 0 <{Books.Queries}"),
            () => InCore(1),
            () => InCore(Warm),
            () => Piped(1),
            () => Piped(Warm)
        );
        PrintTable(
            ["20,000 exact look-ups", "first run in a process", "fifth run"],
            [
                ["`ebref search`", Seconds(times[0]), ""],
                ["`SubbookReader.Find`", Compared(times[1], times[0]), Compared(times[2], times[0])],
                ["piped to `Find-EpwingEntry`", Compared(times[3], times[0]), Compared(times[4], times[0])],
            ]
        );
    }

    /// <summary>Opens the book anew, and reads the heading, keys and text of every hit.</summary>
    private static double TimeLookups()
    {
        string[] words = File.ReadAllLines(Books.Words);
        var watch = Stopwatch.StartNew();
        using SubbookReader edict = EpwingBook.Open(Books.Plain).OpenSubbook(0);
        int hits = words.Sum(word => edict.Find(SearchMethod.Exact, word).Count());
        return hits > 0 ? watch.Elapsed.TotalSeconds : throw new InvalidOperationException("Nothing was found.");
    }

    private static double TimeExport(string book, string options)
    {
        File.Delete(Output);
        return Shell.TimeInPowerShell($"Export-EpwingBook {book} {Output} {options}");
    }

    private static string Seconds(double time) => double.IsNaN(time) ? "not run" : $"{time:0.00} s";

    private static string Compared(double time, double baseline) =>
        double.IsNaN(baseline) ? Seconds(time) : $"{baseline / time:0.0}× ({Seconds(time)})";

    private static void PrintTable(string[] header, IEnumerable<string[]> rows) =>
        Console.WriteLine(
            string.Concat(
                rows.Prepend([.. header.Select(_ => "---")])
                    .Prepend(header)
                    .Select(row => $"| {string.Join(" | ", row)} |\n")
            )
        );
}
