using System.Text.RegularExpressions;

namespace ZeroEpwing.Tests;

public class LayerTests : BookTest
{
    private static readonly string[] Layers =
    [
        "Basics",
        "Storage",
        "Structure",
        "Text",
        "Indexes",
        "Layout",
        "Gaiji",
        "Media",
        "Entries",
        "Words",
        "Senses",
        "Checking",
        "",
        "Export",
    ];

    [Fact]
    public void A_folder_of_the_core_uses_only_types_from_the_folders_before_it()
    {
        string core = Path.Combine(Root, "src", "ZeroEpwing.Core");
        (string Name, int Layer, string Code)[] files =
        [
            .. from file in Directory.GetFiles(core, "*.cs", SearchOption.AllDirectories)
            let parts = Path.GetRelativePath(core, file).Split(Path.DirectorySeparatorChar)
            select (
                parts[^1],
                Array.IndexOf(Layers, parts.Length > 1 ? parts[0] : ""),
                Regex.Replace(File.ReadAllText(file), "//.*|\".*\"", "")
            ),
        ];

        // Internal types need a using directive. The public ones and those at the root share a namespace, so they are
        // sought by name.
        IEnumerable<(string Pattern, int Layer)> names = Layers
            .Index()
            .Where(layer => layer.Item != "")
            .Select(layer => ($@"using ZeroEpwing\.{layer.Item}\b", layer.Index))
            .Concat(
                files
                    .Where(file => file.Code.Contains("namespace ZeroEpwing;"))
                    .Select(file => ($@"(?<![.\w]){file.Name[..^3]}(?=[.?(>]| [a-z_])", file.Layer))
            );

        Assert.DoesNotContain(files, file => file.Layer < 0);
        Assert.Empty(
            from file in files
            from name in names
            where name.Layer > file.Layer && Regex.IsMatch(file.Code, name.Pattern)
            select $"{file.Name}: {name.Pattern}"
        );
    }
}
