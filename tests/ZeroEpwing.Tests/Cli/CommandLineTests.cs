using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace ZeroEpwing.Tests;

/// <summary>Runs out/cli/zero-epwing, which build.ps1 makes.</summary>
public class CommandLineTests : BookTest
{
    [Theory]
    [InlineData("-e -m -s -p BOOK")]
    [InlineData("BOOK -emsp")]
    [InlineData("--entries --markup BOOK --positions --pretty")]
    [InlineData("--pretty-print --e --m --pos -- BOOK")]
    public void The_flags_of_the_original_work_in_any_form(string arguments) =>
        Assert.Equal(
            (0, File.ReadAllText(Fixture("escapes", "zero-epwing/markup.json")), ""),
            Run(arguments.Split(' ').Select(word => word == "BOOK" ? Fixture("escapes") : word))
        );

    [Fact]
    public void Without_flags_it_prints_the_titles() =>
        Assert.Equal(
            (
                0,
                """{"charCode":"jisx0208","discCode":"epwing","subbooks":[{"title":"見本小辞典","copyright":"ZeroEpwing sample dictionary. MIT License.\n"}]}""",
                ""
            ),
            Run([Sample])
        );

    [Fact]
    public void The_added_options_reach_the_reader()
    {
        string book = Write(
            new BookPlan(
                new SubbookPlan(Numbered(1)) { Directory = "OTHER" },
                new SubbookPlan([new Article("一", "⟦B121 B122 1F09 0002⟧略", "一"), new Article("索引なし", "")])
            )
        );
        (string map, string output) = (NewPath(".map"), NewPath(".jsonl"));
        File.WriteAllText(map, "zB122 u2777");
        string appendix = AppendixWriter.Write(NewPath(), stopCode: null, [.. "(1)"u8]);

        Assert.Equal(
            (0, "", ""),
            Run([
                book,
                "--complete",
                "--format=jsonlines",
                "--subbook",
                "dict",
                "--gaiji-map",
                map,
                "--appendix",
                appendix,
                "--stop-code",
                "1F090002",
                $"-o{output}",
            ])
        );
        Assert.Equal(
            ["一\n(1)❷", "略索引なし\n"],
            File.ReadLines(output).Select(line => (string)JsonNode.Parse(line)!["Text"]!)
        );
    }

