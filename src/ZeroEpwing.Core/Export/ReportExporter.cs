namespace ZeroEpwing.Export;

/// <summary>Writes reports as an indented JSON array, with the properties of <see cref="EpwingReport"/>.</summary>
public static class ReportExporter
{
    /// <summary>Writes to a stream, and leaves it open.</summary>
    public static void Write(IEnumerable<EpwingReport> reports, Stream output)
    {
        ArgumentNullException.ThrowIfNull(reports);
        ArgumentNullException.ThrowIfNull(output);
        var json = new JsonWriter(new ByteBuffer(), isPretty: true);
        json.BeginArray();
        foreach (EpwingReport report in reports)
        {
            Write(report, json);
        }

        json.EndArray();
        json.Output.Append((byte)'\n');
        json.Output.MoveTo(output);
    }

    /// <summary>Writes to a file, which appears only once it is whole.</summary>
    /// <exception cref="EpwingException">The file exists or cannot be written.</exception>
    public static void WriteFile(IEnumerable<EpwingReport> reports, string path, bool overwrite) =>
        OutputFile.Write(
            path ?? throw new ArgumentNullException(nameof(path)),
            overwrite,
            file => Write(reports, file)
        );

    private static void Write(EpwingReport report, JsonWriter json)
    {
        json.BeginObject();
        json.Name("Subbook"u8).String(report.Subbook);
        json.Name("SubbookIndex"u8).Number(report.SubbookIndex);
        json.Name("Directory"u8).String(report.Directory);
        json.Name("IsSound"u8).Raw(report.IsSound ? "true"u8 : "false"u8);
        WriteList(json.Name("Problems"u8), report.Problems);
        json.Name("Articles"u8).Number(report.Articles);
        json.Name("Subentries"u8).Number(report.Subentries);
        json.Name("Passages"u8).Number(report.Passages);
        json.Name("Layout"u8).String(report.Layout);
        json.Name("Keys"u8).Number(report.Keys);
        json.Name("Links"u8).Number(report.Links);
        json.Name("Media"u8).Number(report.Media);
        json.Name("GaijiUsed"u8).Number(report.GaijiUsed);
        json.Name("GaijiMapped"u8).Number(report.GaijiMapped);
        WriteList(json.Name("UnknownEscapes"u8), report.UnknownEscapes);
        WriteList(json.Name("SearchMethods"u8), report.SearchMethods);
        json.Name("Compression"u8).String(report.Compression);
        json.Name("DiscCode"u8).String(report.DiscCode);
        json.Name("CharCode"u8).String(report.CharCode);
        json.Name("Version"u8).String(report.Version);
        json.EndObject();
    }

    private static void WriteList(JsonWriter json, IEnumerable<string> items)
    {
        json.BeginArray();
        foreach (string item in items)
        {
            json.String(item);
        }

        json.EndArray();
    }
}
