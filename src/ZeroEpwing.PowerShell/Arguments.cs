using System.Management.Automation;

namespace ZeroEpwing.PowerShell;

/// <summary>Reads arguments of no fixed type.</summary>
internal static class Arguments
{
    public static object? Unwrap(object? value) =>
        value is PSObject { BaseObject: not PSCustomObject } wrapper ? wrapper.BaseObject : value;

    /// <summary>The items of a list, and of the lists in it, or else the one value. A hashtable is one value.</summary>
    public static IEnumerable<object?> Items(object? value) =>
        LanguagePrimitives.GetEnumerable(value)?.Cast<object?>().SelectMany(Items) ?? [value];
}
