using System.ComponentModel;
using System.Management.Automation;
using System.Management.Automation.Runspaces;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Gives PowerShell the default views of the module's objects. They are made in code, because the default execution
/// policy of Windows refuses an unsigned format file, and with it the whole module.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ViewDefinitions : IModuleAssemblyInitializer
{
    private const string Helpers = "[ZeroEpwing.PowerShell.Views]";

    private static readonly Item[] Position = [new("Page", -6), new("Offset", -6)];

    private static readonly Item[] GlyphFacts =
    [
        .. Items("Marker Kind Code Width Height Mapping"),
        new(
            "Candidates",
            Script: "if ($_.Candidates.Count) { ($_.Candidates -join ' ') + $(if ($_.IsSure) { ' (sure)' } else { ' (not sure)' }) }"
        ),
    ];

    /// <inheritdoc/>
    public void OnImport()
    {
        // Runspaces may share their list of formats, so another import may have added the views.
        if (Runspace.DefaultRunspace?.InitialSessionState?.Formats is not { } formats)
        {
            return;
        }

        lock (formats)
        {
            if (!formats.Any(format => format.FormatData?.TypeName == typeof(EpwingEntry).FullName))
            {
                formats.Add(Define().Select(definition => new SessionStateFormatEntry(definition)));
            }
        }

        using var shell = System.Management.Automation.PowerShell.Create(RunspaceMode.CurrentRunspace);
        try
        {
            shell.AddCommand(@"Microsoft.PowerShell.Utility\Update-FormatData").Invoke();
        }
        catch (RuntimeException)
        {
            // A host may forbid changes to its formats. The objects are then shown as lists.
        }
    }

    private static ExtendedTypeDefinition[] Define() =>
        [
            Of<EpwingBook>(Table([new("DiscCode", 8), Joined("Titles", ", ", 34), new("Path")])),
            Of<EpwingSubbook>(
                Table([new("Index", -5), new("Directory", 9), new("Title", 22), Joined("SearchMethods", " ")])
            ),
            Of<EpwingEntry>(
                Table([
                    .. Position,
                    new("Subbook", 12),
                    new("Heading", 22),
                    new("Text", Script: $"{Helpers}::Summarize($_.Heading, $_.Text)"),
                ])
            ),
            Of<EpwingWord>(
                WordWithDefinition(),
                Table([
                    new("Word", 14),
                    new("Reading", 16),
                    new("Subbook", 12),
                    new("Definition", Script: $"{Helpers}::Summarize('', $_.Definition)"),
                ])
            ),
            Of<EpwingSense>(
                Table(
                    [
                        new("Word", 12),
                        new("Number", 12),
                        new("Text", Script: "(@($_.Text) + @($_.Examples -replace '^', '  - ') -ne '') -join \"`n\""),
                    ],
                    wraps: true
                )
            ),
            Of<EpwingMenuItem>(Table([.. Position, new("Label")])),
            Of<EpwingUsedGlyph>(
                Table([
                    new("Marker", 11),
                    new("UseCount", -8),
                    new("Mapping", 7),
                    new("Candidates", 10, "($_.Candidates | Select-Object -First 3) -join ' '"),
                    new("Example"),
                ]),
                List([.. GlyphFacts, .. Items("UseCount Example"), new("Glyph", Script: "$_.Draw()")])
            ),
            Of<EpwingGlyph>(
                Table([
                    new("Marker", 11),
                    new("Kind", 6),
                    new("Width", -5),
                    new("Height", -6),
                    new("Mapping", 7),
                    new("IsSure", 6, "if ($_.Candidates.Count) { $_.IsSure }"),
                    Joined("Candidates", " "),
                ]),
                List([.. GlyphFacts, new("Glyph", Script: "$_.Draw()")])
            ),
            Of<EpwingReport>(
                List([
                    .. Items("Subbook SubbookIndex Directory IsSound"),
                    Joined("Problems", "`n"),
                    .. Items("Articles Subentries Passages Layout Keys Links Media GaijiUsed GaijiMapped"),
                    Joined("UnknownEscapes", ", "),
                    Joined("SearchMethods", " "),
                    .. Items("Compression DiscCode CharCode Version"),
                ])
            ),
        ];

    /// <summary>The views of a type. The first is the default.</summary>
    private static ExtendedTypeDefinition Of<T>(params PSControl[] views) =>
        new(typeof(T).FullName, views.Select(view => new FormatViewDefinition(typeof(T).Name, view)));

    private static IEnumerable<Item> Items(string names) => names.Split(' ').Select(name => new Item(name));

    private static Item Joined(string name, string separator, int width = 0) =>
        new(name, width, $"$_.{name} -join \"{separator}\"");

    private static TableControl Table(Item[] columns, bool wraps = false)
    {
        TableControlBuilder table = TableControl.Create(outOfBand: false, autoSize: false, hideTableHeaders: false);
        TableRowDefinitionBuilder row = table.StartRowDefinition(wraps, null, null);
        foreach (Item column in columns)
        {
            table.AddHeader(
                column.Width < 0 ? Alignment.Right : Alignment.Undefined,
                Math.Abs(column.Width),
                column.Name
            );
            _ = column.Script is null
                ? row.AddPropertyColumn(column.Name, Alignment.Undefined, null)
                : row.AddScriptBlockColumn(column.Script, Alignment.Undefined, null);
        }

        return row.EndRowDefinition().EndTable();
    }

    private static ListControl List(Item[] items) =>
        items
            .Aggregate(
                ListControl.Create(outOfBand: false).StartEntry(null, null),
                (entry, item) =>
                    item.Script is null
                        ? entry.AddItemProperty(item.Name, null, null)
                        : entry.AddItemScriptBlock(item.Script, item.Name, null)
            )
            .EndEntry()
            .EndList();

    /// <summary>A copy that Select-Object or a job has made of a word has no methods.</summary>
    private static CustomControl WordWithDefinition() =>
        CustomControl
            .Create(outOfBand: false)
            .StartEntry(null, null)
            .AddScriptBlockExpressionBinding(
                $"{Helpers}::Introduce($_.Word, $_.Reading, $_.PartOfSpeech, $_.Accent, $_.Subbook)",
                false,
                null,
                null,
                null
            )
            .AddNewline(1)
            .StartFrame(leftIndent: 2, rightIndent: 0, firstLineHanging: 0, firstLineIndent: 0)
            .AddScriptBlockExpressionBinding(
                "$(if ($_ -is [ZeroEpwing.EpwingWord]) { $_.Outline() } else { $_.Definition }).TrimEnd()",
                false,
                null,
                null,
                null
            )
            .AddNewline(1)
            .EndFrame()
            .EndEntry()
            .EndControl();

    /// <summary>A column of a table, or a line of a list.</summary>
    /// <param name="Name">Its label, which is also its property if it has no script.</param>
    /// <param name="Width">
    /// The width of a column: negative to align it right, and 0 to take the rest of the line.
    /// </param>
    /// <param name="Script">Makes its text.</param>
    private sealed record Item(string Name, int Width = 0, string? Script = null);
}
