using System.Management.Automation;
using System.Reflection;
using System.Runtime.InteropServices;

namespace ZeroEpwing.PowerShell;

/// <summary>
/// Stands in for binding redirects in Windows PowerShell 5.1, where a module has no configuration file. System.Memory
/// asks for an older System.Runtime.CompilerServices.Unsafe than the one that the code pages need, and .NET Framework
/// wants the exact version. It also finds the gaiji model, whose one copy is in the other build's folder.
/// </summary>
public sealed class DependencyBinding : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(DependencyBinding).Assembly.Location)!;

    /// <inheritdoc/>
    public void OnImport()
    {
        if (RuntimeInformation.FrameworkDescription.StartsWith(".NET Framework", StringComparison.Ordinal))
        {
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
        }
    }

    /// <inheritdoc/>
    public void OnRemove(PSModuleInfo psModuleInfo) => AppDomain.CurrentDomain.AssemblyResolve -= Resolve;

    /// <summary>
    /// Answers only for assemblies that the module ships, and never with a version older than the one asked for.
    /// </summary>
    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        var wanted = new AssemblyName(request.Name);
        string? path = Array.Find(
            [.. Directory.GetFiles(Folder, "*.dll"), Path.Combine(Folder, "../net8.0/ZeroEpwing.Model.dll")],
            file => Path.GetFileNameWithoutExtension(file) == wanted.Name
        );
        return
            path is not null && (wanted.Version is null || AssemblyName.GetAssemblyName(path).Version >= wanted.Version)
            ? Assembly.LoadFrom(path)
            : null;
    }
}
