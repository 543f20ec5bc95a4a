namespace ZeroEpwing;

/// <summary>The files that are built into this assembly, by their names without a folder.</summary>
internal static class Embedded
{
    public static Stream Open(string name) => typeof(Embedded).Assembly.GetManifestResourceStream(name)!;

    public static string ReadText(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd();
    }

    public static void CopyTo(Stream output, string name)
    {
        using Stream file = Open(name);
        file.CopyTo(output);
    }
}
