using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ZeroEpwing.Loader;

/// <summary>
/// Loads the module's precompiled assemblies if it has some for this platform and runtime, and else the portable ones.
/// A manifest cannot ask what the platform is, so it imports this first. The portable assembly that it names next is
/// then the one already loaded, since the two have the same identity.
/// </summary>
public sealed class AssemblyChooser : IModuleAssemblyInitializer
{
    private static string SystemName =>
        RuntimeInformation.IsOSPlatform(OSPlatform.Windows) ? "win"
        : RuntimeInformation.IsOSPlatform(OSPlatform.OSX) ? "osx"
        : RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? "linux"
        : "other";

    /// <summary>The code for x64 needs it. Without, that would run slower than the portable assemblies.</summary>
    private static bool HasAvx2 =>
        typeof(object).Assembly.GetType("System.Runtime.Intrinsics.X86.Avx2")?.GetProperty("IsSupported").GetValue(null)
            is true;

    /// <inheritdoc/>
    public void OnImport()
    {
        string portable = Path.GetDirectoryName(typeof(AssemblyChooser).Assembly.Location);
        string processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        string precompiled = Path.Combine(
            Path.GetDirectoryName(portable),
            $"precompiled-net{Environment.Version.Major}-{SystemName}-{processor}"
        );
        string folder = Directory.Exists(precompiled) && (processor != "x64" || HasAvx2) ? precompiled : portable;
        Assembly.LoadFrom(Path.Combine(portable, "ZeroEpwing.Model.dll"));
        Assembly.LoadFrom(Path.Combine(folder, "ZeroEpwing.Core.dll"));
        Assembly.LoadFrom(Path.Combine(folder, "ZeroEpwing.PowerShell.dll"));
    }
}
