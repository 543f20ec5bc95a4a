namespace ZeroEpwing.Benchmarks;

/// <summary>Reading and exporting every entry: the speed, and how time and memory grow with the book.</summary>
internal static class WholeBook
{
    private const string Output = $"{Books.Folder}/output";

    private static readonly (string Name, string Flags)[] Dictionaries =
    [
        ("Yomitan", $"--format yomitan -o {Output}/edict.zip"),
        ("StarDict", $"--format stardict -o {Output}/edict.ifo"),
    ];

    private static readonly (string Name, string Flags)[] Exports =
    [
        ("`-e`", "-e"),
        ("`-e --complete`", "-e --complete"),
        ("JSON Lines, complete", "--complete --format jsonlines"),
        .. Dictionaries,
    ];

    private static readonly (string Name, Func<string, double> Measure)[] Readers =
    [
        .. Exports.Select(NativeReader),
        ("managed `-e`", book => Shell.Time($"out/cli/zero-epwing -e {book}")),
        ("`Export-EpwingBook`, JSON", book => TimeExport(book, "edict.json")),
        ("`Export-EpwingBook`, Yomitan", book => TimeExport(book, "edict.zip")),
        ("`$null = Get-EpwingEntry`", book => Shell.TimeInPowerShell($"Get-EpwingEntry {book}")),
        ("the same, with `-First 1`", book =>
            Shell.TimeInPowerShell($"Get-EpwingEntry {book} | Select-Object -First 1")
        ),
    ];

    public static void MeasureSpeed(bool isFull)
    {
        string[] kinds = isFull ? ["plain", "ebzip0", "ebzip5", "v4", "v6"] : ["plain", "ebzip0"];
        string expected = Shell.Run($"{Shell.Native} -e {Books.Plain} | sha256sum");
        List<string[]> columns = [];
        foreach (string kind in kinds)
        {
            string book = $"{Books.Folder}/{kind}";
            if (Shell.Run($"{Shell.Native} -e {book} | sha256sum") != expected)
            {
                throw new InvalidOperationException($"{book} does not give the same entries as the plain book.");
            }

            // The baseline takes its turn with the others, but on a compressed book it is too slow to repeat.
            double Baseline() => Shell.Time($"{Books.Ebref} dump {book}");
            double? once = kind == "plain" ? null : Baseline();
            double[] times = Shell.Medians(
                once is null ? Shell.Rounds : 3,
                [() => once ?? Baseline(), .. Readers.Select(reader => (Func<double>)(() => reader.Measure(book)))]
            );
            columns.Add([Table.Seconds(times[0]), .. times.Skip(1).Select(time => Table.Compared(time, times[0]))]);
        }

        string[] names = ["`ebref dump`", .. Readers.Select(reader => reader.Name)];
        Table.Print(
            ["", .. kinds],
            names.Select((name, row) => (string[])[name, .. columns.Select(column => column[row])])
        );
    }

    public static void MeasureGrowth(bool isFull)
    {
        static string[] Row(string name, string unit, string format, int rounds, Func<string, double> measure)
        {
            double[] values = Shell.Medians(rounds, () => measure(Books.Plain), () => measure(Books.Large));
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
        foreach ((string name, string flags) in Exports)
        {
            rows.Add(Row($"native {name}, time", "s", "0.00", 3, Native(flags, Shell.Time)));
            rows.Add(Row($"native {name}, peak memory", "MiB", "0", 1, Native(flags, Shell.PeakMebibytes)));
        }

        Table.Print(["", "EDICT", "ten times EDICT", "growth"], rows);
    }

    /// <summary>The dictionaries of a book whose headings all take the general rules.</summary>
    public static void MeasureNotations()
    {
        (string Name, Func<string, double> Measure)[] dictionaries = [.. Dictionaries.Select(NativeReader)];
        double[] times = Shell.Medians(
            Shell.Rounds,
            [
                () => Shell.Time($"{Books.Ebref} dump {Books.Notations}"),
                .. dictionaries.Select(reader => (Func<double>)(() => reader.Measure(Books.Notations))),
            ]
        );
        Table.Print(
            ["", "publishers' headings"],
            [
                ["`ebref dump`", Table.Seconds(times[0])],
                .. dictionaries.Select((reader, i) => (string[])[reader.Name, Table.Compared(times[i + 1], times[0])]),
            ]
        );
    }

    private static (string Name, Func<string, double> Measure) NativeReader((string Name, string Flags) export) =>
        ($"native {export.Name}", Native(export.Flags, Shell.Time));

    /// <summary>Measures the native command, with nothing of its last run left to replace.</summary>
    private static Func<string, double> Native(string flags, Func<string, double> measure) =>
        book =>
        {
            ClearOutput();
            return measure($"{Shell.Native} {flags} {book}");
        };

    private static double TimeExport(string book, string name)
    {
        ClearOutput();
        return Shell.TimeInPowerShell($"Export-EpwingBook {book} {Output}/{name}");
    }

    private static void ClearOutput() => Shell.Run($"rm -rf {Output}");
}
