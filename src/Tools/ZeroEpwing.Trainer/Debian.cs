using System.Text;
using System.Text.RegularExpressions;

namespace ZeroEpwing.Trainer;

/// <summary>The packages that the trainer needs, and their notices.</summary>
internal static class Debian
{
    /// <exception cref="IOException">Some are missing. The message has the command that installs them.</exception>
    public static void Require(IEnumerable<string> packages)
    {
        string[] missing = [.. packages.Distinct().Where(package => !File.Exists(CopyrightOf(package)))];
        if (missing.Length > 0)
        {
            throw new IOException($"This needs Debian 12, and: apt-get install {string.Join(' ', missing)}");
        }
    }

    /// <summary>Gathers the terms of the fonts that the model is made from.</summary>
    public static void WriteNotices(string path, IEnumerable<string> packages)
    {
        var notices = new StringBuilder(
            """
            ZeroEpwing's model for recognising gaiji was made from the fonts and data of the Debian packages below.
            It holds statistics of their glyphs, and none of the fonts. Each package's copyright file follows, without
            the paragraphs on Debian's own packaging, of which nothing is used.

            fonts-cns11643-sung is open data of the National Development Council, Taiwan, 2015: the CNS 11643 Sung
            fonts, version 103.1. It is made available to the public under the Open Government Data License, version
            1.0, https://data.gov.tw/license, and may be used by anyone who complies with that.

            """
        );
        foreach (string package in packages)
        {
            IEnumerable<string> paragraphs = File.ReadAllText(CopyrightOf(package))
                .Split("\n\n")
                .Where(paragraph => !Regex.IsMatch(paragraph, @"^\s*(Files: debian/|License: GPL)"));
            notices.Append('\n').Append($"==== {package} ".PadRight(80, '=')).Append("\n\n");
            notices
                .AppendJoin('\n', string.Join("\n\n", paragraphs).Trim().Split('\n').Select(line => line.TrimEnd()))
                .Append('\n');
        }

        File.WriteAllText(path, notices.ToString());
    }

    private static string CopyrightOf(string package) => $"/usr/share/doc/{package}/copyright";
}
