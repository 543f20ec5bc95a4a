using System.Collections.Concurrent;

namespace ZeroEpwing;

/// <summary>
/// Keeps used batches for any thread to fill again: touching fresh memory costs more than filling it.
/// </summary>
internal sealed class Pool<T>(Func<T> make) : ConcurrentStack<T>
{
    public T Rent() => TryPop(out T? spare) ? spare : make();
}
