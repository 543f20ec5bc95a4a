using System.Diagnostics;

namespace ZeroEpwing.Benchmarks;

/// <summary>Runs the commands that are measured.</summary>
internal static class Shell
{
    public const int Rounds = 5;
    public const string Native = "out/native/zero-epwing";

    /// <summary>
    /// The command that starts the pinned PowerShell, without the time that dotnet takes to find a tool.
    /// </summary>
    public static string PowerShell { get; } =
        $"dotnet '{Run("dotnet pwsh -NoProfile -Command '[Environment]::GetCommandLineArgs()[0]'")}'";

    /// <summary>Runs a bash command, and returns what it prints.</summary>
    public static string Run(string command)
    {
        using Process process = Process.Start(
            new ProcessStartInfo("bash", ["-o", "pipefail", "-c", command])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Trim()
            : throw new InvalidOperationException($"Failed: {command}\n{errors.Result}");
    }

    /// <summary>The seconds that a whole process takes, with its output thrown away.</summary>
    public static double Time(string command)
    {
        var watch = Stopwatch.StartNew();
        Run($"exec {command} >/dev/null");
        return watch.Elapsed.TotalSeconds;
    }

    public static double PeakMebibytes(string command) =>
        double.Parse(Run($"/usr/bin/time -f %M {command} 2>&1 >/dev/null | tail -1"), null) / 1024;

    /// <summary>
    /// The seconds that the last of some runs of a statement takes in a new PowerShell, after the module is imported.
    /// </summary>
    public static double TimeInPowerShell(string statement, int runs = 1, string setup = "", string root = ".") =>
        double.Parse(
            Run(
                $$"""
                {{PowerShell}} -NoProfile -Command 'Import-Module {{root}}/ZeroEpwing.psd1
                $WarningPreference = "Ignore"; {{setup}}
                foreach ($run in 1..{{runs}}) {
                    $watch = [Diagnostics.Stopwatch]::StartNew(); $null = {{statement}}; $watch.Stop()
                }
                $watch.Elapsed.Ticks'
                """
            ),
            null
        ) / TimeSpan.TicksPerSecond;

    /// <summary>
    /// Takes each measurement in turn, several times over, so that a slow spell of the machine falls on all alike.
    /// </summary>
    public static double[] Medians(int rounds, params Func<double>[] measurements)
    {
        double[][] results =
        [
            .. Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(measurements, measure => measure())),
        ];
        return [.. measurements.Select((_, i) => results.Select(round => round[i]).Order().ElementAt(rounds / 2))];
    }
}
