namespace ZeroEpwing.Export;

/// <summary>Tells formats by the names of files.</summary>
public static class ExportFormats
{
    private static readonly ExportFormat[] Others =
    [
        ExportFormat.JsonLines,
        ExportFormat.Yomitan,
        ExportFormat.StarDict,
    ];

    /// <summary>
    /// The format whose <see cref="ExportOptions.Extension"/> a name ends in, in any case. For any other it is JSON.
    /// </summary>
    public static ExportFormat FromFileName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Array.Find(Others, format =>
            name.EndsWith(new ExportOptions { Format = format }.Extension, StringComparison.OrdinalIgnoreCase)
        );
    }
}
