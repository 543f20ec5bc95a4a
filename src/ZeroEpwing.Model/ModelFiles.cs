namespace ZeroEpwing;

/// <summary>The files that the trainer writes, one for each classifier.</summary>
internal static class ModelFiles
{
    public static Stream Open(string name) => typeof(ModelFiles).Assembly.GetManifestResourceStream(name);
}