    [Theory]
    [InlineData(".ZIP", "", "PK")]
    [InlineData(".jsonl", "", "{\"Heading\"")]
    [InlineData(".ifo", "", "StarDict's dict ifo file")]
    [InlineData(".txt", "", "{\"charCode\"")]
    [InlineData(".zip", "--format=json", "{\"charCode\"")]
    public void The_name_of_the_output_tells_the_format(string ending, string option, string start)
    {
        string output = NewPath(ending);

        Assert.Equal(0, Run([Sample, "-o", output, .. option.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Code);
        Assert.StartsWith(start, File.ReadAllText(output), StringComparison.Ordinal);
    }

    [Fact]
    public void A_dictionary_takes_a_title_and_plain_definitions()
    {
        string output = NewPath(".ifo");

        Assert.Equal(0, Run([Sample, "-o", output, "--title", "小さな辞典", "--plain-definitions"]).Code);
        Assert.Contains("bookname=小さな辞典", File.ReadAllLines(output));
        Assert.Contains("sametypesequence=m", File.ReadAllLines(output));
    }

    [Fact]
    public void StarDict_needs_a_file_name() => Assert.Contains("--output", Run([Sample, "--format=stardict"]).Errors);

    [Fact]
    public void Gaiji_maps_add_up()
    {
        string map = NewPath(".map");
        File.WriteAllText(map, "zB124 ☞\nzB122 ②");
        string output = Run(["-e", Sample, "--gaiji-map", Sample, "--gaiji-map", map]).Output;

        Assert.All(["❶", "②", "☞"], text => Assert.Contains(text, output));
    }

    [Fact]
    public void Verbose_names_the_layout() =>
        Assert.Matches(@"^zero-epwing: .*1F41 0100.*\s*$", Run(["-e", "--complete", "--verbose", Sample]).Errors);

    [Fact]
    public void A_check_prints_a_report_and_fails_for_damage()
    {
        string damaged = CopyOf(Sample);
        Truncate(TextFile(damaged), 3 * Bytes.Page);

        Assert.Equal((0, true), Verdict(Run(["--check", Sample])));
        Assert.Equal((1, false), Verdict(Run(["--check", damaged])));

        static (int, bool) Verdict((int Code, string Output, string) run) =>
            (run.Code, (bool)System.Text.Json.Nodes.JsonNode.Parse(run.Output)![0]!["IsSound"]!);
    }

    [Fact]
    public void Messages_are_utf8_in_any_locale() =>
        Assert.Contains("見本小辞典", Run([Sample, "--subbook", "none"]).Errors);

    [Theory]
    [InlineData("-e", "path of a dictionary is missing")]
    [InlineData("a b", "one path")]
    [InlineData("-x a", "-x is unknown")]
    [InlineData("--p a", "--p is ambiguous")]
    [InlineData("a --format", "needs a value")]
    [InlineData("a --format xml", "not a format")]
    [InlineData("a --entries=1", "takes no value")]
    [InlineData("a --format yomitan -p", "does not apply")]
    [InlineData("a --stop-code 12", "not a stop code")]
    [InlineData("no-such-book", "no such file or folder")]
    public void Bad_arguments_get_a_message_and_exit_code_1(string arguments, string message)
    {
        (int code, string output, string errors) = Run(arguments.Split(' '));

        Assert.Equal((1, ""), (code, output));
        Assert.Contains(message, errors);
    }

    [Theory]
    [InlineData("--help", @"^Usage: zero-epwing")]
    [InlineData("--version", @"^zero-epwing \d+\.\d+\.\d+\s*$")]
    [InlineData("--v", @"^zero-epwing \d")]
    public void It_describes_itself(string option, string pattern) => Assert.Matches(pattern, Run([option]).Output);

    [Fact]
    public void Damage_gives_exit_code_1_and_valid_json_with_what_is_left()
    {
        string book = Write(Numbered(2000));
        Truncate(TextFile(book), Locate(book, 0x91).Start + (5 * Bytes.Page));
        (int code, string output, string errors) = Run(["-e", book]);

        Assert.Equal(1, code);
        Assert.Equal(4 * 81, JsonNode.Parse(output)!["subbooks"]![0]!["entries"]!.AsArray().Count);
        Assert.Matches(@"HONMON: .*cut short.* \(page \d+, offset 0\)", errors);
    }

    [Fact]
    public void A_closed_pipe_ends_it_quietly()
    {
        using Process process = Start(["-e", Write(Numbered(20_000))]);
        process.StandardOutput.Read();
        process.StandardOutput.Close();

        Assert.Equal("", process.StandardError.ReadToEnd());
        process.WaitForExit();
        Assert.Equal(OperatingSystem.IsWindows() ? 0 : 141, process.ExitCode);
    }

    [Fact]
    public void Each_subbook_gets_a_file_that_is_named_by_its_title()
    {
        string book = Write(
            new BookPlan(new SubbookPlan(Numbered(1)) { Directory = "OTHER" }, new SubbookPlan(Numbered(2)))
        );
        string folder = NewPath();

        Assert.Equal((0, "", ""), Run([book, "--per-subbook", "--format", "stardict", "--compress", "-o", folder]));
        Assert.Equal(
            ["試験辞典 (2).dict.dz", "試験辞典.dict.dz"],
            Directory
                .GetFiles(folder, "*.dz", SearchOption.AllDirectories)
                .Select(Path.GetFileName)
                .Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_file_without_entries_is_written_with_a_warning()
    {
        string path = NewPath(".json");

        Assert.Contains("add --entries", Run([Sample, "-o", path]).Errors);
        Assert.Equal(Run([Sample]).Output, File.ReadAllText(path));
    }

    private static Process Start(IEnumerable<string> arguments, int threads = 2) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(Root, "out", "cli", "zero-epwing.dll"), .. arguments])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
                Environment = { ["LC_ALL"] = "en_US.ISO-8859-1", ["DOTNET_PROCESSOR_COUNT"] = $"{threads}" },
            }
        )!;

    internal static (int Code, string Output, string Errors) Run(IEnumerable<string> arguments, int threads = 2)
    {
        using Process process = Start(arguments, threads);
        (string output, string errors) = (process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
        process.WaitForExit();
        return (process.ExitCode, output, errors);
    }
}
