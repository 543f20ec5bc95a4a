using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>Turns PowerShell paths into file system paths, and reports those that are none.</summary>
internal sealed class PathResolver(SessionState session, Action<ErrorRecord> onError)
{
    public static bool Exists(string path) => Directory.Exists(path) || File.Exists(path);

    /// <summary>One path as it is written, which need not exist. Returns null after reporting it.</summary>
    public string? Literal(string path)
    {
        try
        {
            string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name == "FileSystem")
            {
                return resolved;
            }

            onError(Errors.OtherProvider(path, provider));
        }
        catch (Exception exception)
            when (exception is SessionStateException or ProviderInvocationException or ArgumentException)
        {
            onError(Errors.PathNotFound(path, exception));
        }

        return null;
    }

    /// <summary>
    /// What a path with wildcards matches. An item with exactly that name comes first: folders of dictionaries often
    /// have brackets.
    /// </summary>
    public IEnumerable<string> Expand(string path)
    {
        if (Literal(path) is not { } literal)
        {
            return [];
        }

        return Exists(literal) ? [literal] : Matches(path).DefaultIfEmpty(literal);
    }

    private string[] Matches(string pattern)
    {
        try
        {
            return [.. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _)];
        }
        catch (Exception exception)
            when (exception is SessionStateException or WildcardPatternException or ProviderInvocationException)
        {
            // Opening the path as it is written will say that it does not exist.
            return [];
        }
    }
}
