namespace ZeroEpwing.Benchmarks;

/// <summary>Recognising 2,000 wide glyphs in a new process, with the loading of the model.</summary>
internal static class Recognition
{
    private const string Command = $"{Shell.Native} --complete --recognize-gaiji {Books.Glyphs}";

    public static void Measure()
    {
        double[] times = Shell.Medians(
            Shell.Rounds,
            () => Shell.Time($"{Books.Ebref} dump {Books.Plain}"),
            () => Shell.Time(Command),
            () => Shell.TimeInPowerShell($"Get-EpwingGlyph {Books.Glyphs} -RecognizeGaiji"),
            () => Shell.TimeInPowerShell($"Find-EpwingWord 語 {Books.Glyphs}", runs: 2),
            () => Shell.TimeInPowerShell($"Find-EpwingWord 語 {Books.Glyphs} -RecognizeGaiji", runs: 2)
        );
        double memory = Shell.PeakMebibytes(Command);
        Table.Print(
            ["2,000 wide glyphs", "time", "peak memory"],
            [
                ["`ebref dump` on EDICT", Table.Seconds(times[0]), ""],
                ["native `--recognize-gaiji`", Table.Compared(times[1], times[0]), $"{memory:0} MiB"],
                ["`Get-EpwingGlyph -RecognizeGaiji`", Table.Compared(times[2], times[0]), ""],
            ]
        );
        Table.Print(
            ["the second look-up in a process", "time", "share"],
            [
                ["`Find-EpwingWord`", $"{1000 * times[3]:0.0} ms", ""],
                ["the same with `-RecognizeGaiji`", $"{1000 * times[4]:0.0} ms", $"{times[4] / times[3]:0.00}"],
            ]
        );
    }
}
