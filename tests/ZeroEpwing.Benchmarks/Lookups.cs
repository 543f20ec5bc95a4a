using System.Diagnostics;

namespace ZeroEpwing.Benchmarks;

/// <summary>Many exact searches, and the first look-up of a person who has just started PowerShell.</summary>
internal static class Lookups
{
    public static void MeasureMany()
    {
        const int Warm = 5;
        static double InCore(int passes) =>
            double.Parse(Shell.Run($"'{Environment.ProcessPath}' lookups {passes}"), null);

        // An empty word is not looked up, so this is what PowerShell takes to hand the words over.
        string empty = $"[string[]](@(\"\") * {Books.WordCount})";
        double[] times = Shell.Medians(
            Shell.Rounds,
            () => Shell.Time($"{Books.Ebref} search {Books.Plain} 0 <{Books.Queries}"),
            () => InCore(1),
            () => InCore(Warm),
            () => TimePiped(1),
            () => TimePiped(Warm),
            () => TimePiped(1, empty),
            () => TimePiped(Warm, empty)
        );
        string[] Row(string name, int first) =>
            [name, Table.Compared(times[first], times[0]), Table.Compared(times[first + 1], times[0])];
        Table.Print(
            ["20,000 exact look-ups", "first run in a process", "fifth run"],
            [
                ["`ebref search`", Table.Seconds(times[0]), ""],
                Row("`SubbookReader.Find`", 1),
                Row("piped to `Find-EpwingEntry`", 3),
                Row("the same with empty words, which are not looked up", 5),
            ]
        );
    }

    /// <summary>Opens the book anew, and reads the heading, keys and text of every hit.</summary>
    public static double TimeInCore()
    {
        string[] words = File.ReadAllLines(Books.Words);
        var watch = Stopwatch.StartNew();
        using SubbookReader edict = EpwingBook.Open(Books.Plain).OpenSubbook(0);
        int length = words
            .SelectMany(word => edict.Find(SearchMethod.Exact, word))
            .Sum(hit => hit.Heading.Length + hit.Keys.Count + hit.Text.Length);
        return length > 0 ? watch.Elapsed.TotalSeconds : throw new InvalidOperationException("Nothing was found.");
    }

    public static void MeasureFirst()
    {
        double[] times = Shell.Medians(
            Shell.Rounds,
            () => Shell.Time($"{Shell.PowerShell} -NoProfile -Command exit"),
            () => Shell.TimeInPowerShell($"Find-EpwingWord 食べさせられた {Books.Shelf} -ErrorAction Stop")
        );
        Table.Print(
            ["", "time", "share"],
            [
                ["starting pwsh", Table.Seconds(times[0]), ""],
                ["the first `Find-EpwingWord`, over 20 copies", Table.Seconds(times[1]), $"{times[1] / times[0]:0.00}"],
            ]
        );
    }

    /// <summary>What reads the whole book: a search of the text, and the first pattern.</summary>
    public static void MeasureText()
    {
        (string Name, string Statement, int Runs)[] rows =
        [
            (
                "`Get-EpwingEntry`, then `Where-Object Text -Match`",
                $"Get-EpwingEntry {Books.Plain} | Where-Object Text -Match guinea",
                1
            ),
            ("`Find-EpwingEntry -Method Text`", $"Find-EpwingEntry {Books.Plain} guinea -Method Text", 1),
            ("the first `Find-EpwingWord` with a pattern", $"Find-EpwingWord *シャツ* {Books.Plain}", 1),
            ("the second", $"Find-EpwingWord *シャツ* {Books.Plain}", 2),
        ];
        double[] times = Shell.Medians(
            Shell.Rounds,
            [.. rows.Select(row => (Func<double>)(() => Shell.TimeInPowerShell(row.Statement, row.Runs)))]
        );
        Table.Print(["", "time"], rows.Select((row, i) => (string[])[row.Name, Table.Compared(times[i], times[0])]));
    }

    /// <summary>The last of some runs that pipe words to the module of a checkout, in one PowerShell.</summary>
    public static double TimePiped(
        int runs,
        string words = $"[IO.File]::ReadAllLines(\"{Books.Words}\")",
        string root = "."
    ) => Shell.TimeInPowerShell($"$words | Find-EpwingEntry {Books.Plain}", runs, $"$words = {words}", root);
}
