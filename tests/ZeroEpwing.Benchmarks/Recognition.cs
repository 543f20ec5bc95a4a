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
            () => Shell.TimeInPowerShell($"Get-EpwingGlyph {Books.Glyphs} -RecognizeGaiji")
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
    }
}
