using ZeroEpwing.Export;

namespace ZeroEpwing.Cli;

internal static class Program
{
    private const int Failed = 1;
    private const int Interrupted = 130;

    private static int Main(string[] arguments)
    {
        try
        {
            var line = new CommandLine(arguments);
            if (line.WantsHelp || line.WantsVersion)
            {
                StandardStreams.WriteLine(
                    line.WantsHelp
                        ? CommandLine.Usage
                        : $"zero-epwing {typeof(Program).Assembly.GetName().Version!.ToString(3)}"
                );
                return 0;
            }

            line.Export.Validate();
            return Export(line);
        }
        catch (Exception exception) when (exception is FormatException or ArgumentException)
        {
            return Fail($"{exception.Message}{Environment.NewLine}Run 'zero-epwing --help' for the options.");
        }
        catch (EpwingException exception)
        {
            return Fail(exception.Message);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return Fail($"The output cannot be written: {exception.Message}");
        }
        catch (OperationCanceledException)
        {
            return Interrupted;
        }
    }

    private static int Export(CommandLine line)
    {
        int exitCode = 0;
        var book = EpwingBook.Open(line.Path);
        ExportOptions export = line.Export with { Subbooks = book.SelectSubbooks([.. line.Subbooks]) };
        var read = new ReadOptions
        {
            TextFormat = line.HasMarkup ? TextFormat.Markup : TextFormat.Plain,
            GaijiMap = GaijiMap.Combine([.. line.GaijiMaps.Select(path => GaijiMap.Load(path, Warn))]),
            RecognizeGaiji = line.RecognizesGaiji,
            Appendix = line.Appendix is null ? null : Appendix.Open(line.Appendix),
            StopCode = line.StopCode,
            OnError = damage => exitCode = Fail(damage.Message),
            OnWarning = Warn,
            OnVerbose = line.IsVerbose ? Say : null,
        };

        Signals.EndOnClosedPipe();
        if (line.WantsCheck)
        {
            WriteReports([.. book.Check(export.Subbooks, read)], line.Output);
        }
        else if (line.Output is not (null or "-"))
        {
            using var signals = new Signals();
            BookExporter.WriteFile(
                book,
                line.Output,
                overwrite: true,
                export,
                read with
                {
                    CancellationToken = signals.Interruption,
                }
            );
        }
        else if (export.Format == ExportFormat.StarDict)
        {
            throw new FormatException("A StarDict dictionary is several files. Name its .ifo file with --output.");
        }
        else if (export.Format == ExportFormat.Yomitan && !Console.IsOutputRedirected)
        {
            throw new FormatException("A Yomitan dictionary is a zip file. Name it with --output.");
        }
        else
        {
            using Stream output = StandardStreams.OpenOutput();
            BookExporter.Write(book, output, export, read);
        }

        return exitCode;
    }

    private static void WriteReports(EpwingReport[] reports, string? path)
    {
        if (path is null or "-")
        {
            using Stream output = StandardStreams.OpenOutput();
            ReportExporter.Write(reports, output);
        }
        else
        {
            ReportExporter.WriteFile(reports, path, overwrite: true);
        }
    }

    private static void Say(string message) => StandardStreams.WriteErrorLine($"zero-epwing: {message}");

    private static void Warn(string message) => Say($"warning: {message}");

    private static int Fail(string message)
    {
        Say(message);
        return Failed;
    }
}
