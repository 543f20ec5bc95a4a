using System.Globalization;

namespace ZeroEpwing.Cli;

/// <summary>
/// Writes the command's messages to standard error. For a person at a terminal it also shows the progress of an export
/// to files, and what was written. A program that pipes either stream gets only warnings and errors.
/// </summary>
internal sealed class Terminal
{
    private readonly bool _isWatched = !Console.IsErrorRedirected && !Console.IsOutputRedirected;
    private int _progressLength;

    public void Say(string message)
    {
        ClearProgress();
        StandardStreams.WriteError($"zero-epwing: {message}{Environment.NewLine}");
    }

    public void Warn(string message) => Say($"warning: {message}");

    public void ShowProgress(string subbook, int percent)
    {
        if (_isWatched)
        {
            string line = $"{subbook} {percent}%";
            StandardStreams.WriteError($"\r{line.PadRight(_progressLength)}");
            _progressLength = Math.Max(_progressLength, line.Length);
        }
    }

    /// <summary>Names the first of the files of an export, which is the one to open.</summary>
    public void ShowWritten(IReadOnlyList<string> paths)
    {
        if (_isWatched && paths is [string first, ..] && File.Exists(first))
        {
            double megabytes = Math.Max(0.1, paths.Sum(path => new FileInfo(path).Length) / 1e6);
            string others = paths.Count > 1 ? $" and {paths.Count - 1} more files" : "";
            Say(string.Create(CultureInfo.InvariantCulture, $"wrote {first}{others} ({megabytes:0.0} MB)."));
        }
    }

    public void ClearProgress()
    {
        if (_progressLength > 0)
        {
            StandardStreams.WriteError($"\r{new string(' ', _progressLength)}\r");
            _progressLength = 0;
        }
    }
}
