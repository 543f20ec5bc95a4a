using ZeroEpwing.Export;

namespace ZeroEpwing.Cli;

internal static class Program
{
    private const int Failed = 1;
    private const int Interrupted = 130;

    private static readonly Terminal Terminal = new();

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

            line.Validate();
            return Export(line);
        }
        catch (FormatException exception)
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
        catch (Exception exception)
        {
            return Fail($"This is a fault in zero-epwing, and not in your command. Please report it. {exception}");
        }
        finally
        {
            Terminal.ClearProgress();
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
            GaijiMap = GaijiMap.Combine([.. line.GaijiMaps.Select(path => GaijiMap.Load(path, Terminal.Warn))]),
            RecognizeGaiji = line.RecognizesGaiji,
            Appendix = line.Appendix is null ? null : Appendix.Open(line.Appendix),
            StopCode = line.StopCode,
            OnError = damage => exitCode = Fail(damage.Message),
            OnWarning = Terminal.Warn,
            OnVerbose = line.IsVerbose ? Terminal.Say : null,
        };

        Signals.EndOnClosedPipe();
        if (line.WantsCheck)
        {
            WriteReports(
                [.. book.Check(export.Subbooks, read with { OnProgress = Terminal.ShowProgress })],
                line.Output
            );
        }
        else if (line.Output is not (null or "-"))
        {
            using var signals = new Signals();
            WriteFiles(
                book,
                line,
                export,
                read with
                {
                    CancellationToken = signals.Interruption,
                    OnProgress = Terminal.ShowProgress,
                }
            );
        }
        else if (line.IsPerSubbook)
        {
            throw new FormatException("With --per-subbook there are several files. Name their folder with --output.");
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

    private static void WriteFiles(EpwingBook book, CommandLine line, ExportOptions export, ReadOptions read)
    {
        string output = line.Output!;
        if (export is { NoEntries: true, Fonts: false })
        {
            Terminal.Warn($"{output}: this gets only titles and copyright notices. For the entries, add --entries.");
        }

        if (!line.IsPerSubbook)
        {
            Terminal.ShowWritten(BookExporter.WriteFiles(book, output, overwrite: true, export, read));
            return;
        }

        if (export.Title is not null)
        {
            throw new FormatException("With --per-subbook each dictionary has its own title. Leave --title out.");
        }

        if (!Directory.Exists(output) && output.EndsWith(export.Extension, StringComparison.OrdinalIgnoreCase))
        {
            Terminal.Warn(
                $"{output}: this becomes a folder, with a file for each subbook. To name it otherwise, add --format."
            );
        }

        var names = new ExportNames();
        foreach (int index in export.Subbooks!)
        {
            try
            {
                if (names.Take(book, index) is { } name)
                {
                    Terminal.ShowWritten(BookExporter.WriteFiles(
                        book,
                        export.PathIn(output, name),
                        overwrite: true,
                        export with
                        {
                            Subbooks = [index],
                        },
                        read
                    ));
                }
            }
            catch (EpwingException failure)
            {
                read.OnError!(failure);
            }
        }
    }

    private static void WriteReports(EpwingReport[] reports, string? path)
    {
        Terminal.ClearProgress();
        if (path is null or "-")
        {
            using Stream output = StandardStreams.OpenOutput();
            ReportExporter.Write(reports, output);
        }
        else
        {
            ReportExporter.WriteFile(reports, path, overwrite: true);
            Terminal.ShowWritten([Path.GetFullPath(path)]);
        }
    }

    private static int Fail(string message)
    {
        Terminal.Say(message);
        return Failed;
    }
}
