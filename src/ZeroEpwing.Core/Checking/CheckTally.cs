using System.Globalization;

namespace ZeroEpwing.Checking;

/// <summary>Counts the occurrences of one kind of problem, and keeps the first place. Threads share it.</summary>
/// <param name="what">What is counted, in the plural.</param>
/// <param name="remedy">What the user can do.</param>
internal sealed class CheckTally(string what, string remedy)
{
    private readonly object _counting = new();
    private long _count;
    private long _first = long.MaxValue;

    /// <summary>The problem as a report has it; null if it has not occurred.</summary>
    public string? Problem => _count == 0 ? null : Describe(what, _count, _first, remedy);

    /// <summary>A problem in the one form that a report uses.</summary>
    public static string Describe(string what, long count, long? first, string remedy) =>
        $"{char.ToUpperInvariant(what[0])}{what[1..]}: {count.ToString("N0", CultureInfo.InvariantCulture)}"
        + (first is long place ? $", first at {Pages.Describe(place)}" : "")
        + $". {remedy}.";

    public void Add(long position)
    {
        lock (_counting)
        {
            (_count, _first) = (_count + 1, Math.Min(_first, position));
        }
    }
}
