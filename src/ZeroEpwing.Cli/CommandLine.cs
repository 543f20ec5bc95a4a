using ZeroEpwing.Export;

namespace ZeroEpwing.Cli;

/// <summary>
/// The arguments, read as getopt_long reads them: options anywhere, short ones bundled, long ones by any unique prefix.
/// </summary>
internal sealed class CommandLine
{
    public const string Usage = """
        Usage: zero-epwing [options] PATH

        Prints an EPWING or EB dictionary as JSON. PATH is the folder that holds its
        CATALOGS or CATALOG file.

          -e, --entries          include the entries
          -f, --fonts            include the gaiji fonts
          -m, --markup           keep the book's formatting as tags
          -s, --positions        include the page and offset of headings and text
          -p, --pretty           indent the JSON
              --complete         every entry in book order, not the classic selection
          -o, --output FILE      write to FILE, which is replaced only once it is whole
              --format FORMAT    json, jsonlines, yomitan or stardict; by default, json
                                 unless FILE ends in .jsonl, .zip or .ifo
              --title NAME       the dictionary's name, for yomitan and stardict
              --plain-definitions
                                 definitions as strings, for programs that read no more
              --no-examples      definitions without examples, for yomitan and stardict
              --inflections      inflected forms as synonyms, for stardict
              --compress         a packed .dict.dz, for stardict
              --per-subbook      a file for each subbook, in the folder named by --output
              --subbook NAME     a number from 0, a directory or a title; repeatable
              --gaiji-map PATH   an EBWin .map file, or a folder of them; repeatable
              --recognize-gaiji  recognise from their bitmaps the gaiji that no map has
              --appendix PATH    an EB Library appendix, for stand-ins and the stop code
              --stop-code CODE   where entries end, such as 1F090001
              --check            read all of the book, and print a report on each subbook
          -v, --verbose          say how the book marks its articles
          -h, --help             show this text
              --version          show the version

        The exit code is 1 if anything could not be read or written.
        """;

    /// <summary>
    /// How many options the original had, and then each release. A prefix that named one of them then still does.
    /// </summary>
    private static readonly int[] EarlierOptionCounts = [5, 14, 18, 23];

    private static readonly Option[] Options =
    [
        new('e', "entries", line => line._hasEntries = true),
        new('f', "fonts", line => line._export = line._export with { Fonts = true }),
        new('m', "markup", line => line.HasMarkup = true),
        new('s', "positions", line => line._export = line._export with { Positions = true }),
        new('p', "pretty-print", line => line._export = line._export with { Pretty = true }),
        new(null, "complete", line => line._isComplete = true),
        new('o', "output", (line, value) => line.Output = value),
        new(null, "format", (line, value) => line._format = ParseFormat(value)),
        new(null, "subbook", (line, value) => line.Subbooks.Add(value)),
        new(null, "gaiji-map", (line, value) => line.GaijiMaps.Add(value)),
        new(null, "appendix", (line, value) => line.Appendix = value),
        new(null, "stop-code", (line, value) => line.StopCode = StopCode.Parse(value)),
        new('h', "help", line => line.WantsHelp = true),
        new(null, "version", line => line.WantsVersion = true),
        new(null, "recognize-gaiji", line => line.RecognizesGaiji = true),
        new('v', "verbose", line => line.IsVerbose = true),
        new(null, "title", (line, value) => line._export = line._export with { Title = value }),
        new(null, "plain-definitions", line => line._export = line._export with { PlainDefinitions = true }),
        new(null, "check", line => line.WantsCheck = true),
        new(null, "no-examples", line => line._export = line._export with { NoExamples = true }),
        new(null, "inflections", line => line._export = line._export with { Inflections = true }),
        new(null, "compress", line => line._export = line._export with { Compress = true }),
        new(null, "per-subbook", line => line.IsPerSubbook = true),
    ];

    private readonly List<string> _paths = [];
    private ExportOptions _export = new();
    private ExportFormat? _format;
    private bool _hasEntries;
    private bool _isComplete;

