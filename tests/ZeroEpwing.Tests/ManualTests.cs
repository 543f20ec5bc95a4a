using System.Text.RegularExpressions;

namespace ZeroEpwing.Tests;

public class ManualTests : BookTest
{
    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist()
    {
        string[] pages =
        [
            Path.Combine(Root, "README.md"),
            .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories),
        ];
        (string Page, string File, string Anchor)[] links =
        [
            .. from page in pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let file = link.Groups[1].Length == 0 ? page : Path.Combine(page, "..", link.Groups[1].Value)
            select (page, Path.GetFullPath(file), link.Groups[2].Value),
        ];

        Assert.Contains(links, link => link.Anchor != "");
        Assert.Empty(
            from link in links
            where !File.Exists(link.File) || (link.Anchor != "" && !AnchorsOf(link.File).Contains(link.Anchor))
            select $"{Path.GetFileName(link.Page)}: {Path.GetFileName(link.File)}#{link.Anchor}"
        );
    }

    private static IEnumerable<string> AnchorsOf(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select Regex.Replace(line, @"^#+ |[^\w -]", "").Replace(' ', '-').ToLowerInvariant();
}