    /// <exception cref="FormatException">The arguments make no sense.</exception>
    public CommandLine(string[] arguments)
    {
        Queue<string> rest = new(arguments);
        while (rest.TryDequeue(out string? argument))
        {
            switch (argument)
            {
                case "--":
                    _paths.AddRange(rest);
                    return;
                case ['-', '-', ..]:
                    ReadLong(argument[2..].Split('=', 2), rest);
                    break;
                case ['-', _, ..]:
                    ReadBundle(argument[1..], rest);
                    break;
                default:
                    _paths.Add(argument);
                    break;
            }
        }
    }

    /// <exception cref="FormatException">There is no path, or more than one.</exception>
    public string Path =>
        _paths switch
        {
            [string path] => path,
            [] => throw new FormatException("The path of a dictionary is missing."),
            _ => throw new FormatException($"Give one path, not {_paths.Count}. Quote a path that has spaces."),
        };

    public ExportOptions Export =>
        _export with
        {
            Format = Format,
            Classic = !_isComplete && Format is (ExportFormat.Json or ExportFormat.JsonLines),
            NoEntries = !_hasEntries && Format == ExportFormat.Json,
        };

    public bool HasMarkup { get; private set; }

    public string? Output { get; private set; }

    public List<string> Subbooks { get; } = [];

    public List<string> GaijiMaps { get; } = [];

    public bool RecognizesGaiji { get; private set; }

    public string? Appendix { get; private set; }

    public StopCode? StopCode { get; private set; }

    public bool IsVerbose { get; private set; }

    public bool IsPerSubbook { get; private set; }

    public bool WantsCheck { get; private set; }

    public bool WantsHelp { get; private set; }

    public bool WantsVersion { get; private set; }

    private ExportFormat Format => _format ?? ExportFormats.FromFileName(Output ?? "");

    /// <exception cref="FormatException">The options do not fit the format.</exception>
    public void Validate()
    {
        try
        {
            Export.Validate();
        }
        catch (ArgumentException misfit)
        {
            throw new FormatException(misfit.Message, misfit);
        }
    }

    private static ExportFormat ParseFormat(string name) =>
        name.ToUpperInvariant() switch
        {
            "JSON" => ExportFormat.Json,
            "JSONLINES" or "JSON-LINES" or "JSONL" => ExportFormat.JsonLines,
            "YOMITAN" => ExportFormat.Yomitan,
            "STARDICT" => ExportFormat.StarDict,
            _ => throw new FormatException($"'{name}' is not a format. Use json, jsonlines, yomitan or stardict."),
        };

    private void ReadLong(string[] nameAndValue, Queue<string> rest)
    {
        string name = nameAndValue[0];
        bool Fits(Option option) => option.Name.StartsWith(name, StringComparison.Ordinal);
        int first = Array.FindIndex(Options, Fits);
        Option[] matches = Array.FindAll(
            Options[..EarlierOptionCounts.FirstOrDefault(count => first < count, Options.Length)],
            Fits
        );
        if (matches is not [Option option])
        {
            throw new FormatException($"The option --{name} is {(matches.Length == 0 ? "unknown" : "ambiguous")}.");
        }

        string? value = nameAndValue.ElementAtOrDefault(1);
        if (value is not null && !option.TakesValue)
        {
            throw new FormatException($"The option --{name} takes no value.");
        }

        Apply(option, value, rest);
    }

    private void ReadBundle(string letters, Queue<string> rest)
    {
        for (int i = 0; i < letters.Length; i++)
        {
            Option option = Array.Find(Options, option => option.Letter == letters[i])
                ?? throw new FormatException($"The option -{letters[i]} is unknown.");
            Apply(option, i + 1 < letters.Length ? letters[(i + 1)..] : null, rest);
            if (option.TakesValue)
            {
                return;
            }
        }
    }

    private void Apply(Option option, string? attached, Queue<string> rest)
    {
        string value = option.TakesValue ? attached ?? (rest.TryDequeue(out string? next) ? next : "") : "";
        if (option.TakesValue && value.Length == 0)
        {
            throw new FormatException($"The option --{option.Name} needs a value.");
        }

        option.Apply(this, value);
    }

    private sealed record Option(char? Letter, string Name, Action<CommandLine, string> Apply, bool TakesValue = true)
    {
        public Option(char? letter, string name, Action<CommandLine> apply)
            : this(letter, name, (line, _) => apply(line), TakesValue: false) { }
    }
}
